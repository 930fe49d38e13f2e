package org.bilant.report.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bilant.money.Money;
import org.jspecify.annotations.Nullable;

/** The sums of the columns of money, by currency. */
public final class Totals {
    private final Map<String, Sums> byCurrency = new TreeMap<>();

    /** Most amounts are in the currency of the one before. */
    private @Nullable Sums latest;

    /** A column without any amount has no sum. */
    private static final class Sums {
        final String currency;
        final @Nullable BigDecimal[] columns;

        Sums(String currency, int width) {
            this.currency = currency;
            columns = new BigDecimal[width];
        }
    }

    public void add(List<Cell> row) {
        for (int column = 0; column < row.size(); column++) {
            if (row.get(column) instanceof Cell.Amount cell) {
                @Nullable BigDecimal[] sums = sumsIn(cell.value().currency(), row.size()).columns;
                BigDecimal sum = sums[column];
                sums[column] = sum == null
                        ? cell.value().amount()
                        : sum.add(cell.value().amount());
            }
        }
    }

    /** One row for each currency, with the label "Total" in its first column. */
    public List<List<Cell>> rows() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Sums sums : byCurrency.values()) {
            List<Cell> row = new ArrayList<>();
            for (BigDecimal sum : sums.columns) {
                row.add(
                        sum != null
                                ? new Cell.Amount(new Money(sum, sums.currency))
                                : row.isEmpty() ? new Cell.Text("Total") : Cell.blank());
            }
            rows.add(row);
        }
        return rows;
    }

    private Sums sumsIn(String currency, int width) {
        if (latest == null || !latest.currency.equals(currency)) {
            latest = byCurrency.computeIfAbsent(currency, code -> new Sums(code, width));
        }
        return latest;
    }
}
