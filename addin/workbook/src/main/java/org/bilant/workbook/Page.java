package org.bilant.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.bilant.host.BilantException;
import org.bilant.host.Limit;
import org.bilant.host.LimitException;
import org.bilant.host.Limits;
import org.jspecify.annotations.Nullable;

/** The cells of one sheet that hold something. Rows and columns count from 0. */
final class Page implements EvaluationSheet {
    private final Book book;
    private final int index;
    private final String name;
    /** Each row's slots, in the order of their columns. */
    private final List<@Nullable List<Slot>> rows = new ArrayList<>();

    private final BitSet hiddenRows = new BitSet();
    private int[] heightByColumn = new int[0];
    private List<CellRangeAddress> merged = List.of();
    private boolean filtered;

    Page(Book book, int index, String name) {
        this.book = book;
        this.index = index;
        this.name = name;
    }

    Book book() {
        return book;
    }

    int index() {
        return index;
    }

    String name() {
        return name;
    }

    String address(int row, int column) {
        return new CellReference(name, row, column, false, false).formatAsString();
    }

    void hide(int row) {
        hiddenRows.set(row);
    }

    void layOut(List<CellRangeAddress> mergedRegions, boolean hasActiveFilter) {
        merged = mergedRegions;
        filtered = hasActiveFilter;
    }

    boolean isFiltered() {
        return filtered;
    }

    /** The slot of a cell, which is created with the value {@code stored} if there is none yet. */
    Slot open(int row, int column, ValueEval stored) {
        while (rows.size() <= row) {
            rows.add(null);
        }
        List<Slot> slots = rows.get(row);
        if (slots == null) {
            slots = new ArrayList<>(4);
            rows.set(row, slots);
        }
        int position = position(slots, column);
        if (position < slots.size() && slots.get(position).getColumnIndex() == column) {
            return slots.get(position);
        }
        if (column >= heightByColumn.length) {
            heightByColumn = Arrays.copyOf(heightByColumn, 2 * column + 1);
        }
        heightByColumn[column] = Math.max(heightByColumn[column], row + 1);
        Slot slot = new Slot(this, row, column, stored);
        slots.add(position, slot);
        return slot;
    }

    @Nullable
    Slot find(int row, int column) {
        List<Slot> slots = row >= 0 && row < rows.size() ? rows.get(row) : null;
        if (slots == null) {
            return null;
        }
        int position = position(slots, column);
        return position < slots.size() && slots.get(position).getColumnIndex() == column ? slots.get(position) : null;
    }

    /** Where the first slot at or after a column lies. */
    private static int position(List<Slot> slots, int column) {
        int low = 0;
        int high = slots.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (slots.get(middle).getColumnIndex() < column) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The number of rows, from the top of the sheet, below which these columns are empty. */
    int height(int firstColumn, int lastColumn) {
        int height = 0;
        for (int column = firstColumn; column <= lastColumn && column < heightByColumn.length; column++) {
            height = Math.max(height, heightByColumn[column]);
        }
        return height;
    }

    /** Gives a formula all the cells of its range. */
    void claim(Formula formula) {
        if (formula.range() == null) {
            open(formula.row(), formula.column(), BlankEval.instance).belongTo(formula);
            return;
        }
        CellRangeAddress range = formula.cells();
        double height = range.getLastRow() - range.getFirstRow() + 1;
        try {
            Limits.defaults().check(Limit.LIST_SIZE, height * (range.getLastColumn() - range.getFirstColumn() + 1));
        } catch (LimitException e) {
            throw new BilantException("the array formula at " + formula.address() + ": " + e.getMessage(), e);
        }
        for (CellAddress cell : range) {
            open(cell.getRow(), cell.getColumn(), BlankEval.instance).belongTo(formula);
        }
    }

    /** Empties the cells that a formula gives up. */
    void release(CellRangeAddress before, CellRangeAddress after) {
        for (CellAddress cell : before) {
            if (!after.isInRange(cell)) {
                open(cell.getRow(), cell.getColumn(), BlankEval.instance).clear();
            }
        }
    }

    /** What keeps a formula from filling a range, as the end of a sentence. */
    Optional<String> hindrance(Formula formula, CellRangeAddress range) {
        if (range.getLastRow() > book.getSpreadsheetVersion().getLastRowIndex()
                || range.getLastColumn() > book.getSpreadsheetVersion().getLastColumnIndex()) {
            return Optional.of("the sheet ends before that");
        }
        for (CellAddress cell : range) {
            Slot slot = find(cell.getRow(), cell.getColumn());
            if (slot != null && !slot.isEmpty() && slot.formula() != formula) {
                return Optional.of(cell.formatAsString() + " is not empty");
            }
        }
        return merged.stream()
                .filter(range::intersects)
                .findFirst()
                .map(cells -> cells.formatAsString() + " is merged");
    }

    @Override
    public @Nullable Slot getCell(int row, int column) {
        book.calculator().countRead();
        return find(row, column);
    }

    /** POI cuts a whole column off at this row. One empty row is left, so that a range never becomes a single cell. */
    @Override
    public int getLastRowNum() {
        return book.calculator().wholeColumns().lastRow(Math.max(1, rows.size()));
    }

    @Override
    public boolean isRowHidden(int row) {
        return hiddenRows.get(row);
    }

    @Override
    public void clearAllCachedResultValues() {
        // A page lives for one recalculation.
    }
}
