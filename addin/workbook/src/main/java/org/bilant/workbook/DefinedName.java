package org.bilant.workbook;

import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.SharedFormula;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.jspecify.annotations.Nullable;

/** A defined name, parsed when a formula first uses it. */
final class DefinedName implements EvaluationName {
    private final Parser parser;
    private final int index;
    private final String name;
    private final int sheet;
    private final String formula;
    private Ptg @Nullable [] tokens;
    private boolean resolving;

    DefinedName(Parser parser, int index, String name, int sheet, String formula) {
        this.parser = parser;
        this.index = index;
        this.name = name;
        this.sheet = sheet;
        this.formula = formula;
    }

    /** Files store a name's relative references as seen from A1; they move with the cell that uses the name. */
    @Override
    public Ptg[] getNameDefinition() {
        Formula caller = parser.caller();
        return new SharedFormula(parser.getSpreadsheetVersion())
                .convertSharedFormulas(resolve(), caller.row(), caller.column());
    }

    private Ptg[] resolve() {
        if (tokens != null) {
            return tokens;
        }
        if (resolving) {
            throw Calculator.circular("the name `" + name + "` is defined by itself");
        }
        resolving = true;
        try {
            // No row: a name for "this row" of a table is refused, where one parse would serve all rows wrongly.
            Ptg[] parsed = parser.parse(formula, sheet, -1);
            for (Ptg token : parsed) {
                if (token instanceof NamePtg other) {
                    parser.nameAt(other.getIndex()).resolve();
                }
            }
            tokens = parsed;
            return parsed;
        } finally {
            resolving = false;
        }
    }

    @Override
    public String getNameText() {
        return name;
    }

    @Override
    public boolean isFunctionName() {
        return false;
    }

    @Override
    public boolean hasFormula() {
        return true;
    }

    @Override
    public boolean isRange() {
        return true;
    }

    @Override
    public NamePtg createPtg() {
        return new NamePtg(index);
    }
}
