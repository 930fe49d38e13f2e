package org.bilant.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.ss.usermodel.Table;
import org.bilant.time.DateSystem;
import org.jspecify.annotations.Nullable;

/** A workbook as POI's evaluator sees it during one recalculation: the same view, whatever the format of the file. */
final class Book extends Parser implements EvaluationWorkbook {
    private final DateSystem dates;
    private final boolean iterates;
    private final List<Page> pages = new ArrayList<>();
    private final Map<String, Page> pagesByName = new HashMap<>();
    private final Map<String, Table> tables = new HashMap<>();
    private final List<Formula> formulas = new ArrayList<>();
    private final UDFFinder functions;
    private final Calculator calculator;

    /**
     * @param iterates whether the workbook asks for circular references to be solved by iteration
     * @param toolPacks where to find the functions that are neither POI's built-in ones nor ours
     */
    Book(SpreadsheetVersion version, DateSystem dates, boolean iterates, UDFFinder toolPacks) {
        super(version);
        this.dates = dates;
        this.iterates = iterates;
        this.functions = new AggregatingUDFFinder(new FunctionTable(this, toolPacks));
        this.calculator = new Calculator(this);
    }

    Page addPage(String name) {
        Page page = new Page(this, pages.size(), name);
        pages.add(page);
        pagesByName.put(name.toUpperCase(Locale.ROOT), page);
        return page;
    }

    void addTable(Table table) {
        tables.put(String.valueOf(table.getName()).toUpperCase(Locale.ROOT), table);
    }

    /** Adds a formula, once the cells of its sheet are there. */
    void add(Formula formula) {
        formulas.add(formula);
        formula.page().claim(formula);
    }

    List<Formula> formulas() {
        return formulas;
    }

    DateSystem dates() {
        return dates;
    }

    boolean iterates() {
        return iterates;
    }

    Calculator calculator() {
        return calculator;
    }

    @Override
    Formula caller() {
        return calculator.current();
    }

    @Override
    public Page getSheet(int index) {
        return pages.get(index);
    }

    @Override
    public String getSheetName(int index) {
        return pages.get(index).name();
    }

    @Override
    public int getSheetIndex(EvaluationSheet sheet) {
        return ((Page) sheet).index();
    }

    @Override
    public int getSheetIndex(String name) {
        Page page = pagesByName.get(name.toUpperCase(Locale.ROOT));
        return page == null ? -1 : page.index();
    }

    @Override
    public @Nullable Table getTable(String name) {
        return tables.get(name.toUpperCase(Locale.ROOT));
    }

    @Override
    public ExternalSheet getExternalSheet(@Nullable String first, @Nullable String last, int workbook) {
        return last == null ? new ExternalSheet(null, first) : new ExternalSheetRange(null, first, last);
    }

    @Override
    public EvaluationName getName(NamePtg token) {
        return nameAt(token.getIndex());
    }

    @Override
    public UDFFinder getUDFFinder() {
        return functions;
    }

    @Override
    public void clearAllCachedResultValues() {
        formulas.forEach(Formula::forgetOutcome);
    }

    // The rest serves tokens that our parser never makes, and cells that are not constants.

    @Override
    public ExternalSheet getExternalSheet(int index) {
        throw elsewhere();
    }

    @Override
    public int convertFromExternSheetIndex(int index) {
        throw elsewhere();
    }

    @Override
    public ExternalName getExternalName(int sheet, int name) {
        throw elsewhere();
    }

    @Override
    public ExternalName getExternalName(String name, String sheet, int workbook) {
        throw elsewhere();
    }

    @Override
    public String resolveNameXText(NameXPtg token) {
        throw elsewhere();
    }

    @Override
    public Ptg[] getFormulaTokens(EvaluationCell cell) {
        throw new UnsupportedOperationException("every cell is shown to POI as a constant");
    }
}
