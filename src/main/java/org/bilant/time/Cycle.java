package org.bilant.time;

import org.bilant.host.ValuationException;
import org.bilant.money.Figures;

/**
 * The time from one recurring date to the next: some months, or some days.
 *
 * @param length at least 1
 * @param inMonths whether the length counts months rather than days
 */
public record Cycle(int length, boolean inMonths) {
    /** Once a year. */
    public static final Cycle YEARLY = months(12);

    /** Checks the length. */
    public Cycle {
        if (length < 1) {
            throw ValuationException.outOfDomain("a cycle must last a day or more, but its length is " + length);
        }
    }

    /** Every so many months. */
    public static Cycle months(int months) {
        return new Cycle(months, true);
    }

    /** Every so many days. */
    public static Cycle days(int days) {
        return new Cycle(days, false);
    }

    /** So many times a year: 1, 2, 3, 4, 6 or 12. */
    public static Cycle perYear(double frequency) {
        int times = (int) frequency;
        if (times != frequency || times < 1 || 12 % times != 0) {
            throw ValuationException.invalid(
                    "frequency", "must be 1, 2, 3, 4, 6 or 12, but is " + Figures.number(frequency));
        }
        return months(12 / times);
    }

    @Override
    public String toString() {
        return length + (inMonths ? " month" : " day") + (length == 1 ? "" : "s");
    }
}
