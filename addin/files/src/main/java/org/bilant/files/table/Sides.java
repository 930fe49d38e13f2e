package org.bilant.files.table;

import java.util.ArrayList;
import java.util.List;
import org.bilant.columns.TradeColumns;
import org.bilant.files.cells.NumberText;
import org.bilant.files.cells.PackedCell;
import org.bilant.files.cells.RawRow;
import org.bilant.time.DateSystem;
import org.jspecify.annotations.Nullable;

/** Tells purchases from sales before a row is read, and so even in a row that cannot be. Safe for many threads. */
public final class Sides {
    /** What a row says of itself. */
    public enum Side {
        /** It has neither a side nor a sign. */
        UNSAID,
        BUY,
        SELL,
        CALL,
        /** It has no side, and a negative nominal. */
        NEGATIVE,
        /** Its side is not understood, or is that of a purchase whose nominal is negative. */
        UNCLEAR;

        public boolean disposes() {
            return this == SELL || this == CALL || this == NEGATIVE;
        }

        public boolean mayDispose() {
            return this != UNSAID && this != BUY;
        }
    }

    private final List<Integer> sizes = new ArrayList<>();
    private final @Nullable CellReader words;
    private final int side;

    Sides(List<LocatedColumn> columns) {
        LocatedColumn found = null;
        for (LocatedColumn located : columns) {
            String name = located.column().name();
            if (name.equals(TradeColumns.SIDE.name())) {
                found = located;
            } else if (name.equals("nominal") || name.equals("quantity")) {
                sizes.add(located.index());
            }
        }
        side = found == null ? -1 : found.index();
        words = found == null ? null : new CellReader(found, '.', 0, false, DateSystem.EXCEL_1900);
    }

    /** Whether a column gives the side. */
    boolean areWritten() {
        return words != null;
    }

    public Side of(RawRow row) {
        boolean negative = false;
        for (int i = 0; i < sizes.size(); i++) {
            int index = sizes.get(i);
            negative |= !PackedCell.isNumber(row.packed(index)) && isNegative(row.cell(index));
        }
        if (words == null || row.isEmpty(side)) {
            return negative ? Side.NEGATIVE : Side.UNSAID;
        }
        return switch (words.read(row) instanceof String word ? word : "") {
            case "buy" -> negative ? Side.UNCLEAR : Side.BUY;
            case "sell" -> Side.SELL;
            case "call" -> Side.CALL;
            default -> Side.UNCLEAR;
        };
    }

    /** The row of a sale, without the minus sign that some exports put on what goes out. */
    public RawRow unsigned(RawRow row) {
        List<Object> cells = new ArrayList<>(row.cells());
        for (int index : sizes) {
            Object cell = row.cell(index);
            if (isNegative(cell)) {
                cells.set(index, unsigned(cell));
            }
        }
        return new RawRow(row.number(), cells);
    }

    private static Object unsigned(Object cell) {
        if (cell instanceof RawRow.Numeric number) {
            return new RawRow.Numeric(number.value().abs(), number.percent());
        }
        NumberText text = NumberText.of(cell.toString());
        return text == null ? cell : text.digits() + " " + text.unit();
    }

    private static boolean isNegative(Object cell) {
        if (cell instanceof RawRow.Numeric number) {
            return number.value().signum() < 0;
        }
        NumberText text = cell instanceof String written ? NumberText.of(written) : null;
        return text != null && text.negative();
    }
}
