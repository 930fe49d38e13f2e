package org.bilant.ledger;

import static org.bilant.ledger.Examples.chf;

import java.time.LocalDate;
import java.time.Month;
import java.util.Map;
import java.util.Random;
import org.bilant.loan.Loan;
import org.bilant.loan.LoanBuilder;
import org.bilant.loan.RateResets;
import org.bilant.loan.Repayment;
import org.bilant.time.BusinessCalendar;
import org.bilant.time.BusinessDayRule;
import org.bilant.time.DayCount;
import org.bilant.time.Moment;

/** A holding with options and events drawn from a seed, among those that have a meaning together. */
final class RandomHolding {
    private final Random random;
    private final boolean dated;
    private final LocalDate issued;
    private final int years;
    private final int frequency;

    private final Loan loan;
    final HoldingBuilder builder;
    /** Whether the books follow the purchase yield exactly. */
    boolean exact = true;

    private final double quantity;

    RandomHolding(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        dated = random.nextBoolean();
        issued = LocalDate.of(2015, 1, 1).plusDays(random.nextInt(1500));
        years = 4 + random.nextInt(9);
        frequency = oneOf(1, 1, 2, 4, 12);
        quantity = oneOf(1, 10, 777, 1_000_000);
        loan = loan();
        builder = Holding.builder(loan)
                .quantity(quantity)
                .price(price())
                .bought(moment(0, 1))
                .tax(oneOf(0.0, 0.04, 0.35))
                .taxExpensed(random.nextBoolean())
                .fees(chf(oneOf("0", "12.35")))
                .feesExpensed(random.nextBoolean());
        if (dated) {
            builder.yearEnd(oneOf(Month.DECEMBER, Month.FEBRUARY, Month.JUNE), 28);
        }
    }

    /** Adds a second lot and five sales, through a reserve that opens at 5. */
    RandomHolding traded() {
        addPrices();
        builder.valuation(oneOf(Valuation.EFFECTIVE_RATE, Valuation.COST, Valuation.MARKET))
                .capitalisationReserve(chf("5"))
                .purchase(Trade.on(moment(1, 1), price()).quantity(quantity));
        for (int sale = 0; sale < 5; sale++) {
            builder.sale(Trade.on(moment(2, 1), price()).quantity(quantity / 3));
        }
        return this;
    }

    /** Adds a rule, its options and some events. */
    RandomHolding eventful() {
        Valuation rule = random.nextBoolean() ? Valuation.EFFECTIVE_RATE : oneOf(Valuation.values());
        addPrices();
        builder.valuation(rule);
        if (random.nextBoolean()) {
            builder.accounts(Accounts.standard().with(Account.ACCRUED_INTEREST, "Accrued"));
        }
        if (rule.discounts() && random.nextBoolean()) {
            builder.rounding(oneOf(Rounding.DOWN, Rounding.HALF_UP));
        }
        if (rule == Valuation.EFFECTIVE_RATE && random.nextInt(4) == 0) {
            builder.imposedRate(0.04);
            exact = false;
        }
        boolean linear = rule.discounts() && !dated && frequency > 1 && random.nextBoolean();
        if (linear) {
            builder.linearHalfYear(true).bought(Moment.of(0));
        }
        if (rule != Valuation.TECHNICAL_RATE && random.nextBoolean()) {
            builder.capitalisationReserve(chf("5"));
        }
        addEvents(rule, linear);
        return this;
    }

    private void addPrices() {
        builder.technicalRate(0.03)
                .averageCost(random.nextBoolean())
                .market(Market.unknown()
                        .withPrices(Map.of(moment(0, 1), price(), moment(2, 1), price()))
                        .withReference(96, 2)
                        .withSpread(moment(2, 1), 3));
    }

    private void addEvents(Valuation rule, boolean wholeYears) {
        if (random.nextBoolean()) {
            builder.purchase(Trade.on(wholeYears ? Moment.of(1) : moment(1, 1), price())
                    .quantity(quantity * 0.7)
                    .fees(chf("3")));
        }
        for (int sales = random.nextInt(3); sales > 0; sales--) {
            builder.sale(Trade.on(moment(1, 2), price()).quantity(quantity / 3).fees(chf("2")));
        }
        if (random.nextInt(4) == 0) {
            builder.drawings(quantity / 10, quantity / 7)
                    .probabilistic(
                            rule.discounts() && !loan.repayment().equals(Repayment.FIXED) && random.nextBoolean());
        }
        if (rule == Valuation.EFFECTIVE_RATE && random.nextBoolean()) {
            builder.revision(
                    wholeYears ? Moment.of(2) : moment(1, 2),
                    loan.toBuilder().coupon(0.02).redemption(oneOf(90, 100)).build(),
                    oneOf(Holding.Treatment.values()));
        }
        if (random.nextInt(5) == 0) {
            builder.called(moment(3, 1), 101);
        }
    }

    /** Any moment, from before the purchase to after maturity. */
    Moment anyMoment() {
        return moment(-1, years + 2);
    }

    private Loan loan() {
        LoanBuilder terms = Loan.builder()
                .nominal(chf("1000"))
                .coupon(oneOf(0.0, 0.00125, 0.035, 0.1))
                .frequency(frequency)
                .redemption(oneOf(100, 100, 103))
                .repayment(oneOf(Repayment.FIXED, Repayment.CONSTANT, Repayment.ANNUITY, Repayment.drawn(1, 0, 2)));
        if (random.nextInt(6) == 0) {
            terms.capitalisedUntil(dated ? Moment.of(issued.plusYears(1)) : Moment.of(1));
        }
        if (!dated) {
            return terms.term(years).build();
        }
        addConventions(terms);
        return terms.issued(issued)
                .matures(issued.plusYears(years).plusDays(oneOf(0, 0, 45)))
                .dayCount(DayCount.ofBasis(random.nextInt(5)))
                .equalCoupons(random.nextBoolean())
                .build();
    }

    private void addConventions(LoanBuilder terms) {
        if (random.nextInt(4) == 0) {
            terms.businessDays(oneOf(BusinessDayRule.values()), BusinessCalendar.TARGET)
                    .adjustedAccrual(random.nextBoolean());
        }
        if (random.nextInt(4) == 0) {
            // Off the coupon dates, so that some periods end without a payment.
            terms.resets(RateResets.of(Map.of(issued.plusDays(500), 0.05, issued.plusDays(1000), 0.01)));
        }
    }

    /** A moment in the {@code span} years that follow year {@code from}; often on a coupon date. */
    private Moment moment(int from, int span) {
        int months = 12 * from + (random.nextBoolean() ? 12 * random.nextInt(span) : random.nextInt(12 * span));
        return dated
                ? Moment.of(issued.plusMonths(months).plusDays(oneOf(0, random.nextInt(27))))
                : Moment.of(months / 12.0);
    }

    private double price() {
        return (80_000 + random.nextInt(40_000)) / 1000.0;
    }

    @SafeVarargs
    private <T> T oneOf(T... options) {
        return options[random.nextInt(options.length)];
    }
}
