package org.bilant.report.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.bilant.report.table.Cell;
import org.bilant.report.text.Csv;
import org.bilant.report.text.Json;
import org.bilant.report.text.TextTable;
import org.bilant.report.xlsx.CellContent;
import org.bilant.report.xlsx.SheetWriter;
import org.bilant.report.xlsx.WorkbookBuilder;

/** Streams a model that is applied to a file, in each format. */
public final class RowsWriter {
    private RowsWriter() {}

    public static void writeCsv(RowsTable table, RowsPass pass, OutputStream out) throws IOException {
        out.write(Csv.header(table.columns()).getBytes(UTF_8));
        pass.run((row, failed) -> Csv.encoded(table.verbatim(row, failed)), line -> line.writeTo(out));
    }

    public static void writeJson(RowsTable table, RowsPass pass, Writer out) throws IOException {
        List<String> names = distinct(table.columns());
        Json.ArrayWriter array = new Json.ArrayWriter(out);
        pass.run((row, failed) -> List.of(Json.object(names, table.typed(row, failed))), array::addAll);
        array.end();
    }

    /** The widths must be known before the first line, so the rows are computed twice, and not kept. */
    public static void writeAligned(RowsTable table, RowsPass pass, Writer out) throws IOException {
        TextTable layout = new TextTable(table.columns());
        pass.run(table::typed, layout::measure);
        out.write(layout.header());
        pass.repeat((row, failed) -> layout.line(table.typed(row, failed)), out::write);
    }

    /** The rows that were left out are listed on a second sheet, so that the workbook itself says it is incomplete. */
    public static void writeWorkbook(RowsTable table, RowsPass pass, OutputStream out) throws IOException {
        try (WorkbookBuilder workbook = new WorkbookBuilder()) {
            SheetWriter sheet = workbook.sheet("Results", true);
            pass.run(
                    (row, failed) -> table.typed(row, failed).stream()
                            .map(RowsWriter::content)
                            .toList(),
                    row -> {
                        if (sheet.next() == 0) {
                            sheet.header(table.columns(), row);
                        }
                        sheet.add(row);
                    });
            if (sheet.next() == 0) {
                sheet.header(table.columns(), List.of());
            }
            sheet.sheet()
                    .setAutoFilter(new CellRangeAddress(
                            0, sheet.next() - 1, 0, table.columns().size() - 1));
            sheet.finish(1);
            if (!pass.leftOut().isEmpty()) {
                SheetWriter bad = workbook.sheet("Left out", true);
                bad.header(List.of("problem"), List.of());
                pass.leftOut().forEach(problem -> bad.add(List.of(CellContent.of(new Cell.Text(problem)))));
                bad.finish(1);
            }
            workbook.write(out);
        }
    }

    private static CellContent content(Cell cell) {
        if (cell instanceof Cell.Num number) {
            return CellContent.number(number.value()).formatted("General");
        }
        return cell instanceof Cell.Bool truth ? CellContent.truth(truth.value()) : CellContent.of(cell);
    }

    /** The members of an object need names that differ, which a file's headers may not. */
    private static List<String> distinct(List<String> headers) {
        List<String> names = new ArrayList<>();
        for (String header : headers) {
            String name = header.isEmpty() ? "column" : header;
            boolean taken = header.isEmpty() || names.contains(name);
            names.add(taken ? name + " " + (names.size() + 1) : name);
        }
        return names;
    }
}
