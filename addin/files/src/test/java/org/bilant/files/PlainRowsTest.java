package org.bilant.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.bilant.columns.PlainRows;
import org.bilant.ledger.HoldingValuation;
import org.bilant.ledger.Movement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plain row is valued by closed formulas, and the same holding by booking each payment. The two must agree exactly. */
class PlainRowsTest {
    private static final LocalDate ORIGIN = LocalDate.of(2020, 1, 1);
    private static final int ROWS = 20_000;

    private final Random random = new Random(20);

    /** Coupons in eighths on round nominals often end in half a cent, and the dates often meet. */
    @Test
    void theFormulasGiveWhatTheLedgerGives(@TempDir Path folder) throws IOException {
        StringBuilder text = new StringBuilder(
                "id,settlement,maturity,coupon,price,nominal,currency,frequency,repayment,redemption,basis,fees,market_price\n");
        for (int i = 0; i < ROWS; i++) {
            LocalDate bought = day(ORIGIN, 36);
            text.append(String.join(
                    ",",
                    "H" + i,
                    bought.toString(),
                    day(bought.plusMonths(1), 120).toString(),
                    (random.nextInt(64) - 1) / 8.0 + "%",
                    String.valueOf((99_000 + random.nextInt(2000)) / 1000.0),
                    (1 + random.nextInt(5000)) + any("000", "000", "123.45", "", "000000000"),
                    any("EUR", "EUR", "JPY", "KWD"),
                    any("", "1", "2", "3", "4", "6", "12"),
                    any("", "fixed", "constant", "annuity"),
                    any("", "", "102.5"),
                    any("", "", "1", "0", "4", "30/360", "30E/360 ISDA", "3"),
                    any("", "0", "1.25"),
                    any("", "98.5", "101.125") + "\n"));
        }
        List<Boolean> plain = new ArrayList<>();
        List<BadRow> bad = new ArrayList<>();
        PlainRows shortCut = new PlainRows(column -> true);
        try (HoldingsFile book = HoldingsFile.open(Files.writeString(folder.resolve("book.csv"), text))) {
            book.read(
                    row -> row,
                    row -> {
                        compare(row);
                        plain.add(shortCut.holding(row) != null);
                    },
                    bad::add);
        }
        assertThat(bad).isEmpty();
        assertThat(Collections.frequency(plain, true)).isGreaterThan(ROWS * 3 / 4);
    }

    private void compare(HoldingRow row) {
        LocalDate from = day(ORIGIN, 100);
        LocalDate at = day(from.plusMonths(1), 40);
        assertThat(figures(row.valuation(from, at)))
                .as("%s from %s to %s", row, from, at)
                .isEqualTo(figures(HoldingValuation.of(row.holding(), from, at)));
        assertThat(figures(row.valuation(from))).isEqualTo(figures(HoldingValuation.of(row.holding(), from)));
    }

    private LocalDate day(LocalDate after, int months) {
        LocalDate month = after.plusMonths(random.nextInt(months));
        return month.withDayOfMonth(
                Math.min(Integer.parseInt(any("1", "15", "28", "30", "31")), month.lengthOfMonth()));
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static List<Object> figures(HoldingValuation valuation) {
        return List.of(
                valuation.effectiveYield(),
                valuation.position(),
                valuation.marketValue(),
                valuation.allowance(),
                valuation.isInDefault(),
                valuation.movement().map(PlainRowsTest::figures));
    }

    private static List<Object> figures(Movement movement) {
        return List.of(
                movement.opening(),
                movement.purchases(),
                movement.interestBought(),
                movement.interestIncome(),
                movement.amortisation(),
                movement.cashReceived(),
                movement.gains(),
                movement.feesExpensed(),
                movement.closing());
    }
}
