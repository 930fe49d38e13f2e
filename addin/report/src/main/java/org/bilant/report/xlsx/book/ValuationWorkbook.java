package org.bilant.report.xlsx.book;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.bilant.files.HoldingRow;
import org.bilant.money.Money;
import org.bilant.report.xlsx.CellContent;
import org.bilant.report.xlsx.CellContent.Role;
import org.bilant.report.xlsx.FormulaCheck;
import org.bilant.report.xlsx.SheetWriter;
import org.bilant.workbook.Spelling;
import org.jspecify.annotations.Nullable;

/** A valuation whose figures are formulas on each holding's terms, in the same row, and on one closing date. */
final class ValuationWorkbook extends TableWorkbook {
    private static final String HOW = "obtained_as";
    private static final CellContent LIVE = CellContent.note("formulas");

    /**
     * The hidden list 1, 2, 3... is at least this long, so that a reader can change a holding to a monthly loan of 100
     * years.
     */
    private static final int FEWEST_COUNTS = 1200;

    private final @Nullable LocalDate from;
    private final LocalDate at;
    private final List<String> results;
    private final List<String> columns;
    private final Map<String, Integer> indices = new HashMap<>();
    private final HoldingFormulas formulas;
    private int counts = FEWEST_COUNTS;
    private long valueRows;

    /**
     * A valuation at a date, with the movements since {@code from} if that is given.
     *
     * @param results the columns of the report, its currency included
     */
    ValuationWorkbook(@Nullable LocalDate from, LocalDate at, List<String> results, Spelling spelling) {
        super("Valuation", columns(results, from != null));
        this.from = from;
        this.at = at;
        this.results = results;
        columns = columns(results, from != null);
        for (int column = 0; column < columns.size(); column++) {
            indices.putIfAbsent(columns.get(column), column);
        }
        formulas = new HoldingFormulas(columns, spelling);
    }

    /** The number of rows so far whose figures the formulas would not give. */
    long valueRows() {
        return valueRows;
    }

    @Override
    List<CellContent> prepare(List<CellContent> row, HoldingRow source) {
        HoldingInputs inputs = HoldingInputs.of(source);
        @Nullable CellContent[] figures = new CellContent[columns.size()];
        boolean live = new HoldingFormulaResults(
                        inputs,
                        FunctionResults.of(source, inputs),
                        (column, figure) -> figures[indexOf(column)] = figure)
                .workOut(from, at);
        for (int column = 0; live && column < row.size(); column++) {
            CellContent figure = figures[column];
            live = figure == null || FormulaCheck.between(row.get(column), figure.value());
        }
        int decimals = inputs.nominal().decimals();
        List<CellContent> cells = new ArrayList<>(columns.size());
        for (int column = 0; column < figures.length; column++) {
            CellContent figure = live ? figures[column] : null;
            if (column == row.size()) {
                cells.add(live ? LIVE : CellContent.text("values at " + at).as(Role.BOLD));
            } else if (figure != null) {
                cells.add((column < row.size() ? row.get(column) : figure).computedBy(formulas.of(column, decimals)));
            } else if (column < row.size()) {
                cells.add(row.get(column));
            } else {
                CellContent input = inputs.cell(columns.get(column));
                cells.add(live && input.value() != null ? input.as(Role.INPUT) : input);
            }
        }
        return cells;
    }

    @Override
    void add(List<CellContent> row) {
        if (row.get(results.size()).role() != LIVE.role()) {
            valueRows++;
        } else if (from != null && row.get(indexOf("coupons_bought")).value() instanceof Double coupons) {
            counts = Math.max(counts, coupons.intValue());
        }
        super.add(row);
    }

    private int indexOf(String column) {
        return Objects.requireNonNull(indices.get(column), column);
    }

    @Override
    List<CellContent> summed(List<CellContent> total, int lastRow, boolean severalCurrencies) {
        int currency = columns.indexOf("currency");
        String code = total.get(currency).value() instanceof String text ? text : "";
        List<CellContent> cells = new ArrayList<>();
        for (CellContent cell : total) {
            if (cell.value() instanceof Money money) {
                String amounts = range(cells.size(), lastRow);
                String sum = !severalCurrencies
                        ? "SUM(" + amounts + ")"
                        : code.isEmpty()
                                ? "SUMPRODUCT(--(" + range(currency, lastRow) + "=\"\")," + amounts + ")"
                                : "SUMIF(" + range(currency, lastRow) + ",\"" + code + "\"," + amounts + ")";
                cell = cell.computedBy("ROUND(" + sum + "," + money.decimals() + ")");
            }
            cells.add(cell);
        }
        return cells;
    }

    @Override
    void finish() {
        sheet.sheet().setRepeatingColumns(CellRangeAddress.valueOf("A:A"));
        sheet.finish(2);
        writeDates();
        if (from != null) {
            SheetWriter numbers = builder.sheet("Counts", true);
            numbers.header(List.of("coupons left"), List.of(CellContent.BLANK));
            for (int count = 1; count <= counts; count++) {
                numbers.add(List.of(CellContent.number(count)));
            }
            numbers.name(HoldingFormulas.COUNTS, new CellRangeAddress(1, counts, 0, 0));
            numbers.finish(1);
            builder.hide("Counts");
        }
    }

    private void writeDates() {
        SheetWriter dates = builder.sheet("Closing", false);
        dates.line(CellContent.text("Valuation at amortised cost").as(Role.TITLE));
        dates.skip();
        if (from != null) {
            addDate(dates, "Opening date", HoldingFormulas.OPENING, from);
        }
        addDate(dates, "Closing date", HoldingFormulas.CLOSING, at);
        dates.skip();
        List<String> notes = new ArrayList<>(List.of(
                "The blue cells are inputs: here, and to the right of each holding's figures. The figures follow them.",
                "Recalculating needs Bilant's add-in, or the command bilant calc.",
                "A position is that at the close of the day. Prices are clean, per 100 of nominal outstanding.",
                "repayment is fixed, constant or annuity. basis has Excel's codes: 1 is actual/actual."));
        if (from != null) {
            notes.add("interest_income is the change in the value with its accrued interest, plus the cash received,"
                    + " less what was bought.");
        }
        notes.forEach(note -> dates.line(CellContent.note(note)));
        if (valueRows > 0) {
            dates.line(CellContent.text("Rows that hold values, and follow neither the dates nor their terms: "
                            + valueRows + ". See the column " + HOW + ".")
                    .as(Role.BOLD));
        }
        dates.finish(1);
    }

    private static void addDate(SheetWriter dates, String label, String name, LocalDate date) {
        int row = dates.next();
        dates.add(List.of(CellContent.text(label), CellContent.date(date).as(Role.INPUT)));
        dates.name(name, new CellRangeAddress(row, row, 1, 1));
    }

    private static String range(int column, int lastRow) {
        String letters = CellReference.convertNumToColString(column);
        return letters + "2:" + letters + lastRow;
    }

    private static List<String> columns(List<String> results, boolean movements) {
        return Stream.of(
                        results,
                        List.of(HOW),
                        HoldingInputs.COLUMNS,
                        results.contains("market_value") ? List.of("market_price") : List.<String>of(),
                        List.of("closing_share"),
                        movements ? HoldingFormulas.MOVEMENT_WORKINGS : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }
}
