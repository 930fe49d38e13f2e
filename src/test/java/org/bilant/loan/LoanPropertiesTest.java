package org.bilant.loan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bilant.loan.RandomLoans.PLANS;
import static org.bilant.loan.RandomLoans.any;
import static org.bilant.loan.RandomLoans.drawn;
import static org.bilant.loan.RandomLoans.during;
import static org.bilant.loan.RandomLoans.pick;
import static org.bilant.loan.RandomLoans.rate;
import static org.bilant.loan.RandomLoans.regular;
import static org.bilant.loan.RandomLoans.tiny;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bilant.money.Money;
import org.bilant.time.DayCount;
import org.bilant.time.Moment;

class LoanPropertiesTest {
    @Property(seed = "1", tries = 3000)
    void closedFormsEqualTheSums(@ForAll Random random) {
        Loan loan = regular(random).build();
        RemainingFlows closed = loan.after(during(loan, random)).withTax(random.nextInt(3) * 0.15);
        RemainingFlows summed = closed.summed();
        double atCoupon = Math.pow(1 + loan.coupon() / loan.frequency(), loan.frequency()) - 1;
        assertThat(loan.isRegular()).isTrue();
        assertClose(closed.outstanding(), summed.outstanding(), 1e-13);
        assertClose(closed.time(), summed.time(), 1e-12);
        assertClose(closed.accruedInterest(), summed.accruedInterest(), 1e-13);
        for (double yield : new double[] {0, tiny(random), atCoupon, atCoupon + tiny(random), rate(random)}) {
            assertClose(closed.bareOwnership(yield), summed.bareOwnership(yield), 1e-12);
            assertClose(closed.usufruct(yield), summed.usufruct(yield), 1e-12);
            double price = summed.price(yield);
            if (hasTimeLeft(summed)) {
                assertClose(closed.effectiveYield(price), summed.effectiveYield(price), 1e-12);
            }
        }
    }

    @Property(seed = "2")
    void retrospectiveEqualsProspectiveForAnyPlan(@ForAll Random random) {
        Loan loan = any(random);
        Moment at = during(loan, random);
        double tax = random.nextInt(3) * 0.15;
        double yield = rate(random);
        RemainingFlows start = loan.atStart().withTax(tax);
        RemainingFlows later = loan.after(at).withTax(tax);
        // Rounding errors of the past are carried forward with it.
        double carry = Math.max(1, Math.pow(1 + yield, later.time()) / later.outstanding());
        assertThat(start.retrospectivePrice(yield, at, start.price(yield)))
                .isCloseTo(later.price(yield), within(1e-11 * carry));
    }

    @Property(seed = "3")
    void makehamsFormulaHolds(@ForAll Random random) {
        Loan loan = regular(random)
                .dayCount(DayCount.ACT_ACT_ICMA)
                .term(1 + random.nextInt(40))
                .redemption(100)
                .repayment(random.nextBoolean() ? drawn(random) : pick(random, PLANS))
                .build();
        double yield = rate(random);
        double nominalYield = loan.frequency() * (Math.pow(1 + yield, 1.0 / loan.frequency()) - 1);
        RemainingFlows flows = loan.after(pick(random, loan.periods()).start());
        assertThat(nominalYield * flows.usufruct(yield))
                .isCloseTo(loan.coupon() * (100 - flows.bareOwnership(yield)), within(1e-11));
    }

    @Property(seed = "4")
    void priceAndYieldInvertEachOther(@ForAll Random random) {
        Loan loan = any(random);
        RemainingFlows flows = loan.after(during(loan, random)).withTax(random.nextInt(3) * 0.15);
        double yield = rate(random);
        if (hasTimeLeft(flows)) {
            assertClose(flows.effectiveYield(flows.price(yield)), yield, 1e-12);
        }
    }

    @Property(seed = "5")
    void extremePricesHaveTheirYield(@ForAll Random random) {
        RemainingFlows flows = regular(random)
                .dayCount(DayCount.ACT_ACT_ICMA)
                .coupon(pick(random, List.of(0.0, 0.05, 5.0)))
                .term(pick(random, List.of(3, 30, 1000)))
                .build()
                .atStart();
        double price = Math.pow(10, random.nextInt(9) - 2);
        assertThat(flows.price(flows.effectiveYield(price)) / price).isCloseTo(1, within(1e-9));
    }

    @Property(seed = "6")
    void periodsJoinUpAndRepayEverything(@ForAll Random random) {
        Loan loan = any(random);
        double balance = loan.nominal().doubleValue();
        Moment end = loan.start();
        for (LoanPeriod period : loan.periods()) {
            assertThat(period.start()).isEqualTo(end);
            assertThat(period.outstanding()).isEqualTo(balance);
            assertThat(period.repayment()).isNotNegative();
            assertThat(period.closing()).isCloseTo(balance + period.capitalised() - period.repayment(), within(1e-7));
            balance = period.closing();
            end = period.end();
        }
        assertThat(balance).isZero();
        assertThat(loan.end()).contains(end);
    }

    @Property(seed = "7", tries = 200)
    void theRoundedScheduleRepaysToTheCent(@ForAll Random random) {
        Loan loan = any(random);
        Money owed = loan.nominal();
        for (ScheduleRow row : loan.schedule()) {
            owed = owed.plus(row.capitalised()).minus(row.repayment());
            assertThat(row.balance()).isEqualTo(owed).isEqualTo(owed.rounded());
            assertThat(row.interest().doubleValue()).isCloseTo(row.period().interest(), within(10.0));
        }
        assertThat(owed.signum()).isZero();
    }

    /** In its last days a price hardly depends on the yield, and under 30/360 may not at all. */
    private static boolean hasTimeLeft(RemainingFlows flows) {
        return flows.duration(0) > 0.02;
    }

    private static void assertClose(double actual, double expected, double relative) {
        assertThat(actual).isCloseTo(expected, within(relative * Math.max(1, Math.abs(expected))));
    }
}
