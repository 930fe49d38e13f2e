package org.bilant.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.bilant.testkit.Checkout;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds examples/fund.xlsx, which {@code mvn verify -Drefresh} writes again. */
class ExampleWorkbookTest {
    private static final Path FILE = Checkout.file("examples/fund.xlsx");
    private static final Sample SAVED = new Sample();

    @BeforeAll
    static void open() throws IOException {
        if (Boolean.getBoolean("refresh")) {
            Sample fresh = ExampleWorkbook.build().recalculate();
            if (!Files.exists(FILE) || !holdsTheCellsOf(fresh)) {
                Files.write(FILE, fresh.bytes());
            }
        }
        SAVED.workbook = Workbooks.open(FILE);
    }

    private static boolean holdsTheCellsOf(Sample fresh) throws IOException {
        SAVED.workbook = Workbooks.open(FILE);
        for (Row row : fresh.sheet()) {
            for (Cell cell : row) {
                Cell saved = SAVED.cell("Fund!" + cell.getAddress());
                boolean same = Sample.value(cell) instanceof Double number
                        ? Math.abs(number - saved.getNumericCellValue()) <= 1e-12 * Math.abs(number)
                        : Sample.value(cell).equals(Sample.value(saved));
                if (!same
                        || (cell.getCellType() == CellType.FORMULA
                                && !cell.toString().equals(saved.toString()))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double at(String column, int row) {
        return SAVED.number("Fund!" + column + row);
    }

    private static double presentValue(IntToDoubleFunction flow, int years, double rate) {
        return IntStream.rangeClosed(1, years)
                .mapToDouble(year -> flow.applyAsDouble(year) / Math.pow(1 + rate, year))
                .sum();
    }

    @Test
    void isUpToDate() throws IOException {
        Sample fresh = ExampleWorkbook.build().recalculate();
        assertThat(fresh.report.kept()).isEmpty();
        assertThat(fresh.report.errors()).isEmpty();
        assertThat(holdsTheCellsOf(fresh)).as("run with -Drefresh").isTrue();
    }

    @Test
    void eachYieldGivesThePricePaidAndEachBookValueIsWhatIsStillToCome() {
        for (int bond = 0; bond < 3; bond++) {
            int row = 9 + bond;
            String flows = "BCD".substring(bond, bond + 1);
            double toCome = presentValue(year -> at(flows, 14 + year), 6, at("G", row));
            assertThat(at("I", row)).isCloseTo(toCome, within(1e-6));
            int elapsed = (int) at("F", row);
            double coupon = at("B", row) * at("C", row);
            double paid = presentValue(year -> year == elapsed ? coupon + toCome : coupon, elapsed, at("G", row));
            assertThat(100 * paid / at("B", row)).isCloseTo(at("D", row), within(1e-9));
        }
    }

    @Test
    void theFlowsJustPayTheReservesAtTheServableRate() {
        double assets = presentValue(year -> at("E", 14 + year), 6, at("B", 4));
        double owed = presentValue(year -> at("I", 14 + year) * Math.pow(1 + at("B", 5), year), 6, at("B", 4));
        assertThat(owed).isCloseTo(assets, within(1e-6));
    }
}
