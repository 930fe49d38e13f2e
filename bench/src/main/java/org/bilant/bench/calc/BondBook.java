package org.bilant.bench.calc;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.bilant.workbook.Workbooks;

/**
 * A workbook of bonds: the coupon in column A, the price in B, the years in C and a formula in D.
 *
 * @param formula with # for the number of its row
 * @param rowsEach the distance between two bonds, which leaves room for a table; the rows between are numbered in column A
 */
record BondBook(int bonds, String formula, int rowsEach) {
    /** Whether a bond's stored result is right. */
    @FunctionalInterface
    interface Check {
        boolean holds(double coupon, double price, double years, Row row);
    }

    Path write(Path file) throws IOException {
        Random random = new Random(1);
        try (Workbook workbook = new SXSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            Sheet sheet = workbook.createSheet("Bonds");
            for (int bond = 0; bond < bonds; bond++) {
                Row row = sheet.createRow(bond * rowsEach);
                row.createCell(0).setCellValue(random.nextInt(64) / 800.0);
                row.createCell(1).setCellValue((8000 + random.nextInt(4000)) / 100.0);
                row.createCell(2).setCellValue(1 + random.nextInt(30));
                row.createCell(3).setCellFormula(formula.replace("#", Integer.toString(row.getRowNum() + 1)));
                for (int below = 1; below < rowsEach; below++) {
                    sheet.createRow(row.getRowNum() + below).createCell(0).setCellValue(below);
                }
            }
            workbook.write(out);
        }
        return file;
    }

    /** Throws unless every bond of a recalculated copy passes. */
    void verify(Path saved, Check check) throws IOException {
        try (Workbook workbook = Workbooks.open(saved)) {
            for (int bond = 0; bond < bonds; bond++) {
                Row row = workbook.getSheetAt(0).getRow(bond * rowsEach);
                if (!check.holds(number(row, 0), number(row, 1), number(row, 2), row)) {
                    throw new IllegalStateException(formula + " is wrong in row " + (row.getRowNum() + 1));
                }
            }
        }
    }

    static double number(Row row, int column) {
        return row.getCell(column).getNumericCellValue();
    }
}
