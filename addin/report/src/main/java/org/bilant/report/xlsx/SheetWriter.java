package org.bilant.report.xlsx;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.bilant.host.BilantException;
import org.bilant.report.xlsx.CellContent.Role;
import org.jspecify.annotations.Nullable;

/** Fills one sheet from top to bottom, and fits its columns to what they hold. */
public final class SheetWriter {
    public static final int LONGEST_TEXT = SpreadsheetVersion.EXCEL2007.getMaxTextLength();

    /** What XML cannot hold, and text that a reader would take for the escape of such a character. */
    public static final Pattern NEEDS_ESCAPE =
            Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]");

    /** What stands for the number of its own row in a formula of {@link #fillDown}. */
    public static final String THIS_ROW = "#";

    private static final int WIDEST = 60;
    private static final int MARGIN = 4;

    /** In points. */
    private static final float LINE_HEIGHT = 15;

    private static final float TALLEST = 409;

    private static final int LONGEST_DROP_DOWN = 255;

    private final XSSFSheet sheet;
    private final Styles styles;

    /** Null if the rows stay in memory. Titles and headers always do, so on a streamed sheet they must come first. */
    private final @Nullable StreamedRows streamed;

    private Column[] columns = {};

    private int next;
    private int valueColumn = -1;

    /** A column's width, and the style of its last cell, which the next one usually has too. */
    private final class Column {
        /** In characters; -1 if it has no cell. */
        int width = -1;

        private CellContent last = CellContent.BLANK;
        private int style = RowsXml.NO_CELL;

        /** The largest figure so far in that style, of the whole numbers and of the others. No smaller one is wider. */
        private final double[] largest = new double[2];

        /** The style of a figure, a date, or a text of one short line. */
        int styleOf(CellContent content, boolean right) {
            if (style == RowsXml.NO_CELL || !content.looksLike(last)) {
                last = content;
                style = styles.indexOf(content, right, false);
                Arrays.fill(largest, -1);
            }
            return style;
        }

        /** Makes room for a cell that is no text, once its style has been asked for. */
        void fit(CellContent content) {
            double size = content.size();
            int sort = size == Math.rint(size) ? 0 : 1;
            if (size > largest[sort]) {
                largest[sort] = size;
                width = Math.max(width, content.width());
            }
        }
    }

    SheetWriter(XSSFSheet sheet, Styles styles, @Nullable StreamedRows streamed) {
        this.sheet = sheet;
        this.styles = styles;
        this.streamed = streamed;
    }

    public Sheet sheet() {
        return sheet;
    }

    /** The index of the next row, counted from 0. It equals the number, counted from 1, of the last row written. */
    public int next() {
        return next;
    }

    /** Aligns this column to the right, its short texts included. */
    public void valuesIn(int column) {
        valueColumn = column;
    }

    public void skip() {
        next++;
    }

    /** Adds a row of one text that runs across the columns, and so has no part in their widths. */
    public void line(CellContent content) {
        Row row = newRow();
        if (content.role() == Role.TITLE) {
            row.setHeightInPoints(1.5f * LINE_HEIGHT);
        }
        put(row, 0, content, styles.indexOf(content, false, false));
    }

    /** Adds the headings and freezes them. Each is aligned like the cell below it, which {@code first} gives. */
    public Row header(List<String> headings, List<CellContent> first) {
        makeRoom(headings.size());
        Row row = newRow();
        for (int column = 0; column < headings.size(); column++) {
            boolean right = column == valueColumn || (column < first.size() && isRight(first.get(column), column));
            CellContent heading = CellContent.text(headings.get(column)).as(Role.HEADER);
            put(row, column, heading, styles.indexOf(heading, right, false));
            columns[column].width = Math.max(columns[column].width, heading.width() + 1);
        }
        sheet.createFreezePane(0, next);
        sheet.setRepeatingRows(new CellRangeAddress(next - 1, next - 1, -1, -1));
        return row;
    }

    public void add(List<CellContent> cells) {
        add(cells, false);
    }

    /** Adds one of many equally wide rows to a streamed sheet. Its formulas have {@link #THIS_ROW} for its number. */
    public void fillDown(List<CellContent> cells) {
        add(cells, true);
    }

    private void add(List<CellContent> cells, boolean filledDown) {
        makeRoom(cells.size());
        int[] styled = new int[cells.size()];
        int mostLines = 1;
        int characters = 0;
        for (int index = 0; index < styled.length; index++) {
            CellContent content = cells.get(index);
            Column column = columns[index];
            if (content.value() instanceof String text) {
                int room = index == valueColumn ? WIDEST / 2 : WIDEST;
                int width = content.width();
                int lines = width == text.length() && width <= room ? 1 : lines(text, room);
                boolean right = isRight(content, index);
                styled[index] = lines > 1 || index == valueColumn
                        ? styles.indexOf(content, right, lines > 1)
                        : column.styleOf(content, right);
                column.width = Math.max(column.width, Math.min(room, width));
                characters += text.length();
                mostLines = Math.max(mostLines, lines);
            } else if (content.value() == null && content.role() != Role.INPUT) {
                styled[index] = RowsXml.NO_CELL;
            } else {
                styled[index] = column.styleOf(content, true);
                column.fit(content);
            }
        }
        float height = mostLines == 1 ? 0 : Math.min(TALLEST, LINE_HEIGHT * mostLines);
        if (streamed != null) {
            streamed.add(new RowsXml.Row(takeRow() + 1, cells, styled, height, filledDown), characters);
        } else {
            keep(cells, styled, height);
        }
    }

    private void keep(List<CellContent> cells, int[] styled, float height) {
        Row row = newRow();
        for (int column = 0; column < styled.length; column++) {
            if (styled[column] != RowsXml.NO_CELL) {
                put(row, column, cells.get(column), styled[column]);
            }
        }
        if (height > 0) {
            row.setHeightInPoints(height);
        }
    }

    /** The row that was written last, on a sheet that is not streamed. */
    public Row lastRow() {
        return sheet.getRow(next - 1);
    }

    /** Gives a name to the cells of a range. */
    public void name(String name, CellRangeAddress range) {
        var defined = sheet.getWorkbook().createName();
        defined.setNameName(name);
        String first = new CellReference(sheet.getSheetName(), range.getFirstRow(), range.getFirstColumn(), true, true)
                .formatAsString();
        String last = new CellReference(range.getLastRow(), range.getLastColumn(), true, true).formatAsString();
        defined.setRefersToFormula(range.getNumberOfCells() == 1 ? first : first + ":" + last);
    }

    /** Gives a cell a drop-down list, and makes it refuse anything else. A list that is too long for Excel is left out. */
    public void offer(List<String> words, Cell cell) {
        if (words.isEmpty() || String.join(",", words).length() > LONGEST_DROP_DOWN) {
            return;
        }
        var helper = sheet.getDataValidationHelper();
        var validation = helper.createValidation(
                helper.createExplicitListConstraint(words.toArray(String[]::new)),
                new CellRangeAddressList(
                        cell.getRowIndex(), cell.getRowIndex(), cell.getColumnIndex(), cell.getColumnIndex()));
        validation.setShowErrorBox(true);
        sheet.addValidationData(validation);
    }

    /** Sets the widths, and prints the sheet on so many pages across. */
    public void finish(int pagesAcross) {
        for (int column = 0; column < columns.length; column++) {
            if (columns[column].width >= 0) {
                sheet.setColumnWidth(column, 256 * (Math.min(2 * WIDEST, columns[column].width) + MARGIN));
            }
        }
        if (streamed != null && columns.length > 0) {
            sheet.setDimensionOverride(new CellRangeAddress(0, next - 1, 0, columns.length - 1));
        }
        sheet.setFitToPage(true);
        sheet.getFooter().setCenter("&A, &P/&N");
        PrintSetup print = sheet.getPrintSetup();
        print.setPaperSize(PrintSetup.A4_PAPERSIZE);
        print.setLandscape(true);
        print.setFitWidth((short) pagesAcross);
        print.setFitHeight((short) 0);
    }

    /** Stores a value; in the cell of a formula, as its result. */
    public static void store(CellContent content, Cell cell) {
        Double number = content.stored();
        if (number != null) {
            cell.setCellValue(number);
        } else if (content.value() instanceof Boolean truth) {
            cell.setCellValue(truth);
        } else if (content.value() instanceof String text) {
            cell.setCellValue(storable(text));
        }
    }

    /** A text as a file stores it. One that is too long for a cell is refused. */
    static String storable(String text) {
        String escaped = isPlain(text)
                ? text
                : NEEDS_ESCAPE
                        .matcher(text)
                        .replaceAll(found -> String.format(
                                Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
        if (escaped.length() > LONGEST_TEXT) {
            throw new BilantException("a cell holds 32,767 characters, and the text that starts \""
                    + text.substring(0, 30) + "\" has more; write the result as .csv");
        }
        return escaped;
    }

    /** Most texts cannot match {@link #NEEDS_ESCAPE}, and this sees it much faster than the pattern does. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '_' || c >= 0xFFFE) {
                return false;
            }
        }
        return true;
    }

    /**
     * Estimates how many lines a wrapped text takes. Lines break between words, so each is taken to be nine tenths
     * full.
     */
    private static int lines(String text, int room) {
        return text.lines()
                .mapToInt(line -> line.length() <= room ? 1 : 1 + line.length() / (room * 9 / 10))
                .sum();
    }

    private boolean isRight(CellContent content, int column) {
        return !content.isText() || (column == valueColumn && content.width() <= WIDEST / 2);
    }

    private Row newRow() {
        return sheet.createRow(takeRow());
    }

    private int takeRow() {
        if (next >= SpreadsheetVersion.EXCEL2007.getMaxRows()) {
            throw new BilantException("a sheet holds 1,048,576 rows, and this result has more; write it as .csv");
        }
        return next++;
    }

    private void makeRoom(int count) {
        if (count > SpreadsheetVersion.EXCEL2007.getMaxColumns()) {
            throw new BilantException("a sheet holds 16,384 columns, and this result has more; write it as .csv");
        }
        int known = columns.length;
        if (count > known) {
            columns = Arrays.copyOf(columns, count);
            for (int index = known; index < count; index++) {
                columns[index] = new Column();
            }
        }
    }

    private void put(Row row, int column, CellContent content, int style) {
        Cell cell = row.createCell(column);
        cell.setCellStyle(sheet.getWorkbook().getCellStyleAt(style));
        if (content.formula() != null) {
            cell.setCellFormula(content.formula());
        }
        store(content, cell);
    }
}
