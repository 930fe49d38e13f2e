package org.bilant.columns;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.bilant.host.DataRow;
import org.bilant.ledger.PlainHolding;
import org.bilant.loan.PlainBond;
import org.bilant.loan.Repayment;
import org.bilant.money.Money;
import org.bilant.time.DayCount;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the rows that a {@link PlainHolding} can value. A row with a value in any column that is not named here is left
 * to {@link HoldingRows}, so a new column needs no mention in this class.
 */
public final class PlainRows {
    /** A row may give its {@link PlainHolding} under this name. */
    public static final String HOLDING = "plain holding";

    private static final List<String> UNDERSTOOD = List.of(
            "id",
            "name",
            "issuer",
            "side",
            "settlement",
            "maturity",
            "coupon",
            "price",
            "cost",
            "nominal",
            "quantity",
            "denomination",
            "currency",
            "frequency",
            "repayment",
            "redemption",
            "basis",
            "fees",
            "market_price");

    private final String[] others;

    /** For the rows of a file that has these columns. */
    public PlainRows(Predicate<String> present) {
        others = HoldingColumns.ALL.stream()
                .map(each -> each.column().name())
                .filter(name -> present.test(name) && !UNDERSTOOD.contains(name))
                .toArray(String[]::new);
    }

    /** The holding on a row whose cells were read without a fault; null if it is not plain. */
    public @Nullable PlainHolding holding(DataRow row) {
        for (String other : others) {
            if (row.get(other) != null) {
                return null;
            }
        }
        if (!(row.get("settlement") instanceof LocalDate bought
                && row.get("maturity") instanceof LocalDate maturity
                && row.get("coupon") instanceof BigDecimal coupon
                && row.get("price") instanceof BigDecimal price
                && row.get("nominal") instanceof BigDecimal nominal
                && price.signum() > 0
                && nominal.signum() > 0)) {
            return null;
        }
        TypedRow typed = new TypedRow(row);
        PlainBond bond = PlainBond.runningOn(
                bought,
                maturity,
                coupon.doubleValue(),
                row.get("frequency") instanceof BigDecimal times ? times.intValue() : 1,
                typed.has("basis") ? HoldingColumns.dayCount(typed, "basis") : DayCount.ACT_ACT_ICMA,
                typed.has("repayment")
                        ? HoldingColumns.repayment(typed, "repayment").kind()
                        : Repayment.Kind.FIXED,
                row.get("redemption") instanceof BigDecimal repaid ? repaid.doubleValue() : 100);
        if (bond == null) {
            return null;
        }
        Money fees = typed.has("fees") ? typed.money("fees") : null;
        double marketPrice = row.get("market_price") instanceof BigDecimal quoted ? quoted.doubleValue() : Double.NaN;
        PlainHolding holding =
                new PlainHolding(bond, bought, typed.money("nominal"), price.doubleValue(), fees, marketPrice);
        return Double.isNaN(holding.effectiveYield()) ? null : holding;
    }
}
