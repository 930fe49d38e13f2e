package org.bilant.files.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.Arrays;
import org.bilant.files.cells.PackedCell;
import org.bilant.files.cells.RawRow;
import org.jspecify.annotations.Nullable;

/** Makes rows of the fields that FastCSV finds, with a string only for a cell that cannot be packed. */
final class RowBuilder extends AbstractBaseCsvCallbackHandler<RawRow> {
    private static final int MOST_CELLS = 16_384;

    private @Nullable Object[] texts = {};
    private long[] packed = {};
    private int width;
    private int characters;

    /** A row most likely has as many cells as the one before it. */
    @Override
    protected void handleBegin(long line) {
        texts = new Object[width];
        packed = new long[width];
        width = 0;
        characters = 0;
    }

    @Override
    protected void handleField(int index, char[] buffer, int from, int length, boolean quoted) {
        characters += length;
        if (width == MOST_CELLS || characters > RawRow.MAX_CHARACTERS) {
            throw new CsvParseException("the row is too long");
        }
        if (width == packed.length) {
            resize(2 * width + 1);
        }
        long cell = length == 0 ? PackedCell.NONE : PackedCell.of(buffer, from, length);
        packed[width] = cell;
        if (cell == PackedCell.NONE && length > 0) {
            texts[width] = new String(buffer, from, length);
        }
        width++;
    }

    @Override
    protected void handleEmpty() {
        handleField(0, new char[0], 0, 0, false);
    }

    @Override
    protected RawRow buildRecord() {
        if (width != packed.length) {
            resize(width);
        }
        return new RawRow(getStartingLineNumber(), texts, packed, characters);
    }

    private void resize(int cells) {
        texts = Arrays.copyOf(texts, cells);
        packed = Arrays.copyOf(packed, cells);
    }
}
