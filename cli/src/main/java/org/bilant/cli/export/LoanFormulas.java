package org.bilant.cli.export;

import static org.bilant.cli.export.Formula.atom;
import static org.bilant.cli.export.Formula.call;
import static org.bilant.cli.export.Formula.require;

import java.time.LocalDate;
import java.time.Period;
import java.util.Map;
import java.util.Set;
import org.bilant.cli.export.Formula.Inexpressible;
import org.bilant.language.types.Kind;
import org.bilant.language.types.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * The members of a loan or a holding that a spreadsheet function gives. Only the fields that those functions know may be
 * set: any other, present or future, leaves the member to RULE.
 */
final class LoanFormulas {
    private static final Set<String> LOAN_FIELDS =
            Set.of("nominal", "coupon", "term", "issued", "matures", "repayment", "frequency", "redemption");
    private static final Set<String> HOLDING_FIELDS =
            Set.of("loan", "name", "quantity", "nominal", "price", "bought", "fees", "tax");
    private static final Map<String, String> AT_A_YIELD =
            Map.of("price", "COURSPRO", "bare_ownership", "NUEPROP", "usufruct", "USUFRUIT");
    private static final Formula HUNDRED = atom("100");

    private final Translator translator;
    private final Map<String, Bound> loan;
    private final Map<String, Bound> holding;
    private final Map<String, Bound> arguments;
    private final boolean dated;
    private final Formula coupon;
    private final Formula end;
    private final @Nullable Formula plan;
    private final @Nullable Formula frequency;
    private final @Nullable Formula redemption;

    private LoanFormulas(Translator translator, Bound lent, Map<String, Bound> holding, Map<String, Bound> arguments) {
        this.translator = translator;
        this.holding = holding;
        this.arguments = arguments;
        loan = translator.shapes.fields(lent);
        dated = !loan.containsKey("term");
        require(LOAN_FIELDS.containsAll(loan.keySet())
                && HOLDING_FIELDS.containsAll(holding.keySet())
                && (dated ? isRegular(translator.shapes, loan) : !holding.containsKey("bought")));
        coupon = required(translator, loan, "coupon");
        end = required(translator, loan, dated ? "matures" : "term");
        plan = optional(translator, loan, "repayment");
        frequency = optional(translator, loan, "frequency");
        redemption = optional(translator, loan, "redemption");
    }

    static Formula member(Translator translator, Bound subject, String name, Map<String, Bound> arguments) {
        Shapes shapes = translator.shapes;
        String kind = shapes.resolved(subject).type() instanceof Kind<?> block ? block.name() : "";
        if (kind.equals("loan")) {
            return new LoanFormulas(translator, subject, Map.of(), arguments).ofLoan(name);
        }
        require(kind.equals("holding"));
        return new LoanFormulas(translator, shapes.field(subject, "loan"), shapes.fields(subject), arguments)
                .ofHolding(name);
    }

    /** The dated functions know no odd first period, and have their own rule for the end of a month. */
    private static boolean isRegular(Shapes shapes, Map<String, Bound> loan) {
        Bound issued = loan.get("issued");
        Bound matures = loan.get("matures");
        return issued != null
                && matures != null
                && shapes.constant(issued) instanceof LocalDate first
                && shapes.constant(matures) instanceof LocalDate last
                && first.getDayOfMonth() < 28
                && first.withYear(last.getYear()).equals(last);
    }

    private Formula ofLoan(String member) {
        String atYield = AT_A_YIELD.get(member);
        if (atYield != null || member.equals("effective_yield")) {
            String function = atYield == null ? "EFFYIELD" : atYield;
            Formula given = required(translator, arguments, atYield == null ? "price" : "rate");
            if (dated) {
                require(atYield == null || member.equals("price"));
                Formula day = arguments.containsKey("at") ? date() : required(translator, loan, "issued");
                return translator.sheetCall("X" + function, day, end, coupon, given, plan, frequency, redemption);
            }
            Formula left = arguments.containsKey("at") ? end.with("-", elapsed()) : end;
            return translator.sheetCall(function, coupon, given, left, plan, frequency, redemption);
        }
        require(!dated && member.equals("retrospective_price"));
        Formula rate = required(translator, arguments, "rate");
        Formula paid = optional(translator, arguments, "paid");
        return translator.sheetCall(
                "COURSRETRO", coupon, rate, end, elapsed(), plan, frequency, redemption, null, paid);
    }

