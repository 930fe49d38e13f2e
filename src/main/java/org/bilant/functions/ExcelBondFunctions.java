package org.bilant.functions;

import static org.bilant.functions.ExcelArguments.toolPak;
import static org.bilant.functions.ExcelParameters.BASIS;
import static org.bilant.functions.ExcelParameters.COUPON_RATE;
import static org.bilant.functions.ExcelParameters.FREQUENCY;
import static org.bilant.functions.ExcelParameters.ISSUE;
import static org.bilant.functions.ExcelParameters.MATURITY;
import static org.bilant.functions.ExcelParameters.PRICE;
import static org.bilant.functions.ExcelParameters.REDEMPTION;
import static org.bilant.functions.ExcelParameters.SETTLEMENT;
import static org.bilant.functions.ExcelParameters.YLD;

import java.time.LocalDate;
import java.util.List;
import org.bilant.excel.CouponBond;
import org.bilant.excel.OddPeriods;
import org.bilant.excel.Security;
import org.bilant.excel.SinglePayment;
import org.bilant.host.ValuationException;

/** Excel's prices, yields and durations of securities that bear interest. */
final class ExcelBondFunctions {
    private static final Parameter COUPON = Parameter.of(
            "coupon", Unit.RATE, "The nominal annual rate of the coupon.", "Le taux nominal annuel du coupon.");
    private static final Parameter FIRST_COUPON = Parameter.of(
            "first_coupon",
            Unit.DATE,
            "The date of the first coupon, a whole number of periods before maturity.",
            "La date du premier coupon, un nombre entier de périodes avant l'échéance.");
    private static final Parameter LAST_INTEREST = Parameter.of(
            "last_interest",
            Unit.DATE,
            "The date of the last coupon before maturity.",
            "La date du dernier coupon avant l'échéance.");

    private ExcelBondFunctions() {}

