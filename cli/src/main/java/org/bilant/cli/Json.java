package org.bilant.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;

/** Writes results as JSON. */
final class Json {
    private Json() {}

    /** An array with an object a row, each on its own line; {@code indent} is that of the line on which it opens. */
    static String array(Table table, String indent) {
        StringJoiner rows = new StringJoiner(",\n", "[\n", "\n" + indent + "]").setEmptyValue("[]");
        for (List<Cell> row : table.rows()) {
            rows.add(indent + "  " + object(table.columns(), row));
        }
        return rows.toString();
    }

    /** An object, on one line. */
    static String object(List<String> names, List<Cell> cells) {
        StringJoiner members = new StringJoiner(", ", "{", "}");
        for (int i = 0; i < names.size(); i++) {
            members.add(quote(names.get(i)) + ": " + value(cells.get(i)));
        }
        return members.toString();
    }

    /** One value. An amount is a bare number. */
    static String value(Cell cell) {
        if (cell instanceof Cell.Blank) {
            return "null";
        }
        boolean textual = cell instanceof Cell.Text
                || cell instanceof Cell.Date
                || (cell instanceof Cell.Num number && !Double.isFinite(number.value()))
                || (cell instanceof Cell.Rate rate && !Double.isFinite(rate.value()));
        return textual ? quote(cell.plain()) : cell.plain();
    }

    /** A string. */
    static String quote(String text) {
        return '"' + Terminal.harmless(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    /** Writes an array whose entries come a few at a time, each on its own line. */
    static final class ArrayWriter {
        private final Writer out;
        private boolean started;

        ArrayWriter(Writer out) {
            this.out = out;
        }

        void addAll(List<String> entries) throws IOException {
            for (String entry : entries) {
                out.append(started ? ",\n  " : "[\n  ").append(entry);
                started = true;
            }
        }

        void end() throws IOException {
            out.write(started ? "\n]\n" : "[]\n");
        }
    }
}
