package org.bilant.workbook;

import java.util.Set;
import org.apache.poi.ss.formula.NameIdentifier;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.functions.Indirect;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** Mends POI's functions that look at where a range is, and not only at its values. */
final class References {
    static final Set<String> NAMES = Set.of("ROW", "COLUMN", "INDIRECT", "SUBTOTAL");

    /** Added to SUBTOTAL's first argument, it leaves hidden rows out. */
    private static final int VISIBLE_ONLY = 100;

    private References() {}

    static FreeRefFunction mend(String name, FreeRefFunction poi, Book book) {
        return switch (name) {
            case "ROW" -> numbering(poi, true);
            case "COLUMN" -> numbering(poi, false);
            case "INDIRECT" -> (arguments, context) -> indirect(arguments, context, book);
            case "SUBTOTAL" -> (arguments, context) -> poi.evaluate(forSubtotal(arguments, context, book), context);
            default -> poi;
        };
    }

    /** The functions as which Excel stores {@code @A1:A9} and {@code A1#}; null for any other name. */
    static @Nullable FreeRefFunction operator(String name, Book book) {
        return switch (name) {
            case "SINGLE" ->
                (arguments, context) -> arguments.length == 1 ? single(arguments[0], context) : ErrorEval.VALUE_INVALID;
            case "ANCHORARRAY" ->
                (arguments, context) -> arguments.length == 1 && arguments[0] instanceof RefEval first
                        ? spilledFrom(first, book)
                        : ErrorEval.REF_INVALID;
            default -> null;
        };
    }

    private static ValueEval single(ValueEval value, OperationEvaluationContext context) {
        return value instanceof AreaEval area && !Values.isReference(area)
                ? Values.spread(area, 0, 0)
                : Values.single(value, context);
    }

    private static ValueEval spilledFrom(RefEval first, Book book) {
        Slot slot = book.getSheet(first.getFirstSheetIndex()).find(first.getRow(), first.getColumn());
        Formula formula = slot == null ? null : slot.formula();
        if (formula == null || formula.row() != first.getRow() || formula.column() != first.getColumn()) {
            return ErrorEval.REF_INVALID;
        }
        CellRangeAddress cells = formula.cells();
        return first.offset(0, cells.getLastRow() - formula.row(), 0, cells.getLastColumn() - formula.column());
    }

    /** In an array formula, ROW and COLUMN give all the numbers of a range. */
    private static FreeRefFunction numbering(FreeRefFunction poi, boolean rows) {
        return (arguments, context) -> {
            if (arguments.length != 1
                    || !(arguments[0] instanceof AreaEval area)
                    || !Elementwise.worksOnArrays(context)) {
                return poi.evaluate(arguments, context);
            }
            int first = 1 + (rows ? area.getFirstRow() : area.getFirstColumn());
            return Values.array(
                    context.getRowIndex(),
                    context.getColumnIndex(),
                    rows ? Values.height(area) : 1,
                    rows ? 1 : Values.width(area),
                    (row, column) -> new NumberEval(first + row + column));
        };
    }

    /** POI reads the right cells of another sheet, but labels them with the formula's own sheet. */
    private static ValueEval indirect(ValueEval[] arguments, OperationEvaluationContext context, Book book) {
        ValueEval result = Indirect.instance.evaluate(arguments, context);
        if (!(asArea(result) instanceof AreaEval area) || area.getFirstSheetIndex() != context.getSheetIndex()) {
            return result;
        }
        String text = OperandResolver.coerceValueToString(Values.single(arguments[0], context));
        if (text.indexOf('!') < 0) {
            return result;
        }
        String sheet =
                new CellReference(text.substring(0, text.lastIndexOf('!')).strip() + "!A1").getSheetName();
        AreaReference cells = new AreaReference(
                new CellReference(area.getFirstRow(), area.getFirstColumn()),
                new CellReference(area.getLastRow(), area.getLastColumn()),
                book.getSpreadsheetVersion());
        return book.getSheetIndex(sheet) < 0
                ? ErrorEval.REF_INVALID
                : context.getArea3DEval(
                        new Area3DPxg(new SheetIdentifier(null, new NameIdentifier(sheet, true)), cells));
    }

    private static ValueEval[] forSubtotal(ValueEval[] arguments, OperationEvaluationContext context, Book book) {
        ValueEval[] marked = arguments.clone();
        boolean filtered = false;
        for (int i = 1; i < marked.length; i++) {
            if (asArea(marked[i]) instanceof AreaEval area && Values.isReference(area)) {
                Page page = book.getSheet(area.getFirstSheetIndex());
                marked[i] = new WithSubtotals(area, page);
                filtered |= page.isFiltered();
            }
        }
        if (filtered
                && Values.single(marked[0], context) instanceof NumberEval code
                && code.getNumberValue() < VISIBLE_ONLY) {
            marked[0] = new NumberEval(code.getNumberValue() + VISIBLE_ONLY);
        }
        return marked;
    }

    private static ValueEval asArea(ValueEval value) {
        return value instanceof RefEval cell ? cell.offset(0, 0, 0, 0) : value;
    }

    /** A range that knows which of its cells are subtotals, which POI cannot see in cells that look like constants. */
    private static final class WithSubtotals extends AreaEvalBase {
        private final AreaEval area;
        private final Page page;

        WithSubtotals(AreaEval area, Page page) {
            super(area, area.getFirstRow(), area.getFirstColumn(), area.getLastRow(), area.getLastColumn());
            this.area = area;
            this.page = page;
        }

        @Override
        public boolean isSubTotal(int row, int column) {
            Slot slot = page.find(getFirstRow() + row, getFirstColumn() + column);
            Formula formula = slot == null ? null : slot.formula();
            return formula != null && formula.source().isSubtotal();
        }

        @Override
        public boolean isRowHidden(int row) {
            return page.isRowHidden(getFirstRow() + row);
        }

        @Override
        public ValueEval getRelativeValue(int row, int column) {
            return area.getRelativeValue(row, column);
        }

        @Override
        public ValueEval getRelativeValue(int sheet, int row, int column) {
            return area.getValue(sheet, row, column);
        }

        @Override
        public AreaEval offset(int firstRow, int lastRow, int firstColumn, int lastColumn) {
            return new WithSubtotals(area.offset(firstRow, lastRow, firstColumn, lastColumn), page);
        }

        @Override
        public AreaEval getRow(int row) {
            return offset(row, row, 0, getWidth() - 1);
        }

        @Override
        public AreaEval getColumn(int column) {
            return offset(0, getHeight() - 1, column, column);
        }
    }
}
