package org.bilant.cli.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.bilant.cli.export.Content.Look;
import org.bilant.host.DataRow;

/** Streams a report on a file of holdings into a sheet: a frozen header with filters, the rows, then the totals. */
public sealed class ReportWorkbook implements AutoCloseable permits ValuationWorkbook {
    final Draft draft = new Draft();
    final SheetWriter sheet;
    private final List<String> columns;

    /** A workbook of values, whose one sheet has this title. */
    public ReportWorkbook(String title, List<String> columns) {
        this.sheet = draft.sheet(title, true);
        this.columns = columns;
    }

    /** Makes a row of the report, which came from {@code source}, ready to {@link #add}. Any thread may call it. */
    public List<Content> prepare(List<Content> row, DataRow source) {
        return row;
    }

    /** Adds a prepared row. */
    public void add(List<Content> row) {
        if (sheet.next() == 0) {
            sheet.header(columns, row);
        }
        sheet.add(placed(row));
    }

    /** Ends the sheet with the totals, under an empty row that keeps them out of the filters, and writes the file. */
    public void write(List<List<Content>> totals, OutputStream out) throws IOException {
        if (sheet.next() == 0) {
            sheet.header(columns, List.of());
        }
        int lastRow = sheet.next();
        sheet.sheet().setAutoFilter(new CellRangeAddress(0, lastRow - 1, 0, columns.size() - 1));
        sheet.sheet().createFreezePane(1, 1);
        sheet.skip();
        for (List<Content> total : totals) {
            sheet.add(summed(total, lastRow, totals.size() > 1).stream()
                    .map(cell -> cell.as(Look.BOLD))
                    .toList());
        }
        finish();
        draft.write(out);
    }

    /** A prepared row, as it is written in the sheet's next row. */
    List<Content> placed(List<Content> row) {
        return row;
    }

    /** One currency's totals of the rows down to {@code lastRow}, as they are written in the sheet's next row. */
    List<Content> summed(List<Content> total, int lastRow, boolean severalCurrencies) {
        return total;
    }

    void finish() {
        sheet.finish(1);
    }

    @Override
    public void close() throws IOException {
        draft.close();
    }
}
