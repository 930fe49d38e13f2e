package org.bilant.excel;

import java.time.LocalDate;
import org.bilant.excel.CouponBond.NextCoupon;
import org.bilant.host.Budget;
import org.bilant.host.ValuationException;

/**
 * Bonds whose first or last period is shorter or longer than the others.
 *
 * <p>Excel cuts an odd period into regular ones by stepping from each date to the next. A day of the month that a short
 * month has cut is not restored: 31 March steps to 30 June, then to 30 September and 30 December.
 */
public final class OddPeriods {
    private OddPeriods() {}

    /** ODDFPRICE and ODDFYIELD. The bond matures on the anchor of {@code coupons}. */
    public static Security first(
            LocalDate settlement,
            LocalDate issue,
            LocalDate firstCoupon,
            Coupons coupons,
            double rate,
            double redemption,
            Budget budget) {
        if (!coupons.previous(firstCoupon).equals(firstCoupon)) {
            throw ValuationException.invalid(
                    "first_coupon",
                    "must lie a whole number of periods before `maturity`, as " + coupons.previous(firstCoupon)
                            + " does, but is " + firstCoupon);
        }
        Basis basis = coupons.basis();
        Coupons early = new Coupons(firstCoupon, coupons.frequency(), basis);
        budget.spend(early.remaining(issue));
        double length = early.daysInPeriod(settlement);
        double size = span(basis, issue, firstCoupon) / length;
        NextCoupon next = size < 1
                ? new NextCoupon(
                        span(basis, settlement, firstCoupon) / length,
                        size,
                        span(basis, issue, settlement) / length,
                        coupons.remaining(settlement) - 1)
                : longFirstCoupon(settlement, issue, early, coupons.remaining(firstCoupon));
        return new CouponBond(next, coupons, rate, redemption, budget);
    }

    /** ODDLPRICE and ODDLYIELD. The bond matures on the anchor of {@code coupons}. */
    public static Security last(
            LocalDate settlement,
            LocalDate lastInterest,
            Coupons coupons,
            double rate,
            double redemption,
            Budget budget) {
        Basis basis = coupons.basis();
        LocalDate maturity = coupons.anchor();
        int count = coupons.remaining(lastInterest);
        budget.spend(count);
        double size = 0;
        double accrued = 0;
        double toRun = 0;
        LocalDate start = lastInterest;
        for (int left = count; left > 0; left--) {
            LocalDate end = start.plusMonths(coupons.months());
            double length = basis.daysBetweenCoupons(start, end);
            double share = left > 1 ? 1 : Math.max(basis.daysBetweenCoupons(start, maturity), 0) / length;
            size += share;
            accrued += end.isBefore(settlement) ? share : span(basis, start, settlement) / length;
            toRun += span(basis, later(start, settlement), earlier(end, maturity)) / length;
            start = end;
        }
        double coupon = coupons.amount(rate);
        return new SinglePayment(redemption + coupon * size, coupon * accrued, toRun / coupons.frequency());
    }

    private static NextCoupon longFirstCoupon(LocalDate settlement, LocalDate issue, Coupons early, int followers) {
        Basis basis = early.basis();
        double size = 0;
        double accrued = 0;
        LocalDate end = early.anchor();
        for (int left = early.remaining(issue); left > 0; left--) {
            LocalDate start = end.minusMonths(early.months());
            double length = basis.periodLength(start, end, early.frequency());
            size += left > 1 ? 1 : span(basis, issue, end) / length;
            accrued += span(basis, later(start, issue), earlier(end, settlement)) / length;
            end = start;
        }
        double fraction = basis.isActualOverFixed()
                ? early.daysUntil(settlement) / early.daysInPeriod(settlement)
                : 1 - early.elapsed(settlement);
        return new NextCoupon(wholePeriodsUntil(settlement, early) + fraction, size, accrued, followers);
    }

    /**
     * Excel counts forwards from settlement. Where coupons fall at month ends, it first moves settlement to the end of its
     * month and counts that move as a period, even in a month without a coupon.
     */
    private static int wholePeriodsUntil(LocalDate settlement, Coupons early) {
        LocalDate firstCoupon = early.anchor();
        boolean monthEnds =
                Basis.isMonthEnd(firstCoupon) || (firstCoupon.getDayOfMonth() > 28 && Basis.isMonthEnd(settlement));
        int periods = monthEnds && !Basis.isMonthEnd(settlement) ? 1 : 0;
        LocalDate date = settlement.plusMonths(early.months());
        while ((monthEnds ? Coupons.monthEnd(date) : date).isBefore(firstCoupon)) {
            periods++;
            date = date.plusMonths(early.months());
        }
        return periods;
    }

    /** The days from one date to another, or 0 if they are reversed. */
    private static double span(Basis basis, LocalDate start, LocalDate end) {
        return start.isBefore(end) ? Math.max(basis.days(start, end), 0) : 0;
    }

    private static LocalDate earlier(LocalDate one, LocalDate other) {
        return one.isBefore(other) ? one : other;
    }

    private static LocalDate later(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }
}
