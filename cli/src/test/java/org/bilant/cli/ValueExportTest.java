package org.bilant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code value -o out.xlsx}. The figures to match are the ledger's, which {@code --values-only} writes. */
class ValueExportTest {
    private static final String HEADER =
            "id,settlement,maturity,coupon,price,nominal,repayment,frequency,redemption,basis,fees,market_price,currency\n";
    private static final String PLAIN = "A,2020-03-15,2030-06-30,4%,98.5,1000,fixed,1,100,1,0,99,EUR\n";

    @TempDir
    Path folder;

    @Test
    void everyFormulaGivesItsStoredValueAndFollowsTheDates() throws IOException {
        Path book = write(variedBook());
        Exported export = Exported.by(folder, "value", book, "--from", "2024-12-31", "--at", "2025-12-31");
        assertThat(column(export, "obtained_as")).hasSize(150).containsOnly("formulas");
        export.assertRecalculatesToItself();
        for (List<String> period : List.of(List.of("2021-02-28", "2028-02-29"), List.of("2023-05-30", "2023-08-30"))) {
            assertFigures(
                    export.recalculated("opening_date=" + period.get(0), "closing_date=" + period.get(1)),
                    Exported.by(
                            folder, "value", book, "--from", period.get(0), "--at", period.get(1), "--values-only"));
        }
    }

