package org.bilant.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.NameIdentifier;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.SheetRangeIdentifier;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** The side of a book that POI's parser talks to: its defined names and its sheets' names. */
abstract class Parser implements FormulaParsingWorkbook {
    private static final Pattern EXPECTED =
            Pattern.compile("Parse error near char (\\d+) .*\\. Expected (.*)", Pattern.DOTALL);
    private static final Pattern UNUSED = Pattern.compile("Unused input \\[(.*)] after attempting.*", Pattern.DOTALL);
    private static final Pattern UNDEFINED = Pattern.compile("Specified named range '(.*)' does not exist.*");
    private static final int LONGEST_MESSAGE = 160;

    private record Key(String name, int sheet) {}

    private final SpreadsheetVersion version;
    private final List<DefinedName> names = new ArrayList<>();
    private final Map<Key, DefinedName> namesByKey = new HashMap<>();

    Parser(SpreadsheetVersion version) {
        this.version = version;
    }

    /** The formula that is being evaluated. */
    abstract Formula caller();

    /** The number of a sheet, or -1 if there is none of that name. */
    public abstract int getSheetIndex(String name);

    /** @param sheet the one sheet on which the name is known, or -1 */
    final void define(String name, int sheet, String formula) {
        DefinedName defined = new DefinedName(this, names.size(), name, sheet, formula);
        names.add(defined);
        namesByKey.put(new Key(name.toUpperCase(Locale.ROOT), sheet), defined);
    }

    final DefinedName nameAt(int index) {
        return names.get(index);
    }

    /** The tokens of a formula, its functions being those of the {@link FunctionTable}. */
    final Ptg[] parse(String formula, int sheet, int row) {
        try {
            return parse(formula, FunctionTable::alias, sheet, row);
        } catch (Unevaluable e) {
            throw e;
        } catch (RuntimeException e) {
            throw new Unevaluable("the formula cannot be read: " + explain(formula, sheet, row, e));
        } catch (StackOverflowError e) {
            throw new Unevaluable("the formula cannot be read: it is too long");
        }
    }

    private Ptg[] parse(String formula, UnaryOperator<String> functions, int sheet, int row) {
        return FormulaParser.parse(FormulaText.forParser(formula, functions), this, FormulaType.CELL, sheet, row);
    }

    private String explain(String formula, int sheet, int row, RuntimeException failure) {
        String message = String.valueOf(failure.getMessage());
        try {
            // Without the aliases, positions and quotations are those of the user's text.
            parse(formula, UnaryOperator.identity(), sheet, row);
        } catch (RuntimeException e) {
            message = String.valueOf(e.getMessage());
        }
        Matcher expected = EXPECTED.matcher(message);
        Matcher unused = UNUSED.matcher(message);
        Matcher undefined = UNDEFINED.matcher(message);
        if (expected.matches()) {
            String rest = formula.substring(Math.min(formula.length(), Integer.parseInt(expected.group(1))));
            String wanted = expected.group(2).replace("cell ref or constant literal", "a value");
            message = "expected " + wanted + (rest.isEmpty() ? " at its end" : " at `" + rest + "`");
        } else if (unused.matches()) {
            message = "unexpected `" + unused.group(1) + "`";
        } else if (undefined.matches()) {
            message = "the name `" + undefined.group(1) + "` is not defined";
        } else if (message.startsWith("Parsed past the end")) {
            message = "a quotation mark or a bracket is not closed";
        }
        return message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "..." : message;
    }

    @Override
    public final @Nullable EvaluationName getName(String name, int sheet) {
        if (names.isEmpty()) {
            return null;
        }
        String key = name.toUpperCase(Locale.ROOT);
        DefinedName local = namesByKey.get(new Key(key, sheet));
        return local == null ? namesByKey.get(new Key(key, -1)) : local;
    }

    @Override
    public final Ptg getNameXPtg(String name, @Nullable SheetIdentifier sheet) {
        if (sheet == null) {
            return new NameXPxg(null, name);
        }
        NameIdentifier page = local(sheet).getSheetIdentifier();
        EvaluationName defined = getName(name, page == null ? -1 : getSheetIndex(page.getName()));
        if (defined == null) {
            throw new Unevaluable("the name `" + name + "` is not defined");
        }
        return defined.createPtg();
    }

    @Override
    public final Ptg get3DReferencePtg(CellReference cell, SheetIdentifier sheet) {
        return new Ref3DPxg(local(sheet), cell);
    }

    @Override
    public final Ptg get3DReferencePtg(AreaReference area, SheetIdentifier sheet) {
        return new Area3DPxg(local(sheet), area);
    }

    private SheetIdentifier local(SheetIdentifier sheet) {
        // Excel numbers the workbooks that one refers to from 1, and itself 0.
        if (sheet.getBookName() != null && !sheet.getBookName().equals("0")) {
            throw elsewhere();
        }
        requireSheet(sheet.getSheetIdentifier());
        if (sheet instanceof SheetRangeIdentifier range) {
            requireSheet(range.getLastSheetIdentifier());
        }
        return sheet;
    }

    private void requireSheet(@Nullable NameIdentifier sheet) {
        if (sheet != null && getSheetIndex(sheet.getName()) < 0) {
            throw new Unevaluable("there is no sheet `" + sheet.getName() + "`");
        }
    }

    static Unevaluable elsewhere() {
        return new Unevaluable("it refers to another workbook");
    }

    @Override
    public final SpreadsheetVersion getSpreadsheetVersion() {
        return version;
    }

    @Override
    public final int getExternalSheetIndex(String sheet) {
        return getSheetIndex(sheet);
    }

    @Override
    public final int getExternalSheetIndex(String workbook, String sheet) {
        throw elsewhere();
    }

    @Override
    public final Name createName() {
        throw new UnsupportedOperationException("every function has a token, so that none needs a name");
    }
}
