package org.bilant.excel;

import java.time.LocalDate;
import java.util.List;
import org.bilant.figures.Figures;
import org.bilant.host.Budget;
import org.bilant.host.Limit;
import org.bilant.host.ValuationException;
import org.bilant.solve.CashFlows;
import org.bilant.solve.RateRange;
import org.bilant.solve.RootFinder;
import org.bilant.solve.Roots;

/** Coupons and a redemption, discounted at a yield that compounds with each coupon. */
public final class CouponBond implements Security {
    /** Their times are in coupon periods, so that their rates are for one period. */
    private final CashFlows flows;

    private final double accrued;
    private final int frequency;
    private final Budget budget;

    /**
     * The next coupon of a bond.
     *
     * @param periodsAway when it falls
     * @param size in regular coupons
     * @param accrued the part that is the seller's, in regular coupons
     * @param followers how many regular coupons come after it
     */
    record NextCoupon(double periodsAway, double size, double accrued, int followers) {}

    CouponBond(NextCoupon next, Coupons coupons, double rate, double redemption, Budget budget) {
        budget.limits().check(Limit.PERIODS, next.followers() + 1);
        budget.spend(next.followers() + 1L);
        double coupon = coupons.amount(rate);
        CashFlows.Builder builder = new CashFlows.Builder().add(next.periodsAway(), coupon * next.size());
        for (int k = 1; k <= next.followers(); k++) {
            builder.add(next.periodsAway() + k, coupon);
        }
        this.flows =
                builder.add(next.periodsAway() + next.followers(), redemption).build();
        this.accrued = coupon * next.accrued();
        this.frequency = coupons.frequency();
        this.budget = budget;
    }

    /** A bond whose periods are all regular, and which matures on the anchor of {@code coupons}. */
    public static CouponBond regular(
            LocalDate settlement, Coupons coupons, double rate, double redemption, Budget budget) {
        double elapsed = coupons.elapsed(settlement);
        NextCoupon next = new NextCoupon(1 - elapsed, 1, elapsed, coupons.remaining(settlement) - 1);
        return new CouponBond(next, coupons, rate, redemption, budget);
    }

    @Override
    public double priceFromYield(double yld) {
        return flows.presentValue(perPeriod(yld)) - accrued;
    }

    @Override
    public double yieldFromPrice(double price) {
        List<Roots.Root> roots = RootFinder.roots(flows.plus(0, -(price + accrued)), RateRange.ANY, budget)
                .all();
        if (roots.isEmpty()) {
            throw ValuationException.noRoot("no yield gives a price of " + Figures.number(price));
        }
        // Where more than a whole period has accrued, the next coupon lies in the past and adds an absurdly high root.
        return roots.get(0).rate() * frequency;
    }

    /** DURATION: the Macaulay duration in years. */
    public double duration(double yld) {
        return flows.duration(perPeriod(yld)) / frequency;
    }

    /** MDURATION: the modified duration in years. */
    public double modifiedDuration(double yld) {
        return duration(yld) / (1 + perPeriod(yld));
    }

    private double perPeriod(double yld) {
        if (!(yld > -frequency)) {
            throw ValuationException.invalid(
                    "yld", "must be above " + Figures.rate(-frequency) + ", but is " + Figures.rate(yld));
        }
        return yld / frequency;
    }
}
