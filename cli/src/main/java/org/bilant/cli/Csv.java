package org.bilant.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** Writes CSV in which text stays text when a spreadsheet opens it. */
final class Csv {
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[-+][0-9.,]*%?");

    private Csv() {}

    static void write(Table table, Writer out) throws IOException {
        out.write(header(table.columns()));
        for (List<Cell> row : table.rows()) {
            out.append(appendRow(row, new StringBuilder()));
        }
    }

    /** The first line. */
    static String header(List<String> columns) {
        return appendRow(columns.stream().<Cell>map(Cell.Text::new).toList(), new StringBuilder())
                .toString();
    }

    /** Adds one line to {@code lines}. */
    static StringBuilder appendRow(List<Cell> row, StringBuilder lines) {
        for (int i = 0; i < row.size(); i++) {
            if (i > 0) {
                lines.append(',');
            }
            Cell cell = row.get(i);
            lines.append(cell instanceof Cell.Text text ? field(text.value()) : cell.plain());
        }
        return lines.append('\n');
    }

    private static String field(String text) {
        String safe = startsFormula(text) ? "'" + text : text;
        for (int i = 0; i < safe.length(); i++) {
            char c = safe.charAt(i);
            // Semicolons and tabs too: a spreadsheet in another locale would start a new cell there.
            if (c == ',' || c == '"' || c == ';' || Terminal.steers(c)) {
                return '"' + Terminal.harmlessLines(safe).replace("\"", "\"\"") + '"';
            }
        }
        return safe;
    }

    private static boolean startsFormula(String text) {
        String start = text.stripLeading();
        return !start.isEmpty()
                && "=+-@".indexOf(start.charAt(0)) >= 0
                && !SIGNED_NUMBER.matcher(start).matches();
    }
}
