package org.bilant.functions;

import java.util.List;
import java.util.Locale;
import org.bilant.figures.Figures;
import org.bilant.host.ValuationException;
import org.bilant.life.Cover;
import org.bilant.life.Life;
import org.bilant.life.Policy;
import org.bilant.solve.Rates;

/** Life annuities, premiums and reserves, per unit of capital. */
final class LifeFunctions {
    private static final String SAMPLE = "{60,1000;61,985;62,968;63,950}";
    private static final double LONGEST_LIFE = 1000;

    private static final Parameter TABLE = Parameter.of(
                    "table",
                    Unit.NUMBER,
                    "Two columns: age, then survivors or probabilities of death.",
                    "Deux colonnes : l'âge, puis les survivants ou les probabilités de décès.")
            .asTable();
    private static final Parameter AGE = Parameter.of(
            "age", Unit.NUMBER, "The age at entry, in whole years.", "L'âge à l'entrée, en années entières.");
    private static final Parameter YEARS =
            Parameter.of("years", Unit.YEARS, "The term, in whole years.", "La durée, en années entières.");
    private static final Parameter ELAPSED = Parameter.of(
            "elapsed", Unit.YEARS, "The whole years since entry.", "Les années entières écoulées depuis l'entrée.");
    private static final Parameter RATE =
            Parameter.of("rate", Unit.RATE, "The effective annual rate.", "Le taux annuel effectif.");
    private static final Parameter TARIFF = Parameter.of(
            "tariff", Unit.RATE, "The rate at which the premium was set.", "Le taux du tarif, qui fixe la prime.");
    private static final Parameter VALUATION_RATE = Parameter.of(
                    "rate",
                    Unit.RATE,
                    "The rate of the valuation; the tariff rate by default.",
                    "Le taux d'évaluation ; par défaut, celui du tarif.")
            .asOptional();
    private static final Parameter COVER = Parameter.of(
                    "cover",
                    Unit.TEXT,
                    "\"endowment\" (the default), \"term\" or \"pure\".",
                    "\"mixte\" (par défaut), \"temporaire\" ou \"capital différé\".")
            .orElse(new Value.Text("endowment"));

    private LifeFunctions() {}

    static List<SheetFunction> all() {
        return List.of(
                SheetFunction.named("LIFEANNUITY", Family.LIFE)
                        .help(
                                "The value of a temporary life annuity of 1 a year, paid in advance.",
                                "La valeur d'une rente viagère temporaire de 1 par an, payable d'avance.")
                        .takes(TABLE, AGE, YEARS, RATE)
                        .example("=LIFEANNUITY(" + SAMPLE + ",60,3,0.03)")
                        .body(a -> new Value.Num(life(a).annuityDue(whole(a, YEARS), a.number(RATE)))),
                SheetFunction.named("LIFEVALUE", Family.LIFE)
                        .help("The single premium for a capital of 1.", "La prime unique pour un capital de 1.")
                        .takes(TABLE, AGE, YEARS, RATE, COVER)
                        .example("=LIFEVALUE(" + SAMPLE + ",60,3,0.03,\"term\")")
                        .body(a -> new Value.Num(life(a).value(cover(a), whole(a, YEARS), a.number(RATE)))),
                SheetFunction.named("LIFEPREMIUM", Family.LIFE)
                        .help(
                                "The level annual premium for a capital of 1.",
                                "La prime annuelle constante pour un capital de 1.")
                        .takes(TABLE, AGE, YEARS, RATE, COVER)
                        .example("=LIFEPREMIUM(" + SAMPLE + ",60,3,0.03)")
                        .body(a -> new Value.Num(policy(a, RATE).premium())),
                SheetFunction.named("LIFERESERVE", Family.LIFE)
                        .help(
                                "The prospective reserve for a capital of 1, the premium being fixed at the tariff rate.",
                                "La réserve prospective pour un capital de 1, la prime étant fixée au taux du tarif.")
                        .takes(TABLE, AGE, YEARS, ELAPSED, TARIFF, VALUATION_RATE, COVER)
                        .example("=LIFERESERVE(" + SAMPLE + ",60,3,1,0.03,0.04)")
                        .body(a -> new Value.Num(policy(a, TARIFF).reserve(whole(a, ELAPSED), valuationRate(a)))),
                SheetFunction.named("LIFERETRO", Family.LIFE)
                        .help(
                                "The retrospective reserve for a capital of 1, from the past premiums and benefits.",
                                "La réserve rétrospective pour un capital de 1, d'après les primes et prestations passées.")
                        .takes(TABLE, AGE, YEARS, ELAPSED, TARIFF, VALUATION_RATE, COVER)
                        .example("=LIFERETRO(" + SAMPLE + ",60,3,1,0.03)")
                        .body(a -> new Value.Num(
                                policy(a, TARIFF).retrospectiveReserve(whole(a, ELAPSED), valuationRate(a)))));
    }

    private static Life life(Arguments arguments) {
        return Life.aged(whole(arguments, AGE), MortalityRange.read(arguments, TABLE));
    }

    private static Policy policy(Arguments arguments, Parameter tariff) {
        Life life = life(arguments);
        Cover cover = cover(arguments);
        int years = whole(arguments, YEARS);
        double rate = Rates.checked(tariff.name(), arguments.number(tariff));
        if (years == 0) {
            throw ValuationException.invalid("years", "must be at least 1 for a premium to be paid, but is 0");
        }
        return Policy.of(life, cover, 1, years, rate);
    }

    private static double valuationRate(Arguments arguments) {
        return arguments.number(arguments.has(VALUATION_RATE) ? VALUATION_RATE : TARIFF);
    }

    private static int whole(Arguments arguments, Parameter parameter) {
        double value = arguments.number(parameter);
        double whole = Math.rint(value);
        if (!(whole >= 0 && Math.abs(value - whole) <= 1e-9)) {
            throw ValuationException.invalid(
                    parameter.name(), "must be a whole number of years, 0 or more, but is " + Figures.number(value));
        }
        if (whole > LONGEST_LIFE) {
            throw ValuationException.invalid(
                    parameter.name(), "is " + Figures.number(value) + ", outside any mortality table");
        }
        return (int) whole;
    }

    private static Cover cover(Arguments arguments) {
        return switch (arguments.text(COVER).trim().toLowerCase(Locale.ROOT)) {
            case "endowment", "mixte" -> Cover.ENDOWMENT;
            case "term", "temporaire" -> Cover.TERM;
            case "pure", "pure endowment", "capital différé" -> Cover.PURE;
            default ->
                throw ArgumentException.wrongType(
                        COVER,
                        "must be \"endowment\", \"term\" or \"pure\", but is "
                                + Arguments.describe(arguments.value(COVER)));
        };
    }
}
