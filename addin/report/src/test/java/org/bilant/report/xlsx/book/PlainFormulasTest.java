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
import java.util.Random;
import org.bilant.files.BadRow;
import org.bilant.files.HoldingRow;
import org.bilant.files.HoldingsFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The export of a plain row builds no loan and calls no function. It must come to just what those would. */
class PlainFormulasTest {
    private static final LocalDate ORIGIN = LocalDate.of(2020, 1, 1);
    private static final int ROWS = 10_000;

    private final Random random = new Random(4);
    private int shortCuts;

    @Test
    void theShortCutGivesWhatTheSpreadsheetFunctionsGive(@TempDir Path folder) throws IOException {
        StringBuilder text = new StringBuilder(
                "id,settlement,maturity,coupon,price,nominal,currency,frequency,repayment,redemption,basis,fees,market_price\n");
        for (int i = 0; i < ROWS; i++) {
            LocalDate bought = day(ORIGIN, 36);
            text.append(String.join(
                    ",",
                    "H" + i,
                    bought.toString(),
                    day(bought.plusMonths(2), 120).toString(),
                    random.nextInt(64) / 8.0 + "%",
                    String.valueOf((99_000 + random.nextInt(2000)) / 1000.0),
                    (1 + random.nextInt(5000)) + any("000", "123.45"),
                    any("EUR", "EUR", "JPY", "KWD"),
                    any("", "1", "2", "3", "4", "6", "12"),
                    any("", "fixed", "constant", "annuity"),
                    any("", "", "102.5"),
                    any("", "", "1", "0", "4", "30/360", "30E/360 ISDA"),
                    any("", "0", "1.25"),
                    any("", "98.5") + "\n"));
        }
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
        LocalDate from = day(ORIGIN, 100);
        LocalDate at = day(from.plusMonths(1), 40);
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

    private LocalDate day(LocalDate after, int months) {
        LocalDate month = after.plusMonths(random.nextInt(months));
        return month.withDayOfMonth(
                Math.min(Integer.parseInt(any("1", "15", "28", "30", "31")), month.lengthOfMonth()));
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
