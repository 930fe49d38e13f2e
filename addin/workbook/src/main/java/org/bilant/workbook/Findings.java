package org.bilant.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellRangeAddress;
import org.bilant.workbook.Recalculation.Note;

/** Gathers the report from the formulas of a recalculated book. */
final class Findings {
    private Findings() {}

    static Recalculation of(Book book) {
        Map<Formula, List<String>> dependents = new HashMap<>();
        for (Formula formula : book.formulas()) {
            for (Formula source : formula.outcome().keptSources()) {
                if (source != formula) {
                    dependents.computeIfAbsent(source, key -> new ArrayList<>()).add(formula.address());
                }
            }
        }
        int recalculated = 0;
        List<Note> errors = new ArrayList<>();
        List<Note> kept = new ArrayList<>();
        List<Note> tables = new ArrayList<>();
        for (Formula formula : book.formulas()) {
            String obstacle = formula.outcome().obstacle();
            if (obstacle != null) {
                kept.add(new Note(formula.address(), obstacle, dependents.getOrDefault(formula, List.of())));
            } else if (formula.outcome().isKnown()) {
                recalculated++;
                formula.errorReason().ifPresent(reason -> errors.add(new Note(formula.address(), reason, List.of())));
                noteTable(formula, tables);
            }
        }
        return new Recalculation(recalculated, errors, kept, tables);
    }

    private static void noteTable(Formula formula, List<Note> tables) {
        CellRangeAddress range = formula.range();
        if (range == null || !formula.isResizable() || formula.isBlocked()) {
            return;
        }
        CellRangeAddress whole = formula.resultRange();
        if (whole.getLastRow() > range.getLastRow() || whole.getLastColumn() > range.getLastColumn()) {
            String message = "the table needs " + whole.formatAsString() + ", but its array formula covers only "
                    + range.formatAsString();
            tables.add(new Note(formula.address(), message, List.of()));
        } else if (formula.wasResized()) {
            tables.add(new Note(formula.address(), "the table now fills " + range.formatAsString(), List.of()));
        }
    }
}
