package org.bilant.files.cells;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.chrono.IsoChronology;

/**
 * The usual cells of a text file, each held in one long: 2025-12-31, 98.125, 3,5% or EUR. A large file then needs no string
 * for most cells, and each is taken apart only once. The long gives the {@link #text} back exactly, so whatever has no short
 * cut for it reads that text.
 */
public final class PackedCell {
    /** What {@link #of} gives for a cell of any other form. */
    public static final long NONE = 0;

    private static final long NUMBER = 1L << 62;
    private static final long DATE = 1L << 61;
    private static final long WORD = 1L << 60;

    // A number has its digits in the low bits, then its scale, then these.
    private static final int SCALE_AT = 50;
    private static final long COMMA = 1L << 54;
    private static final long PERCENT = 1L << 55;
    private static final int LONGEST_NUMBER = 15;

    private static final int DATE_LENGTH = 10;
    private static final int BITS_OF_A_LETTER = 7;
    private static final int LONGEST_WORD = 8;

    private PackedCell() {}

    /** Packs the characters of a cell that is not empty. */
    public static long of(char[] text, int from, int length) {
        if (!Words.isDigit(text[from])) {
            return word(text, from, length);
        }
        return length == DATE_LENGTH && text[from + 4] == '-' ? date(text, from) : number(text, from, length);
    }

    /** Whether it is digits, with at most one mark among them and perhaps a % after them. */
    public static boolean isNumber(long cell) {
        return (cell & NUMBER) != 0;
    }

    /** Whether it is a day of the calendar, written as 2025-12-31. */
    public static boolean isDate(long cell) {
        return (cell & DATE) != 0;
    }

    /** A number's digits, without its mark. */
    public static long digits(long number) {
        return number & ((1L << SCALE_AT) - 1);
    }

    /** How many of them follow the mark; 0 if there is none. */
    public static int scale(long number) {
        return (int) (number >>> SCALE_AT) & 0xF;
    }

    /** A number's point or comma, if it has a mark. */
    public static char mark(long number) {
        return (number & COMMA) != 0 ? ',' : '.';
    }

    public static String unit(long number) {
        return (number & PERCENT) != 0 ? "%" : "";
    }

    /** A number's value if its mark is a decimal one, whatever its unit. */
    public static BigDecimal value(long number) {
        return BigDecimal.valueOf(digits(number), scale(number));
    }

    public static LocalDate day(long date) {
        return LocalDate.of((int) (date >>> 16) & 0xFFFF, (int) (date >>> 8) & 0xFF, (int) date & 0xFF);
    }

    public static String text(long cell) {
        if (isNumber(cell)) {
            return textOfNumber(cell);
        } else if (isDate(cell)) {
            return day(cell).toString();
        }
        StringBuilder word = new StringBuilder(LONGEST_WORD);
        for (long rest = cell ^ WORD; rest != 0; rest >>>= BITS_OF_A_LETTER) {
            word.append((char) (rest & 0x7F));
        }
        return word.toString();
    }

    private static String textOfNumber(long number) {
        char[] text = new char[LONGEST_NUMBER];
        int at = text.length;
        if ((number & PERCENT) != 0) {
            text[--at] = '%';
        }
        long rest = digits(number);
        for (int decimals = scale(number); decimals >= 0 || rest != 0; rest /= 10) {
            text[--at] = (char) ('0' + rest % 10);
            if (--decimals == 0) {
                text[--at] = mark(number);
            }
        }
        return new String(text, at, text.length - at);
    }

    private static long number(char[] text, int from, int length) {
        boolean percent = text[from + length - 1] == '%';
        int end = from + length - (percent ? 1 : 0);
        // The text of 007 could not be given back.
        if (length > LONGEST_NUMBER || (text[from] == '0' && end > from + 1 && Words.isDigit(text[from + 1]))) {
            return NONE;
        }
        long digits = 0;
        long marked = 0;
        for (int at = from; at < end; at++) {
            char c = text[at];
            if (Words.isDigit(c)) {
                digits = 10 * digits + (c - '0');
            } else if ((c == '.' || c == ',') && marked == 0 && at + 1 < end) {
                marked = ((long) (end - at - 1) << SCALE_AT) | (c == ',' ? COMMA : 0);
            } else {
                return NONE;
            }
        }
        return NUMBER | (percent ? PERCENT : 0) | marked | digits;
    }

    private static long date(char[] text, int from) {
        int century = twoDigits(text, from);
        int ofCentury = twoDigits(text, from + 2);
        int month = twoDigits(text, from + 5);
        int day = twoDigits(text, from + 8);
        int year = 100 * century + ofCentury;
        boolean exists = text[from + 7] == '-'
                && (century | ofCentury | (month - 1) | (12 - month) | (day - 1)) >= 0
                && day <= Month.of(month).length(month == 2 && IsoChronology.INSTANCE.isLeapYear(year));
        return exists ? DATE | (year << 16) | (month << 8) | day : NONE;
    }

    /** Negative unless both are digits. */
    private static int twoDigits(char[] text, int at) {
        int tens = text[at] - '0';
        int units = text[at + 1] - '0';
        return (tens | units | (9 - tens) | (9 - units)) < 0 ? -1 : 10 * tens + units;
    }

    /** Only letters make a word: the id "A17" would be unpacked again at once. */
    private static long word(char[] text, int from, int length) {
        if (length > LONGEST_WORD) {
            return NONE;
        }
        long letters = 0;
        for (int at = from + length - 1; at >= from; at--) {
            int lowerCase = text[at] | ' ';
            if (lowerCase < 'a' || lowerCase > 'z') {
                return NONE;
            }
            letters = (letters << BITS_OF_A_LETTER) | text[at];
        }
        return WORD | letters;
    }
}
