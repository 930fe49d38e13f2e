package org.bilant.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.poi.hssf.record.IterationRecord;
import org.apache.poi.hssf.usermodel.HSSFEvaluationWorkbook;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;

/** The binary format of Excel 97, whose formulas are tokens: they are read through POI's rendering of them. */
final class XlsStorage extends Storage {
    private final HSSFWorkbook workbook;

    XlsStorage(HSSFWorkbook workbook) {
        super(workbook);
        this.workbook = workbook;
    }

    @Override
    boolean iterates() {
        return workbook.getNumberOfSheets() > 0
                && workbook.getSheetAt(0).getSheet().findFirstRecordBySid(IterationRecord.sid)
                        instanceof IterationRecord setting
                && setting.getIteration();
    }

    @Override
    UDFFinder toolPacks() {
        return HSSFEvaluationWorkbook.create(workbook).getUDFFinder();
    }

    @Override
    List<Formula> read(Sheet sheet, Page page) {
        page.layOut(sheet.getMergedRegions(), false);
        for (Row row : sheet) {
            for (Cell cell : row) {
                if (cell.getCellType() != CellType.BLANK) {
                    page.open(cell.getRowIndex(), cell.getColumnIndex(), stored(cell));
                }
            }
        }
        List<Formula> formulas = new ArrayList<>();
        for (Cell cell : formulaCells(sheet)) {
            String text = text(cell);
            Formula formula = new Formula(page, cell.getRowIndex(), cell.getColumnIndex(), Source.of(text));
            if (text.isEmpty()) {
                formula.refuse(DATA_TABLE + ", or another formula that Apache POI cannot decode");
            }
            if (cell.isPartOfArrayFormulaGroup()) {
                formula.writtenOver(cell.getArrayFormulaRange(), false);
            }
            formulas.add(formula);
        }
        return formulas;
    }

    /** The cells that hold a formula; of an array formula, the first. */
    private static List<Cell> formulaCells(Sheet sheet) {
        List<Cell> cells = new ArrayList<>();
        for (Row row : sheet) {
            for (Cell cell : row) {
                if (cell.getCellType() == CellType.FORMULA && (!cell.isPartOfArrayFormulaGroup() || isFirst(cell))) {
                    cells.add(cell);
                }
            }
        }
        return cells;
    }

    private static boolean isFirst(Cell cell) {
        CellRangeAddress range = cell.getArrayFormulaRange();
        return range.getFirstRow() == cell.getRowIndex() && range.getFirstColumn() == cell.getColumnIndex();
    }

    private static String text(Cell cell) {
        try {
            return cell.getCellFormula();
        } catch (RuntimeException undecodable) {
            return "";
        }
    }

    private static ValueEval stored(Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> new NumberEval(cell.getNumericCellValue());
            case STRING -> new StringEval(cell.getStringCellValue());
            case BOOLEAN -> BoolEval.valueOf(cell.getBooleanCellValue());
            case ERROR -> ErrorEval.valueOf(cell.getErrorCellValue());
            default -> BlankEval.instance;
        };
    }

    @Override
    void resize(Sheet sheet, List<Formula> formulas) {
        for (Formula formula : formulas) {
            if (formula.written() != null) {
                sheet.removeArrayFormula(cell(sheet, formula.row(), formula.column()));
            }
            fill(sheet, formula.source().text(), formula.cells());
        }
    }

    @Override
    void rewriteFormulas(UnaryOperator<String> change) {
        // Otherwise POI would store a new spelling as the name of a macro, and not of an add-in's function.
        Registration.addToolPack(workbook);
        rewriteNames(change);
        for (Sheet sheet : workbook) {
            for (Cell cell : formulaCells(sheet)) {
                String text = text(cell);
                String changed = change.apply(text);
                if (!changed.equals(text)) {
                    rewrite(cell, changed);
                }
            }
        }
    }

    private static void rewrite(Cell first, String text) {
        if (!first.isPartOfArrayFormulaGroup()) {
            first.setCellFormula(text);
            return;
        }
        Sheet sheet = first.getSheet();
        CellRangeAddress range = first.getArrayFormulaRange();
        Map<Cell, ValueEval> results = new LinkedHashMap<>();
        range.forEach(at -> {
            Cell member = cell(sheet, at.getRow(), at.getColumn());
            results.put(member, stored(member));
        });
        sheet.removeArrayFormula(first);
        sheet.setArrayFormula(text, range);
        results.forEach(Storage::put);
    }
}
