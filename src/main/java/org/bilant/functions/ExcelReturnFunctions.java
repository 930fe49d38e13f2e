package org.bilant.functions;

import static org.bilant.functions.ExcelArguments.builtIn;
import static org.bilant.functions.ExcelArguments.toolPak;
import static org.bilant.functions.ExcelParameters.GUESS;
import static org.bilant.functions.ExcelParameters.PERIODS;
import static org.bilant.functions.ExcelParameters.PERIOD_RATE;
import static org.bilant.functions.ExcelParameters.PRESENT;

import java.util.Arrays;
import java.util.List;
import org.bilant.excel.Returns;
import org.bilant.host.ValuationException;
import org.bilant.solve.Rates;

/** Excel's rates of return and its conversions of compound interest. */
final class ExcelReturnFunctions {
    private static final Parameter VALUES = Parameter.of(
                    "values",
                    Unit.AMOUNT,
                    "The cash flows; negative where they are paid out.",
                    "Les flux ; négatifs s'ils sont décaissés.")
            .asList();
    private static final Parameter DATES = Parameter.of(
                    "dates", Unit.DATE, "The date of each flow.", "La date de chaque flux.")
            .asList();
    private static final Parameter ANNUAL_RATE = Parameter.of(
            "rate",
            Unit.RATE,
            "The effective annual rate of discount, above 0.",
            "Le taux d'actualisation annuel effectif, supérieur à 0.");
    private static final Parameter NOMINAL_RATE =
            Parameter.of("nominal_rate", Unit.RATE, "The nominal annual rate.", "Le taux nominal annuel.");
    private static final Parameter EFFECT_RATE =
            Parameter.of("effect_rate", Unit.RATE, "The effective annual rate.", "Le taux annuel effectif.");
    private static final Parameter COMPOUNDINGS = Parameter.of(
            "npery",
            Unit.NUMBER,
            "How many times a year interest is compounded.",
            "Le nombre de capitalisations par an.");
    private static final Parameter PRINCIPAL =
            Parameter.of("principal", Unit.AMOUNT, "The amount invested.", "Le montant placé.");
    private static final Parameter SCHEDULE = Parameter.of(
                    "schedule",
                    Unit.RATE,
                    "The rate of each period; a blank is 0.",
                    "Le taux de chaque période ; une cellule vide vaut 0.")
            .asList();
    private static final Parameter FUTURE =
            Parameter.of("fv", Unit.AMOUNT, "The amount at the end.", "Le montant à la fin.");

    private ExcelReturnFunctions() {}

    static List<SheetFunction> all() {
        return List.of(
                SheetFunction.named("EFFECT", Family.EXCEL)
                        .help(
                                "The effective annual rate of a nominal one.",
                                "Le taux annuel effectif d'un taux nominal.")
                        .takes(NOMINAL_RATE, COMPOUNDINGS)
                        .returns(Unit.RATE)
                        .example("=EFFECT(0.05,12)")
                        .body(toolPak(
                                in -> compounded(in.positive(NOMINAL_RATE) / compoundings(in), compoundings(in)))),
                SheetFunction.named("FVSCHEDULE", Family.EXCEL)
                        .help(
                                "What an amount grows to under a series of rates.",
                                "Ce que devient un montant placé à une suite de taux.")
                        .takes(PRINCIPAL, SCHEDULE)
                        .returns(Unit.AMOUNT)
                        .example("=FVSCHEDULE(1000,{0.03,0.035,0.04})")
                        .body(toolPak(in -> Arrays.stream(numbers(in, SCHEDULE, ErrorCode.VALUE))
                                .reduce(in.number(PRINCIPAL), (amount, rate) -> amount * (1 + rate)))),
                SheetFunction.named("IRR", Family.EXCEL)
                        .help(
                                "The rate of return of flows one period apart.",
                                "Le taux de rendement de flux espacés d'une période.")
                        .takes(VALUES, GUESS)
                        .returns(Unit.RATE)
                        .example("=IRR({-1000,600,700})")
                        .body(builtIn(ExcelReturnFunctions::periodicReturn)),
                SheetFunction.named("NOMINAL", Family.EXCEL)
                        .help(
                                "The nominal annual rate of an effective one.",
                                "Le taux nominal annuel d'un taux effectif.")
                        .takes(EFFECT_RATE, COMPOUNDINGS)
                        .returns(Unit.RATE)
                        .example("=NOMINAL(0.05,12)")
                        .body(toolPak(
                                in -> compoundings(in) * compounded(in.positive(EFFECT_RATE), 1 / compoundings(in)))),
                SheetFunction.named("PDURATION", Family.EXCEL)
                        .help(
                                "The periods that an amount takes to grow to another.",
                                "Le nombre de périodes qu'il faut à un montant pour en atteindre un autre.")
                        .takes(PERIOD_RATE, PRESENT, FUTURE)
                        .returns(Unit.NUMBER)
                        .example("=PDURATION(0.04,1000,2000)")
                        .body(builtIn(in -> Math.log(in.positive(FUTURE) / in.positive(PRESENT))
                                / Rates.force(in.positive(PERIOD_RATE)))),
                SheetFunction.named("RRI", Family.EXCEL)
                        .help(
                                "The rate for one period at which an amount grows to another.",
                                "Le taux périodique auquel un montant en atteint un autre.")
                        .takes(PERIODS, PRESENT, FUTURE)
                        .returns(Unit.RATE)
                        .example("=RRI(10,1000,1500)")
                        .body(builtIn(ExcelReturnFunctions::rateOfGrowth)),
                SheetFunction.named("XIRR", Family.EXCEL)
                        .help(
                                "The effective annual rate of return of dated flows.",
                                "Le taux de rendement annuel effectif de flux datés.")
                        .takes(VALUES, DATES, GUESS)
                        .returns(Unit.RATE)
                        .example("=XIRR({-1000,400,700},{45658,45839,46204})")
                        .body(toolPak(ExcelReturnFunctions::datedReturn)),
                SheetFunction.named("XNPV", Family.EXCEL)
                        .help(
                                "The value of dated flows on the first of their dates.",
                                "La valeur de flux datés à la première de leurs dates.")
                        .takes(ANNUAL_RATE, VALUES, DATES)
                        .returns(Unit.AMOUNT)
                        .example("=XNPV(0.05,{-1000,400,700},{45658,45839,46204})")
                        .body(toolPak(ExcelReturnFunctions::datedValue)));
    }

