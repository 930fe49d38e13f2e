package org.bilant.excel;

import java.time.LocalDate;
import org.bilant.host.ValuationException;

/** A bill of at most a year, discounted on actual days over 360. */
public final class TreasuryBill {
    private static final int HALF_YEAR = 182;

    private final double days;

    /** A bill bought on {@code settlement}, before its {@code maturity}. */
    public TreasuryBill(LocalDate settlement, LocalDate maturity) {
        if (maturity.isAfter(settlement.plusYears(1))) {
            throw ValuationException.invalid(
                    "maturity", "must be within a year of `settlement` (" + settlement + "), but is " + maturity);
        }
        days = Basis.ACTUAL_360.days(settlement, maturity);
    }

    /** TBILLPRICE, per 100. */
    public double priceFromDiscount(double discount) {
        return 100 * Discount.shareLeft(discount, days / 360);
    }

    /** TBILLYIELD: the money-market yield. */
    public double yieldFromPrice(double price) {
        return Discount.interestRate(price, 100, days / 360);
    }

    /** TBILLEQ: the yield of a bond with half-yearly coupons that would earn as much. */
    public double bondEquivalentYield(double discount) {
        double gain = discount * days / 360 / Discount.shareLeft(discount, days / 360);
        double years = days / Math.max(days, 365);
        if (days <= HALF_YEAR) {
            return gain / years;
        }
        // The root of (1 + y/2)(1 + y(years - 1/2)) = 1 + gain, in the form that subtracts nothing.
        return 2 * gain / (years + Math.sqrt(years * years + (2 * years - 1) * gain));
    }
}
