package org.bilant.workbook;

import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** A cell as POI's evaluator sees it: always a constant, since reading it completes any formula that it holds. */
final class Slot implements EvaluationCell {
    private final Page page;
    private final int row;
    private final int column;
    private ValueEval stored;
    private @Nullable Formula formula;

    /** @param stored the constant, or the formula's result, that the file holds; blank if there is none */
    Slot(Page page, int row, int column, ValueEval stored) {
        this.page = page;
        this.row = row;
        this.column = column;
        this.stored = stored;
    }

    @Nullable
    Formula formula() {
        return formula;
    }

    void belongTo(Formula owner) {
        formula = owner;
    }

    void clear() {
        formula = null;
        stored = BlankEval.instance;
    }

    boolean isEmpty() {
        return formula == null && stored instanceof BlankEval;
    }

    ValueEval value() {
        if (formula == null) {
            return stored;
        }
        Calculator calculator = page.book().calculator();
        calculator.require(formula);
        if (formula.outcome().isKnown()) {
            return formula.valueAt(row, column);
        }
        if (stored instanceof BlankEval) {
            calculator.current().outcome().lackInput();
            return ErrorEval.NA;
        }
        return stored;
    }

    @Override
    public CellType getCellType() {
        ValueEval value = value();
        if (value instanceof NumberEval) {
            return CellType.NUMERIC;
        }
        if (value instanceof StringEval) {
            return CellType.STRING;
        }
        if (value instanceof BoolEval) {
            return CellType.BOOLEAN;
        }
        return value instanceof ErrorEval ? CellType.ERROR : CellType.BLANK;
    }

    @Override
    public CellType getCachedFormulaResultType() {
        return getCellType();
    }

    @Override
    public double getNumericCellValue() {
        return ((NumberEval) value()).getNumberValue();
    }

    @Override
    public String getStringCellValue() {
        return ((StringEval) value()).getStringValue();
    }

    @Override
    public boolean getBooleanCellValue() {
        return ((BoolEval) value()).getBooleanValue();
    }

    @Override
    public int getErrorCellValue() {
        return ((ErrorEval) value()).getErrorCode();
    }

    // POI asks these two only of the cell that it is evaluating.
    @Override
    public boolean isPartOfArrayFormulaGroup() {
        return page.book().calculator().current().worksOnArrays();
    }

    @Override
    public CellRangeAddress getArrayFormulaRange() {
        return page.book().calculator().current().cells();
    }

    @Override
    public Object getIdentityKey() {
        return this;
    }

    @Override
    public EvaluationSheet getSheet() {
        return page;
    }

    @Override
    public int getRowIndex() {
        return row;
    }

    @Override
    public int getColumnIndex() {
        return column;
    }
}
