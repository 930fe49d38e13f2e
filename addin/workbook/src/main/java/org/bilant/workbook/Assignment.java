package org.bilant.workbook;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.bilant.host.BilantException;

/** Puts a value, as a person types it, into a cell. */
final class Assignment {
    private static final Pattern ADDRESS = Pattern.compile("(?:(.+)!)?\\$?([A-Za-z]{1,3})\\$?([1-9][0-9]{0,6})");
    private static final Pattern NUMBER =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?) ?(%?)");
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    /** Such as 4,5% or 31/12/2025: taken as text, it would count as nothing in a sum. */
    private static final Pattern FIGURES = Pattern.compile("(?=.*\\d)[-+\u2212\\d\\h.,:_'\u2019/%$€£]+");

    private Assignment() {}

    static void apply(Workbook workbook, String target, String typed) {
        ValueEval value = read(typed.strip(), workbook);
        Cell cell = find(workbook, target.strip());
        if (cell.isPartOfArrayFormulaGroup() && cell.getArrayFormulaRange().getNumberOfCells() > 1) {
            throw new BilantException("`" + target + "` is part of the array formula in "
                    + cell.getArrayFormulaRange().formatAsString());
        }
        if (cell.getCellType() != CellType.BLANK) {
            cell.setBlank();
        }
        Storage.put(cell, value);
        if (ISO_DATE.matcher(typed.strip()).matches() && cell.getCellStyle().getDataFormat() == 0) {
            short format = workbook.createDataFormat().getFormat("yyyy-mm-dd");
            CellUtil.setCellStyleProperty(cell, CellPropertyType.DATA_FORMAT, format);
        }
    }

    private static ValueEval read(String typed, Workbook workbook) {
        if (typed.length() > workbook.getSpreadsheetVersion().getMaxTextLength()) {
            throw new BilantException("the value is longer than a cell can hold");
        }
        if (typed.isEmpty()) {
            return BlankEval.instance;
        }
        if (typed.length() > 1 && typed.startsWith("\"") && typed.endsWith("\"")) {
            return new StringEval(typed.substring(1, typed.length() - 1));
        }
        if (typed.equalsIgnoreCase("TRUE") || typed.equalsIgnoreCase("FALSE")) {
            return BoolEval.valueOf(Boolean.parseBoolean(typed));
        }
        Matcher number = NUMBER.matcher(typed);
        if (number.matches()) {
            double value = new BigDecimal(number.group(1))
                    .movePointLeft(number.group(2).isEmpty() ? 0 : 2)
                    .doubleValue();
            if (!Double.isFinite(value)) {
                throw new BilantException("`" + typed + "` is too large to be a number");
            }
            return new NumberEval(value);
        }
        if (ISO_DATE.matcher(typed).matches()) {
            return new NumberEval(serial(typed, workbook));
        }
        if (FIGURES.matcher(typed).matches()) {
            throw new BilantException("`" + typed + "` is neither a number such as 1234.5 or 4.5%, nor a date such as"
                    + " 2025-12-31; put it in double quotes if it is a text");
        }
        return new StringEval(typed);
    }

    private static double serial(String date, Workbook workbook) {
        try {
            double serial = Storage.dates(workbook).serial(LocalDate.parse(date));
            if (serial < 0) {
                throw new BilantException("`" + date + "` is before the first date of this workbook");
            }
            return serial;
        } catch (DateTimeParseException e) {
            throw new BilantException("`" + date + "` is not a date", e);
        }
    }

    private static Cell find(Workbook workbook, String target) {
        List<? extends Name> names = workbook.getAllNames().stream()
                .filter(name -> isCalled(name, target))
                .toList();
        if (names.size() > 1) {
            throw new BilantException("several sheets define `" + target + "`; write it as in Sheet1!" + target);
        }
        String address = names.isEmpty() ? target : Storage.definition(names.get(0));
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches()
                || (!names.isEmpty() && address.replaceAll("'.*'", "").matches(".*[:(,].*"))) {
            throw new BilantException(
                    names.isEmpty()
                            ? "`" + target + "` is neither a cell, such as Sheet1!B2, nor a defined name"
                            : "`" + target + "` is not one cell, but " + address);
        }
        int column = CellReference.convertColStringToIndex(parts.group(2));
        int row = Integer.parseInt(parts.group(3)) - 1;
        if (row > workbook.getSpreadsheetVersion().getLastRowIndex()
                || column > workbook.getSpreadsheetVersion().getLastColumnIndex()) {
            throw new BilantException("`" + target + "` lies beyond the edge of the sheet");
        }
        return Storage.cell(sheet(workbook, parts.group(1) == null ? "" : unquoted(parts.group(1))), row, column);
    }

    private static boolean isCalled(Name name, String target) {
        int mark = target.lastIndexOf('!');
        return name.getNameName().equalsIgnoreCase(target.substring(mark + 1))
                && (mark < 0
                        || (name.getSheetIndex() >= 0
                                && name.getSheetName().equalsIgnoreCase(unquoted(target.substring(0, mark)))));
    }

    private static String unquoted(String sheet) {
        return sheet.length() > 2 && sheet.startsWith("'") && sheet.endsWith("'")
                ? sheet.substring(1, sheet.length() - 1).replace("''", "'")
                : sheet;
    }

    private static Sheet sheet(Workbook workbook, String name) {
        Sheet sheet =
                name.isEmpty() && workbook.getNumberOfSheets() == 1 ? workbook.getSheetAt(0) : workbook.getSheet(name);
        if (sheet == null) {
            List<String> names = new ArrayList<>();
            workbook.forEach(each -> names.add(each.getSheetName()));
            throw new BilantException((name.isEmpty() ? "the cell needs its sheet" : "there is no sheet `" + name + "`")
                    + "; the sheets are " + String.join(", ", names));
        }
        return sheet;
    }
}
