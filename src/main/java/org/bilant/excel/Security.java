package org.bilant.excel;

import java.time.LocalDate;
import org.bilant.host.Budget;

/** A security as it stands on its settlement date: what links its clean price, per 100, to its nominal annual yield. */
public interface Security {
    /** The clean price at a yield, which may be negative. */
    double priceFromYield(double yld);

    /** The yield at a clean price above 0. */
    double yieldFromPrice(double price);

    /** The bond that PRICE values. Its last period earns simple interest. */
    static Security forPrice(LocalDate settlement, Coupons coupons, double rate, double redemption, Budget budget) {
        return coupons.remaining(settlement) > 1
                ? CouponBond.regular(settlement, coupons, rate, redemption, budget)
                : SinglePayment.lastPeriod(settlement, coupons, rate, redemption);
    }

    /** The bond that YIELD values. Unlike PRICE, it counts the last period as actual/actual on bases 2 and 3. */
    static Security forYield(LocalDate settlement, Coupons coupons, double rate, double redemption, Budget budget) {
        Coupons counted = coupons.remaining(settlement) == 1 && coupons.basis().isActualOverFixed()
                ? new Coupons(coupons.anchor(), coupons.frequency(), Basis.ACTUAL_ACTUAL)
                : coupons;
        return forPrice(settlement, counted, rate, redemption, budget);
    }
}
