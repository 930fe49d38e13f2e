package org.bilant.excel;

import org.bilant.figures.Figures;
import org.bilant.host.ValuationException;

/** Paper without coupons, held for a time in years, at simple interest or at a bank discount. */
public final class Discount {
    private Discount() {}

    /** INTRATE and YIELDDISC: the gain for a year, as a share of what was paid. */
    public static double interestRate(double paid, double received, double years) {
        return (received - paid) / paid / divisor(years);
    }

    /** DISC: the gain for a year, as a share of what is received. */
    public static double discountRate(double paid, double received, double years) {
        return (received - paid) / received / divisor(years);
    }

    /** PRICEDISC, which goes below 0 without complaint. */
    public static double price(double received, double discount, double years) {
        return received * (1 - discount * years);
    }

    /** RECEIVED: the amount at maturity. */
    public static double received(double paid, double discount, double years) {
        return paid / shareLeft(discount, years);
    }

    /** The price of 1, which must be above 0. */
    static double shareLeft(double discount, double years) {
        double share = price(1, discount, years);
        if (!(share > 0)) {
            throw ValuationException.invalid("discount", "leaves nothing of the price: " + Figures.rate(discount));
        }
        return share;
    }

    private static double divisor(double years) {
        if (years == 0) {
            throw ValuationException.noRoot("there is no rate: this basis counts no day from settlement to maturity");
        }
        return years;
    }
}
