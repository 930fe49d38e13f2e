package org.bilant.cli.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.bilant.cli.export.Outline.Line;
import org.bilant.cli.run.RunResult;
import org.bilant.workbook.Spelling;
import org.bilant.workbook.Workbooks;
import org.jspecify.annotations.Nullable;

/** Writes a run as a workbook. It is recalculated first, and a formula that does not give the run's value is dropped. */
public final class RunWorkbook {
    /** For so many trials, a formula is not blamed while one that it reads is wrong too. */
    private static final int PATIENT_TRIALS = 6;

    private RunWorkbook() {}

    /**
     * Writes the workbook, and returns the labels of what depends on an input but is written as values.
     *
     * @param spelling null for a workbook without formulas
     */
    public static List<String> write(RunResult run, @Nullable Spelling spelling, OutputStream out) throws IOException {
        Outline outline = new Outline(run, spelling);
        String title = String.valueOf(run.file().path().getFileName());
        if (spelling != null) {
            dropWrongWays(outline, title);
        }
        try (Draft draft = new Draft()) {
            new RunSheets(draft, outline, spelling != null).write(title, false);
            draft.write(out);
        }
        return Stream.of(outline.inputs, outline.results, outline.rules, outline.expectations)
                .flatMap(List::stream)
                .filter(line -> spelling != null && line.part().isStale())
                .map(Line::label)
                .toList();
    }

    private static void dropWrongWays(Outline outline, String title) throws IOException {
        for (int trial = 0; ; trial++) {
            dropWhatReadsStaleParts(outline.parts());
            Set<Part> wrong = wrong(outline, title);
            if (wrong.isEmpty()) {
                return;
            }
            boolean patient = trial < PATIENT_TRIALS;
            List<Part> blamed = wrong.stream()
                    .filter(part -> !patient || part.uses().noneMatch(wrong::contains))
                    .toList();
            blamed.forEach(part -> part.ways.remove());
        }
    }

    /** Such a formula would mix new inputs with old ones. */
    private static void dropWhatReadsStaleParts(List<Part> parts) {
        boolean dropped = true;
        while (dropped) {
            dropped = false;
            for (Part part : parts) {
                dropped |= part.ways.removeIf(way -> way.uses().anyMatch(Part::isStale));
            }
        }
    }

    private static Set<Part> wrong(Outline outline, String title) throws IOException {
        try (Draft draft = new Draft()) {
            Map<Part, Cell> corners = new RunSheets(draft, outline, true).write(title, true);
            // A formula that cannot be evaluated keeps its stored value, and would pass for right.
            draft.inMemory().forEach(sheet -> sheet.forEach(RunWorkbook::forget));
            Workbooks.recalculate(draft.inMemory());
            Set<Part> wrong = new HashSet<>();
            corners.forEach((part, corner) -> {
                if (!agrees(part, corner)) {
                    wrong.add(part);
                }
            });
            return wrong;
        }
    }

    private static void forget(Row row) {
        for (Cell cell : row) {
            if (cell.getCellType() == CellType.FORMULA) {
                cell.setCellErrorValue(FormulaError.NA.getCode());
            }
        }
    }

    private static boolean agrees(Part part, Cell corner) {
        for (int i = 0; i < part.rows.size(); i++) {
            Row row = corner.getSheet().getRow(corner.getRowIndex() + i);
            List<Content> values = part.rows.get(i);
            for (int j = 0; j < values.size(); j++) {
                if (row == null || !Agreement.withCell(values.get(j), row.getCell(corner.getColumnIndex() + j))) {
                    return false;
                }
            }
        }
        return true;
    }
}
