package org.bilant.workbook;

import java.util.Locale;
import org.bilant.functions.Shape;
import org.bilant.functions.SheetFunction;
import org.bilant.functions.Unit;

/**
 * The text of a formula, and what must be known of it before it is evaluated.
 *
 * @param text without its leading {@code =}
 * @param mayBeTable whether it calls one of our functions that return a list or a table
 * @param isSubtotal whether it calls SUBTOTAL, so that other subtotals leave it out
 * @param measuresRanges whether its result depends on the empty rows at the end of a whole column
 */
record Source(String text, boolean mayBeTable, boolean isSubtotal, boolean measuresRanges) {
    static Source of(String text) {
        boolean mayBeTable = false;
        boolean isSubtotal = false;
        boolean measuresRanges = false;
        for (String written : FormulaText.functions(text)) {
            String name = written.toUpperCase(Locale.ROOT);
            SheetFunction function = EngineFunction.find(name);
            mayBeTable |= function != null
                    && (function.result().shape() != Shape.ONE
                            || function.result().unit() == Unit.ANY);
            isSubtotal |= name.equals("SUBTOTAL");
            measuresRanges |= name.equals("ROWS") || name.equals("COUNTBLANK");
        }
        return new Source(text, mayBeTable, isSubtotal, measuresRanges);
    }
}
