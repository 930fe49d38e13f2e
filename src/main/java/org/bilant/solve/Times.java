package org.bilant.solve;

import org.bilant.host.ValuationException;
import org.bilant.time.Moment;

/** How a loan and its books read a moment, so that both place it alike. */
public final class Times {
    /** How near, in years, a time must be to a whole number of months to count as one. */
    public static final double TOLERANCE = 1e-9;

    private Times() {}

    /** The same double for every way of computing whole months: 7 * (1 / 12.0) must not fall just short of its coupon. */
    public static double snapped(double years) {
        double whole = Math.rint(years * 12) / 12;
        // Adding 0 turns -0.0 into 0.0.
        return Math.abs(years - whole) <= TOLERANCE ? whole + 0.0 : years;
    }

    /** Refuses, under {@code name}, a date for an undated loan or a time in years for a dated one. */
    public static void checkSort(String name, Moment moment, boolean loanIsDated) {
        if (moment.isDated() != loanIsDated) {
            String wanted = loanIsDated
                    ? "must be a date, since the loan is dated"
                    : "must be a time since the start, since the loan has no dates";
            throw ValuationException.invalid(name, wanted + ", but is " + moment);
        }
    }
}
