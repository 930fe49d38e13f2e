package org.bilant.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.bilant.report.table.Cell;
import org.bilant.report.table.SafeText;
import org.bilant.report.table.Table;
import org.bilant.report.table.TextBytes;

/** Writes CSV in which text stays text when a spreadsheet opens it. */
public final class Csv {
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[-+][0-9.,]*%?");

    static final int BYTES_OF_A_CELL = 16;

    private Csv() {}

    /** Writes a whole table, with extra columns for the currencies of its amounts. */
    public static void write(Table amounts, Writer out) throws IOException {
        Table table = amounts.withCurrencyColumns();
        out.write(header(table.columns()));
        for (List<Cell> row : table.rows()) {
            out.write(line(row));
        }
    }

    /** A whole table as a spreadsheet takes it from the clipboard: with tabs, and with the user's decimal separator. */
    public static String forPasting(Table amounts, char decimal) {
        Table table = amounts.withCurrencyColumns();
        StringBuilder lines = new StringBuilder(String.join(
                        "\t", table.columns().stream().map(Csv::field).toList()))
                .append('\n');
        for (List<Cell> row : table.rows()) {
            List<String> cells = row.stream()
                    .map(cell -> cell.isFigure() ? cell.plain().replace('.', decimal) : field(cell.plain()))
                    .toList();
            lines.append(String.join("\t", cells)).append('\n');
        }
        return lines.toString();
    }

    /** The first line. */
    public static String header(List<String> columns) {
        return line(columns.stream().<Cell>map(Cell.Text::new).toList());
    }

    public static String line(List<Cell> row) {
        return encoded(row).toString();
    }

    /** One line, as UTF-8. */
    public static TextBytes encoded(List<Cell> row) {
        TextBytes line = new TextBytes(BYTES_OF_A_CELL * row.size());
        addRow(row, line);
        return line;
    }

    /** Adds one line to {@code lines}. */
    public static void addRow(List<Cell> row, TextBytes lines) {
        for (int i = 0; i < row.size(); i++) {
            if (i > 0) {
                lines.add(',');
            }
            Cell cell = row.get(i);
            if (cell instanceof Cell.Amount amount) {
                lines.addAmount(amount.value());
            } else if (cell instanceof Cell.Rate rate) {
                lines.addNumber(rate.value());
            } else {
                lines.add(cell instanceof Cell.Text text ? field(text.value()) : cell.plain());
            }
        }
        lines.add('\n');
    }

    private static String field(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < 'A' || c > 'z') && (c < '0' || c > '9')) {
                return guarded(text);
            }
        }
        return text;
    }

    private static String guarded(String text) {
        String safe = startsFormula(text) ? "'" + text : text;
        for (int i = 0; i < safe.length(); i++) {
            char c = safe.charAt(i);
            // Semicolons and tabs too: a spreadsheet in another locale would start a new cell there.
            if (c == ',' || c == '"' || c == ';' || SafeText.steers(c)) {
                return '"' + SafeText.lines(safe).replace("\"", "\"\"") + '"';
            }
        }
        return safe;
    }

    private static boolean startsFormula(String text) {
        if (text.isEmpty() || Character.isLetterOrDigit(text.charAt(0))) {
            return false;
        }
        String start = text.stripLeading();
        return !start.isEmpty()
                && "=+-@".indexOf(start.charAt(0)) >= 0
                && !SIGNED_NUMBER.matcher(start).matches();
    }
}
