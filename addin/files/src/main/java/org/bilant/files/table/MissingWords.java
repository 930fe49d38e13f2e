package org.bilant.files.table;

import java.util.List;
import org.bilant.columns.ColumnType;
import org.bilant.columns.FileColumn;
import org.bilant.files.cells.RawRow;
import org.bilant.files.cells.Words;

/** The words that stand for an empty cell in an optional column. */
final class MissingWords {
    private static final List<String> NO_DATE = Words.keys("n/a, none, no, n, false, non, néant, nein, keine");

    private static final List<String> UNKNOWN = List.of("NA", "N/A", "n/a", "NULL", "null");

    /** The figures that most bonds do not have, and for which exports write the same words. */
    private static final List<String> OF_FEW_BONDS = List.of("call_price", "ex_coupon_days");

    private MissingWords() {}

    /** Exports write "n/a" or "No" for a date that a row does not have, such as that of a sale or a default. */
    static boolean saysNever(LocatedColumn located, RawRow row) {
        return !located.column().isRequired()
                && located.type() != ColumnType.CHOICE
                && located.type() != ColumnType.CURRENCY
                && (located.type() == ColumnType.DATE
                        || OF_FEW_BONDS.contains(located.column().name()))
                && row.cell(located.index()) instanceof String text
                && (Character.isLetter(text.charAt(0)) ? NO_DATE.contains(Words.key(text)) : text.equals("-"));
    }

    /** Programs write "NA" or "NULL" for a value that is not set. In a column of texts, those are texts like any other. */
    static boolean saysUnknown(LocatedColumn located, RawRow row) {
        return located.column().whenEmpty() == FileColumn.WhenEmpty.ACCEPT
                && located.type() != ColumnType.TEXT
                && row.cell(located.index()) instanceof String text
                && (saysNever(located, row) || UNKNOWN.contains(text));
    }
}
