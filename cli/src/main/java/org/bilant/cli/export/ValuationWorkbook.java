package org.bilant.cli.export;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.bilant.cli.export.Content.Look;
import org.bilant.host.DataRow;
import org.bilant.money.Money;
import org.bilant.workbook.Spelling;
import org.jspecify.annotations.Nullable;

/** A valuation whose figures are formulas on each holding's terms, in the same row, and on one closing date. */
public final class ValuationWorkbook extends ReportWorkbook {
    private static final String HOW = "obtained_as";
    private static final String LIVE = "formulas";

    /** The coupons of a monthly loan of a hundred years: room for the terms that a reader may try. */
    private static final int FEWEST_COUNTS = 1200;

    private final @Nullable LocalDate from;
    private final LocalDate at;
    private final List<String> results;
    private final List<String> columns;
    private final HoldingFormulas formulas;
    private int counts = FEWEST_COUNTS;
    private long valueRows;

    /**
     * A valuation at a date, with the movements since {@code from} if that is given.
     *
     * @param results the columns of the report, its currency included
     */
    public ValuationWorkbook(@Nullable LocalDate from, LocalDate at, List<String> results, Spelling spelling) {
        super("Valuation", columns(results, from != null));
        this.from = from;
        this.at = at;
        this.results = results;
        columns = columns(results, from != null);
        formulas = new HoldingFormulas(columns, spelling);
    }

    /** The number of rows so far whose figures the formulas would not give. */
    public long valueRows() {
        return valueRows;
    }

    @Override
    public List<Content> prepare(List<Content> row, DataRow source) {
        HoldingCells holding = new HoldingCells(source);
        Map<String, Content> figures = holding.figures(from, at);
        boolean live = !figures.isEmpty();
        for (int column = 0; live && column < results.size(); column++) {
            Content figure = figures.get(results.get(column));
            live = figure == null || Agreement.between(row.get(column), figure.value());
        }
        List<Content> cells = new ArrayList<>(columns.size());
        for (String column : columns) {
            Content cell = cells.size() < row.size() ? row.get(cells.size()) : holding.input(column);
            if (column.equals(HOW)) {
                cell = Content.text(live ? LIVE : "values at " + at).as(live ? Look.NOTE : Look.BOLD);
            } else if (live && figures.containsKey(column)) {
                cell = (cells.size() < row.size() ? cell : figures.getOrDefault(column, cell))
                        .computedBy(formulas.of(column, holding.decimals()));
            } else if (live && cells.size() >= row.size() && cell.value() != null) {
                cell = cell.as(Look.INPUT);
            }
            cells.add(cell);
        }
        return cells;
    }

    @Override
    List<Content> placed(List<Content> row) {
        if (!LIVE.equals(row.get(results.size()).value())) {
            valueRows++;
        } else if (from != null && row.get(columns.indexOf("coupons_bought")).value() instanceof Double coupons) {
            counts = Math.max(counts, coupons.intValue());
        }
        String number = Integer.toString(sheet.next() + 1);
        return row.stream()
                .map(cell -> cell.formula() == null
                        ? cell
                        : cell.computedBy(cell.formula().replace(HoldingFormulas.ROW, number)))
                .toList();
    }

    @Override
    List<Content> summed(List<Content> total, int lastRow, boolean severalCurrencies) {
        int currency = columns.indexOf("currency");
        String code = total.get(currency).value() instanceof String text ? text : "";
        List<Content> cells = new ArrayList<>();
        for (Content cell : total) {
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
            SheetWriter numbers = draft.sheet("Counts", true);
            numbers.header(List.of("coupons left"), List.of(Content.BLANK));
            for (int count = 1; count <= counts; count++) {
                numbers.add(List.of(Content.number(count)));
            }
            numbers.name(HoldingFormulas.COUNTS, new CellRangeAddress(1, counts, 0, 0));
            numbers.finish(1);
            draft.hide("Counts");
        }
    }

    private void writeDates() {
        SheetWriter dates = draft.sheet("Closing", false);
        dates.line(Content.text("Valuation at amortised cost").as(Look.TITLE));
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
        notes.forEach(note -> dates.line(Content.note(note)));
        if (valueRows > 0) {
            dates.line(Content.text("Rows that hold values, and follow neither the dates nor their terms: " + valueRows
                            + ". See the column " + HOW + ".")
                    .as(Look.BOLD));
        }
        dates.finish(1);
    }

    private static void addDate(SheetWriter dates, String label, String name, LocalDate date) {
        int row = dates.add(List.of(Content.text(label), Content.date(date).as(Look.INPUT)))
                .getRowNum();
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
                        HoldingCells.TERMS,
                        results.contains("market_value") ? List.of("market_price") : List.<String>of(),
                        List.of("closing_share"),
                        movements ? HoldingFormulas.MOVEMENT_WORKINGS : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }
}
