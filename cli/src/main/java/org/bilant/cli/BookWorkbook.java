package org.bilant.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFCell;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.bilant.host.BilantException;

/** Streams the rows of a report into a formatted sheet: a frozen header with filters, then the totals in bold. */
final class BookWorkbook implements AutoCloseable {
    private static final SpreadsheetVersion XLSX = SpreadsheetVersion.EXCEL2007;
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");
    private static final int WIDEST = 60;
    private static final int MARGIN = 4;

    private record Look(String format, boolean bold) {}

    private final SXSSFWorkbook workbook = new SXSSFWorkbook();
    private final SXSSFSheet sheet;
    private final Map<Look, CellStyle> styles = new HashMap<>();
    private final Font bold = workbook.createFont();
    private final List<String> columns;
    private final int[] widths;
    private int next;

    BookWorkbook(String title, List<String> columns) {
        this.sheet = workbook.createSheet(title);
        this.columns = columns;
        this.widths = columns.stream().mapToInt(String::length).toArray();
        bold.setBold(true);
    }

    void add(List<Cell> row) {
        if (next == 0) {
            addHeader(row);
        }
        append(row, false);
    }

    /** Ends the sheet with the totals, under an empty row that keeps them out of the filters, and writes the file. */
    void write(List<List<Cell>> totals, OutputStream out) throws IOException {
        if (next == 0) {
            addHeader(List.of());
        }
        sheet.setAutoFilter(new CellRangeAddress(0, next++ - 1, 0, columns.size() - 1));
        totals.forEach(row -> append(row, true));
        for (int column = 0; column < widths.length; column++) {
            sheet.setColumnWidth(column, 256 * (Math.min(WIDEST, widths[column]) + MARGIN));
        }
        sheet.createFreezePane(1, 1);
        sheet.setRepeatingRows(CellRangeAddress.valueOf("1:1"));
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        workbook.write(out);
    }

    /** Each heading is aligned as the first row's cell under it is. */
    private void addHeader(List<Cell> first) {
        SXSSFRow header = sheet.createRow(next++);
        for (int column = 0; column < columns.size(); column++) {
            CellStyle style = workbook.createCellStyle();
            style.setFont(bold);
            style.setBorderBottom(BorderStyle.THIN);
            if (column < first.size()
                    && (first.get(column) instanceof Cell.Amount || first.get(column) instanceof Cell.Rate)) {
                style.setAlignment(HorizontalAlignment.RIGHT);
                style.setIndention((short) 2);
            }
            SXSSFCell cell = header.createCell(column);
            cell.setCellValue(columns.get(column));
            cell.setCellStyle(style);
        }
    }

    private void append(List<Cell> cells, boolean emphasised) {
        if (next >= XLSX.getMaxRows()) {
            throw new BilantException("a sheet holds 1,048,576 rows, and this result has more; write it as .csv");
        }
        SXSSFRow row = sheet.createRow(next++);
        for (int column = 0; column < cells.size(); column++) {
            Cell value = cells.get(column);
            if (!(value instanceof Cell.Blank)) {
                SXSSFCell cell = row.createCell(column);
                cell.setCellStyle(styles.computeIfAbsent(new Look(store(value, cell), emphasised), this::style));
                int length = value instanceof Cell.Rate ? 0 : value.plain().length();
                widths[column] = Math.max(widths[column], value instanceof Cell.Amount ? length * 4 / 3 : length);
            }
        }
    }

    /** Gives a cell its value, and returns its number format. */
    private static String store(Cell value, SXSSFCell cell) {
        if (value instanceof Cell.Amount amount) {
            int decimals = amount.value().decimals();
            cell.setCellValue(amount.value().doubleValue());
            return decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals);
        }
        if (value instanceof Cell.Rate rate) {
            cell.setCellValue(rate.value());
            return "0.0000%";
        }
        if (value instanceof Cell.Date date && date.value().getYear() >= 1900) {
            cell.setCellValue(date.value());
            return "yyyy-mm-dd";
        }
        String text =
                LIKE_AN_ESCAPE.matcher(Terminal.harmlessLines(value.plain())).replaceAll("_x005F_");
        if (text.length() > XLSX.getMaxTextLength()) {
            throw new BilantException("a cell holds 32,767 characters, and the text that starts \""
                    + text.substring(0, 30) + "\" has more; write the result as .csv");
        }
        cell.setCellValue(text);
        return "@";
    }

    private CellStyle style(Look look) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(look.format()));
        if (look.bold()) {
            style.setFont(bold);
        }
        if (!look.format().startsWith("#") && !look.format().startsWith("0")) {
            style.setAlignment(HorizontalAlignment.LEFT);
            style.setIndention((short) 1);
        }
        return style;
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
