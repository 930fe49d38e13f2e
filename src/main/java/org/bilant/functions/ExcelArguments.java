package org.bilant.functions;

import static org.bilant.functions.ArgumentException.wrongType;

import java.time.LocalDate;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.bilant.excel.Basis;
import org.bilant.excel.Coupons;
import org.bilant.figures.Figures;
import org.bilant.host.Budget;
import org.bilant.host.ValuationException;

/**
 * The arguments of one of Excel's own functions, read by Excel's rules where they differ from ours: a blank cell is 0, a
 * text that looks like a number or a date is one, and dates and codes lose their fractions.
 */
final class ExcelArguments {
    private final Arguments arguments;
    private final boolean takesTruthValues;

    private ExcelArguments(Arguments arguments, boolean takesTruthValues) {
        this.arguments = arguments;
        this.takesTruthValues = takesTruthValues;
    }

    /** The body of a function that Excel has always had. TRUE counts as 1 and FALSE as 0. */
    static SheetFunction.Body builtIn(ToDoubleFunction<ExcelArguments> formula) {
        return arguments -> new ExcelArguments(arguments, true).apply(formula);
    }

    /** The body of a function that came from the Analysis ToolPak. TRUE or FALSE for a number is #VALUE!. */
    static SheetFunction.Body toolPak(ToDoubleFunction<ExcelArguments> formula) {
        return arguments -> new ExcelArguments(arguments, false).apply(formula);
    }

    private Value apply(ToDoubleFunction<ExcelArguments> formula) {
        // Every type is checked before any domain, so that #VALUE! comes before #NUM!.
        List<Parameter> parameters = arguments.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            if (i >= arguments.all().size() && !parameter.optional()) {
                throw wrongType(parameter, "is required, but is missing");
            }
            if (parameter.shape() == Shape.ONE) {
                number(parameter);
            }
        }
        // Adding 0 turns -0.0 into 0.0.
        return new Value.Num(formula.applyAsDouble(this) + 0.0);
    }

    Budget budget() {
        return arguments.budget();
    }

    double number(Parameter parameter) {
        if (!arguments.has(parameter) && !parameter.optional()) {
            return 0;
        }
        Value value = arguments.value(parameter);
        if (value instanceof Value.Bool bool && (takesTruthValues || parameter.unit() == Unit.BOOL)) {
            return bool.value() ? 1 : 0;
        }
        if (value instanceof Value.Text text) {
            return ExcelText.number(text.value(), arguments.dates()).orElseGet(() -> arguments.number(parameter));
        }
        return arguments.number(parameter);
    }

    /** A number that is #NUM! unless {@code allowed}; {@code wanted} follows "must be" in the reason. */
    double number(Parameter parameter, DoublePredicate allowed, String wanted) {
        double number = number(parameter);
        if (!allowed.test(number)) {
            String shown = parameter.unit() == Unit.RATE ? Figures.rate(number) : Figures.number(number);
            throw ValuationException.invalid(parameter.name(), "must be " + wanted + ", but is " + shown);
        }
        return number;
    }

    double positive(Parameter parameter) {
        return number(parameter, number -> number > 0, "above 0");
    }

    double notNegative(Parameter parameter) {
        return number(parameter, number -> number >= 0, "0 or more");
    }

    /** Anything but 0 is true. */
    boolean truth(Parameter parameter) {
        return number(parameter) != 0;
    }

    LocalDate date(Parameter parameter) {
        return date(parameter, number(parameter));
    }

    /** The date of one of the numbers in an argument. */
    LocalDate date(Parameter parameter, double serial) {
        return arguments.dates().date(parameter.name(), serial);
    }

    /** A date that must come before that of {@code later}. */
    LocalDate dateBefore(Parameter parameter, Parameter later) {
        LocalDate date = date(parameter);
        LocalDate limit = date(later);
        if (!date.isBefore(limit)) {
            throw ValuationException.invalid(
                    parameter.name(), "must be before `" + later.name() + "` (" + limit + "), but is " + date);
        }
        return date;
    }

    double serial(LocalDate date) {
        return arguments.dates().serial(date);
    }

    /** The cells of a list, row after row; none if it is blank. */
    List<Value> cells(Parameter parameter) {
        return arguments.has(parameter) ? arguments.grid(parameter).cells() : List.of();
    }

    /** The settlement date, which must come before maturity. */
    LocalDate settlement() {
        return dateBefore(ExcelParameters.SETTLEMENT, ExcelParameters.MATURITY);
    }

    /** The guess, which Excel refuses with the given error value unless it is above -100%. */
    double guess(ErrorCode refusal) {
        double guess = number(ExcelParameters.GUESS);
        if (guess <= -1) {
            throw new ArgumentException(refusal, "`guess` must be above -100%, but is " + Figures.rate(guess));
        }
        return guess;
    }

    Basis basis() {
        return Basis.ofCode((int) number(ExcelParameters.BASIS, code -> code >= 0 && code < 5, "from 0 to 4"));
    }

    /** The coupon dates that run from the date of {@code anchor}, at the call's frequency and on its basis. */
    Coupons coupons(Parameter anchor) {
        double frequency = number(
                ExcelParameters.FREQUENCY, count -> (count >= 1 && count < 3) || Math.floor(count) == 4, "1, 2 or 4");
        return new Coupons(date(anchor), (int) frequency, basis());
    }

    /** The coupon dates that run back from maturity. */
    Coupons coupons() {
        return coupons(ExcelParameters.MATURITY);
    }
}
