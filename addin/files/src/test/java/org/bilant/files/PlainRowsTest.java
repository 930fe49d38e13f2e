package org.bilant.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bilant.columns.PlainRows;
import org.bilant.ledger.HoldingValuation;
import org.bilant.ledger.Movement;
import org.bilant.testkit.RandomPlainBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plain row is valued by closed formulas, and the same holding by booking each payment. The two must agree exactly. */
class PlainRowsTest {
    private static final int ROWS = 20_000;

    private final RandomPlainBook drawn = new RandomPlainBook(20);

    @Test
    void theFormulasGiveWhatTheLedgerGives(@TempDir Path folder) throws IOException {
        String text = drawn.text(ROWS);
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
        LocalDate from = drawn.day(RandomPlainBook.ORIGIN, 100);
        LocalDate at = drawn.day(from.plusMonths(1), 40);
        assertThat(figures(row.valuation(from, at)))
                .as("%s from %s to %s", row, from, at)
                .isEqualTo(figures(HoldingValuation.of(row.holding(), from, at)));
        assertThat(figures(row.valuation(from))).isEqualTo(figures(HoldingValuation.of(row.holding(), from)));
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
