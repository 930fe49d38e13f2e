package org.bilant.functions;

import static org.bilant.functions.ExcelArguments.toolPak;
import static org.bilant.functions.ExcelParameters.BASIS;
import static org.bilant.functions.ExcelParameters.MATURITY;
import static org.bilant.functions.ExcelParameters.PRICE;
import static org.bilant.functions.ExcelParameters.REDEMPTION;
import static org.bilant.functions.ExcelParameters.SETTLEMENT;

import java.util.List;
import org.bilant.excel.Discount;
import org.bilant.excel.TreasuryBill;

/** Excel's functions on paper that has no coupon. */
final class ExcelDiscountFunctions {
    private static final Parameter DISCOUNT =
            Parameter.of("discount", Unit.RATE, "The annual rate of discount.", "Le taux d'escompte annuel.");
    private static final Parameter INVESTMENT =
            Parameter.of("investment", Unit.AMOUNT, "The amount paid at settlement.", "Le montant payé au règlement.");
    private static final Parameter PROCEEDS = Parameter.of(
            "redemption", Unit.AMOUNT, "The amount received at maturity.", "Le montant reçu à l'échéance.");

    private ExcelDiscountFunctions() {}

    static List<SheetFunction> all() {
        return List.of(
                SheetFunction.named("DISC", Family.EXCEL)
                        .help(
                                "The rate of discount of a security without coupons.",
                                "Le taux d'escompte d'un titre sans coupon.")
                        .takes(SETTLEMENT, MATURITY, PRICE, REDEMPTION, BASIS)
                        .returns(Unit.RATE)
                        .example("=DISC(DATE(2025,3,14),DATE(2025,9,12),98.2,100,2)")
                        .body(toolPak(
                                in -> Discount.discountRate(in.positive(PRICE), in.positive(REDEMPTION), term(in)))),
                SheetFunction.named("INTRATE", Family.EXCEL)
                        .help(
                                "The simple annual interest that leads from one amount to another.",
                                "Le taux annuel d'intérêt simple qui mène d'un montant à un autre.")
                        .takes(SETTLEMENT, MATURITY, INVESTMENT, PROCEEDS, BASIS)
                        .returns(Unit.RATE)
                        .example("=INTRATE(DATE(2025,3,14),DATE(2025,9,12),50000,50900,2)")
                        .body(toolPak(
                                in -> Discount.interestRate(in.positive(INVESTMENT), in.positive(PROCEEDS), term(in)))),
                SheetFunction.named("PRICEDISC", Family.EXCEL)
                        .help(
                                "The price of a security without coupons, from its rate of discount.",
                                "Le cours d'un titre sans coupon, d'après son taux d'escompte.")
                        .takes(SETTLEMENT, MATURITY, DISCOUNT, REDEMPTION, BASIS)
                        .returns(Unit.NUMBER)
                        .example("=PRICEDISC(DATE(2025,3,14),DATE(2025,9,12),0.035,100,2)")
                        .body(toolPak(in -> Discount.price(in.positive(REDEMPTION), in.positive(DISCOUNT), term(in)))),
                SheetFunction.named("RECEIVED", Family.EXCEL)
                        .help(
                                "What a security bought at a discount pays at maturity.",
                                "Ce que verse à l'échéance un titre acheté à escompte.")
                        .takes(SETTLEMENT, MATURITY, INVESTMENT, DISCOUNT, BASIS)
                        .returns(Unit.AMOUNT)
                        .example("=RECEIVED(DATE(2025,3,14),DATE(2025,9,12),50000,0.035,2)")
                        .body(toolPak(
                                in -> Discount.received(in.positive(INVESTMENT), in.positive(DISCOUNT), term(in)))),
                SheetFunction.named("TBILLEQ", Family.EXCEL)
                        .help(
                                "A Treasury bill's bond-equivalent yield, from its rate of discount.",
                                "Le rendement équivalent obligataire d'un bon du Trésor, d'après son taux d'escompte.")
                        .takes(SETTLEMENT, MATURITY, DISCOUNT)
                        .returns(Unit.RATE)
                        .example("=TBILLEQ(DATE(2025,3,14),DATE(2025,9,12),0.035)")
                        .body(toolPak(in -> bill(in).bondEquivalentYield(in.positive(DISCOUNT)))),
                SheetFunction.named("TBILLPRICE", Family.EXCEL)
                        .help(
                                "A Treasury bill's price per 100, from its rate of discount.",
                                "Le cours d'un bon du Trésor, d'après son taux d'escompte.")
                        .takes(SETTLEMENT, MATURITY, DISCOUNT)
                        .returns(Unit.NUMBER)
                        .example("=TBILLPRICE(DATE(2025,3,14),DATE(2025,9,12),0.035)")
                        .body(toolPak(in -> bill(in).priceFromDiscount(in.positive(DISCOUNT)))),
                SheetFunction.named("TBILLYIELD", Family.EXCEL)
                        .help(
                                "A Treasury bill's money-market yield, from its price.",
                                "Le rendement monétaire d'un bon du Trésor, d'après son cours.")
                        .takes(SETTLEMENT, MATURITY, PRICE)
                        .returns(Unit.RATE)
                        .example("=TBILLYIELD(DATE(2025,3,14),DATE(2025,9,12),98.2)")
                        .body(toolPak(in -> bill(in).yieldFromPrice(in.positive(PRICE)))),
                SheetFunction.named("YIELDDISC", Family.EXCEL)
                        .help(
                                "The simple annual yield of a security without coupons.",
                                "Le rendement annuel simple d'un titre sans coupon.")
                        .takes(SETTLEMENT, MATURITY, PRICE, REDEMPTION, BASIS)
                        .returns(Unit.RATE)
                        .example("=YIELDDISC(DATE(2025,3,14),DATE(2025,9,12),98.2,100,2)")
                        .body(toolPak(
                                in -> Discount.interestRate(in.positive(PRICE), in.positive(REDEMPTION), term(in)))));
    }

    private static double term(ExcelArguments in) {
        return in.basis().years(in.settlement(), in.date(MATURITY));
    }

    private static TreasuryBill bill(ExcelArguments in) {
        return new TreasuryBill(in.settlement(), in.date(MATURITY));
    }
}
