package org.bilant.workbook;

import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.util.CellRangeAddress;
import org.bilant.host.BilantException;

/** Gives each formula that returns a table the range that it needs, before other formulas read that range. */
final class Tables {
    private static final int MOST_ROUNDS = 50;

    private Tables() {}

    /** One table's size may depend on the cells of another, so all are evaluated again until no range changes. */
    static void settle(Book book) {
        List<Formula> tables =
                book.formulas().stream().filter(Formula::isResizable).toList();
        for (int round = 1; ; round++) {
            Formula moved = null;
            for (Formula table : tables) {
                book.calculator().complete(table);
                if (fit(table)) {
                    moved = table;
                }
            }
            if (moved == null) {
                return;
            }
            if (round == MOST_ROUNDS) {
                throw new BilantException("the table at " + moved.address() + " changes its size at each calculation");
            }
            book.clearAllCachedResultValues();
        }
    }

    private static boolean fit(Formula table) {
        CellRangeAddress written = table.written();
        if (!table.outcome().isKnown()) {
            return table.moveTo(written, null);
        }
        CellRangeAddress whole = table.resultRange();
        if (written != null && !table.followsResult()) {
            boolean grows = wantsToGrow(written, whole)
                    && table.page().hindrance(table, whole).isEmpty();
            return table.moveTo(grows ? whole : written, null);
        }
        CellRangeAddress alone = written == null ? null : table.firstCell();
        if (whole.getNumberOfCells() == 1) {
            return table.moveTo(alone, null);
        }
        Optional<String> hindrance = table.page().hindrance(table, whole);
        return hindrance.isEmpty()
                ? table.moveTo(whole, null)
                : table.moveTo(alone, "the table needs " + whole.formatAsString() + ", but " + hindrance.get());
    }

    /** A range of another width was chosen to show a part of the table, and is left as it is. */
    private static boolean wantsToGrow(CellRangeAddress written, CellRangeAddress whole) {
        return written.getNumberOfCells() == 1
                || (whole.getLastColumn() == written.getLastColumn() && whole.getLastRow() > written.getLastRow());
    }
}
