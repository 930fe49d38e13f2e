package org.bilant.report.xlsx.book;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.bilant.files.HoldingRow;
import org.bilant.report.book.AuditRecord;
import org.bilant.report.book.HoldingsPass;
import org.bilant.report.book.HoldingsTable;
import org.bilant.report.book.PurchaseTerms;
import org.bilant.report.book.ValuationTable;
import org.bilant.report.table.Cell;
import org.bilant.report.table.Totals;
import org.bilant.report.xlsx.CellContent;
import org.bilant.workbook.Spelling;

/** Streams a report on a file of holdings into a workbook, and ends it with the totals. */
public final class HoldingsWorkbook {
    /** A row of the report, and the cells that stand for it in the workbook. */
    private record PreparedRow(List<Cell> row, List<CellContent> cells) {}

    private record PreparedHolding(List<PreparedRow> rows, List<CellContent> terms) {}

    private HoldingsWorkbook() {}

    /** Writes the figures as constants. */
    public static void writeValues(HoldingsTable table, HoldingsPass pass, OutputStream out) throws IOException {
        try (TableWorkbook workbook = new TableWorkbook(table.title(), table.columnsWithCurrency())) {
            write(table, pass, workbook, out);
        }
    }

    /** Writes the figures as formulas on each holding's terms, wherever the formulas give the ledger's figures. */
    public static void writeFormulas(ValuationTable table, Spelling spelling, HoldingsPass pass, OutputStream out)
            throws IOException {
        try (ValuationWorkbook workbook =
                new ValuationWorkbook(table.from(), table.at(), table.columnsWithCurrency(), spelling)) {
            write(table, pass, workbook, out);
            if (workbook.valueRows() > 0) {
                pass.notice("rows written as values, since the spreadsheet functions would not give their figures: "
                        + workbook.valueRows() + "; see the column obtained_as");
            }
        }
    }

    private static void write(HoldingsTable table, HoldingsPass pass, TableWorkbook workbook, OutputStream out)
            throws IOException {
        Totals totals = new Totals();
        PurchaseTerms terms = PurchaseTerms.of(pass.file());
        List<String> headings = terms.columns();
        // A valuation with formulas has the usual terms beside its figures.
        boolean listsTerms = table instanceof ValuationTable
                && !(workbook instanceof ValuationWorkbook
                        && headings.stream().allMatch(HoldingsWorkbook::isBesideFormulas));
        pass.run(
                holding -> new PreparedHolding(
                        prepared(table, workbook, holding), listsTerms ? contents(terms.cells(holding)) : List.of()),
                holding -> {
                    for (PreparedRow prepared : holding.rows()) {
                        totals.add(prepared.row());
                        workbook.add(prepared.cells());
                    }
                    if (listsTerms) {
                        workbook.addTerms(headings, holding.terms());
                    }
                });
        workbook.write(
                totals.rows().stream()
                        .map(row -> contents(table.addCurrency(row)))
                        .toList(),
                AuditRecord.of(pass),
                out);
    }

    private static boolean isBesideFormulas(String column) {
        return HoldingInputs.COLUMNS.contains(column)
                || List.of("row", "id", "currency", "market_price").contains(column);
    }

    private static List<PreparedRow> prepared(HoldingsTable table, TableWorkbook workbook, HoldingRow holding) {
        List<List<Cell>> rows = table.rows(holding);
        List<PreparedRow> prepared = new ArrayList<>(rows.size());
        for (List<Cell> row : rows) {
            List<Cell> own = List.copyOf(row);
            prepared.add(new PreparedRow(own, workbook.prepare(contents(table.addCurrency(row)), holding)));
        }
        return prepared;
    }

    private static List<CellContent> contents(List<Cell> row) {
        List<CellContent> contents = new ArrayList<>(row.size());
        for (Cell cell : row) {
            contents.add(CellContent.of(cell));
        }
        return contents;
    }
}
