package org.bilant.ledger;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Supplier;
import org.bilant.fields.Internal;
import org.bilant.loan.PlainBond;
import org.bilant.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * One purchase of a {@link PlainBond} that is kept to maturity, valued by closed formulas. A large book is mostly made of
 * these. Each figure is the one that the same {@link Holding} gives, to the last digit, and a property test holds that.
 *
 * @hidden
 */
@Internal
@SuppressWarnings("InvalidBlockTag") // Javadoc allows @hidden on a class, though Error Prone does not know it.
public final class PlainHolding {
    /** What was paid and received in a period. */
    record Cash(BigDecimal purchases, BigDecimal interestBought, BigDecimal coupons, BigDecimal repayments) {}

    private final PlainBond bond;
    private final LocalDate bought;
    private final PlainBond.Day purchase;
    private final CurrencyRounding cents;
    private final Money amount;
    private final double nominal;
    private final double price;
    private final double marketPrice;
    private final double effectiveYield;

    /**
     * Solves the yield. If that is NaN, the holding is not plain after all.
     *
     * @param marketPrice NaN if there is none
     */
    public PlainHolding(
            PlainBond bond, LocalDate bought, Money nominal, double price, @Nullable Money fees, double marketPrice) {
        this.bond = bond;
        this.bought = bought;
        this.amount = nominal;
        this.nominal = nominal.doubleValue();
        this.price = fees == null ? price : price + 100 * fees.rounded().doubleValue() / this.nominal;
        this.marketPrice = marketPrice;
        cents = CurrencyRounding.of(nominal);
        purchase = bond.on(bought);
        effectiveYield = bond.effectiveYield(purchase, this.price);
    }

    public PlainBond bond() {
        return bond;
    }

    public LocalDate bought() {
        return bought;
    }

    public Money nominal() {
        return amount;
    }

    public double effectiveYield() {
        return effectiveYield;
    }

    /** The figures at a closing, and since {@code from} if that is given. {@code whole} is asked only for what they lack. */
    public HoldingValuation valuation(@Nullable LocalDate from, LocalDate at, Supplier<Holding> whole) {
        PlainBond.Day day = dayHeld(at);
        Position closing = position(at, day);
        Movement movement = null;
        if (from != null) {
            PlainBond.Day opening = dayHeld(from);
            movement = from.isAfter(at)
                    ? whole.get().movement(from, at)
                    : new Movement(
                            position(from, opening),
                            cash(from, paid(from, opening), at, paid(at, day)),
                            closing,
                            () -> whole.get().movement(from, at).entries());
        }
        Money marketValue = Double.isNaN(marketPrice)
                ? null
                : cents.money((day == null ? 0 : nominal * bond.outstanding(day.paid())) * marketPrice / 100);
        return new HoldingValuation(whole, effectiveYield, from, at, closing, movement, marketValue, cents.money(0));
    }

    private PlainBond.@Nullable Day dayHeld(LocalDate date) {
        return date.isBefore(bought) || !date.isBefore(bond.maturity()) ? null : bond.on(date);
    }

    private int paid(LocalDate date, PlainBond.@Nullable Day day) {
        return day != null ? day.paid() : date.isBefore(bought) ? 0 : bond.payments();
    }

    private Position position(LocalDate date, PlainBond.@Nullable Day day) {
        if (day == null) {
            return Position.empty(
                    date.isBefore(bought) ? Position.Status.NOT_YET_BOUGHT : Position.Status.REPAID, cents.currency());
        }
        return Position.held(
                nominal * bond.outstanding(day.paid()),
                date.equals(bought) ? price : bond.price(day, effectiveYield),
                bond.accruedInterest(day),
                cents);
    }

    private Cash cash(LocalDate from, int paidBefore, LocalDate to, int paidAfter) {
        BigDecimal coupons;
        if (bond.amortises()) {
            coupons = cents.round(0);
            for (int paid = paidBefore; paid < paidAfter; paid++) {
                coupons = coupons.add(coupon(paid));
            }
        } else {
            coupons = coupon(0).multiply(BigDecimal.valueOf(paidAfter - paidBefore));
        }
        boolean buys = from.isBefore(bought) && !to.isBefore(bought);
        return new Cash(
                cents.round(buys ? nominal * price / 100 : 0),
                cents.round(buys ? nominal * bond.accruedInterest(purchase) / 100 : 0),
                coupons,
                owed(paidBefore).subtract(owed(paidAfter)));
    }

    /** The next coupon once so many have been paid. Near half a cent, it is worked out just as the journal does. */
    private BigDecimal coupon(int paid) {
        double quick = bond.interest(nominal * bond.outstanding(paid));
        return cents.round(
                cents.isNearATie(quick)
                        ? nominal * (bond.interest(bond.plannedBalance(nominal, paid)) / nominal)
                        : quick);
    }

    /** What is still to be repaid then, in the same way. */
    private BigDecimal owed(int paid) {
        double whole = nominal * bond.redemption() / 100;
        double quick = whole * bond.outstanding(paid);
        return cents.round(cents.isNearATie(quick) ? whole * (bond.plannedBalance(nominal, paid) / nominal) : quick);
    }
}
