package org.bilant.time;

import java.time.LocalDate;

/** Where a date moves when it is not a business day. */
public enum BusinessDayRule {
    /** It stays. */
    UNADJUSTED,
    /** To the next business day. */
    FOLLOWING,
    /** To the next business day, or to the one before if the next is in another month. */
    MODIFIED_FOLLOWING,
    /** To the business day before. */
    PRECEDING,
    /** To the business day before, or to the next if the one before is in another month. */
    MODIFIED_PRECEDING;

    /** The date, moved if need be. */
    public LocalDate adjust(LocalDate date, BusinessCalendar calendar) {
        if (this == UNADJUSTED || calendar.isBusinessDay(date)) {
            return date;
        }
        int direction = this == FOLLOWING || this == MODIFIED_FOLLOWING ? 1 : -1;
        LocalDate moved = calendar.plusBusinessDays(date, direction);
        boolean keepsMonth = this == MODIFIED_FOLLOWING || this == MODIFIED_PRECEDING;
        return keepsMonth && moved.getMonthValue() != date.getMonthValue()
                ? calendar.plusBusinessDays(date, -direction)
                : moved;
    }
}
