package org.bilant.functions;

import static org.bilant.functions.LoanArguments.built;
import static org.bilant.functions.LoanArguments.cost;
import static org.bilant.functions.LoanParameters.AT;
import static org.bilant.functions.LoanParameters.BASIS;
import static org.bilant.functions.LoanParameters.COUPON;
import static org.bilant.functions.LoanParameters.FEES;
import static org.bilant.functions.LoanParameters.FREQUENCY;
import static org.bilant.functions.LoanParameters.MATURITY;
import static org.bilant.functions.LoanParameters.PLAN;
import static org.bilant.functions.LoanParameters.PRICE;
import static org.bilant.functions.LoanParameters.REDEMPTION;
import static org.bilant.functions.LoanParameters.SETTLEMENT;
import static org.bilant.functions.LoanParameters.TAX;
import static org.bilant.functions.LoanParameters.YIELD;

import java.time.LocalDate;
import java.util.List;
import org.bilant.host.ValuationException;
import org.bilant.loan.Loan;
import org.bilant.loan.LoanBuilder;
import org.bilant.loan.RemainingFlows;
import org.bilant.time.DayCount;

/** Prices and yields of loans bought on a date, between coupons. */
final class DatedLoanFunctions {
    private static final String DATES = "DATE(2023,9,14),DATE(2031,5,25)";

    private DatedLoanFunctions() {}

    static List<SheetFunction> all() {
        return List.of(
                SheetFunction.named("XEFFYIELD", Family.LOANS)
                        .help(
                                "The effective annual yield of a loan bought on a given date.",
                                "Le taux de rendement annuel effectif d'un emprunt acheté à une date donnée.")
                        .takes(SETTLEMENT, MATURITY, COUPON, PRICE, PLAN, FREQUENCY, REDEMPTION, BASIS, TAX, FEES)
                        .returns(Unit.RATE)
                        .example("=XEFFYIELD(" + DATES + ",0.0275,95.945)")
                        .body(a -> new Value.Num(after(SETTLEMENT, priced(a), a).effectiveYield(cost(a)))),
                SheetFunction.named("XCOURSPRO", Family.LOANS)
                        .help(
                                "The prospective price on a given date, per 100 of nominal, without accrued interest.",
                                "Le cours prospectif à une date donnée, pour 100 de nominal, hors coupon couru.")
                        .takes(SETTLEMENT, MATURITY, COUPON, YIELD, PLAN, FREQUENCY, REDEMPTION, BASIS, TAX)
                        .example("=XCOURSPRO(" + DATES + ",0.0275,0.035)")
                        .body(a -> new Value.Num(after(SETTLEMENT, priced(a), a).price(LoanArguments.rate(a, YIELD)))),
                SheetFunction.named("XAMORTCOST", Family.LOANS)
                        .help(
                                "The amortised cost on a given date, per 100 then outstanding, without accrued interest.",
                                "Le coût amorti à une date donnée, pour 100 restant dû, hors coupon couru.")
                        .takes(SETTLEMENT, MATURITY, COUPON, PRICE, AT, PLAN, FREQUENCY, REDEMPTION, BASIS, TAX, FEES)
                        .example("=XAMORTCOST(" + DATES + ",0.0275,95.945,DATE(2025,12,31))")
                        .body(DatedLoanFunctions::amortisedCost),
                SheetFunction.named("XOUTSTANDING", Family.LOANS)
                        .help(
                                "The share of the nominal bought that is still outstanding on a given date.",
                                "La part du nominal acheté qui reste due à une date donnée.")
                        .takes(SETTLEMENT, MATURITY, COUPON, AT, PLAN, FREQUENCY)
                        .example("=XOUTSTANDING(" + DATES + ",0.0275,DATE(2025,12,31),\"annuity\")")
                        .body(DatedLoanFunctions::outstanding),
                SheetFunction.named("XACCRUED", Family.LOANS)
                        .help(
                                "The interest accrued on a given date, per 100 outstanding.",
                                "Le coupon couru à une date donnée, pour 100 restant dû.")
                        .takes(AT, MATURITY, COUPON, FREQUENCY, BASIS, TAX)
                        .example("=XACCRUED(" + DATES + ",0.0275)")
                        .body(DatedLoanFunctions::accrued));
    }

    private static Value amortisedCost(Arguments arguments) {
        Loan loan = priced(arguments);
        checkOrder(arguments, SETTLEMENT, AT);
        checkOrder(arguments, AT, MATURITY);
        double yield = after(SETTLEMENT, loan, arguments).effectiveYield(cost(arguments));
        return new Value.Num(after(AT, loan, arguments).price(yield));
    }

    private static Value outstanding(Arguments arguments) {
        Loan loan = built(held(arguments), arguments);
        checkOrder(arguments, SETTLEMENT, AT);
        LocalDate at = arguments.date(AT);
        return new Value.Num(
                at.isAfter(arguments.date(MATURITY)) ? 0 : loan.after(at).outstanding());
    }

    private static Value accrued(Arguments arguments) {
        checkOrder(arguments, AT, MATURITY);
        LoanBuilder loan = LoanArguments.paying(arguments)
                .runningOn(arguments.date(AT).minusDays(1))
                .matures(arguments.date(MATURITY));
        return new Value.Num(
                after(AT, built(counted(loan, arguments), arguments), arguments).accruedInterest());
    }

    private static Loan priced(Arguments arguments) {
        return built(counted(held(arguments), arguments).redemption(arguments.number(REDEMPTION)), arguments);
    }

    private static LoanBuilder held(Arguments arguments) {
        LocalDate settlement = arguments.date(SETTLEMENT);
        LocalDate maturity = arguments.date(MATURITY);
        LoanBuilder loan = LoanArguments.paying(arguments).repayment(LoanArguments.plan(arguments));
        if (!maturity.isAfter(settlement)) {
            throw ValuationException.invalid(
                    MATURITY.name(), "must be after `settlement`, " + settlement + ", but is " + maturity);
        }
        return loan.runningOn(settlement).matures(maturity);
    }

    private static LoanBuilder counted(LoanBuilder loan, Arguments arguments) {
        return loan.dayCount(DayCount.ofBasis(arguments.number(BASIS))).equalCoupons(true);
    }

    private static RemainingFlows after(Parameter date, Loan loan, Arguments arguments) {
        return loan.after(arguments.date(date)).withTax(arguments.number(TAX));
    }

    private static void checkOrder(Arguments arguments, Parameter earlier, Parameter later) {
        if (arguments.date(earlier).isAfter(arguments.date(later))) {
            throw ValuationException.invalid(
                    earlier.name(),
                    "must not be after `" + later.name() + "`, " + arguments.date(later) + ", but is "
                            + arguments.date(earlier));
        }
    }
}
