package org.bilant.workbook;

import java.util.Locale;
import java.util.Set;
import org.bilant.functions.Shape;
import org.bilant.functions.SheetFunction;
import org.bilant.functions.Unit;
import org.bilant.workbook.WholeColumns.EmptyRows;

/**
 * The text of a formula, and what must be known of it before it is evaluated.
 *
 * @param text without its leading {@code =}
 * @param mayBeTable whether it calls one of our functions that return a list or a table
 * @param isSubtotal whether it calls SUBTOTAL, so that other subtotals leave it out
 */
record Source(String text, boolean mayBeTable, boolean isSubtotal, EmptyRows emptyRows) {
    private static final Set<String> MAY_COUNT_EMPTY_ROWS = Set.of("COUNTIF", "COUNTIFS", "SUMPRODUCT");

    static Source of(String text) {
        boolean mayBeTable = false;
        boolean isSubtotal = false;
        boolean measures = false;
        boolean mayCount = false;
        boolean indexes = false;
        boolean matches = false;
        for (String written : FormulaText.functions(text)) {
            String name = written.toUpperCase(Locale.ROOT);
            SheetFunction function = EngineFunction.find(name);
            mayBeTable |= function != null
                    && (function.result().shape() != Shape.ONE
                            || function.result().unit() == Unit.ANY);
            isSubtotal |= name.equals("SUBTOTAL");
            measures |= name.equals("ROWS") || name.equals("COUNTBLANK");
            mayCount |= MAY_COUNT_EMPTY_ROWS.contains(name);
            indexes |= name.equals("INDEX");
            matches |= name.endsWith("MATCH");
        }
        // INDEX may point below the data, unless a MATCH tells it where to.
        EmptyRows emptyRows =
                measures || (indexes && !matches) ? EmptyRows.COUNT : mayCount ? EmptyRows.PERHAPS : EmptyRows.NOTHING;
        return new Source(text, mayBeTable, isSubtotal, emptyRows);
    }
}
