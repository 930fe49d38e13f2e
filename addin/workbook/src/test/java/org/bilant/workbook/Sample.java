package org.bilant.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** A workbook built for a test. A cell without a sheet is on the first one, S. */
final class Sample {
    enum Kind {
        XLSX,
        XLS
    }

    Workbook workbook;
    Recalculation report;

    Sample(Kind kind) {
        workbook = kind == Kind.XLS ? new HSSFWorkbook() : new XSSFWorkbook();
        if (workbook instanceof XSSFWorkbook xlsx) {
            xlsx.setCellFormulaValidation(false);
        }
        Registration.addToolPack(workbook);
        workbook.createSheet("S");
    }

    Sample() {
        this(Kind.XLSX);
    }

    /** Fills a column downwards with numbers, texts, and formulas that begin with {@code =}; null skips a cell. */
    Sample put(String first, Object... values) {
        Cell top = cell(first);
        for (int i = 0; i < values.length; i++) {
            Cell cell = Storage.cell(top.getSheet(), top.getRowIndex() + i, top.getColumnIndex());
            if (values[i] instanceof Number number) {
                cell.setCellValue(number.doubleValue());
            } else if (values[i] instanceof String text && text.startsWith("=")) {
                cell.setCellFormula(text.substring(1));
            } else if (values[i] instanceof String text) {
                cell.setCellValue(text);
            }
        }
        return this;
    }

    Sample array(String range, String formula) {
        sheet().setArrayFormula(formula, CellRangeAddress.valueOf(range));
        return this;
    }

    /** A shared formula, as Excel stores one that was filled over a range. */
    Sample shared(String range, String formula) {
        CellRangeAddress cells = CellRangeAddress.valueOf(range);
        cells.forEach(at -> {
            CTCellFormula xml =
                    ((XSSFCell) cell(at.formatAsString())).getCTCell().addNewF();
            xml.setT(STCellFormulaType.SHARED);
            xml.setSi(cells.getFirstColumn());
            if (at.getRow() == cells.getFirstRow() && at.getColumn() == cells.getFirstColumn()) {
                xml.setRef(range);
                xml.setStringValue(formula);
            }
        });
        return reload();
    }

    Name name(String name, String formula, int sheet) {
        Name defined = workbook.createName();
        defined.setSheetIndex(sheet);
        defined.setNameName(name);
        defined.setRefersToFormula(formula);
        return defined;
    }

    /** Recalculates the workbook as it is read from a file, and reads back what is then saved. */
    Sample recalculate() {
        report = Workbooks.recalculate(reload().workbook);
        return reload();
    }

    Sample reload() {
        try {
            workbook = WorkbookFactory.create(new ByteArrayInputStream(bytes()));
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook.write(bytes);
        return bytes.toByteArray();
    }

    Sheet sheet() {
        return workbook.getSheetAt(0);
    }

    Cell cell(String address) {
        CellReference at = new CellReference(address);
        String name = at.getSheetName() == null ? "S" : at.getSheetName();
        Sheet sheet = workbook.getSheet(name) == null ? workbook.createSheet(name) : workbook.getSheet(name);
        return Storage.cell(sheet, at.getRow(), at.getCol());
    }

    double number(String address) {
        return (Double) value(cell(address));
    }

    List<Object> values(String range) {
        CellRangeAddress cells = CellRangeAddress.valueOf(range);
        List<Object> values = new ArrayList<>();
        cells.forEach(at -> values.add(value(cell(at.formatAsString()))));
        return values;
    }

    /** What a cell stores: a Double, a Boolean, or a text, which is empty for a blank and starts with # for an error. */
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

    static List<String> lines(List<Recalculation.Note> notes) {
        return notes.stream().map(Object::toString).toList();
    }
}
