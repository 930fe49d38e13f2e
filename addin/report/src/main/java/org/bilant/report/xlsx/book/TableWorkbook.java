package org.bilant.report.xlsx.book;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.bilant.files.HoldingRow;
import org.bilant.report.book.AuditRecord;
import org.bilant.report.table.SafeText;
import org.bilant.report.xlsx.CellContent;
import org.bilant.report.xlsx.CellContent.Role;
import org.bilant.report.xlsx.SheetWriter;
import org.bilant.report.xlsx.WorkbookBuilder;
import org.jspecify.annotations.Nullable;

/** Streams a report on a file of holdings into a sheet: a frozen header with filters, the rows, then the totals. */
sealed class TableWorkbook implements AutoCloseable permits ValuationWorkbook {
    final WorkbookBuilder builder = new WorkbookBuilder();
    final SheetWriter sheet;
    private final List<String> columns;
    private @Nullable SheetWriter terms;

    /** A workbook of values, whose one sheet has this title. */
    TableWorkbook(String title, List<String> columns) {
        this.sheet = builder.sheet(title, true);
        this.columns = columns;
    }

    /** Makes a row of the report, which came from {@code source}, ready to {@link #add}. Any thread may call it. */
    List<CellContent> prepare(List<CellContent> row, HoldingRow source) {
        return row;
    }

    /** Adds a prepared row. */
    void add(List<CellContent> row) {
        if (sheet.next() == 0) {
            sheet.header(columns, row);
        }
        sheet.fillDown(row);
    }

    /** Ends the sheet with the totals, under an empty row that keeps them out of the filters, and writes the file. */
    void write(List<List<CellContent>> totals, List<AuditRecord.Line> record, OutputStream out) throws IOException {
        if (sheet.next() == 0) {
            sheet.header(columns, List.of());
        }
        int lastRow = sheet.next();
        sheet.sheet().setAutoFilter(new CellRangeAddress(0, lastRow - 1, 0, columns.size() - 1));
        sheet.sheet().createFreezePane(1, 1);
        sheet.skip();
        for (List<CellContent> total : totals) {
            sheet.add(summed(total, lastRow, totals.size() > 1).stream()
                    .map(cell -> cell.as(Role.BOLD))
                    .toList());
        }
        finish();
        if (terms != null) {
            terms.finish(1);
        }
        SheetWriter audit = builder.sheet("Audit", true);
        audit.header(List.of("subject", "detail"), List.of());
        for (AuditRecord.Line line : record) {
            audit.add(List.of(CellContent.text(line.subject()), CellContent.text(SafeText.lines(line.detail()))));
        }
        audit.finish(1);
        builder.write(out);
    }

    /** Adds a holding to a sheet of terms. */
    void addTerms(List<String> headings, List<CellContent> row) {
        if (terms == null) {
            terms = builder.sheet("Terms", true);
            terms.header(headings, row);
        }
        terms.add(row);
    }

    /** One currency's totals of the rows down to {@code lastRow}, as they are written in the sheet's next row. */
    List<CellContent> summed(List<CellContent> total, int lastRow, boolean severalCurrencies) {
        return total;
    }

    void finish() {
        sheet.finish(1);
    }

    @Override
    public void close() throws IOException {
        builder.close();
    }
}
