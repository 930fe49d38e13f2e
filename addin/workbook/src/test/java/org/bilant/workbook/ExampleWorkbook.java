package org.bilant.workbook;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Lays out examples/fund.xlsx: three bonds, their flows, and the reserves that they back. */
final class ExampleWorkbook {
    private static final String RATE = "0.000%";
    private static final String PRICE = "0.000";
    private static final String AMOUNT = "#,##0";
    private static final String PLAIN = "General";

    private enum Look {
        TITLE,
        HEADING,
        HEADER,
        NOTE,
        INPUT,
        FORMULA,
        RESULT
    }

    private final Sample book = new Sample();
    private final XSSFWorkbook workbook = (XSSFWorkbook) book.workbook;
    private final Map<String, XSSFCellStyle> styles = new HashMap<>();

    private ExampleWorkbook() {}

    static Sample build() {
        ExampleWorkbook example = new ExampleWorkbook();
        example.headline();
        example.bonds();
        example.flows();
        example.page();
        return example.book;
    }

    private void headline() {
        book.put(
                        "A1",
                        "The rate that a fund can serve",
                        "Blue cells are inputs. Amounts are in euros, and prices per 100 of nominal.")
                .put("A4", "Reinvestment rate", "Servable rate")
                .put("B4", 0.03, "=BILANT(E15:E20,A15:A20,I15:I20,A15:A20,B4)")
                .put(
                        "C4",
                        "earned on the flows until the reserves fall due",
                        "BILANT: what the reserves can be credited each year");
        style("A1", Look.TITLE, PLAIN);
        style("A2", Look.NOTE, PLAIN);
        style("C4:C5", Look.NOTE, PLAIN);
        style("A4", Look.FORMULA, PLAIN);
        style("B4", Look.INPUT, RATE);
        style("A5:B5", Look.RESULT, RATE);
    }

    private void bonds() {
        book.put("A7", "Bonds: EFFYIELD when bought, COURSRETRO today", "Bond", "Government", "Utility", "Drawn loan")
                .put("B8", "Nominal held", 400_000, 350_000, 250_000)
                .put("C8", "Coupon", 0.035, 0.05, 0.04)
                .put("D8", "Price paid", 95.945, 104.2, 98.5)
                .put("E8", "Years at purchase", 10, 7, 8)
                .put("F8", "Years elapsed", 4, 3, 2)
                .put(
                        "G8",
                        "Effective yield",
                        "=EFFYIELD(C9,D9,E9)",
                        "=EFFYIELD(C10,D10,E10)",
                        "=EFFYIELD(C11,D11,E11,G15:G20)")
                .put(
                        "H8",
                        "Book price",
                        "=COURSRETRO(C9,G9,E9,F9,,,,,D9)",
                        "=COURSRETRO(C10,G10,E10,F10,,,,,D10)",
                        "=COURSRETRO(C11,G11,E11,F11,G15:G20,,,,D11)")
                .put("I8", "Book value", "=B9*H9/100", "=B10*H10/100", "=B11*H11/100");
        style("A7", Look.HEADING, PLAIN);
        style("A8:I8", Look.HEADER, PLAIN);
        style("A9:A11", Look.FORMULA, PLAIN);
        style("B9:B11", Look.INPUT, AMOUNT);
        style("C9:C11", Look.INPUT, RATE);
        style("D9:D11", Look.INPUT, PRICE);
        style("E9:F11", Look.INPUT, PLAIN);
        style("G9:G11", Look.FORMULA, RATE);
        style("H9:H11", Look.FORMULA, PRICE);
        style("I9:I11", Look.FORMULA, AMOUNT);
    }

    private void flows() {
        book.put("A13", "The next six years", "Year", 1, 2, 3, 4, 5, 6, "Total")
                .put("B14", "Government")
                .put("C14", "Utility")
                .put("D14", "Drawn loan")
                .put("E14", "All flows")
                .put("G14", "Bonds drawn", 10, 10, 15, 15, 25, 25, "=SUM(G15:G20)")
                .put("I14", "Reserves due", 50_000, 80_000, 120_000, 200_000, 200_000, 340_000, "=SUM(I15:I20)");
        String fixed = "=$B$%1$d*($C$%1$d*(A%2$d<=$E$%1$d-$F$%1$d)+(A%2$d=$E$%1$d-$F$%1$d))";
        for (int row = 15; row <= 20; row++) {
            book.put("B" + row, fixed.formatted(9, row))
                    .put("C" + row, fixed.formatted(10, row))
                    .put("D" + row, "=$B$11*($C$11*SUM(G%1$d:G$20)+G%1$d)/$G$21".formatted(row))
                    .put("E" + row, "=SUM(B%1$d:D%1$d)".formatted(row));
        }
        for (char column = 'B'; column <= 'E'; column++) {
            book.put(column + "21", "=SUM(%1$c15:%1$c20)".formatted(column));
        }
        style("A13", Look.HEADING, PLAIN);
        style("A14:I14", Look.HEADER, PLAIN);
        style("A15:E20", Look.FORMULA, AMOUNT);
        style("G15:G20", Look.INPUT, AMOUNT);
        style("I15:I20", Look.INPUT, AMOUNT);
        style("A21:I21", Look.RESULT, AMOUNT);
    }

    private void page() {
        Sheet sheet = book.sheet();
        for (int column = 0; column < 9; column++) {
            sheet.setColumnWidth(column, (column == 0 ? 19 : 17) * 256);
        }
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        book.name("Reinvestment", "S!$B$4", -1);
        workbook.setSheetName(0, "Fund");
        workbook.getProperties().getCoreProperties().setCreator("Bilant");
    }

    private void style(String range, Look look, String format) {
        CellRangeAddress.valueOf(range).forEach(at -> {
            boolean left = at.getColumn() == 0 || look == Look.NOTE;
            book.cell(at.formatAsString())
                    .setCellStyle(styles.computeIfAbsent(look + format + left, key -> create(look, format, left)));
        });
    }

    private XSSFCellStyle create(Look look, String format, boolean left) {
        XSSFCellStyle style = workbook.createCellStyle();
        XSSFFont font = workbook.createFont();
        font.setFontHeightInPoints((short) (look == Look.TITLE ? 16 : 11));
        font.setBold(look != Look.NOTE && look != Look.INPUT && look != Look.FORMULA);
        font.setColor(colour(
                switch (look) {
                    case INPUT -> 0x0000FF;
                    case NOTE -> 0x666666;
                    case TITLE, HEADING -> 0x1F3864;
                    default -> 0x000000;
                }));
        style.setFont(font);
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        style.setAlignment(left ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
        if (look == Look.NOTE) {
            style.setIndention((short) 1);
        } else if (look == Look.HEADER) {
            style.setFillForegroundColor(colour(0xDDE5F2));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        } else if (look == Look.RESULT) {
            style.setBorderTop(BorderStyle.THIN);
        }
        return style;
    }

    private static XSSFColor colour(int rgb) {
        return new XSSFColor(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
    }
}
