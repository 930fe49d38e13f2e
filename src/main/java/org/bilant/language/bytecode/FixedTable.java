package org.bilant.language.bytecode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bilant.figures.ErrorBounds;
import org.bilant.language.types.RecordValue;
import org.bilant.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * A table that is written out in a model, indexed once for a {@code lookup} or a {@code band}. The closures build the table and
 * its index again in each evaluation. A key has any number of words, and at most one figure.
 *
 * @param scales by their words: a string for one word, and otherwise a list
 * @param currency that of the figures; null unless they are amounts
 */
record FixedTable(
        Map<Object, Scale> scales, boolean band, @Nullable String currency) {
    /** The rows that have the same words. Their figures rise, and are clearly apart. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Scale(double[] figures, RecordValue[] rows) {}

    /**
     * Indexes the rows. A scale that has a key twice, or that a band would not search by bisection, is left to the closures.
     *
     * @param figure the name of the key's figure; null if it has none
     */
    static FixedTable of(List<RecordValue> rows, List<String> words, @Nullable String figure, boolean band) {
        Map<Object, List<RecordValue>> groups = new HashMap<>();
        for (RecordValue row : rows) {
            Object[] key = words.stream().map(word -> cell(row, word)).toArray();
            groups.computeIfAbsent(keyOf(key), absent -> new ArrayList<>()).add(row);
        }
        Map<Object, Scale> scales = new HashMap<>();
        groups.forEach((key, members) -> {
            if (!band) {
                members.sort(Comparator.comparingDouble(row -> figure(row, figure)));
            }
            double[] figures =
                    members.stream().mapToDouble(row -> figure(row, figure)).toArray();
            boolean rises = true;
            for (int i = 1; i < figures.length; i++) {
                rises &= figures[i] > figures[i - 1] && isApart(figures[i], Math.abs(figures[i]), figures[i - 1]);
            }
            if (rises) {
                scales.put(key, new Scale(figures, members.toArray(RecordValue[]::new)));
            }
        });
        return new FixedTable(scales, band, figure == null ? null : currency(rows, figure));
    }

    /** Whether an amount is a decimal of at most 15 digits. No two of those have the same double. */
    static boolean isShort(long digits, long denominator) {
        return denominator == 1 && Math.abs(digits) < 1_000_000_000_000_000L;
    }

    static Object keyOf(Object[] words) {
        return words.length == 1 ? words[0] : Arrays.asList(words);
    }

    /**
     * The row that the closures are sure to find, or null.
     *
     * @param given whether this double stands for nothing but the figure, so that it may equal that of a row
     */
    @Nullable
    Object find(Object words, double figure, double magnitude, boolean given, @Nullable String ofFigure) {
        Scale scale = scales.get(words);
        if (scale == null || (currency != null && !currency.equals(ofFigure))) {
            return null;
        }
        double[] figures = scale.figures;
        int reached = -1;
        for (int above = figures.length; above - reached > 1; ) {
            int middle = (reached + above) >>> 1;
            if (figures[middle] <= figure) {
                reached = middle;
            } else {
                above = middle;
            }
        }
        if (reached < 0) {
            return null;
        }
        boolean sure = (given && figure == figures[reached])
                || (band
                        && isApart(figure, magnitude, figures[reached])
                        && (reached + 1 == figures.length || isApart(figure, magnitude, figures[reached + 1])));
        return sure ? scale.rows[reached] : null;
    }

    private static boolean isApart(double figure, double magnitude, double written) {
        return ErrorBounds.areApart(figure, magnitude, written, Math.abs(written));
    }

    private static double figure(RecordValue row, @Nullable String column) {
        Object cell = column == null ? (Object) 0.0 : cell(row, column);
        if (cell instanceof Double number) {
            return number;
        } else if (cell instanceof Money money && money.amount().precision() <= 15) {
            return money.doubleValue();
        }
        throw new Unsupported();
    }

    /** A bare 0 goes with any currency. */
    private static @Nullable String currency(List<RecordValue> rows, String column) {
        List<String> currencies = rows.stream()
                .map(row -> cell(row, column))
                .filter(cell -> cell instanceof Money money
                        && (money.signum() != 0 || !money.currency().equals(Money.NO_CURRENCY)))
                .map(cell -> ((Money) cell).currency())
                .distinct()
                .toList();
        if (currencies.size() > 1) {
            throw new Unsupported();
        }
        return currencies.isEmpty() ? null : currencies.get(0);
    }

    private static Object cell(RecordValue row, String column) {
        Object cell = row.find(column);
        if (cell == null) {
            throw new Unsupported();
        }
        return cell;
    }
}
