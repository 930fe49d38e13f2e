package org.bilant.excel;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;

/** Excel's day-count bases, in the order of their codes. */
public enum Basis {
    US_30_360,
    ACTUAL_ACTUAL,
    ACTUAL_360,
    ACTUAL_365,
    EUROPEAN_30_360;

    /** The basis of a code from 0 to 4. */
    public static Basis ofCode(int code) {
        return List.of(values()).get(code);
    }

    /** YEARFRAC: the years between two dates, in either order. */
    public double years(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? years(other, one) : days(one, other) / yearLength(one, other);
    }

    /** DAYS360 by the US method, which treats February otherwise than basis 0 does. Negative if the dates are reversed. */
    public static int days360(LocalDate start, LocalDate end) {
        int first = isMonthEnd(start) ? 30 : start.getDayOfMonth();
        return thirtyDayMonths(
                start, first, end, first == 30 ? Math.min(end.getDayOfMonth(), 30) : end.getDayOfMonth());
    }

    /** The days from {@code start} to {@code end}; negative if the dates are reversed. */
    public double days(LocalDate start, LocalDate end) {
        return switch (this) {
            case US_30_360 -> usDays(start, end);
            case EUROPEAN_30_360 ->
                thirtyDayMonths(start, Math.min(start.getDayOfMonth(), 30), end, Math.min(end.getDayOfMonth(), 30));
            case ACTUAL_ACTUAL, ACTUAL_360, ACTUAL_365 -> (double) (end.toEpochDay() - start.toEpochDay());
        };
    }

    /** As {@link #days}, but on basis 0 the end of any month is its 30th, so that whole periods come out whole. */
    double daysBetweenCoupons(LocalDate start, LocalDate end) {
        return this == US_30_360 ? thirtyDayMonths(start, dayOf30(start), end, dayOf30(end)) : days(start, end);
    }

    /** COUPDAYS: the length that a coupon period counts for. */
    double periodLength(LocalDate start, LocalDate end, int frequency) {
        return this == ACTUAL_ACTUAL ? days(start, end) : yearLength(start, end) / frequency;
    }

    /** The days in a year. On basis 1 that depends on the span: beyond a year, it is the mean of the years touched. */
    double yearLength(LocalDate start, LocalDate end) {
        if (this != ACTUAL_ACTUAL) {
            return this == ACTUAL_365 ? 365 : 360;
        }
        int calendarYears = end.getYear() - start.getYear() + 1;
        if (calendarYears == 1 || end.isAfter(start.plusYears(1))) {
            return days(start.withDayOfYear(1), end.withDayOfYear(1).plusYears(1)) / calendarYears;
        }
        int leapDay = 60;
        boolean holdsLeapDay = (start.isLeapYear() && start.getDayOfYear() <= leapDay)
                || (end.isLeapYear() && end.getDayOfYear() >= leapDay);
        return holdsLeapDay ? 366 : 365;
    }

    /** Whether a period's days are counted on the calendar, though its length is a fixed share of a year. */
    boolean isActualOverFixed() {
        return this == ACTUAL_360 || this == ACTUAL_365;
    }

    static boolean isMonthEnd(LocalDate date) {
        return date.getDayOfMonth() == date.lengthOfMonth();
    }

    private static int usDays(LocalDate start, LocalDate end) {
        boolean shortened = end.getMonth() == Month.FEBRUARY
                ? start.getMonth() == Month.FEBRUARY && isMonthEnd(start)
                : start.getDayOfMonth() >= 30;
        return thirtyDayMonths(start, dayOf30(start), end, shortened ? dayOf30(end) : end.getDayOfMonth());
    }

    private static int dayOf30(LocalDate date) {
        return isMonthEnd(date) ? 30 : date.getDayOfMonth();
    }

    private static int thirtyDayMonths(LocalDate start, int startDay, LocalDate end, int endDay) {
        return 360 * (end.getYear() - start.getYear())
                + 30 * (end.getMonthValue() - start.getMonthValue())
                + (endDay - startDay);
    }
}
