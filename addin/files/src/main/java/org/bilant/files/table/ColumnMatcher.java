package org.bilant.files.table;

import java.util.ArrayList;
import java.util.List;
import org.bilant.columns.ColumnType;
import org.bilant.columns.ExportHeaders;
import org.bilant.columns.FileColumn;
import org.bilant.files.cells.Words;

/**
 * Recognises the headers of a declared column.
 *
 * @param keys the {@link Words#key} of the column's name, then those of its other headers, then those of the less
 *     certain ones
 */
public record ColumnMatcher(FileColumn column, List<String> keys) {
    private static final List<String> MERE_PRICES = Words.keys("price, clean price, prix, cours, kurs, preis");

    public static ColumnMatcher of(FileColumn column) {
        List<String> keys = new ArrayList<>(List.of(Words.key(column.name())));
        List<List<String>> others =
                column.otherHeaders().stream().map(Words::split).toList();
        others.forEach(words -> keys.add(Words.key(words)));
        ExportHeaders.of(column).forEach(header -> keys.add(Words.key(header)));
        for (List<String> words : others) {
            // Run together in capitals, a header keeps its small words: DATEDACHAT.
            String key = String.join("", words);
            if (words.size() > 1 && !keys.contains(key)) {
                keys.add(key);
            }
        }
        return new ColumnMatcher(column, keys);
    }

    public boolean matches(HeaderCell header) {
        return rank(header) >= 0;
    }

    /**
     * The position of a header among the column's, where 0 is the best match. It is -1 if the header is not one of
     * them.
     */
    int rank(HeaderCell header) {
        int rank = keys.indexOf(header.key());
        rank = rank >= 0 ? rank : keys.indexOf(header.bareKey());
        int loose = rank >= 0 ? -1 : keys.indexOf(header.looseKey());
        return loose < 0 ? rank : Math.max(loose, column.otherHeaders().size() + 1);
    }

    /** Whether a header is one that the column declares, and not an abbreviation or one of {@link ExportHeaders}. */
    boolean isCertain(HeaderCell header) {
        return matches(header) && rank(header) <= column.otherHeaders().size();
    }

    /** Those of the matching headers, best first, that compete to be the column. */
    List<HeaderCell> rivals(List<HeaderCell> found) {
        if (found.size() < 2) {
            return found;
        }
        HeaderCell best = found.get(0);
        if (isCertain(best)) {
            // Beside a "Unit cost", a mere "Price" is probably the market's.
            return MERE_PRICES.contains(best.bareKey())
                    ? found
                    : found.stream().filter(this::isCertain).toList();
        }
        return column.type() == ColumnType.DATE
                ? found.stream().filter(header -> rank(header) == rank(best)).toList()
                : found;
    }
}
