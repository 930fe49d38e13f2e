package org.bilant.functions;

/** The parameters that Excel's own functions share, under Excel's names. */
final class ExcelParameters {
    static final Parameter SETTLEMENT = Parameter.of(
            "settlement",
            Unit.DATE,
            "The date on which the buyer pays for the security.",
            "La date à laquelle l'acheteur règle le titre.");
    static final Parameter MATURITY = Parameter.of(
            "maturity",
            Unit.DATE,
            "The date on which the security is repaid.",
            "La date à laquelle le titre est remboursé.");
    static final Parameter ISSUE = Parameter.of(
            "issue",
            Unit.DATE,
            "The date from which the security bears interest.",
            "La date à partir de laquelle le titre porte intérêt.");
    static final Parameter COUPON_RATE = Parameter.of(
            "rate", Unit.RATE, "The nominal annual rate of interest.", "Le taux d'intérêt nominal annuel.");
    static final Parameter YLD = Parameter.of(
            "yld",
            Unit.RATE,
            "The nominal annual yield, which may be negative.",
            "Le rendement nominal annuel, qui peut être négatif.");
    static final Parameter PRICE = Parameter.of(
            "pr", Unit.NUMBER, "The clean price per 100 of nominal.", "Le cours pied de coupon, pour 100 de nominal.");
    static final Parameter REDEMPTION = Parameter.of(
            "redemption",
            Unit.NUMBER,
            "What is repaid per 100 of nominal.",
            "Ce qui est remboursé pour 100 de nominal.");
    static final Parameter FREQUENCY = Parameter.of(
            "frequency", Unit.NUMBER, "Coupons a year: 1, 2 or 4.", "Le nombre de coupons par an : 1, 2 ou 4.");
    static final Parameter BASIS = Parameter.of(
                    "basis",
                    Unit.NUMBER,
                    "The day count: 0 US 30/360 (default), 1 actual/actual, 2 actual/360, 3 actual/365, 4 European 30/360.",
                    "Le décompte des jours : 0 30/360 US (par défaut), 1 exact/exact, 2 exact/360, 3 exact/365, 4 30/360 européen.")
            .orElse(0);
    static final Parameter PERIOD_RATE =
            Parameter.of("rate", Unit.RATE, "The rate of interest for one period.", "Le taux d'intérêt d'une période.");
    static final Parameter PERIODS =
            Parameter.of("nper", Unit.NUMBER, "The number of periods.", "Le nombre de périodes.");
    static final Parameter PRESENT =
            Parameter.of("pv", Unit.AMOUNT, "The amount at the start.", "Le montant au départ.");
    static final Parameter GUESS = Parameter.of(
                    "guess",
                    Unit.RATE,
                    "Where several rates fit, the one nearest to this is returned; 10% by default.",
                    "Si plusieurs taux conviennent, le plus proche de celui-ci est retenu ; 10 % par défaut.")
            .orElse(0.1);

    private ExcelParameters() {}
}
