package org.bilant.report.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import org.bilant.report.book.HoldingsPass;
import org.bilant.report.book.HoldingsTable;
import org.bilant.report.table.Cell;
import org.bilant.report.table.TextBytes;
import org.bilant.report.table.Totals;

/** Streams a report on a file of holdings as aligned text, CSV or JSON. */
public final class HoldingsText {
    private HoldingsText() {}

    /**
     * The widths of the columns must be known before the first line. To avoid keeping the rows in memory, they are
     * computed twice.
     */
    public static void writeAligned(HoldingsTable table, HoldingsPass pass, Writer out) throws IOException {
        TextTable layout = new TextTable(table.columns());
        Totals totals = new Totals();
        pass.run(table::rows, rows -> {
            rows.forEach(layout::measure);
            rows.forEach(totals::add);
        });
        totals.rows().forEach(layout::measure);
        out.write(layout.header());
        pass.repeat(
                holding -> String.join(
                        "", table.rows(holding).stream().map(layout::line).toList()),
                out::write);
        out.write(layout.footer(totals.rows()));
    }

    /** The workers encode the lines, because the thread that writes them also has to read the file. */
    public static void writeCsv(HoldingsTable table, HoldingsPass pass, OutputStream out) throws IOException {
        out.write(Csv.header(table.columnsWithCurrency()).getBytes(UTF_8));
        pass.run(holding -> csvLines(table, table.rows(holding)), lines -> lines.writeTo(out));
    }

    public static void writeJson(HoldingsTable table, HoldingsPass pass, Writer out) throws IOException {
        List<String> columns = table.columnsWithCurrency();
        Json.ArrayWriter array = new Json.ArrayWriter(out);
        pass.run(
                holding -> table.rows(holding).stream()
                        .map(row -> Json.object(columns, table.addCurrency(row)))
                        .toList(),
                array::addAll);
        array.end();
    }

    private static TextBytes csvLines(HoldingsTable table, List<List<Cell>> rows) {
        TextBytes lines = new TextBytes(
                rows.isEmpty()
                        ? 0
                        : Csv.BYTES_OF_A_CELL * rows.size() * rows.get(0).size());
        for (int i = 0; i < rows.size(); i++) {
            Csv.addRow(table.addCurrency(rows.get(i)), lines);
        }
        return lines;
    }
}
