package org.bilant.language.kinds;

import static org.bilant.language.types.Scalar.DURATION;
import static org.bilant.language.types.Scalar.MONEY;
import static org.bilant.language.types.Scalar.NUMBER;
import static org.bilant.language.types.Scalar.RATE;

import java.util.List;
import org.bilant.host.Budget;
import org.bilant.language.types.Block;
import org.bilant.language.types.ChoiceType;
import org.bilant.language.types.Field;
import org.bilant.language.types.Kind;
import org.bilant.language.types.ListType;
import org.bilant.loan.Loan;
import org.bilant.loan.LoanBuilder;
import org.bilant.loan.Repayment;

/** The fields of the kind {@code loan}. */
public final class LoanKind {
    private static final ChoiceType REPAYMENT = ChoiceType.of("repayment", "fixed", "constant", "annuity", "perpetual")
            .or("drawn", new ListType(NUMBER));

    public static final Kind<Loan> LOAN = Kind.of(
            "loan",
            "A loan or a bond. Its prices are per 100 of nominal outstanding.",
            Loan.class,
            List.of(
                    Field.required("nominal", MONEY, "The principal of one bond at the start."),
                    Field.required("coupon", RATE, "The nominal annual rate."),
                    Field.optional(
                            "term", DURATION, "How long an undated loan lasts: a whole number of coupon periods."),
                    Field.withDefault("repayment", REPAYMENT, "fixed", "How the principal comes back."),
                    Field.withDefault(
                            "balloon", RATE, 0, "The share of the nominal that the plan leaves until maturity."),
                    Field.withDefault("frequency", NUMBER, 1, "Coupons a year: 1, 2, 3, 4, 6 or 12."),
                    Field.withDefault("redemption", NUMBER, 100, "What is paid for each 100 of principal repaid.")),
            (block, base, budget) -> resolve(block, budget),
            LoanMembers::all);

    private LoanKind() {}

    private static Loan resolve(Block block, Budget budget) {
        LoanBuilder loan = Loan.builder()
                .nominal(block.money("nominal"))
                .coupon(block.number("coupon"))
                .repayment(plan(block))
                .balloon(block.number("balloon"))
                .frequency(block.whole("frequency"))
                .redemption(block.number("redemption"));
        if (block.has("term")) {
            loan.term(block.years("term"));
        }
        return loan.build(budget.limits());
    }

    private static Repayment plan(Block block) {
        String word = block.word("repayment");
        return word.equals("drawn")
                ? Repayment.drawn(block.row("repayment").numbers(word))
                : Repayment.named(word).orElseThrow();
    }
}
