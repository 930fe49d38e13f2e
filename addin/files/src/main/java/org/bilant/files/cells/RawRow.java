package org.bilant.files.cells;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row as the file holds it. Each cell is a {@link String}; in a workbook also a {@link Numeric}, a {@link LocalDate} or a {@link Fault}. */
public final class RawRow {
    /** The most characters in a row. */
    public static final int MAX_CHARACTERS = 1 << 20;

    private static final int OVERHEAD_OF_A_CELL = 16;

    private static final long[] NOTHING_PACKED = {};

    private final long number;
    private final int characters;

    /** The cells with their spaces. Null stands for one that is empty or packed. */
    private final @Nullable Object[] written;

    /** The same without surrounding spaces. It is the same array if no cell has any. */
    private final @Nullable Object[] trimmed;

    private final long[] packed;

    /** A row with its line in a text file, or its row in a sheet. */
    public RawRow(long number, List<?> cells) {
        this(number, cells.toArray(), NOTHING_PACKED, charactersOf(cells));
    }

    /** A row that keeps the arrays. Each cell is in one of them, or in neither if it is empty. */
    public RawRow(long number, @Nullable Object[] written, long[] packed, int characters) {
        this.number = number;
        this.written = written;
        this.packed = packed;
        this.characters = characters;
        @Nullable Object[] bare = written;
        for (int i = 0; i < written.length; i++) {
            if (written[i] instanceof String text) {
                String inner = Words.trim(text);
                if (inner.isEmpty() || inner.length() < text.length()) {
                    bare = bare == written ? written.clone() : bare;
                    bare[i] = inner.isEmpty() ? null : inner;
                }
            }
        }
        trimmed = bare;
    }

    /** A number cell. If it is shown as a percentage, {@code value} is the decimal: 0.035 for 3.5%. */
    public record Numeric(BigDecimal value, boolean percent) {
        @Override
        public String toString() {
            return percent ? value.movePointRight(2).toPlainString() + "%" : value.toPlainString();
        }
    }

    /** A cell that holds no usable value. */
    public record Fault(String shown, String problem) {
        @Override
        public String toString() {
            return shown;
        }
    }

    public long number() {
        return number;
    }

    /** The cells as they are written, with their spaces. */
    public List<?> cells() {
        return new AbstractList<Object>() {
            @Override
            public Object get(int index) {
                Object cell = written[index];
                return cell == null ? cell(index) : cell;
            }

            @Override
            public int size() {
                return written.length;
            }
        };
    }

    /** Roughly the memory that the row takes, in characters. */
    public int footprint() {
        return characters + OVERHEAD_OF_A_CELL * written.length;
    }

    /** The length of all its texts. */
    public int characters() {
        return characters;
    }

    public static int characters(Object cell) {
        return cell instanceof String text ? text.length() : cell instanceof Fault fault ? fault.shown.length() : 0;
    }

    private static int charactersOf(List<?> cells) {
        int count = 0;
        for (Object cell : cells) {
            count += characters(cell);
        }
        return count;
    }

    public int width() {
        return trimmed.length;
    }

    /** A cell, without surrounding spaces; the empty text if it is empty or lies beyond the row's end. */
    public Object cell(int index) {
        Object cell = filled(index);
        return cell == null ? "" : cell;
    }

    /** The same, but null in place of the empty text. */
    public @Nullable Object filled(int index) {
        long cell = packed(index);
        return cell != PackedCell.NONE ? PackedCell.text(cell) : index < trimmed.length ? trimmed[index] : null;
    }

    /** The cell as a {@link PackedCell}, if it is one. */
    public long packed(int index) {
        return index < packed.length ? packed[index] : PackedCell.NONE;
    }

    /** Whether the cell is packed, and is a number or a date. */
    public boolean isPackedFigure(int index) {
        long cell = packed(index);
        return PackedCell.isNumber(cell) || PackedCell.isDate(cell);
    }

    public String text(int index) {
        return cell(index).toString();
    }

    public boolean isEmpty(int index) {
        return index >= trimmed.length || (packed(index) == PackedCell.NONE && trimmed[index] == null);
    }

    /** The first cell from {@code index} on that is not empty, or -1. */
    public int nextFilled(int index) {
        for (int at = index; at < trimmed.length; at++) {
            if (!isEmpty(at)) {
                return at;
            }
        }
        return -1;
    }
}
