package org.bilant.workbook;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Date1904Support;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.bilant.time.DateSystem;

/** Reads one of POI's workbooks into a {@link Book}, and writes the results back. Subclasses know the two formats. */
abstract sealed class Storage permits XlsStorage, XlsxStorage {
    static final String DATA_TABLE = "it is a what-if data table";

    private final Workbook workbook;

    Storage(Workbook workbook) {
        this.workbook = workbook;
    }

    static Storage of(Workbook workbook) {
        if (workbook instanceof XSSFWorkbook xlsx) {
            return new XlsxStorage(xlsx);
        }
        if (workbook instanceof HSSFWorkbook xls) {
            return new XlsStorage(xls);
        }
        throw new IllegalArgumentException("a streaming workbook cannot be read back: pass an XSSF or an HSSF one");
    }

    static DateSystem dates(Workbook workbook) {
        boolean from1904 = workbook instanceof HSSFWorkbook xls
                ? xls.getInternalWorkbook().isUsing1904DateWindowing()
                : workbook instanceof Date1904Support xlsx && xlsx.isDate1904();
        return from1904 ? DateSystem.EXCEL_1904 : DateSystem.EXCEL_1900;
    }

    abstract boolean iterates();

    abstract UDFFinder toolPacks();

    /** Puts the sheet's constants and stored results on the page, and returns its formulas in reading order. */
    abstract List<Formula> read(Sheet sheet, Page page);

    /** Turns a sheet's formulas into array formulas over their present ranges, which do not overlap. */
    abstract void resize(Sheet sheet, List<Formula> formulas);

    /** Sets the result of a formula's cell. */
    void putResult(Cell cell, ValueEval value) {
        put(cell, value);
    }

    /** Changes the text of every formula, keeping the stored results. */
    abstract void rewriteFormulas(UnaryOperator<String> change);

    final Book load() {
        Book book = new Book(workbook.getSpreadsheetVersion(), dates(workbook), iterates(), toolPacks());
        for (Name name : workbook.getAllNames()) {
            String formula = definition(name);
            if (!formula.isEmpty()) {
                book.define(name.getNameName(), name.getSheetIndex(), formula);
            }
        }
        for (Sheet sheet : workbook) {
            Page page = book.addPage(sheet.getSheetName());
            for (Row row : sheet) {
                if (row.getZeroHeight()) {
                    page.hide(row.getRowNum());
                }
            }
            read(sheet, page).forEach(book::add);
        }
        return book;
    }

    final void rewriteNames(UnaryOperator<String> change) {
        for (Name name : List.copyOf(workbook.getAllNames())) {
            String text = definition(name);
            String changed = change.apply(text);
            if (!changed.equals(text)) {
                name.setRefersToFormula(changed);
            }
        }
    }

    /** What a name stands for; empty if it is a macro's, or if POI cannot decode it. */
    static String definition(Name name) {
        try {
            String formula = name.isFunctionName() ? null : name.getRefersToFormula();
            return formula == null ? "" : formula;
        } catch (RuntimeException undecodable) {
            return "";
        }
    }

    final void store(Book book) {
        book.formulas().stream()
                .filter(Formula::wasResized)
                .collect(Collectors.groupingBy(formula -> formula.page().index()))
                .forEach((index, formulas) -> resize(workbook.getSheetAt(index), formulas));
        for (Formula formula : book.formulas()) {
            if (formula.outcome().isKnown()) {
                Sheet sheet = workbook.getSheetAt(formula.page().index());
                for (CellAddress at : formula.cells()) {
                    putResult(cell(sheet, at.getRow(), at.getColumn()), formula.valueAt(at.getRow(), at.getColumn()));
                }
            }
        }
    }

    /** Writes an array formula. The cells that this creates look like the first. */
    static void fill(Sheet sheet, String text, CellRangeAddress range) {
        CellStyle style =
                cell(sheet, range.getFirstRow(), range.getFirstColumn()).getCellStyle();
        boolean isFormatted = style.getDataFormat() != 0;
        for (CellAddress at : range) {
            Row row = CellUtil.getRow(at.getRow(), sheet);
            if (row.getCell(at.getColumn(), Row.MissingCellPolicy.RETURN_NULL_AND_BLANK) == null) {
                Cell created = row.createCell(at.getColumn());
                if (isFormatted && created.getCellStyle().getDataFormat() == 0) {
                    created.setCellStyle(style);
                }
            }
        }
        sheet.setArrayFormula(text, range);
    }

    /** A cell, created if need be. */
    static Cell cell(Sheet sheet, int row, int column) {
        return CellUtil.getRow(row, sheet).getCell(column, Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
    }

    /** Sets a cell's value, or the result of its formula. */
    static void put(Cell cell, ValueEval value) {
        if (value instanceof NumberEval number) {
            // Adding 0 turns -0.0 into 0.0.
            cell.setCellValue(number.getNumberValue() + 0.0);
        } else if (value instanceof StringEval text) {
            cell.setCellValue(text.getStringValue());
        } else if (value instanceof BoolEval truth) {
            cell.setCellValue(truth.getBooleanValue());
        } else if (value instanceof ErrorEval error) {
            cell.setCellErrorValue((byte) error.getErrorCode());
        }
    }
}
