package org.bilant.workbook;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.DateValue;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.usermodel.DateUtil;
import org.bilant.time.DateSystem;

/** Makes POI's date functions, which know only the 1900 system, follow the workbook's. */
final class Dates {
    /** A day's serial number in the 1900 system, less its number in the 1904 system. */
    static final int SHIFT = 1462;

    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 9999;
    private static final int MOST_DAYS = 100_000;

    /** Which arguments of a function are dates, and whether its result is one. */
    private record Use(List<Integer> arguments, boolean result) {}

    private static final Use READS = new Use(List.of(0), false);
    private static final Use MOVES = new Use(List.of(0), true);
    private static final Use MAKES = new Use(List.of(), true);
    private static final Map<String, Use> USES = Map.ofEntries(
            Map.entry("YEAR", READS),
            Map.entry("MONTH", READS),
            Map.entry("DAY", READS),
            Map.entry("WEEKDAY", READS),
            Map.entry("WEEKNUM", READS),
            Map.entry("TEXT", READS),
            Map.entry("EDATE", MOVES),
            Map.entry("EOMONTH", MOVES),
            Map.entry("DATEVALUE", MAKES),
            Map.entry("VALUE", MOVES),
            Map.entry("TODAY", MAKES),
            Map.entry("NOW", MAKES),
            Map.entry("DAYS", new Use(List.of(0, 1), false)),
            Map.entry("NETWORKDAYS", new Use(List.of(0, 1, 2), false)),
            Map.entry("WORKDAY", new Use(List.of(0, 2), true)),
            Map.entry("WORKDAY.INTL", new Use(List.of(0, 3), true)));

    private Dates() {}

    static boolean concern(String name) {
        return name.equals("DATE") || USES.containsKey(name);
    }

    static FreeRefFunction mend(String name, FreeRefFunction poi, Book book) {
        if (name.equals("DATE")) {
            return (arguments, context) -> date(arguments, context, book.dates());
        }
        Use use = USES.get(name);
        if (use == null) {
            return poi;
        }
        FreeRefFunction bounded = bounded(name, poi);
        int shift = book.dates().equals(DateSystem.EXCEL_1904) ? SHIFT : 0;
        return (arguments, context) -> dealsInDates(name, arguments, context)
                ? shifted(bounded, use, arguments, context, shift)
                : poi.evaluate(arguments, context);
    }

    /** POI finds working days by stepping through a calendar. */
    private static FreeRefFunction bounded(String name, FreeRefFunction poi) {
        if (!name.contains("WORKDAY")) {
            return poi;
        }
        return (arguments, context) -> {
            if (arguments.length > 1
                    && Values.single(arguments[0], context) instanceof NumberEval start
                    && Values.single(arguments[1], context) instanceof NumberEval other) {
                double days = other.getNumberValue() - (name.equals("NETWORKDAYS") ? start.getNumberValue() : 0);
                if (Math.abs(days) > MOST_DAYS) {
                    throw new Unevaluable(name + " would count more than " + MOST_DAYS + " days");
                }
            }
            return poi.evaluate(arguments, context);
        };
    }

    private static ValueEval date(ValueEval[] arguments, OperationEvaluationContext context, DateSystem dates) {
        if (arguments.length != 3) {
            return ErrorEval.VALUE_INVALID;
        }
        try {
            int year = whole(arguments[0], context);
            int month = whole(arguments[1], context);
            int day = whole(arguments[2], context);
            if (year < 0 || year > LAST_YEAR) {
                return ErrorEval.NUM_ERROR;
            }
            LocalDate first = LocalDate.of(year < FIRST_YEAR ? year + FIRST_YEAR : year, 1, 1)
                    .plusMonths(month - 1L);
            double serial = dates.serial(first) + day - 1;
            boolean exists = serial >= 0 && serial <= dates.serial(LocalDate.of(LAST_YEAR, 12, 31));
            return exists ? new NumberEval(serial) : ErrorEval.NUM_ERROR;
        } catch (EvaluationException e) {
            return e.getErrorEval();
        } catch (DateTimeException e) {
            return ErrorEval.NUM_ERROR;
        }
    }

    private static int whole(ValueEval argument, OperationEvaluationContext context) throws EvaluationException {
        return argument instanceof MissingArgEval
                ? 0
                : OperandResolver.coerceValueToInt(
                        OperandResolver.getSingleValue(argument, context.getRowIndex(), context.getColumnIndex()));
    }

    /** TEXT and VALUE serve for numbers and times of day too. */
    private static boolean dealsInDates(String name, ValueEval[] arguments, OperationEvaluationContext context) {
        return switch (name) {
            case "TEXT" ->
                arguments.length == 2
                        && Values.single(arguments[1], context) instanceof StringEval format
                        && DateUtil.isADateFormat(-1, format.getStringValue())
                        && !format.getStringValue().matches("(?i).*\\[(h+|m+|s+)].*");
            case "VALUE" -> arguments.length == 1 && TextDates.isDate(Values.single(arguments[0], context));
            default -> true;
        };
    }

    private static ValueEval shifted(
            FreeRefFunction poi, Use use, ValueEval[] arguments, OperationEvaluationContext context, int shift) {
        ValueEval[] moved = arguments.clone();
        for (int position : use.arguments()) {
            if (position < moved.length) {
                // Past the second argument come the holidays, which are a list.
                moved[position] = position > 1
                        ? holidays(moved[position], shift)
                        : to1900(Values.single(moved[position], context), shift);
            }
        }
        ValueEval result = poi.evaluate(moved, context);
        if (!use.result() || !(result instanceof NumberEval serial)) {
            return result;
        }
        return serial.getNumberValue() < shift ? ErrorEval.NUM_ERROR : new NumberEval(serial.getNumberValue() - shift);
    }

    private static ValueEval holidays(ValueEval list, int shift) {
        if (!(list instanceof AreaEval)) {
            return to1900(Values.spread(list, 0, 0), shift);
        }
        return Values.array(
                0,
                0,
                Values.height(list),
                Values.width(list),
                (row, column) -> to1900(Values.spread(list, row, column), shift));
    }

    /** POI reads the other dates in texts itself, into its own system. */
    private static ValueEval to1900(ValueEval date, int shift) {
        if (TextDates.needsDateValue(date)) {
            return new DateValue().evaluate(0, 0, date);
        }
        Double serial = date instanceof StringEval text ? OperandResolver.parseDouble(text.getStringValue()) : null;
        if (date instanceof NumberEval number) {
            serial = number.getNumberValue();
        }
        if (serial == null) {
            return date;
        }
        return serial < 0 ? ErrorEval.NUM_ERROR : new NumberEval(serial + shift);
    }
}
