package org.bilant.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.bilant.testkit.Checkout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;

/** Workbooks saved by Excel must give back Excel's results once these are taken out. */
class ExcelWorkbooksTest {
    /** The flows add up to 0, so that the root is 0. Excel stopped at 1.09e-7. */
    private static final Set<String> ROOT_AT_ZERO = Set.of("IRR Three Parameters!D2", "IRR FullRow!Q1");

    /** Excel gives up with #NUM!, although there is a root. */
    private static final Set<String> ROOT_MISSED =
            Set.of("RATE Sheet1!F17", "RATE Sheet1!G17", "RATE Sheet1!F20", "RATE Sheet1!G20");

    /** Excel's XIRR stops about 1e-8 from the root. */
    private static final Set<String> ROOT_NOT_REACHED = Set.of(
            "XIRR Sheet1!R2",
            "XIRR Sheet1!R5",
            "XIRR Sheet1!R14",
            "XIRR Sheet1!R15",
            "XIRR Sheet1!R16",
            "XIRR Sheet1!R18",
            "XIRR Sheet1!R19",
            "XIRR Sheet1!R20",
            "XIRR Sheet1!R21",
            "XNPV Sheet1!R2",
            "XNPV Sheet1!R5");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ACCRINT",
                "COUPDAYS",
                "CUMPRINC_CUMIPMT",
                "DISC",
                "IPMT_PPMT",
                "IRR",
                "NOMINAL_EFFECT",
                "PRICE_YIELD",
                "RATE",
                "TBILLs",
                "XIRR",
                "XNPV",
                "YEARFRAC"
            })
    void givesBackExcelsResults(String name) throws IOException {
        try (Workbook workbook = Workbooks.open(Checkout.shared("public/workbooks/" + name + ".xlsx"))) {
            List<Cell> cells = formulaCells(workbook);
            List<Object> excels = cells.stream().map(Sample::value).toList();
            cells.forEach(ExcelWorkbooksTest::strip);

            Recalculation report = Workbooks.recalculate(workbook);

            assertThat(report.kept()).isEmpty();
            assertThat(report.recalculated()).isPositive().isEqualTo(cells.size());
            List<String> wrong = new ArrayList<>();
            for (int i = 0; i < cells.size(); i++) {
                Cell cell = cells.get(i);
                String place = name + " " + cell.getSheet().getSheetName() + "!" + cell.getAddress();
                Object ours = Sample.value(cell);
                if (ROOT_AT_ZERO.contains(place)) {
                    assertThat((Double) ours).as(place).isCloseTo(0, within(1e-15));
                } else if (ROOT_MISSED.contains(place)) {
                    assertThat(excels.get(i)).isEqualTo("#NUM!");
                    assertSolvesAnnuity(cell);
                } else if (ROOT_NOT_REACHED.contains(place)) {
                    assertThat((Double) ours).as(place).isCloseTo((Double) excels.get(i), within(2e-8));
                    assertThat(Math.abs(presentValue(cell.getRow(), (Double) ours)))
                            .isLessThan(Math.abs(presentValue(cell.getRow(), (Double) excels.get(i))));
                } else if (!agree(excels.get(i), ours)) {
                    wrong.add(place + " " + cell.getCellFormula() + ": " + ours + ", in Excel " + excels.get(i));
                }
            }
            assertThat(wrong).isEmpty();
        }
    }

    /** Columns A to E are RATE's arguments; column G passes only the first three. */
    private static void assertSolvesAnnuity(Cell cell) {
        double[] given = new double[5];
        for (int i = 0; i < (cell.getColumnIndex() == 6 ? 3 : 5); i++) {
            given[i] = number(cell.getRow(), i);
        }
        double rate = cell.getNumericCellValue();
        double discount = Math.pow(1 + rate, -given[0]);
        double payments = given[1] * (given[4] == 0 ? 1 : 1 + rate) * (1 - discount) / rate;
        assertThat(payments + given[3] * discount).isCloseTo(-given[2], within(1e-12 * Math.abs(given[2])));
    }

    /** Columns A to F are flows, and H to M their dates. */
    private static double presentValue(Row row, double rate) {
        return IntStream.range(0, 6)
                .mapToDouble(i -> number(row, i)
                        / Math.pow(1 + rate, (Math.floor(number(row, 7 + i)) - Math.floor(number(row, 7))) / 365))
                .sum();
    }

    private static double number(Row row, int column) {
        return row.getCell(column, Row.MissingCellPolicy.CREATE_NULL_AS_BLANK).getNumericCellValue();
    }

    private static boolean agree(Object excels, Object ours) {
        return (excels instanceof Double expected && ours instanceof Double actual)
                ? Math.abs(expected - actual) <= 1e-9 * Math.max(1, Math.abs(expected))
                : excels.equals(ours);
    }

    private static List<Cell> formulaCells(Workbook workbook) {
        List<Cell> cells = new ArrayList<>();
        workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
        return cells.stream()
                .filter(cell -> cell.getCellType() == CellType.FORMULA)
                .toList();
    }

    private static void strip(Cell cell) {
        CTCell xml = ((XSSFCell) cell).getCTCell();
        xml.unsetV();
        if (xml.isSetT()) {
            xml.unsetT();
        }
    }
}
