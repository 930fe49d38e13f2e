package org.bilant.files.table;

import java.util.function.Consumer;

/** Learns from all the dates of a file whether the day or the month comes first. */
final class DateSurvey {
    /** Up to one date in this many may contradict the others and be taken for a slip rather than for a second custom. */
    private static final int SLIP = 10;

    private final Tally dayFirst = new Tally();
    private final Tally monthFirst = new Tally();
    private final Tally open = new Tally();
    private final Tally dotted = new Tally();
    private final Tally shortYears = new Tally();
    private final Tally serials = new Tally();

    void add(RawRow row, Slot slot, String text) {
        if (DateText.isIso(text)) {
            return;
        }
        DateText date = DateText.of(text);
        if (date == null) {
            if (isSerial(text)) {
                serials.add(row, slot);
            }
            return;
        }
        if (date.shortYear()) {
            shortYears.add(row, slot);
        }
        if (date.form() != DateText.Form.CERTAIN && date.first() != date.second()) {
            boolean asDayFirst = date.date(false) != null;
            boolean asMonthFirst = date.date(true) != null;
            if (asDayFirst && asMonthFirst) {
                (date.form() == DateText.Form.DOTTED ? dotted : open).add(row, slot);
            } else if (asDayFirst || asMonthFirst) {
                (asDayFirst ? dayFirst : monthFirst).add(row, slot);
            }
        }
    }

    /** Whether a text is a spreadsheet's number for a day from 1927 to 2173. */
    static boolean isSerial(String text) {
        return text.length() == 5 && text.charAt(0) != '0' && text.chars().allMatch(c -> Words.isDigit((char) c));
    }

    /** Whether the month comes first. */
    boolean decide(ReadOptions options, Consumer<String> notices, Consumer<String> doubts) {
        if (shortYears.any()) {
            notices.accept("years of two digits, as in " + shortYears + ", are read as 1970 to 2069");
        }
        if (serials.any()) {
            notices.accept("numbers such as " + serials + " are read as Excel's days since 1900");
        }
        String stated = options.get("dates");
        if (stated != null) {
            return stated.equals("mdy");
        }
        boolean byMonth = monthFirst.count() > dayFirst.count();
        Tally most = byMonth ? monthFirst : dayFirst;
        Tally fewest = byMonth ? dayFirst : monthFirst;
        if (fewest.count() * SLIP > most.count()) {
            doubts.accept("the day comes first in " + dayFirst + " but the month in " + monthFirst
                    + "; correct the dates, or add " + options.spellChoices("dates"));
        } else if (open.any() && !most.any()) {
            doubts.accept("no date shows whether the day or the month comes first in " + open + "; add "
                    + options.spellChoices("dates"));
        } else if (open.any() || (dotted.any() && byMonth)) {
            notices.accept("dates are read " + (byMonth ? "month" : "day") + " first, as " + most + " shows");
        } else if (dotted.any() && !most.any()) {
            notices.accept("dates such as " + dotted + " are read day first");
        }
        return byMonth;
    }
}