    static List<SheetFunction> all() {
        return List.of(
                SheetFunction.named("DURATION", Family.EXCEL)
                        .help(
                                "A bond's Macaulay duration, in years.",
                                "La duration de Macaulay d'une obligation, en années.")
                        .takes(SETTLEMENT, MATURITY, COUPON, YLD, FREQUENCY, BASIS)
                        .returns(Unit.YEARS)
                        .example("=DURATION(DATE(2025,3,14),DATE(2032,6,15),0.04,0.035,2,1)")
                        .body(toolPak(in -> repaidAtPar(in).duration(in.number(YLD)))),
                SheetFunction.named("MDURATION", Family.EXCEL)
                        .help("A bond's modified duration.", "La duration modifiée d'une obligation.")
                        .takes(SETTLEMENT, MATURITY, COUPON, YLD, FREQUENCY, BASIS)
                        .returns(Unit.YEARS)
                        .example("=MDURATION(DATE(2025,3,14),DATE(2032,6,15),0.04,0.035,2,1)")
                        .body(toolPak(in -> repaidAtPar(in).modifiedDuration(in.number(YLD)))),
                SheetFunction.named("ODDFPRICE", Family.EXCEL)
                        .help(
                                "The clean price of a bond whose first period is short or long.",
                                "Le cours pied de coupon d'une obligation dont la première période est irrégulière.")
                        .takes(
                                SETTLEMENT,
                                MATURITY,
                                ISSUE,
                                FIRST_COUPON,
                                COUPON_RATE,
                                YLD,
                                REDEMPTION,
                                FREQUENCY,
                                BASIS)
                        .returns(Unit.NUMBER)
                        .example(
                                "=ODDFPRICE(DATE(2025,3,14),DATE(2032,6,15),DATE(2025,2,3),DATE(2025,6,15),0.04,0.035,100,2,1)")
                        .body(toolPak(in -> oddFirst(in).priceFromYield(in.number(YLD)))),
                SheetFunction.named("ODDFYIELD", Family.EXCEL)
                        .help(
                                "The yield of a bond whose first period is short or long.",
                                "Le rendement d'une obligation dont la première période est irrégulière.")
                        .takes(
                                SETTLEMENT,
                                MATURITY,
                                ISSUE,
                                FIRST_COUPON,
                                COUPON_RATE,
                                PRICE,
                                REDEMPTION,
                                FREQUENCY,
                                BASIS)
                        .returns(Unit.RATE)
                        .example(
                                "=ODDFYIELD(DATE(2025,3,14),DATE(2032,6,15),DATE(2025,2,3),DATE(2025,6,15),0.04,103.2,100,2,1)")
                        .body(toolPak(in -> oddFirst(in).yieldFromPrice(in.positive(PRICE)))),
                SheetFunction.named("ODDLPRICE", Family.EXCEL)
                        .help(
                                "The clean price of a bond in a short or long last period.",
                                "Le cours pied de coupon d'une obligation dans une dernière période irrégulière.")
                        .takes(SETTLEMENT, MATURITY, LAST_INTEREST, COUPON_RATE, YLD, REDEMPTION, FREQUENCY, BASIS)
                        .returns(Unit.NUMBER)
                        .example("=ODDLPRICE(DATE(2025,3,14),DATE(2025,8,1),DATE(2024,12,15),0.04,0.035,100,2,1)")
                        .body(toolPak(in -> oddLast(in).priceFromYield(in.number(YLD)))),
                SheetFunction.named("ODDLYIELD", Family.EXCEL)
                        .help(
                                "The yield of a bond in a short or long last period.",
                                "Le rendement d'une obligation dans une dernière période irrégulière.")
                        .takes(SETTLEMENT, MATURITY, LAST_INTEREST, COUPON_RATE, PRICE, REDEMPTION, FREQUENCY, BASIS)
                        .returns(Unit.RATE)
                        .example("=ODDLYIELD(DATE(2025,3,14),DATE(2025,8,1),DATE(2024,12,15),0.04,100.2,100,2,1)")
                        .body(toolPak(in -> oddLast(in).yieldFromPrice(in.positive(PRICE)))),
                SheetFunction.named("PRICE", Family.EXCEL)
                        .help(
                                "A bond's clean price per 100, from its nominal yield.",
                                "Le cours pied de coupon d'une obligation, d'après son rendement nominal.")
                        .takes(SETTLEMENT, MATURITY, COUPON_RATE, YLD, REDEMPTION, FREQUENCY, BASIS)
                        .returns(Unit.NUMBER)
                        .example("=PRICE(DATE(2025,3,14),DATE(2032,6,15),0.04,0.035,100,2,1)")
                        .body(toolPak(in -> Security.forPrice(
                                        in.settlement(),
                                        in.coupons(),
                                        in.notNegative(COUPON_RATE),
                                        in.positive(REDEMPTION),
                                        in.budget())
                                .priceFromYield(in.number(YLD)))),
                SheetFunction.named("PRICEMAT", Family.EXCEL)
                        .help(
                                "The clean price of a security that pays all its interest at maturity.",
                                "Le cours pied de coupon d'un titre qui verse tous ses intérêts à l'échéance.")
                        .takes(SETTLEMENT, MATURITY, ISSUE, COUPON_RATE, YLD, BASIS)
                        .returns(Unit.NUMBER)
                        .example("=PRICEMAT(DATE(2025,3,14),DATE(2026,1,15),DATE(2025,1,15),0.04,0.035,3)")
                        .body(toolPak(in -> interestAtMaturity(in).priceFromYield(in.number(YLD)))),
                SheetFunction.named("YIELD", Family.EXCEL)
                        .help(
                                "A bond's nominal annual yield, from its clean price.",
                                "Le rendement nominal annuel d'une obligation, d'après son cours pied de coupon.")
                        .takes(SETTLEMENT, MATURITY, COUPON_RATE, PRICE, REDEMPTION, FREQUENCY, BASIS)
                        .returns(Unit.RATE)
                        .example("=YIELD(DATE(2025,3,14),DATE(2032,6,15),0.04,103.2,100,2,1)")
                        .body(toolPak(in -> Security.forYield(
                                        in.settlement(),
                                        in.coupons(),
                                        in.notNegative(COUPON_RATE),
                                        in.positive(REDEMPTION),
                                        in.budget())
                                .yieldFromPrice(in.positive(PRICE)))),
                SheetFunction.named("YIELDMAT", Family.EXCEL)
                        .help(
                                "The yield of a security that pays all its interest at maturity.",
                                "Le rendement d'un titre qui verse tous ses intérêts à l'échéance.")
                        .takes(SETTLEMENT, MATURITY, ISSUE, COUPON_RATE, PRICE, BASIS)
                        .returns(Unit.RATE)
                        .example("=YIELDMAT(DATE(2025,3,14),DATE(2026,1,15),DATE(2025,1,15),0.04,100.4,3)")
                        .body(toolPak(in -> interestAtMaturity(in).yieldFromPrice(in.positive(PRICE)))));
    }

    private static CouponBond repaidAtPar(ExcelArguments in) {
        return CouponBond.regular(in.settlement(), in.coupons(), in.notNegative(COUPON), 100, in.budget());
    }

    private static Security oddFirst(ExcelArguments in) {
        return OddPeriods.first(
                in.dateBefore(SETTLEMENT, FIRST_COUPON),
                in.dateBefore(ISSUE, SETTLEMENT),
                in.dateBefore(FIRST_COUPON, MATURITY),
                in.coupons(),
                in.notNegative(COUPON_RATE),
                in.positive(REDEMPTION),
                in.budget());
    }

    private static Security oddLast(ExcelArguments in) {
        return OddPeriods.last(
                in.settlement(),
                in.dateBefore(LAST_INTEREST, SETTLEMENT),
                in.coupons(),
                in.notNegative(COUPON_RATE),
                in.positive(REDEMPTION),
                in.budget());
    }

    private static Security interestAtMaturity(ExcelArguments in) {
        LocalDate settlement = in.settlement();
        LocalDate issue = in.date(ISSUE);
        if (issue.isAfter(settlement)) {
            throw ValuationException.invalid(
                    ISSUE.name(), "must not be after `settlement` (" + settlement + "), but is " + issue);
        }
        return SinglePayment.interestAtMaturity(
                settlement, in.date(MATURITY), issue, in.notNegative(COUPON_RATE), in.basis());
    }
}
