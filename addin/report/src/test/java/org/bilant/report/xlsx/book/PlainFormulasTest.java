package org.bilant.report.xlsx.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bilant.files.BadRow;
import org.bilant.files.HoldingRow;
import org.bilant.files.HoldingsFile;
import org.bilant.testkit.RandomPlainBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The export of a plain row builds no loan and calls no function. It must come to just what those would. */
class PlainFormulasTest {
    private static final int ROWS = 10_000;

    private final RandomPlainBook drawn = new RandomPlainBook(4);
    private int shortCuts;

    @Test
    void theShortCutGivesWhatTheSpreadsheetFunctionsGive(@TempDir Path folder) throws IOException {
        String text = drawn.text(ROWS);
        List<BadRow> bad = new ArrayList<>();
        try (HoldingsFile book = HoldingsFile.open(Files.writeString(folder.resolve("book.csv"), text))) {
            book.read(row -> row, this::compare, bad::add);
        }
        assertThat(bad).isEmpty();
        assertThat(shortCuts).isGreaterThan(ROWS * 3 / 4);
    }

    private void compare(HoldingRow row) {
        HoldingInputs inputs = HoldingInputs.of(row);
        assertEquals(HoldingInputs.of(row, row.holding()), inputs);
        FunctionResults quick = FunctionResults.of(row, inputs);
        shortCuts += quick instanceof FunctionResults.OfPlainBond ? 1 : 0;
        LocalDate from = drawn.day(RandomPlainBook.ORIGIN, 100);
        LocalDate at = drawn.day(from.plusMonths(1), 40);
        assertEquals(
                figures(inputs, new FunctionResults.Called(inputs), from, at),
                figures(inputs, quick, from, at),
                () -> inputs + " from " + from + " to " + at);
    }

    private static Map<String, Object> figures(
            HoldingInputs inputs, FunctionResults functions, LocalDate from, LocalDate at) {
        Map<String, Object> figures = new HashMap<>();
        return new HoldingFormulaResults(inputs, functions, figures::put).workOut(from, at) ? figures : Map.of();
    }
}