    private Formula ofHolding(String member) {
        Formula price = required(translator, holding, "price");
        Formula tax = optional(translator, holding, "tax");
        Formula paid = optional(translator, holding, "fees");
        Formula fees = paid == null ? null : HUNDRED.with("*", paid).with("/", nominal(null));
        if (member.equals("effective_yield")) {
            require(arguments.isEmpty());
            return dated
                    ? translator.sheetCall(
                            "XEFFYIELD", bought(), end, coupon, price, plan, frequency, redemption, null, tax, fees)
                    : translator.sheetCall("EFFYIELD", coupon, price, end, plan, frequency, redemption, tax, fees);
        }
        Formula at = dated ? date() : elapsed();
        Formula amount = nominal(at);
        if (member.equals("book_value")) {
            Formula cost = dated
                    ? translator.sheetCall(
                            "XAMORTCOST",
                            bought(),
                            end,
                            coupon,
                            price,
                            at,
                            plan,
                            frequency,
                            redemption,
                            null,
                            tax,
                            fees)
                    : translator.sheetCall("AMORTCOST", coupon, price, end, at, plan, frequency, redemption, tax, fees);
            amount = amount.with("*", cost).with("/", HUNDRED);
        } else if (member.equals("accrued_interest") && dated) {
            amount = amount.with("*", translator.sheetCall("XACCRUED", at, end, coupon, frequency, null, tax))
                    .with("/", HUNDRED);
        } else {
            require(member.equals("outstanding"));
        }
        Formula held = dated ? call("AND", bought().with("<=", at), at.with("<", end)) : at.with("<", end);
        return call("IF", held, call("ROUND", amount, amount.decimals()), atom("0"))
                .in(amount.currency());
    }

    /** What is outstanding of the holding at a time, or else at its purchase. */
    private Formula nominal(@Nullable Formula at) {
        Formula nominal = optional(translator, holding, "nominal");
        Formula quantity = optional(translator, holding, "quantity");
        boolean ofIssue = nominal == null;
        if (nominal == null) {
            Formula bond = required(translator, loan, "nominal");
            nominal = quantity == null ? bond : quantity.with("*", bond).in(bond.currency());
        }
        if (plan == null || plan.text().equals("\"fixed\"") || (at == null && !(ofIssue && dated))) {
            return nominal;
        }
        require(dated);
        Formula start = ofIssue ? required(translator, loan, "issued") : bought();
        Formula day = at == null ? bought() : at;
        return nominal.with("*", translator.sheetCall("XOUTSTANDING", start, end, coupon, day, plan, frequency));
    }

    private Formula bought() {
        return holding.containsKey("bought")
                ? required(translator, holding, "bought")
                : required(translator, loan, "issued");
    }

    private Formula date() {
        Bound at = arguments.get("at");
        require(at != null && at.type() == Scalar.DATE);
        return required(translator, arguments, "at");
    }

    /** The undated functions value only on a coupon date, which a whole number of years always is. */
    private Formula elapsed() {
        Bound at = arguments.get("at");
        if (at == null) {
            return atom("0");
        }
        require(translator.shapes.constant(at) instanceof Period time
                && time.toTotalMonths() % 12 == 0
                && !time.isNegative());
        return translator.of(at);
    }

    private static @Nullable Formula optional(Translator translator, Map<String, Bound> given, String name) {
        Bound bound = given.get(name);
        return bound == null ? null : translator.of(bound);
    }

    private static Formula required(Translator translator, Map<String, Bound> given, String name) {
        Formula formula = optional(translator, given, name);
        if (formula == null) {
            throw new Inexpressible();
        }
        return formula;
    }
}