    private static double compoundings(ExcelArguments in) {
        return Math.floor(in.number(COMPOUNDINGS, count -> count >= 1, "1 or more"));
    }

    private static double compounded(double rate, double periods) {
        return Rates.fromForce(Rates.force(rate) * periods);
    }

    private static double rateOfGrowth(ExcelArguments in) {
        double periods = in.positive(PERIODS);
        double present = in.number(PRESENT, amount -> amount != 0, "other than 0");
        double future = in.number(FUTURE, amount -> amount / present >= 0, "of the sign of `pv`");
        return Rates.fromForce(Math.log(future / present) / periods);
    }

    /** IRR passes over whatever is not a number, and closes up the flows after it. */
    private static double periodicReturn(ExcelArguments in) {
        double guess = in.guess(ErrorCode.VALUE);
        double[] amounts = in.cells(VALUES).stream()
                .filter(Value.Num.class::isInstance)
                .mapToDouble(cell -> ((Value.Num) cell).value())
                .toArray();
        return Returns.rate(Returns.periodic(amounts), guess, in.budget());
    }

    private static double datedReturn(ExcelArguments in) {
        double[] amounts = numbers(in, VALUES, ErrorCode.VALUE);
        double[] days = days(in);
        List<Value> dates = in.cells(DATES);
        for (int i = 0; i < days.length; i++) {
            if (amounts[i] != 0 && dates.get(i) instanceof Value.Blank) {
                throw badEntry(ErrorCode.NUM, DATES, i, Value.BLANK);
            }
        }
        return Returns.rate(Returns.dated(amounts, days), in.guess(ErrorCode.NUM), in.budget());
    }

    /** Unlike XIRR, XNPV takes no blank, and no date before the first. */
    private static double datedValue(ExcelArguments in) {
        double[] days = days(in);
        double[] amounts = numbers(in, VALUES, ErrorCode.NUM);
        for (Parameter list : List.of(VALUES, DATES)) {
            int blank = in.cells(list).indexOf(Value.BLANK);
            if (blank >= 0) {
                throw badEntry(ErrorCode.NUM, list, blank, Value.BLANK);
            }
        }
        for (int i = 0; i < days.length; i++) {
            if (days[i] < days[0]) {
                throw ValuationException.invalid(
                        DATES.name(),
                        "must start with the earliest, but entry " + (i + 1) + " is " + in.date(DATES, days[i]));
            }
        }
        return Returns.dated(amounts, days).presentValue(in.positive(ANNUAL_RATE));
    }

    /** The whole serial numbers of the dates, one for each flow. */
    private static double[] days(ExcelArguments in) {
        double[] days = numbers(in, DATES, ErrorCode.VALUE);
        int flows = in.cells(VALUES).size();
        if (days.length != flows || flows == 0) {
            throw ValuationException.invalid(
                    VALUES.name(),
                    "and `dates` must be of one length above 0, but have " + flows + " and " + days.length
                            + " entries");
        }
        for (int i = 0; i < days.length; i++) {
            // Refuses a number that is no date.
            in.date(DATES, days[i]);
            days[i] = Math.floor(days[i]);
        }
        return days;
    }

    /** A list in which a blank is 0, and anything else that is not a number gives {@code refusal}. */
    private static double[] numbers(ExcelArguments in, Parameter list, ErrorCode refusal) {
        List<Value> cells = in.cells(list);
        double[] numbers = new double[cells.size()];
        for (int i = 0; i < numbers.length; i++) {
            if (cells.get(i) instanceof Value.Num number) {
                numbers[i] = number.value();
            } else if (!(cells.get(i) instanceof Value.Blank)) {
                throw badEntry(refusal, list, i, cells.get(i));
            }
        }
        return numbers;
    }

    private static ArgumentException badEntry(ErrorCode code, Parameter list, int index, Value cell) {
        return new ArgumentException(
                code,
                "`" + list.name() + "` must hold numbers, but entry " + (index + 1) + " is "
                        + Arguments.describe(cell));
    }
}
