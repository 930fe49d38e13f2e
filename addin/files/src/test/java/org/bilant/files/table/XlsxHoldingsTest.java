package org.bilant.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxHoldingsTest {
    private static final String[] ALL = {"id", "settlement", "maturity", "coupon", "price", "nominal"};

    @TempDir
    Path folder;

    @Test
    void readsDatesPercentagesAndEveryDigit() throws IOException {
        Sample sample = Sample.read("holdings", book(row -> {}));
        assertThat(sample.values(ALL)).containsExactly("1001 2020-02-28 2036-04-21 0.00125 95.945 1234567.891");
        assertThat(sample.notices()).containsExactly("the table is on the sheet \"Book\"", "the header is on row 3");
    }

    @Test
    void countsFrom1904WhereTheWorkbookSaysSo() throws IOException {
        Path file = book(row ->
                row.getSheet().getWorkbook().getCTWorkbook().getWorkbookPr().setDate1904(true));
        assertThat(Sample.read("holdings", file).values("settlement", "maturity"))
                .containsExactly("2024-02-29 2040-04-22");
    }

    @Test
    void aPercentSignThatIsOnlyTextDoesNotScale() throws IOException {
        Path file = book(row -> set(row.getCell(4), 0.5, "0.00\"%\""));
        assertThat(Sample.read("holdings", file).values("coupon")).containsExactly("0.005");
    }

    @Test
    void refusesCellsThatHoldNoUsableNumber() throws IOException {
        Path file = book(row -> {
            set(row.getCell(4), 45415, "d-mmm");
            row.getCell(5).setCellErrorValue(FormulaError.NA);
            row.createCell(6).setCellFormula("1+1");
        });
        assertThatThrownBy(() -> Sample.read("holdings", file))
                .hasMessageContainingAll(
                        "row 4, column \"coupon\": \"2024-05-03\" is a date",
                        "\"#N/A\" is an error",
                        "no stored result");
    }

    @Test
    void aZeroShownAsADateIsNoPurchaseIn1900() throws IOException {
        Path file = book(row -> set(row.getCell(2), 0, "dd/mm/yyyy"));
        assertThatThrownBy(() -> Sample.read("holdings", file)).hasMessageContainingAll("settlement", "missing date");
    }

    @Test
    void asksWhichOfTwoSheets() throws IOException {
        Path file = book(row -> row.getSheet()
                .getWorkbook()
                .cloneSheet(1, "Old")
                .getRow(3)
                .getCell(1)
                .setCellValue("old"));
        assertThatThrownBy(() -> Sample.read("holdings", file))
                .hasMessageContainingAll("\"Book\", \"Old\"", "--sheet Book");
        assertThat(Sample.read("holdings", file, "sheet", "old").values("id")).containsExactly("old");
    }

    @Test
    void refusesATruncatedWorkbook() throws IOException {
        Path file = book(row -> {});
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 2000));
        assertThatThrownBy(() -> Sample.read("holdings", file)).hasMessageStartingWith("the file is damaged");
    }

    @Test
    void refusesAnOverCompressedWorkbook() throws IOException {
        Path file = folder.resolve("tight.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[4 << 20]);
        }
        assertThatThrownBy(() -> Sample.read("holdings", file)).hasMessageContaining("compressed more than 100 times");
    }

    /** A sheet of notes, then a table of one holding that starts at B3. */
    private Path book(Consumer<XSSFRow> change) throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            workbook.createSheet("Notes").createRow(0).createCell(0).setCellValue("Price");
            XSSFSheet sheet = workbook.createSheet("Book");
            XSSFRow header = sheet.createRow(2);
            XSSFRow row = sheet.createRow(3);
            double[] values = {1001, 43889, 49786, 0.00125, 0.95945, 1234567.891};
            String[] formats = {"General", "dd/mm/yyyy", "General", "0.0%", "0%", "#,##0_%"};
            for (int i = 0; i < ALL.length; i++) {
                header.createCell(i + 1).setCellValue(ALL[i]);
                set(row.createCell(i + 1), values[i], formats[i]);
            }
            change.accept(row);
            workbook.write(out);
        }
        return file;
    }

    private static void set(XSSFCell cell, double value, String format) {
        XSSFWorkbook workbook = cell.getSheet().getWorkbook();
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        cell.setCellStyle(style);
        cell.setCellValue(value);
    }
}
