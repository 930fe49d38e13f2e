package org.bilant.ledger;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.bilant.money.Money;

/** Cuts a holding's life into financial years. */
final class Ledger {
    private Ledger() {}

    /** The rows from the first purchase to the year in which {@code end} falls, but no further than {@code last}. */
    static List<LedgerRow> rows(Plan plan, Books books, double last, double end) {
        YearEnd years = plan.policy().yearEnd();
        Cents cents = plan.terms().cents();
        Money zero = cents.money(BigDecimal.ZERO);
        List<LedgerRow> rows = new ArrayList<>();
        for (int year = years.firstYear(plan.firstPurchase().at()); ; year++) {
            double closing = last < end ? Math.min(years.of(year), last) : years.of(year);
            Movement movement = books.moveTo(closing);
            Dealings.Opening opening = rows.isEmpty() ? books.opening() : new Dealings.Opening(zero, zero);
            rows.add(new LedgerRow(year, plan.terms().moment(closing), movement, opening.cost(), opening.difference()));
            if (closing >= Math.min(last, end)) {
                return List.copyOf(rows);
            }
        }
    }
}
