package org.bilant.workbook;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.functions.Function;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.bilant.functions.SheetFunction;
import org.bilant.functions.Value;
import org.bilant.time.DateSystem;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the function behind each name of one book. POI never asks a tool pack about a built-in function, so the
 * parser is given an {@link #alias} for each one that is replaced or mended here. The file keeps its own text.
 */
final class FunctionTable implements UDFFinder, EngineFunction.Document {
    private static final String ALIAS = "_f.";

    private final Book book;
    private final UDFFinder toolPacks;
    private final Map<String, FreeRefFunction> found = new HashMap<>();

    FunctionTable(Book book, UDFFinder toolPacks) {
        this.book = book;
        this.toolPacks = toolPacks;
    }

    /** The name to parse. An alias also keeps a function apart from a defined name such as Price or Days. */
    static String alias(String written) {
        String name = written.toUpperCase(Locale.ROOT);
        if (name.equals("_XLFN._LONGTEXT")) {
            return "CONCATENATE";
        }
        boolean leftToPoi = AbstractFunctionPtg.isBuiltInFunctionName(name)
                && EngineFunction.find(name) == null
                && SingleArguments.of(name) == null
                && !References.NAMES.contains(name)
                && !Dates.concern(name);
        return leftToPoi ? written : ALIAS + written;
    }

    /** Says that a function, named as POI reports it, is not available. */
    static String unknown(String name) {
        return "Bilant does not have the function "
                + unaliased(name).replace("_xlfn.", "").replace("_xlws.", "");
    }

    private static String unaliased(String name) {
        return name.startsWith(ALIAS) ? name.substring(ALIAS.length()) : name;
    }

    @Override
    public @Nullable FreeRefFunction findFunction(String name) {
        return found.computeIfAbsent(name, key -> choose(unaliased(key)));
    }

    private @Nullable FreeRefFunction choose(String written) {
        SheetFunction ours = EngineFunction.find(written);
        if (ours != null) {
            return new EngineFunction(ours, this).forPoi();
        }
        String name = written.toUpperCase(Locale.ROOT).replace("_XLFN.", "");
        if (name.equals("__XLUDF.DUMMYFUNCTION")) {
            // Google Sheets exports what Excel lacks as IFERROR(DUMMYFUNCTION(...), last value), counting on this.
            return (arguments, context) -> ErrorEval.NAME_INVALID;
        }
        FreeRefFunction operator = References.operator(name, book);
        if (operator != null) {
            return operator;
        }
        FreeRefFunction poi =
                AbstractFunctionPtg.isBuiltInFunctionName(name) ? builtIn(name) : toolPacks.findFunction(written);
        if (poi == null) {
            return null;
        }
        FreeRefFunction mended = Dates.mend(name, References.mend(name, poi, book), book);
        IntPredicate takesOne = SingleArguments.of(name);
        return takesOne == null ? mended : new Elementwise(mended, takesOne, true);
    }

    private static FreeRefFunction builtIn(String name) {
        Function function = FunctionEval.getBasicFunction(FunctionMetadataRegistry.lookupIndexByName(name));
        return (arguments, context) -> function.evaluate(arguments, context.getRowIndex(), context.getColumnIndex());
    }

    @Override
    public DateSystem dates() {
        return book.dates();
    }

    @Override
    public int rowsInUse(AreaEval range) {
        return book.getSheet(range.getFirstSheetIndex()).height(range.getFirstColumn(), range.getLastColumn());
    }

    @Override
    public void failed(String function, Value.Failure failure, boolean passedOn) {
        book.caller().outcome().fail(function, failure, passedOn);
    }
}
