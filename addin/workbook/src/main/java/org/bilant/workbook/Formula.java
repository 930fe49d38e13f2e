package org.bilant.workbook;

import java.util.Objects;
import java.util.Optional;
import org.apache.poi.ss.formula.SharedFormula;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** One formula of a workbook: in one cell, or as an array formula over a range that starts at that cell. */
final class Formula {
    private final Page page;
    private final int row;
    private final int column;
    private final Source source;

    private @Nullable Formula master;
    private Ptg @Nullable [] sharedTokens;
    private @Nullable String refusal;
    private @Nullable CellRangeAddress written;
    private boolean dynamic;

    private @Nullable CellRangeAddress range;
    private @Nullable String blockage;
    private Outcome outcome = new Outcome();

    Formula(Page page, int row, int column, Source source) {
        this.page = page;
        this.row = row;
        this.column = column;
        this.source = source;
    }

    /** The same formula in another cell, its relative references moving with it. */
    Formula sharedAt(int otherRow, int otherColumn) {
        Formula copy = new Formula(page, otherRow, otherColumn, source);
        copy.master = this;
        return copy;
    }

    /**
     * Marks an array formula of the file.
     *
     * @param followsResult whether it is one of Excel's dynamic arrays, whose range is always that of its result
     */
    void writtenOver(CellRangeAddress cells, boolean followsResult) {
        written = cells;
        range = cells;
        dynamic = followsResult;
    }

    /** Marks a formula that is known not to be evaluable without parsing it. */
    void refuse(String reason) {
        refusal = reason;
    }

    Page page() {
        return page;
    }

    int row() {
        return row;
    }

    int column() {
        return column;
    }

    Source source() {
        return source;
    }

    String address() {
        return page.address(row, column);
    }

    Ptg[] tokens(Parser parser) {
        if (refusal != null) {
            throw new Unevaluable(refusal);
        }
        if (master == null) {
            return parser.parse(source.text(), page.index(), row);
        }
        if (master.sharedTokens == null) {
            master.sharedTokens = master.tokens(parser);
        }
        return new SharedFormula(parser.getSpreadsheetVersion())
                .convertSharedFormulas(master.sharedTokens, row - master.row, column - master.column);
    }

    /** Whether ranges in it stand for all their cells, and not for the one in line with the formula. */
    boolean worksOnArrays() {
        return written != null || source.mayBeTable();
    }

    /** Whether the size of its result may change its range. */
    boolean isResizable() {
        return dynamic || source.mayBeTable();
    }

    /** Whether its range shrinks with its result, too. */
    boolean followsResult() {
        return dynamic || written == null;
    }

    /** The range that the file gives it; null for an ordinary formula. */
    @Nullable
    CellRangeAddress written() {
        return written;
    }

    /** The range that it has now; null for an ordinary formula. */
    @Nullable
    CellRangeAddress range() {
        return range;
    }

    CellRangeAddress cells() {
        return range == null ? firstCell() : range;
    }

    CellRangeAddress firstCell() {
        return new CellRangeAddress(row, row, column, column);
    }

    /** The range that its whole result would fill. */
    CellRangeAddress resultRange() {
        ValueEval value = outcome.value();
        return new CellRangeAddress(row, row + Values.height(value) - 1, column, column + Values.width(value) - 1);
    }

    boolean wasResized() {
        return !Objects.equals(range, written);
    }

    boolean isBlocked() {
        return blockage != null;
    }

    /**
     * Gives it a range, and says whether that changes anything.
     *
     * @param reason why its table has no room, if so
     */
    boolean moveTo(@Nullable CellRangeAddress cells, @Nullable String reason) {
        if (Objects.equals(cells, range) && Objects.equals(reason, blockage)) {
            return false;
        }
        CellRangeAddress before = cells();
        range = cells;
        blockage = reason;
        page.release(before, cells());
        page.claim(this);
        return true;
    }

    Outcome outcome() {
        return outcome;
    }

    void forgetOutcome() {
        outcome = new Outcome();
    }

    /** What one of its cells shows. */
    ValueEval valueAt(int cellRow, int cellColumn) {
        if (blockage != null) {
            return ErrorEval.VALUE_INVALID;
        }
        ValueEval value = Values.spread(outcome.value(), cellRow - row, cellColumn - column);
        return value instanceof BlankEval ? NumberEval.ZERO : value;
    }

    Optional<String> errorReason() {
        return blockage == null ? outcome.errorReason() : Optional.of("#VALUE!: " + blockage);
    }
}
