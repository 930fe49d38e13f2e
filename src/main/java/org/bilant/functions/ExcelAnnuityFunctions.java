package org.bilant.functions;

import static org.bilant.functions.ExcelArguments.builtIn;
import static org.bilant.functions.ExcelArguments.toolPak;
import static org.bilant.functions.ExcelParameters.GUESS;
import static org.bilant.functions.ExcelParameters.PERIODS;
import static org.bilant.functions.ExcelParameters.PERIOD_RATE;
import static org.bilant.functions.ExcelParameters.PRESENT;

import java.util.List;
import org.bilant.excel.Annuity;
import org.bilant.excel.AnnuityRate;
import org.bilant.solve.Rates;

/** Excel's functions on level payments. What is paid out is negative. */
final class ExcelAnnuityFunctions {
    private static final Parameter PERIOD =
            Parameter.of("per", Unit.NUMBER, "The period, counted from 1.", "La période, comptée à partir de 1.");
    private static final Parameter PERIODS_PAST = Parameter.of(
            "per", Unit.NUMBER, "The number of repayments already made.", "Le nombre de remboursements déjà faits.");
    private static final Parameter PAYMENT = Parameter.of(
            "pmt",
            Unit.AMOUNT,
            "The payment of each period; negative if it is paid out.",
            "Le versement de chaque période ; négatif s'il est décaissé.");
    private static final Parameter FUTURE = Parameter.of(
                    "fv",
                    Unit.AMOUNT,
                    "The amount left at the end; 0 by default.",
                    "Le montant restant à la fin ; 0 par défaut.")
            .orElse(0);
    private static final Parameter REQUIRED_TYPE = Parameter.of(
            "type",
            Unit.NUMBER,
            "0 for payments at the end of each period, 1 at its start.",
            "0 pour des versements en fin de période, 1 en début.");
    private static final Parameter TYPE = REQUIRED_TYPE.orElse(0);
    private static final Parameter START_PERIOD = Parameter.of(
            "start_period",
            Unit.NUMBER,
            "The first period of the sum, counted from 1.",
            "La première période de la somme, comptée à partir de 1.");
    private static final Parameter END_PERIOD =
            Parameter.of("end_period", Unit.NUMBER, "The last period of the sum.", "La dernière période de la somme.");

    private ExcelAnnuityFunctions() {}

