package org.bilant.files.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A column that a kind of table may have.
 *
 * @param headers the {@link Words#key}s under which it is recognised; the first is that of its name
 * @param fallback what an empty cell means, in words; empty if the column is required
 * @param words for {@link Type#WORD}, the value of each spelling, by its key
 */
record Column(String name, Type type, List<String> headers, String fallback, Sign sign, Map<String, Object> words) {
    /** The fallback of a column whose empty cells are too ordinary to mention. */
    static final String NOTHING = "nothing";

    /** What a column holds. */
    enum Type {
        TEXT,
        DATE,
        /** A sum of money, which may be grouped and carry its currency. */
        AMOUNT,
        /** A rate, which may be written 3.5%, 3.5 or 0.035. */
        RATE,
        /** A probability or a part of a whole: as a rate, but a largest value of up to 1 shows decimals. */
        SHARE,
        /** A price per 100, which may be written 95.945 or 95.945%. */
        PRICE,
        /** A time in years, or an age. */
        YEARS,
        /** Any other number. It is a percentage only if it says so. */
        NUMBER,
        CURRENCY,
        /** Excel's code for a day count, or a day count's name. */
        DAY_COUNT,
        /** One of a few words. */
        WORD;

        boolean isNumeric() {
            return this == AMOUNT || isRate() || this == PRICE || this == YEARS || this == NUMBER;
        }

        boolean isRate() {
            return this == RATE || this == SHARE;
        }

        /** Whether values reach thousands. Where they do not, 95.945 can only have a decimal point. */
        boolean groups() {
            return this == AMOUNT || this == NUMBER;
        }
    }

    /** The numbers that a column admits. */
    enum Sign {
        ANY,
        NOT_NEGATIVE,
        POSITIVE
    }

    /** A required column, with its other headers separated by commas. */
    static Column of(String name, Type type, String headers) {
        return new Column(
                name, type, Words.keys(headers.isEmpty() ? name : name + "," + headers), "", Sign.ANY, Map.of());
    }

    Column orElse(String meaning) {
        return new Column(name, type, headers, meaning, sign, words);
    }

    Column only(Sign admitted) {
        return new Column(name, type, headers, fallback, admitted, words);
    }

    /** The same, with one more value, which is written as itself or in one of the spellings. */
    Column word(Object value, String spellings) {
        Map<String, Object> more = new HashMap<>(words);
        Words.keys(value + "," + spellings).forEach(key -> more.put(key, value));
        return new Column(name, type, headers, fallback, sign, more);
    }

    boolean isRequired() {
        return fallback.isEmpty();
    }
}
