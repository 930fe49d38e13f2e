package org.bilant.time;

import org.bilant.figures.Figures;
import org.bilant.host.ValuationException;
import org.jspecify.annotations.Nullable;

/**
 * The time from one recurring date to the next: some months, or some days.
 *
 * @param length at least 1
 * @param inMonths whether the length counts months rather than days
 */
public record Cycle(int length, boolean inMonths) {
    /** Once a year. */
    public static final Cycle YEARLY = months(12);

    private static final @Nullable Cycle[] PER_YEAR = {
        null, YEARLY, months(6), months(4), months(3), null, months(2), null, null, null, null, null, months(1)
    };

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
        Cycle cycle = times == frequency && times >= 0 && times < PER_YEAR.length ? PER_YEAR[times] : null;
        if (cycle == null) {
            throw ValuationException.invalid(
                    "frequency", "must be 1, 2, 3, 4, 6 or 12, but is " + Figures.number(frequency));
        }
        return cycle;
    }

    @Override
    public String toString() {
        return length + (inMonths ? " month" : " day") + (length == 1 ? "" : "s");
    }
}
