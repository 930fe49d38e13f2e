package org.bilant.report.xlsx.book;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bilant.columns.PlainRows;
import org.bilant.files.HoldingRow;
import org.bilant.ledger.Holding;
import org.bilant.ledger.PlainHolding;
import org.bilant.loan.Loan;
import org.bilant.loan.PlainBond;
import org.bilant.loan.Repayment;
import org.bilant.money.Money;
import org.bilant.report.xlsx.CellContent;
import org.bilant.time.DayCount;
import org.bilant.time.Moment;
import org.jspecify.annotations.Nullable;

/**
 * The terms of one holding that a workbook has beside its formulas. One that the file leaves out has its default, because Calc
 * would read a blank cell as 0.
 *
 * @param maturity {@link LocalDate#MAX} for a perpetual loan
 * @param frequency 0 if all the interest is paid at maturity
 * @param bookedOtherwise whether the holding has what the formulas know nothing of, though they may agree at some dates
 */
record HoldingInputs(
        LocalDate settlement,
        LocalDate maturity,
        double coupon,
        double price,
        Money nominal,
        Repayment.Kind plan,
        int frequency,
        double redemption,
        DayCount dayCount,
        Money fees,
        @Nullable BigDecimal marketPrice,
        boolean bookedOtherwise) {
    static final List<String> COLUMNS = List.of(
            "settlement",
            "maturity",
            "coupon",
            "price",
            "nominal",
            "repayment",
            "frequency",
            "redemption",
            "basis",
            "fees");

    private static final List<DayCount> BASES =
            IntStream.rangeClosed(0, 4).mapToObj(DayCount::ofBasis).toList();
    private static final Map<Repayment.Kind, CellContent> PLANS = Stream.of(Repayment.Kind.values())
            .collect(Collectors.toMap(
                    plan -> plan, plan -> CellContent.text(plan.name().toLowerCase(Locale.ROOT))));

    static HoldingInputs of(HoldingRow row) {
        return row.get(PlainRows.HOLDING) instanceof PlainHolding plain ? of(row, plain) : of(row, row.holding());
    }

    static HoldingInputs of(HoldingRow row, Holding holding) {
        Loan loan = holding.loan();
        boolean atMaturity =
                loan.coupon() != 0 && row.get("frequency") instanceof BigDecimal times && times.signum() == 0;
        return new HoldingInputs(
                holding.bought().date(),
                loan.end().map(Moment::date).orElse(LocalDate.MAX),
                loan.coupon(),
                numberIn(row, "price").doubleValue(),
                loan.nominal(),
                loan.repayment().kind(),
                atMaturity ? 0 : loan.frequency(),
                loan.redemption(),
                loan.dayCount(),
                new Money(numberIn(row, "fees"), loan.nominal().currency()),
                (BigDecimal) row.get("market_price"),
                "straight line".equals(row.get("method"))
                        || row.get("defaulted") != null
                        || holding.followsIndex()
                        || !holding.lastDealing().equals(holding.bought())
                        || (row.get("opening_date") != null && row.get("opening_value") != null));
    }

    private static HoldingInputs of(HoldingRow row, PlainHolding holding) {
        PlainBond bond = holding.bond();
        return new HoldingInputs(
                holding.bought(),
                bond.maturity(),
                bond.coupon(),
                numberIn(row, "price").doubleValue(),
                holding.nominal(),
                bond.plan(),
                bond.frequency(),
                bond.redemption(),
                bond.dayCount(),
                new Money(numberIn(row, "fees"), holding.nominal().currency()),
                (BigDecimal) row.get("market_price"),
                false);
    }

    /** Whether the spreadsheet functions can take these terms. */
    boolean suitFormulas() {
        return !bookedOtherwise
                && !maturity.equals(LocalDate.MAX)
                && frequency != 0
                && BASES.contains(dayCount)
                && CellContent.holds(settlement);
    }

    /** The cell of an input; blank for any other column. */
    CellContent cell(String column) {
        return switch (column) {
            case "settlement" -> CellContent.date(settlement);
            case "maturity" -> maturity.equals(LocalDate.MAX) ? CellContent.text("PERP") : CellContent.date(maturity);
            case "coupon" -> CellContent.rate(coupon);
            case "price" -> CellContent.number(price);
            case "nominal" -> CellContent.amount(nominal);
            case "repayment" -> Objects.requireNonNull(PLANS.get(plan));
            case "frequency" -> CellContent.number(frequency);
            case "redemption" -> CellContent.number(redemption);
            case "basis" ->
                BASES.contains(dayCount)
                        ? CellContent.number(BASES.indexOf(dayCount))
                        : CellContent.text(dayCount.name().toLowerCase(Locale.ROOT));
            case "fees" -> CellContent.amount(fees);
            case "market_price" ->
                marketPrice == null ? CellContent.BLANK : CellContent.number(marketPrice.doubleValue());
            default -> CellContent.BLANK;
        };
    }

    /** Zero for an empty cell. */
    private static BigDecimal numberIn(HoldingRow row, String column) {
        return row.get(column) instanceof BigDecimal number ? number : BigDecimal.ZERO;
    }
}
