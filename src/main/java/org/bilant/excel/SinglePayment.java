package org.bilant.excel;

import java.time.LocalDate;
import org.bilant.figures.Figures;
import org.bilant.host.ValuationException;

/** A security with one payment left, which is discounted at simple interest. */
public final class SinglePayment implements Security {
    private final double payment;
    private final double accrued;
    private final double years;

    SinglePayment(double payment, double accrued, double years) {
        this.payment = payment;
        this.accrued = accrued;
        this.years = years;
    }

    /** PRICEMAT and YIELDMAT: all the interest since {@code issue} is paid at maturity. */
    public static Security interestAtMaturity(
            LocalDate settlement, LocalDate maturity, LocalDate issue, double rate, Basis basis) {
        // The year is that of the time already run, even for the time to come.
        double year = basis.yearLength(issue, settlement);
        double life = basis.days(issue, maturity) / year;
        double run = basis.days(issue, settlement) / year;
        return new SinglePayment(100 + 100 * rate * life, 100 * rate * run, life - run);
    }

    static Security lastPeriod(LocalDate settlement, Coupons coupons, double rate, double redemption) {
        double coupon = coupons.amount(rate);
        double elapsed = coupons.elapsed(settlement);
        return new SinglePayment(redemption + coupon, coupon * elapsed, (1 - elapsed) / coupons.frequency());
    }

    @Override
    public double priceFromYield(double yld) {
        double growth = 1 + yld * years;
        if (!(growth > 0)) {
            throw ValuationException.invalid(
                    "yld", "loses more than the whole price by maturity: " + Figures.rate(yld));
        }
        return payment / growth - accrued;
    }

    @Override
    public double yieldFromPrice(double price) {
        return Discount.interestRate(price + accrued, payment, years);
    }
}
