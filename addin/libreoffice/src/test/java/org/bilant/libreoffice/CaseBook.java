package org.bilant.libreoffice;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.bilant.functions.Family;
import org.bilant.functions.SheetFunction;
import org.bilant.sheet.SheetFunctions;
import org.bilant.testkit.Case;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;

/** A workbook of cases, one below the other, with no stored results. A second sheet, Data, holds their inputs. */
final class CaseBook {
    private static final Pattern PLAIN_NAME = Pattern.compile(
            SheetFunctions.all().stream()
                    .filter(function -> function.family() != Family.EXCEL)
                    .map(SheetFunction::name)
                    .collect(Collectors.joining("|", "(?<![\\w.])(", ")\\(")),
            Pattern.CASE_INSENSITIVE);

    private final Map<Case, CellRangeAddress> places = new LinkedHashMap<>();
    private final Map<String, Object> data;
    private final boolean from1904;

    /** The keys of {@code data} are addresses, and its values numbers or texts. */
    CaseBook(List<Case> cases, Map<String, Object> data, boolean from1904) {
        this.data = data;
        this.from1904 = from1904;
        int top = 0;
        for (Case each : cases) {
            String[] rows = each.expected().split(";", -1);
            places.put(each, new CellRangeAddress(top, top + rows.length - 1, 0, rows[0].split(",", -1).length - 1));
            top += rows.length;
        }
    }

    /** Writes the workbook, with {@code prefix} before the plain names of our functions. */
    Path write(Path file, String prefix) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            workbook.getCTWorkbook().getWorkbookPr().setDate1904(from1904);
            XSSFSheet cases = workbook.createSheet("Cases");
            places.forEach((each, place) -> {
                CTCellFormula formula =
                        cell(cases, place.getFirstRow(), 0).getCTCell().addNewF();
                formula.setStringValue(
                        PLAIN_NAME.matcher(each.formula().substring(1)).replaceAll(prefix + "$1("));
                if (place.getNumberOfCells() > 1) {
                    formula.setT(STCellFormulaType.ARRAY);
                    formula.setRef(place.formatAsString());
                }
            });
            XSSFSheet inputs = workbook.createSheet("Data");
            data.forEach((address, value) -> {
                CellReference at = new CellReference(address);
                if (value instanceof Number number) {
                    cell(inputs, at.getRow(), at.getCol()).setCellValue(number.doubleValue());
                } else {
                    cell(inputs, at.getRow(), at.getCol()).setCellValue((String) value);
                }
            });
            workbook.write(out);
        }
        return file;
    }

    /** What a saved copy of the workbook stores for each case, written as a case's expected value is. */
    Map<Case, String> results(Path file) throws IOException {
        Map<Case, String> results = new LinkedHashMap<>();
        try (InputStream in = Files.newInputStream(file);
                XSSFWorkbook workbook = new XSSFWorkbook(in)) {
            XSSFSheet sheet = workbook.getSheetAt(0);
            places.forEach((each, place) -> results.put(
                    each,
                    IntStream.rangeClosed(place.getFirstRow(), place.getLastRow())
                            .mapToObj(row -> stored(sheet, row, place.getLastColumn()))
                            .collect(Collectors.joining(";"))));
        }
        return results;
    }

    /** Takes the formulas' results out of a saved copy, so that whoever opens it next must calculate them. */
    static Path withoutResults(Path file) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
                OutputStream out = Files.newOutputStream(file)) {
            for (Row row : workbook.getSheetAt(0)) {
                for (Cell cell : row) {
                    CTCell xml = ((XSSFCell) cell).getCTCell();
                    if (xml.isSetV()) {
                        xml.unsetV();
                    }
                    if (xml.isSetT()) {
                        xml.unsetT();
                    }
                }
            }
            workbook.write(out);
        }
        return file;
    }

    private static String stored(XSSFSheet sheet, int row, int lastColumn) {
        return IntStream.rangeClosed(0, lastColumn)
                .mapToObj(column -> cell(sheet, row, column))
                .map(cell -> cell.getCTCell().getT().equals(STCellType.S)
                        ? cell.getRichStringCellValue().getString()
                        : String.valueOf(cell.getRawValue()))
                .collect(Collectors.joining(","));
    }

    private static XSSFCell cell(XSSFSheet sheet, int row, int column) {
        return (XSSFCell) CellUtil.getCell(CellUtil.getRow(row, sheet), column);
    }
}
