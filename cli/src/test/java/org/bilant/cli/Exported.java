package org.bilant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook that a command wrote, read back. */
record Exported(Path file, XSSFWorkbook workbook) {
    /** Runs a command, whose rules may fail, with {@code -o} to a new workbook in {@code folder}. */
    static Exported by(Path folder, Object... command) throws IOException {
        Path file = Files.createTempFile(folder, "export", ".xlsx");
        Run run =
                Run.of(Stream.concat(Stream.of(command), Stream.of("-o", file)).toArray());
        assertThat(run.status()).as(run.err()).isLessThan(2);
        return read(file);
    }

    static Exported read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new Exported(file, new XSSFWorkbook(in));
        }
    }

    /** What {@code calc} gives once every stored result is wiped, and these cells are set. */
    Exported recalculated(String... assignments) throws IOException {
        Path wiped = Files.createTempFile(file.getParent(), "wiped", ".xlsx");
        try (XSSFWorkbook copy = read(file).workbook;
                OutputStream out = Files.newOutputStream(wiped)) {
            formulas(copy).forEach(cell -> cell.setCellErrorValue(FormulaError.NA.getCode()));
            copy.write(out);
        }
        List<Object> command = new ArrayList<>(List.of("calc", wiped, "--strict"));
        Stream.of(assignments).forEach(assignment -> command.addAll(List.of("--set", assignment)));
        Path result = Files.createTempFile(file.getParent(), "calc", ".xlsx");
        command.addAll(List.of("-o", result));
        Run run = Run.of(command.toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return read(result);
    }

    List<Cell> formulas() {
        return formulas(workbook);
    }

    /** The row of the first sheet that has this label. */
    Row row(String label) {
        for (Row row : workbook.getSheetAt(0)) {
            if (row.getCell(0) != null && value(row.getCell(0)).equals(label)) {
                return row;
            }
        }
        throw new AssertionError("no row is labelled " + label);
    }

    /** A Double, a String or a Boolean; an empty text for a blank, and the code of an error. */
    static Object value(Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> cell.getNumericCellValue();
            case BOOLEAN -> cell.getBooleanCellValue();
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> cell.getStringCellValue();
        };
    }

    /** Two cells hold the same value, but for the last digits of a double. */
    static void assertSame(Cell actual, Cell expected) {
        String place = actual.getSheet().getSheetName() + "!" + actual.getAddress() + " " + actual;
        if (value(expected) instanceof Boolean truth && value(actual) instanceof Double found) {
            assertThat(found).as(place).isEqualTo(truth ? 1.0 : 0.0);
        } else if (value(expected) instanceof Double number && value(actual) instanceof Double found) {
            assertThat(Math.abs(found - number))
                    .as("%s: %s for %s", place, found, number)
                    .isLessThanOrEqualTo(1e-10 + 1e-12 * Math.abs(number));
        } else {
            assertThat(value(actual)).as(place).isEqualTo(value(expected));
        }
    }

    /** Every formula gives the value that is stored for it. */
    void assertRecalculatesToItself() throws IOException {
        XSSFWorkbook again = recalculated().workbook;
        assertThat(formulas()).isNotEmpty();
        for (Cell cell : formulas()) {
            Sheet sheet = again.getSheet(cell.getSheet().getSheetName());
            assertSame(sheet.getRow(cell.getRowIndex()).getCell(cell.getColumnIndex()), cell);
        }
    }

    private static List<Cell> formulas(XSSFWorkbook workbook) {
        List<Cell> cells = new ArrayList<>();
        workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
        return cells.stream()
                .filter(cell -> cell.getCellType() == CellType.FORMULA)
                .toList();
    }
}
