package org.bilant.report.xlsx.book;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.function.BiConsumer;
import org.bilant.figures.Figures;
import org.bilant.host.BilantException;
import org.bilant.money.Money;
import org.bilant.report.xlsx.CellContent;
import org.jspecify.annotations.Nullable;

/**
 * Works out what {@link HoldingFormulas} give for one holding. It does the formulas' own steps on the results of the same
 * spreadsheet functions, so that every row can be checked against the ledger without being recalculated.
 */
final class HoldingFormulaResults {
    private final HoldingInputs inputs;
    private final FunctionResults functions;
    private final BiConsumer<String, CellContent> figures;
    private final double nominal;
    private final int decimals;

    /** The cells of a position, as the formulas that follow read them. */
    private record Held(double share, double value, double accrued) {}

    /** {@code figures} is given each result, with its column. */
    HoldingFormulaResults(HoldingInputs inputs, FunctionResults functions, BiConsumer<String, CellContent> figures) {
        this.inputs = inputs;
        this.functions = functions;
        this.figures = figures;
        nominal = inputs.nominal().doubleValue();
        decimals = inputs.nominal().decimals();
    }

    /** Returns false if the spreadsheet functions cannot take this holding. */
    boolean workOut(@Nullable LocalDate from, LocalDate at) {
        if (!inputs.suitFormulas() || !CellContent.holds(from == null ? at : from)) {
            return false;
        }
        try {
            Held closing = close(at);
            if (from != null) {
                move(from, at, closing);
            }
            return true;
        } catch (BilantException e) {
            return false;
        }
    }

    private Held close(LocalDate at) {
        figures.accept("effective_yield", CellContent.rate(functions.effectiveYield()));
        Held closing = position(at, "closing_share", "amortised_cost", "accrued_interest");
        put("outstanding", isHeld(at) ? nominal * closing.share : 0);
        figures.accept(
                "status",
                CellContent.text(at.isBefore(inputs.settlement()) ? "not yet bought" : isHeld(at) ? "held" : "repaid"));
        if (inputs.marketPrice() != null) {
            double price = inputs.marketPrice().doubleValue();
            double value = put("market_value", isHeld(at) ? nominal * closing.share * price / 100 : 0);
            put("unrealised_gain", value - closing.value);
        }
        return closing;
    }

    private void move(LocalDate from, LocalDate at, Held closing) {
        Held opening = position(from, "opening_share", "opening_value", "opening_accrued");
        LocalDate settlement = inputs.settlement();
        boolean bought = from.isBefore(settlement) && !settlement.isAfter(at);
        double purchases = put(
                "purchases",
                bought ? nominal * inputs.price() / 100 + inputs.fees().doubleValue() : 0);
        double interestBought = put("interest_bought", bought ? nominal * functions.accrued(settlement) / 100 : 0);
        double owed = nominal * inputs.redemption() / 100;
        double repayments = put(
                "repayments_received",
                rounded(owed * opening.share).doubleValue()
                        - rounded(owed * closing.share).doubleValue());
        double cash = put("cash_received", coupons(from, at) + repayments);
        double change = closing.value + closing.accrued - opening.value - opening.accrued;
        double income = put("interest_income", change - purchases - interestBought + cash);
        double amortisation = put("amortisation", closing.value - opening.value - purchases + repayments);
        put("coupon_income", income - amortisation);
    }

    private Held position(LocalDate at, String shareColumn, String valueColumn, String accruedColumn) {
        double share = functions.outstanding(at.isBefore(inputs.settlement()) ? inputs.settlement() : at);
        figures.accept(shareColumn, CellContent.number(share).formatted("0.000000"));
        return new Held(
                share,
                put(valueColumn, isHeld(at) ? nominal * share * functions.amortisedCost(at) / 100 : 0),
                put(accruedColumn, isHeld(at) ? nominal * share * functions.accrued(at) / 100 : 0));
    }

    private double coupons(LocalDate from, LocalDate at) {
        int all = couponsAfter(inputs.settlement());
        int opening = Math.min(all, couponsAfter(from));
        int closing = Math.min(all, couponsAfter(at));
        figures.accept("coupons_bought", CellContent.number(all));
        figures.accept("opening_coupons", CellContent.number(opening));
        figures.accept("closing_coupons", CellContent.number(closing));
        double coupons = 0;
        for (int left = closing + 1; left <= opening && inputs.coupon() != 0; left++) {
            coupons += rounded(coupon(left, all)).doubleValue();
        }
        return put("coupons_received", coupons);
    }

    private double coupon(int left, int all) {
        double first = nominal * inputs.coupon() / inputs.frequency();
        double growth = 1 + inputs.coupon() / inputs.frequency();
        return switch (inputs.plan()) {
            case CONSTANT -> first * left / all;
            case ANNUITY -> first * (1 - 1 / Math.pow(growth, left)) / (1 - 1 / Math.pow(growth, all));
            default -> first;
        };
    }

    private int couponsAfter(LocalDate date) {
        LocalDate maturity = inputs.maturity();
        long months = ChronoUnit.MONTHS.between(YearMonth.from(date), YearMonth.from(maturity));
        boolean later = date.getDayOfMonth() < date.lengthOfMonth()
                && (date.getDayOfMonth() < maturity.getDayOfMonth()
                        || maturity.getDayOfMonth() == maturity.lengthOfMonth());
        return (int) Math.max(0, Math.ceil((double) (months + (later ? 1 : 0)) * inputs.frequency() / 12));
    }

    private boolean isHeld(LocalDate at) {
        return !at.isBefore(inputs.settlement()) && at.isBefore(inputs.maturity());
    }

    /** Passes on an amount, and returns it as its cell holds it. */
    private double put(String column, double amount) {
        Money rounded = rounded(amount);
        figures.accept(column, CellContent.amount(rounded));
        return rounded.doubleValue();
    }

    private Money rounded(double amount) {
        return new Money(Figures.rounded(amount, decimals), inputs.nominal().currency());
    }
}