    static List<SheetFunction> all() {
        return List.of(
                SheetFunction.named("CUMIPMT", Family.EXCEL)
                        .help(
                                "The interest paid on an annuity loan over a run of periods.",
                                "Les intérêts payés sur un emprunt à annuités constantes pendant une suite de périodes.")
                        .takes(PERIOD_RATE, PERIODS, PRESENT, START_PERIOD, END_PERIOD, REQUIRED_TYPE)
                        .returns(Unit.AMOUNT)
                        .example("=CUMIPMT(0.004,240,300000,1,12,0)")
                        .body(toolPak(in -> loan(in).interest(firstPeriod(in), lastPeriod(in)))),
                SheetFunction.named("CUMPRINC", Family.EXCEL)
                        .help(
                                "The principal repaid on an annuity loan over a run of periods.",
                                "Le capital remboursé sur un emprunt à annuités constantes pendant une suite de périodes.")
                        .takes(PERIOD_RATE, PERIODS, PRESENT, START_PERIOD, END_PERIOD, REQUIRED_TYPE)
                        .returns(Unit.AMOUNT)
                        .example("=CUMPRINC(0.004,240,300000,1,12,0)")
                        .body(toolPak(in -> loan(in).principal(firstPeriod(in), lastPeriod(in)))),
                SheetFunction.named("IPMT", Family.EXCEL)
                        .help("The interest in one level payment.", "La part d'intérêts d'un versement constant.")
                        .takes(PERIOD_RATE, PERIOD, PERIODS, PRESENT, FUTURE, TYPE)
                        .returns(Unit.AMOUNT)
                        .example("=IPMT(0.004,13,240,300000)")
                        .body(builtIn(in -> annuity(in).interest(period(in)))),
                SheetFunction.named("ISPMT", Family.EXCEL)
                        .help(
                                "The interest of one period on a loan with equal repayments of principal.",
                                "Les intérêts d'une période sur un emprunt à amortissement constant.")
                        .takes(PERIOD_RATE, PERIODS_PAST, PERIODS, PRESENT)
                        .returns(Unit.AMOUNT)
                        .example("=ISPMT(0.05,2,10,100000)")
                        .body(builtIn(ExcelAnnuityFunctions::straightLineInterest)),
                SheetFunction.named("NPER", Family.EXCEL)
                        .help(
                                "The number of level payments that lead from one amount to another.",
                                "Le nombre de versements constants qui mènent d'un montant à un autre.")
                        .takes(PERIOD_RATE, PAYMENT, PRESENT, FUTURE, TYPE)
                        .returns(Unit.NUMBER)
                        .example("=NPER(0.004,-2000,300000)")
                        .body(builtIn(in -> Annuity.periodsNeeded(
                                rate(in), in.number(PAYMENT), in.number(PRESENT), in.number(FUTURE), in.truth(TYPE)))),
                SheetFunction.named("PMT", Family.EXCEL)
                        .help(
                                "The level payment that leads from one amount to another.",
                                "Le versement constant qui mène d'un montant à un autre.")
                        .takes(PERIOD_RATE, PERIODS, PRESENT, FUTURE, TYPE)
                        .returns(Unit.AMOUNT)
                        .example("=PMT(0.004,240,300000)")
                        .body(builtIn(in -> annuity(in).payment())),
                SheetFunction.named("PPMT", Family.EXCEL)
                        .help("The principal in one level payment.", "La part de capital d'un versement constant.")
                        .takes(PERIOD_RATE, PERIOD, PERIODS, PRESENT, FUTURE, TYPE)
                        .returns(Unit.AMOUNT)
                        .example("=PPMT(0.004,13,240,300000)")
                        .body(builtIn(in -> annuity(in).principal(period(in)))),
                SheetFunction.named("RATE", Family.EXCEL)
                        .help(
                                "The rate for one period at which level payments lead from one amount to another.",
                                "Le taux périodique auquel des versements constants mènent d'un montant à un autre.")
                        .takes(PERIODS, PAYMENT, PRESENT, FUTURE, TYPE, GUESS)
                        .returns(Unit.RATE)
                        .example("=RATE(240,-2000,300000)")
                        .body(builtIn(ExcelAnnuityFunctions::solvedRate)));
    }

    private static double rate(ExcelArguments in) {
        return Rates.checked(PERIOD_RATE.name(), in.number(PERIOD_RATE));
    }

    private static Annuity annuity(ExcelArguments in) {
        double periods = in.number(PERIODS, count -> count != 0, "other than 0");
        return new Annuity(rate(in), periods, in.number(PRESENT), in.number(FUTURE), in.truth(TYPE));
    }

    /** Excel takes a fraction of a period, even beyond the last whole one. */
    private static double period(ExcelArguments in) {
        double end = in.number(PERIODS) + 1;
        return in.number(PERIOD, period -> period >= 1 && period < end, "from 1 to `nper`");
    }

    private static Annuity loan(ExcelArguments in) {
        double type = in.number(REQUIRED_TYPE, code -> code == 0 || code == 1, "0 or 1");
        return new Annuity(in.positive(PERIOD_RATE), in.positive(PERIODS), in.positive(PRESENT), 0, type == 1);
    }

    private static double firstPeriod(ExcelArguments in) {
        double last = in.number(END_PERIOD);
        return Math.ceil(in.number(START_PERIOD, first -> first >= 1 && first <= last, "from 1 to `end_period`"));
    }

    private static double lastPeriod(ExcelArguments in) {
        double periods = in.number(PERIODS);
        return Math.floor(in.number(END_PERIOD, last -> last <= periods, "at most `nper`"));
    }

    private static double straightLineInterest(ExcelArguments in) {
        double periods = in.number(PERIODS);
        if (periods == 0) {
            throw new ArgumentException(ErrorCode.DIV_0, "`nper` must not be 0");
        }
        return in.number(PRESENT) * in.number(PERIOD_RATE) * (in.number(PERIODS_PAST) - periods) / periods;
    }

    private static double solvedRate(ExcelArguments in) {
        double guess = in.guess(ErrorCode.VALUE);
        return new AnnuityRate(
                        in.positive(PERIODS), in.number(PAYMENT), in.number(PRESENT), in.number(FUTURE), in.truth(TYPE))
                .nearest(guess, in.budget());
    }
}
