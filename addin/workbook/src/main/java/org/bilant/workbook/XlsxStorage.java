package org.bilant.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTAutoFilter;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** The formats .xlsx and .xlsm. */
final class XlsxStorage extends Storage {
    /** The elements whose text is a formula: of cells, conditional formats, validations and table columns. */
    private static final Set<String> FORMULA_ELEMENTS =
            Set.of("f", "formula", "formula1", "formula2", "calculatedColumnFormula", "totalsRowFormula");

    private final XSSFWorkbook workbook;
    private final XlsxCells cells;

    XlsxStorage(XSSFWorkbook workbook) {
        super(workbook);
        this.workbook = workbook;
        this.cells = new XlsxCells(workbook);
    }

    @Override
    boolean iterates() {
        CTCalcPr settings = workbook.getCTWorkbook().getCalcPr();
        return settings != null && settings.getIterate();
    }

    @Override
    UDFFinder toolPacks() {
        return XSSFEvaluationWorkbook.create(workbook).getUDFFinder();
    }

    @Override
    List<Formula> read(Sheet sheet, Page page) {
        XSSFSheet xlsx = (XSSFSheet) sheet;
        boolean filtered = filters(xlsx.getCTWorksheet().getAutoFilter());
        for (XSSFTable table : xlsx.getTables()) {
            page.book().addTable(table);
            filtered |= filters(table.getCTTable().getAutoFilter());
        }
        page.layOut(sheet.getMergedRegions(), filtered);

        List<Formula> formulas = new ArrayList<>();
        Map<Long, Formula> masters = new HashMap<>();
        for (Row row : sheet) {
            for (Cell cell : row) {
                XlsxCells.Content content = cells.read((XSSFCell) cell);
                ValueEval stored = content.stored();
                if (!(stored instanceof BlankEval)) {
                    page.open(cell.getRowIndex(), cell.getColumnIndex(), stored);
                }
                Formula formula = formula(content, page, cell, masters);
                if (formula != null) {
                    formulas.add(formula);
                }
            }
        }
        return formulas;
    }

    private static boolean filters(@Nullable CTAutoFilter filter) {
        return filter != null && filter.sizeOfFilterColumnArray() > 0;
    }

    private static @Nullable Formula formula(
            XlsxCells.Content content, Page page, Cell cell, Map<Long, Formula> masters) {
        String text = content.formula();
        if (text == null) {
            return null;
        }
        if (content.isPlain() && !text.isEmpty()) {
            return new Formula(page, cell.getRowIndex(), cell.getColumnIndex(), Source.of(text));
        }
        CTCell xml = ((XSSFCell) cell).getCTCell();
        CTCellFormula element = xml.getF();
        STCellFormulaType.Enum type = element.getT();
        Formula master = type == STCellFormulaType.SHARED && text.isEmpty() ? masters.get(element.getSi()) : null;
        // POI resolves a reference to a table as it parses, and would then move it like any other.
        if (master != null && master.source().text().indexOf('[') < 0) {
            return master.sharedAt(cell.getRowIndex(), cell.getColumnIndex());
        }
        Formula formula = new Formula(page, cell.getRowIndex(), cell.getColumnIndex(), Source.of(text));
        if (type == STCellFormulaType.DATA_TABLE) {
            formula.refuse(DATA_TABLE);
        } else if (type == STCellFormulaType.SHARED && text.isEmpty()) {
            formula.refuse("it shares a formula that is missing, or that refers to a table or another workbook");
        } else if (type == STCellFormulaType.SHARED) {
            masters.put(element.getSi(), formula);
        } else if (text.isEmpty()) {
            return null;
        }
        if (type == STCellFormulaType.ARRAY || type == STCellFormulaType.DATA_TABLE) {
            formula.writtenOver(
                    element.isSetRef() ? CellRangeAddress.valueOf(element.getRef()) : formula.firstCell(),
                    xml.isSetCm());
        }
        return formula;
    }

    @Override
    void putResult(Cell cell, ValueEval value) {
        XlsxCells.write(((XSSFCell) cell).getCTCell(), value);
    }

    @Override
    void resize(Sheet sheet, List<Formula> formulas) {
        boolean validating = workbook.getCellFormulaValidation();
        workbook.setCellFormulaValidation(false);
        try (XlsxArrays arrays = new XlsxArrays((XSSFSheet) sheet)) {
            // All are freed first: a shared formula needs the rest of its group as it is, and one table may grow
            // into the cells that another gives up.
            List<String> texts = formulas.stream()
                    .map(formula -> free(formula, sheet, arrays))
                    .toList();
            for (int i = 0; i < formulas.size(); i++) {
                arrays.write(texts.get(i), formulas.get(i).cells());
            }
        } finally {
            workbook.setCellFormulaValidation(validating);
        }
    }

    /** Takes a formula out of its array or its shared group, and returns its own text. */
    private static String free(Formula formula, Sheet sheet, XlsxArrays arrays) {
        XSSFCell first = (XSSFCell) cell(sheet, formula.row(), formula.column());
        CellRangeAddress written = formula.written();
        if (written != null) {
            arrays.remove(first, written);
        } else if (first.getCTCell().getF().getT() == STCellFormulaType.SHARED) {
            String text = first.getCellFormula();
            first.setCellFormula(text);
            return text;
        }
        return formula.source().text();
    }

    @Override
    void rewriteFormulas(UnaryOperator<String> change) {
        rewriteNames(change);
        for (Sheet sheet : workbook) {
            XSSFSheet xlsx = (XSSFSheet) sheet;
            rewrite(xlsx.getCTWorksheet(), change);
            xlsx.getTables().forEach(table -> rewrite(table.getCTTable(), change));
            // POI keeps a copy of each shared formula, from which it renders those of the group.
            for (Row row : sheet) {
                for (Cell cell : row) {
                    CTCellFormula element = ((XSSFCell) cell).getCTCell().getF();
                    if (element != null && element.getT() == STCellFormulaType.SHARED && element.isSetRef()) {
                        xlsx.getSharedFormula((int) element.getSi()).setStringValue(element.getStringValue());
                    }
                }
            }
        }
    }

    private static void rewrite(XmlObject part, UnaryOperator<String> change) {
        try (XmlCursor cursor = part.newCursor()) {
            while (!cursor.toNextToken().isNone()) {
                if (cursor.isStart()
                        && FORMULA_ELEMENTS.contains(cursor.getName().getLocalPart())
                        && isLeaf(cursor)) {
                    String text = cursor.getTextValue();
                    String changed = change.apply(text);
                    if (!changed.equals(text)) {
                        cursor.setTextValue(changed);
                    }
                }
            }
        }
    }

    private static boolean isLeaf(XmlCursor element) {
        try (XmlCursor probe = element.newCursor()) {
            return !probe.toFirstChild();
        }
    }
}
