package org.bilant.loan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.bilant.time.Cycle;

/**
 * The dates that lie a whole number of cycles before or after an anchor. Each is counted from the anchor, so a short month
 * does not shift the later ones.
 *
 * @param monthEndRule whether an anchor that ends its month makes every date end its own
 */
record DateGrid(LocalDate anchor, Cycle cycle, boolean monthEndRule) {
    /** No fewer than the periods of any grid of that cycle between two dates. */
    static double mostBetween(LocalDate start, LocalDate end, Cycle cycle) {
        return Math.ceil((double) distance(start, end, cycle) / cycle.length()) + 1;
    }

    /** The date {@code index} cycles after the anchor. */
    LocalDate date(long index) {
        if (!cycle.inMonths()) {
            return anchor.plusDays(index * cycle.length());
        }
        LocalDate date = anchor.plusMonths(index * cycle.length());
        return monthEndRule && anchor.getDayOfMonth() >= 28 && anchor.getDayOfMonth() == anchor.lengthOfMonth()
                ? date.withDayOfMonth(date.lengthOfMonth())
                : date;
    }

    /** The index of the last date on or before {@code day}. */
    long indexAt(LocalDate day) {
        long distance = distance(anchor, day, cycle);
        long index = Math.floorDiv(distance, (long) cycle.length());
        return index * cycle.length() == distance && date(index).isAfter(day) ? index - 1 : index;
    }

    boolean contains(LocalDate day) {
        return date(indexAt(day)).equals(day);
    }

    /** The dates strictly between two days, in a list that may be changed. */
    List<LocalDate> between(LocalDate start, LocalDate end) {
        List<LocalDate> dates = new ArrayList<>();
        long last = indexAt(end.minusDays(1));
        for (long index = indexAt(start) + 1; index <= last; index++) {
            dates.add(date(index));
        }
        return dates;
    }

    private static long distance(LocalDate from, LocalDate to, Cycle cycle) {
        return cycle.inMonths()
                ? 12L * (to.getYear() - from.getYear()) + to.getMonthValue() - from.getMonthValue()
                : to.toEpochDay() - from.toEpochDay();
    }
}