    /** A row in yen has another formula, and one under Act/360 none, so each of them ends a run. */
    @Test
    void aLongRunOfRowsSharesItsFormulas() throws IOException {
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < 520; i++) {
            String row = PLAIN.replace("98.5", "9" + i % 10 + "." + i);
            rows.append(i == 240 ? row.replace("EUR", "JPY") : i == 270 ? row.replace("100,1,0", "100,2,0") : row);
        }
        Path book = write(rows.toString());
        Exported export = Exported.by(folder, "value", book, "--from", "2024-12-31", "--at", "2025-12-31");
        assertThat(export.formulas())
                .filteredOn(cell -> ((XSSFCell) cell).getCTCell().getF().isSetSi())
                .hasSizeGreaterThan(export.formulas().size() * 3 / 4);
        export.assertRecalculatesToItself();
        assertThat(export.workbook().getSheetAt(0).getRow(100).getCell(1).getCellFormula())
                .isEqualTo(cell(export, "effective_yield").getCellFormula().replaceAll("(?<=[A-Z])2", "101"));
    }

    /** Under Act/360 a coupon is what has accrued, while the spreadsheet functions pay equal coupons. */
    @Test
    void aHoldingUnderAct360IsWrittenAsValues() throws IOException {
        Path book = write("A,2023-03-23,2030-06-15,3.75%,95.93,400000,,,,2,,,EUR\n");
        Exported export = Exported.by(folder, "value", book, "--from", "2024-12-31", "--at", "2025-12-31");
        assertThat(column(export, "obtained_as")).containsExactly("values at 2025-12-31");
        // 400,000 x 3.75% x 365 / 360, in the holding's row and in the total.
        assertThat(column(export, "cash_received")).containsExactly(15_208.33, 15_208.33);
    }

    @ParameterizedTest
    @CsvSource({
        "settlement, 2020-03-15, 2025-04-01",
        "maturity, 2030-06-30, 2025-06-30",
        "coupon, 4%, 5.25%",
        "price, 98.5, 103.125",
        "nominal, 1000, 77777.77",
        "repayment, fixed, annuity",
        "repayment, fixed, constant",
        "frequency, 1, 12",
        "redemption, 100, 102",
        "basis, 1, 3",
        "fees, 0, 12.5",
        "market_price, 99, 91.3"
    })
    void theFiguresFollowEachTerm(String term, String before, String after) throws IOException {
        Exported export = Exported.by(folder, "value", write(PLAIN), "--from", "2024-12-31", "--at", "2025-12-31");
        String[] cells = PLAIN.split(",", -1);
        int position = List.of(HEADER.split(",", -1)).indexOf(term);
        assertThat(cells[position]).isEqualTo(before);
        cells[position] = after;
        Path changed = write(String.join(",", cells));
        assertFigures(
                export.recalculated("Valuation!" + cell(export, term).getAddress() + "=" + after),
                Exported.by(folder, "value", changed, "--from", "2024-12-31", "--at", "2025-12-31", "--values-only"));
    }

    @Test
    void aRowThatTheFunctionsCannotTakeHoldsLabelledValues() throws IOException {
        Path book = write(PLAIN + "B,2020-03-15,2030-06-30,4%,98.5,1000,fixed,1,100,Act/Act ISDA,0,,\n");
        Path output = folder.resolve("out.xlsx");
        assertThat(Run.of("value", book, "--at", "2025-12-31", "-o", output).err())
                .contains("rows written as values", ": 1;");
        Exported export = Exported.read(output);
        assertThat(column(export, "obtained_as")).containsExactly("formulas", "values at 2025-12-31");
        assertThat(export.row("B").cellIterator())
                .toIterable()
                .noneMatch(cell -> cell.getCellType() == CellType.FORMULA);
        export.assertRecalculatesToItself();
    }

    @ParameterizedTest
    @CsvSource({"excel, _xldudf_BILANT_XEFFYIELD(", "libreoffice, BILANT.XEFFYIELD(", "plain, XEFFYIELD("})
    void spellsTheFunctionsAsAsked(String names, String start) throws IOException {
        Exported export = Exported.by(folder, "value", write(PLAIN), "--at", "2025-12-31", "--names", names);
        assertThat(cell(export, "effective_yield").getCellFormula()).startsWith(start);
    }

    @Test
    void anIdLikeAFormulaStaysTextAndValuesOnlyHasNoFormula() throws IOException {
        Path book = write("=1+1" + PLAIN.substring(1));
        Cell id = cell(Exported.by(folder, "value", book, "--at", "2025-12-31"), "id");
        assertThat(id.getCellType()).isEqualTo(CellType.STRING);
        assertThat(id.getStringCellValue()).isEqualTo("=1+1");
        assertThat(Exported.by(folder, "value", book, "--at", "2025-12-31", "--values-only")
                        .formulas())
                .isEmpty();
    }

    /** Every column and row of {@code expected}, the totals included. */
    private static void assertFigures(Exported actual, Exported expected) {
        Sheet sheet = actual.workbook().getSheetAt(0);
        for (Row row : expected.workbook().getSheetAt(0)) {
            for (Cell cell : row) {
                Exported.assertSame(sheet.getRow(row.getRowNum()).getCell(cell.getColumnIndex()), cell);
            }
        }
    }

    private static String variedBook() {
        Random random = new Random(7);
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < 150; i++) {
            LocalDate settlement = LocalDate.of(2019, 1, 1).plusDays(random.nextInt(2800));
            LocalDate maturity = settlement.plusDays(200 + random.nextInt(4000));
            maturity = maturity.withDayOfMonth(Math.min(maturity.lengthOfMonth(), pick(random, 1, 15, 28, 29, 30, 31)));
            rows.append(String.join(
                            ",",
                            "H" + i,
                            settlement.toString(),
                            maturity.toString(),
                            pick(random, "0%", "0.125%", "3.5%", "7.25%"),
                            (90 + random.nextInt(20)) + "." + random.nextInt(1000),
                            Integer.toString(1000 * (1 + random.nextInt(5000))),
                            pick(random, "fixed", "constant", "annuity", "in fine", ""),
                            pick(random, "1", "2", "4", "12", ""),
                            pick(random, "", "102.5"),
                            pick(random, "", "0", "1", "3", "4"),
                            pick(random, "", "250"),
                            pick(random, "", "97.35"),
                            pick(random, "EUR", "JPY", "KWD")))
                    .append('\n');
        }
        return rows.toString();
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** The first holding's cell under a heading. */
    private static Cell cell(Exported export, String heading) {
        Sheet sheet = export.workbook().getSheetAt(0);
        for (Cell cell : sheet.getRow(0)) {
            if (cell.getStringCellValue().equals(heading)) {
                return sheet.getRow(1).getCell(cell.getColumnIndex());
            }
        }
        throw new AssertionError("no column is headed " + heading);
    }

    private static List<Object> column(Exported export, String heading) {
        int column = cell(export, heading).getColumnIndex();
        List<Object> values = new ArrayList<>();
        for (Row row : export.workbook().getSheetAt(0)) {
            if (row.getRowNum() > 0 && row.getCell(column) != null) {
                values.add(Exported.value(row.getCell(column)));
            }
        }
        return values;
    }

    private Path write(String rows) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "book", ".csv"), HEADER + rows);
    }
}
