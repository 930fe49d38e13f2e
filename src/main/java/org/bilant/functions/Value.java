package org.bilant.functions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bilant.host.Limit;
import org.bilant.host.Limits;

/** What a spreadsheet passes to a function or gets back. Hosts convert their own values to and from these. */
public sealed interface Value {
    /** A blank cell, or an argument that was left out. */
    Value BLANK = new Blank();

    /** A range of one cell is that cell; anything else is itself. */
    static Value unwrapped(Value value) {
        return value instanceof Grid grid && grid.cells().size() == 1 ? grid.cell(0, 0) : value;
    }

    /** A number; a date is its serial number. */
    record Num(double value) implements Value {}

    /** A text. */
    record Text(String value) implements Value {}

    /** TRUE or FALSE. */
    record Bool(boolean value) implements Value {}

    /** See {@link #BLANK}. */
    record Blank() implements Value {}

    /** An error value, with its cause in the user's words; the cause is empty where the host raised the error. */
    record Failure(ErrorCode code, String reason) implements Value {}

    /** A range or an array: its cells, row after row. No cell is a grid. */
    record Grid(int rows, int columns, List<Value> cells) implements Value {
        /** A single value as one cell; a grid is itself. */
        public static Grid around(Value value) {
            return value instanceof Grid grid ? grid : new Grid(1, 1, List.of(value));
        }

        /** Rows of any length, each filled out to that of the longest. */
        public static Grid padded(List<List<Value>> rows, Value filler, Limits limits) {
            int columns = rows.stream().mapToInt(List::size).max().orElse(0);
            limits.check(Limit.LIST_SIZE, (double) rows.size() * columns);
            List<Value> cells = new ArrayList<>();
            for (List<Value> row : rows) {
                cells.addAll(row);
                cells.addAll(Collections.nCopies(columns - row.size(), filler));
            }
            return new Grid(rows.size(), columns, cells);
        }

        /** A table of numbers, whose rows have one length. */
        public static Grid of(List<double[]> rows) {
            List<Value> cells = new ArrayList<>();
            for (double[] row : rows) {
                for (double number : row) {
                    cells.add(new Num(number));
                }
            }
            return new Grid(rows.size(), rows.isEmpty() ? 0 : rows.get(0).length, cells);
        }

        /** A column of numbers. */
        public static Grid column(double[] numbers) {
            return new Grid(numbers.length, 1, of(List.of(numbers)).cells());
        }

        /** The cell at a row and a column, both counted from 0. */
        public Value cell(int row, int column) {
            return cells.get(row * columns + column);
        }
    }
}
