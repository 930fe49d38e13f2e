package org.bilant.cli.export;

import static org.bilant.cli.export.Content.note;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.bilant.cli.export.Content.Look;
import org.bilant.cli.export.Outline.Line;
import org.bilant.cli.export.Part.Cover;
import org.bilant.cli.export.Part.Way;
import org.jspecify.annotations.Nullable;

/**
 * Writes each table of a run on a sheet of its own. Calc recalculates an array formula on opening a file, and shows #NAME?
 * if the add-in is missing. So such a formula goes on a hidden sheet, and ordinary formulas, whose stored results Calc
 * keeps, show its cells.
 */
final class TableSheets {
    /** The rows under an input's list in which a reader may add entries. */
    private static final int SPARE_ROWS = 20;

    /** On both sheets of a table, under two lines of text. */
    private static final int HEADER_ROW = 2;

    private final Draft draft;
    private final boolean live;
    private int arrays;

    TableSheets(Draft draft, boolean live) {
        this.draft = draft;
        this.live = live;
    }

    void input(Line line) {
        Part part = line.part();
        SheetWriter sheet = draft.sheet(line.sheet(), false);
        sheet.line(Content.text(line.label()).as(Look.TITLE));
        sheet.line(note(live ? "An input: keep its rows within the shaded cells." : "An input."));
        sheet.header(part.header, part.rows.get(0));
        for (List<Content> row : part.rows) {
            sheet.add(row.stream()
                    .map(cell -> cell.as(live ? Look.INPUT : Look.PLAIN))
                    .toList());
        }
        if (live && part.name != null) {
            List<Content> spare = part.rows.get(0).stream()
                    .map(cell -> new Content(null, cell.format(), null, Look.INPUT))
                    .toList();
            for (int i = 0; i < SPARE_ROWS; i++) {
                sheet.add(spare);
            }
            int columns = part.header.size();
            sheet.name(
                    part.name,
                    new CellRangeAddress(HEADER_ROW + (columns > 1 ? 0 : 1), sheet.next() - 1, 0, columns - 1));
        }
        sheet.finish(1);
    }

    /** Returns the cell of the first value, if the table has formulas. */
    @Nullable
    Cell result(Line line, Content title) {
        Part part = line.part();
        Way way = part.way();
        SheetWriter sheet = draft.sheet(line.sheet(), way == null);
        String array = way == null || way.cover() == Cover.CELLS ? null : array(part, way);
        sheet.line(title.as(Look.TITLE));
        sheet.line(status(part, array));
        Row header = sheet.header(part.header, part.rows.isEmpty() ? List.of() : part.rows.get(0));
        if (way == null) {
            part.rows.forEach(sheet::add);
            sheet.finish(1);
            return null;
        }
        if (array != null && way.cover() == Cover.HEADER_AND_ROWS) {
            for (Cell cell : header) {
                cell.setCellFormula(reference(array, HEADER_ROW, cell.getColumnIndex()));
                SheetWriter.store(Content.text(part.header.get(cell.getColumnIndex())), cell);
            }
        }
        int next = 0;
        for (List<Content> values : part.rows) {
            List<Content> row = new ArrayList<>();
            for (Content value : values) {
                row.add(
                        array == null
                                ? value.computedBy(way.formulas().get(next++))
                                : shownFrom(array, filled(value), sheet.next(), row.size()));
            }
            sheet.add(row);
        }
        sheet.finish(1);
        return sheet.sheet().getRow(HEADER_ROW + 1).getCell(0);
    }

    /** Writes the hidden sheet, and returns its name. Its cell B1 counts the table's rows. */
    private String array(Part part, Way way) {
        String name = Names.ARRAY_SHEET + ++arrays;
        String formula = way.formulas().get(0).text();
        boolean headed = way.cover() == Cover.HEADER_AND_ROWS;
        SheetWriter sheet = draft.sheet(name, false);
        sheet.add(List.of(
                Content.text("rows"),
                Content.number(part.rows.size()).computedBy("ROWS(" + formula + ")" + (headed ? "-1" : ""))));
        sheet.skip();
        sheet.header(part.header, part.rows.get(0));
        part.rows.forEach(row -> sheet.add(row.stream().map(TableSheets::filled).toList()));
        int first = HEADER_ROW + (headed ? 0 : 1);
        CellRangeAddress range = new CellRangeAddress(first, sheet.next() - 1, 0, part.header.size() - 1);
        if (!way.needsIndex()) {
            sheet.sheet().setArrayFormula(formula, range);
        }
        for (CellAddress place : range) {
            int row = place.getRow();
            int column = place.getColumn();
            Cell cell = sheet.sheet().getRow(row).getCell(column);
            if (way.needsIndex()) {
                cell.setCellFormula("INDEX(" + formula + "," + (row - first + 1) + "," + (column + 1) + ")");
            }
            // A formula takes the place of its cell's value.
            SheetWriter.store(
                    row == HEADER_ROW
                            ? Content.text(part.header.get(column))
                            : filled(part.rows.get(row - HEADER_ROW - 1).get(column)),
                    cell);
        }
        sheet.finish(1);
        draft.hide(name);
        return name;
    }

    /** A row that the inputs no longer give is left empty. */
    private static Content shownFrom(String array, Content value, int row, int column) {
        Content cell = value.computedByAddIn(reference(array, row, column));
        return cell.computedBy("IF(" + rows(array) + "<" + (row - HEADER_ROW) + ",\"\"," + cell.formula() + ")");
    }

    /** The table keeps its size, so the sheet itself must say when the inputs give more rows. */
    private Content status(Part part, @Nullable String array) {
        String how = live ? "Obtained as " + part.how() : "Values";
        if (array == null) {
            return note(how + ".");
        }
        how += ", on the hidden sheet " + array + ".";
        return note(how)
                .computedBy("IF(" + rows(array) + ">" + part.rows.size() + ",\"INCOMPLETE: the inputs now give \"&"
                        + rows(array) + "&\" rows. Export again with these inputs.\",\"" + how + "\")");
    }

    private static String rows(String array) {
        return new CellReference(array, 0, 1, true, true).formatAsString();
    }

    private static String reference(String array, int row, int column) {
        return new CellReference(array, row, column, false, false).formatAsString();
    }

    /** RULE gives an empty text for a field that is unset. */
    private static Content filled(Content value) {
        return value.value() == null ? Content.text("") : value;
    }
}
