package org.bilant.workbook;

import java.util.function.Supplier;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * Decides, for the evaluation of one formula, where a column such as A:A ends. Stopping below the data spares a million
 * reads, but is wrong where the empty rows count, as in {@code COUNTIF(A:A,"")}. A formula that may be of this kind is
 * tried with one more empty row; if that changes its result, it gets all the rows.
 */
final class WholeColumns {
    /** What the empty rows below the data do to a formula's result, judging by its functions. */
    enum EmptyRows {
        NOTHING,
        PERHAPS,
        COUNT
    }

    private final Formula formula;
    private final int lastOfSheet;
    private int imposed = -1;
    private int lowest = Integer.MAX_VALUE;
    private int highest = -1;

    WholeColumns(Formula formula) {
        this.formula = formula;
        this.lastOfSheet = formula.page().book().getSpreadsheetVersion().getLastRowIndex();
    }

    /** The last row of a whole column, on a sheet whose rows from {@code firstEmpty} on are empty. */
    int lastRow(int firstEmpty) {
        if (imposed >= 0) {
            return imposed;
        }
        lowest = Math.min(lowest, firstEmpty);
        highest = Math.max(highest, firstEmpty);
        return firstEmpty;
    }

    ValueEval evaluate(Supplier<ValueEval> evaluation) {
        EmptyRows emptyRows = formula.source().emptyRows();
        if (emptyRows == EmptyRows.COUNT) {
            imposed = lastOfSheet;
        }
        ValueEval result = evaluation.get();
        if (highest < 0 || result instanceof AreaEval) {
            return result;
        }
        boolean doubtful = emptyRows == EmptyRows.PERHAPS
                || formula.written() != null
                || lowest != highest
                || result == ErrorEval.VALUE_INVALID
                || result == ErrorEval.REF_INVALID;
        if (!doubtful) {
            return result;
        }
        // A column given for one value stands for its cell in the formula's row.
        imposed = Math.min(lastOfSheet, 1 + (result instanceof ErrorEval ? Math.max(highest, formula.row()) : highest));
        if (same(result, evaluation.get())) {
            return result;
        }
        imposed = lastOfSheet;
        return evaluation.get();
    }

    private static boolean same(ValueEval one, ValueEval other) {
        if (one instanceof NumberEval number && other instanceof NumberEval again) {
            return number.getNumberValue() == again.getNumberValue();
        }
        return (one instanceof StringEval text && other instanceof StringEval again)
                ? text.getStringValue().equals(again.getStringValue())
                : one == other;
    }
}
