package org.bilant.language.data;

import java.util.HashMap;
import java.util.Map;
import org.bilant.host.Budget;
import org.bilant.host.DataRow;
import org.bilant.host.Limits;
import org.bilant.host.ValuationException;
import org.bilant.language.kinds.HoldingKind;
import org.bilant.language.kinds.LoanKind;
import org.bilant.language.types.Block;
import org.bilant.language.types.ChoiceType;
import org.bilant.ledger.Holding;
import org.bilant.ledger.HoldingBuilder;
import org.bilant.loan.Loan;
import org.bilant.loan.Repayment;
import org.bilant.time.DayCount;

/** What a row of a file of holdings means. Its loan follows the conventions of the spreadsheet functions. */
public final class HoldingRows {
    private HoldingRows() {}

    /** The holding on a row, for Java. */
    public static HoldingBuilder holding(DataRow source) {
        Cells row = new Cells(source);
        Loan loan = loan(row, Limits.defaults());
        HoldingBuilder holding = Holding.builder(loan)
                .nominal(loan.nominal())
                .price(row.number("price"))
                .bought(row.date("settlement"));
        return row.has("fees") ? holding.fees(row.money("fees")) : holding;
    }

    /** The same holding, for a model, which can read its fields back and change them. */
    static Block block(Cells row, Budget budget) {
        Map<String, Object> loan = new HashMap<>();
        loan.put("issued", loan(row, budget.limits()).start().date());
        loan.put("matures", row.date("maturity"));
        loan.put("repayment", ChoiceType.word(repayment(row).kind()));
        loan.put("day_count", ChoiceType.word(dayCount(row)));
        loan.put("equal_coupons", true);
        row.copy(loan, row::money, "nominal");
        row.copy(loan, row::number, "coupon", "frequency", "redemption");

        Map<String, Object> holding = new HashMap<>();
        holding.put("loan", LoanKind.LOAN.create(loan, budget));
        holding.put("name", row.text("id"));
        holding.put("bought", row.date("settlement"));
        row.copy(holding, row::money, "nominal", "fees");
        row.copy(holding, row::number, "price", "market_price");
        return HoldingKind.HOLDING.create(holding, budget);
    }

    private static Loan loan(Cells row, Limits limits) {
        return Loan.builder()
                .nominal(row.money("nominal"))
                .coupon(row.number("coupon"))
                .runningOn(row.date("settlement"))
                .matures(row.date("maturity"))
                .frequency(frequency(row))
                .repayment(repayment(row))
                .redemption(redemption(row))
                .dayCount(dayCount(row))
                .equalCoupons(true)
                .build(limits);
    }

    private static int frequency(Cells row) {
        return row.has("frequency") ? row.whole("frequency") : 1;
    }

    private static double redemption(Cells row) {
        return row.has("redemption") ? row.number("redemption") : 100;
    }

    private static Repayment repayment(Cells row) {
        return row.has("repayment")
                ? Repayment.named(row.text("repayment")).orElseThrow(() -> unknown(row, "repayment"))
                : Repayment.FIXED;
    }

    private static DayCount dayCount(Cells row) {
        return row.has("basis")
                ? DayCount.named(row.text("basis")).orElseThrow(() -> unknown(row, "basis"))
                : DayCount.ACT_ACT_ICMA;
    }

    private static ValuationException unknown(Cells row, String column) {
        return ValuationException.invalid(column, "cannot be \"" + row.text(column) + '"');
    }
}
