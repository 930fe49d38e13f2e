package org.bilant.language.check;

import static org.bilant.language.types.Scalar.BOOL;
import static org.bilant.language.types.Scalar.DATE;
import static org.bilant.language.types.Scalar.DURATION;
import static org.bilant.language.types.Scalar.MONEY;
import static org.bilant.language.types.Scalar.NUMBER;
import static org.bilant.language.types.Scalar.RATE;
import static org.bilant.language.types.Scalar.TEXT;
import static org.bilant.language.types.Scalar.UNKNOWN;
import static org.bilant.language.types.Types.isNumeric;

import java.util.ArrayList;
import java.util.List;
import org.bilant.language.kinds.Kinds;
import org.bilant.language.syntax.Expr;
import org.bilant.language.syntax.Operator;
import org.bilant.language.syntax.Span;
import org.bilant.language.types.ChoiceType;
import org.bilant.language.types.ListType;
import org.bilant.language.types.Type;
import org.bilant.language.types.Types;
import org.bilant.language.types.Union;
import org.jspecify.annotations.Nullable;

/** The types of arithmetic, comparisons and logic. */
final class OperatorChecker {
    private static final Type SIGNED = Union.of(NUMBER, RATE, MONEY, DURATION);
    private static final List<Type> ORDERED = List.of(NUMBER, RATE, MONEY, DATE, DURATION, TEXT);

    private final Context context;
    private final TermChecker terms;

    OperatorChecker(Context context, TermChecker terms) {
        this.context = context;
        this.terms = terms;
    }

    Term negate(Expr.Negate negate) {
        Term operand = terms.check(negate.operand(), Goal.named("-", SIGNED, null));
        return new Term.Arithmetic(
                negate.span(), operand.type(), Operator.TIMES, operand, new Term.Constant(negate.span(), NUMBER, -1.0));
    }

    Term binary(Expr.Binary binary) {
        Operator operator = binary.operator();
        Span span = binary.span();
        if (operator == Operator.AND || operator == Operator.OR) {
            Goal goal = Goal.named(operator.symbol(), BOOL, null);
            return new Term.Logic(
                    span, BOOL, operator, terms.check(binary.left(), goal), terms.check(binary.right(), goal));
        }
        if (operator == Operator.RANGE) {
            Goal goal = new Goal(NUMBER, "a range");
            return new Term.Range(
                    span, new ListType(NUMBER), terms.check(binary.left(), goal), terms.check(binary.right(), goal));
        }
        Term left = terms.check(binary.left(), Goal.OPERAND);
        Term right = terms.check(binary.right(), Goal.OPERAND);
        if (left.type() == UNKNOWN || right.type() == UNKNOWN) {
            return Term.unknown(span);
        }
        List<Type> results = new ArrayList<>();
        for (Type a : Types.alternatives(left.type())) {
            for (Type b : Types.alternatives(right.type())) {
                Type result = result(operator, a, b);
                if (result != null) {
                    results.add(result);
                }
            }
        }
        Type type = Types.anyOf(results);
        return type == null
                ? context.refuse(
                        span,
                        impossible(
                                operator, left.type().describe(), right.type().describe()),
                        hint(operator, left, right))
                : new Term.Arithmetic(span, type, operator, left, right);
    }

    Term comparison(Expr.Comparison comparison) {
        Operator operator = comparison.operator();
        Term first = terms.infer(comparison.left());
        boolean choice =
                first.type() instanceof ChoiceType named && !named.name().isEmpty();
        Term second = terms.check(
                comparison.right(),
                choice ? new Goal(first.type(), "the comparison") : first.type() == UNKNOWN ? Goal.UNKNOWN : Goal.ANY);
        Term left = Conformance.besideMoney(first, second.type());
        Term right = Conformance.besideMoney(second, first.type());
        Type common = common(left.type(), right.type());
        if (common == null) {
            String hint = Conformance.hint(right, left.type());
            context.problems.add(
                    comparison.span(),
                    "cannot compare " + left.type().describe() + " with "
                            + right.type().describe(),
                    hint.isEmpty() ? Conformance.hint(left, right.type()) : hint);
            common = UNKNOWN;
        } else if (!operator.isEquality()
                && common != UNKNOWN
                && Types.alternatives(common).stream().noneMatch(ORDERED::contains)) {
            context.problems.add(
                    comparison.span(), common.plural() + " have no order", "only `==` and `!=` compare them");
        }
        terms.conformance.refuseBareRates(left, common);
        terms.conformance.refuseBareRates(right, common);
        Expr tolerance = comparison.tolerance();
        return new Term.Comparison(
                comparison.span(),
                BOOL,
                operator,
                left,
                right,
                tolerance == null ? null : tolerance(operator, common, tolerance));
    }

    private Term tolerance(Operator operator, Type compared, Expr tolerance) {
        if (!operator.isEquality()) {
            return context.refuse(
                    tolerance.span(), "`within` goes with `==` or `!=`, not with `" + operator.symbol() + "`");
        }
        Type leaf = compared;
        while (leaf instanceof ListType list) {
            leaf = list.entry();
        }
        if (leaf != DATE && !Types.fits(leaf, SIGNED)) {
            return context.refuse(tolerance.span(), leaf.plural() + " are equal or not: they take no `within`");
        }
        return terms.check(tolerance, new Goal(leaf == DATE ? DURATION : leaf, "the tolerance"));
    }

    /** The type in which two values are compared, or null if they cannot be. */
    private static @Nullable Type common(Type left, Type right) {
        for (Type a : Types.alternatives(left)) {
            for (Type b : Types.alternatives(right)) {
                Type joined = a.equals(b) ? a : Types.join(a, b, Kinds.groups());
                if (joined != null) {
                    return joined;
                }
            }
        }
        return null;
    }

    private static @Nullable Type result(Operator operator, Type a, Type b) {
        if (isNumeric(a) && isNumeric(b)) {
            boolean rate = switch (operator) {
                case PLUS, MINUS -> a == RATE && b == RATE;
                case TIMES -> a == RATE || b == RATE;
                default -> a == RATE && b == NUMBER;
            };
            return rate ? RATE : NUMBER;
        }
        return switch (operator) {
            case PLUS -> a == DURATION && b == DATE ? DATE : a == TEXT && b == TEXT ? TEXT : additive(a, b);
            case MINUS -> a == DATE && b == DATE ? DURATION : additive(a, b);
            case TIMES -> isNumeric(a) ? scaled(b, a) : scaled(a, b);
            case DIVIDE ->
                a.equals(b) && (a == MONEY || a == DURATION) ? NUMBER : a == MONEY && isNumeric(b) ? MONEY : null;
            default -> null;
        };
    }

    private static @Nullable Type additive(Type a, Type b) {
        return (a == MONEY && b == MONEY) || ((a == DURATION || a == DATE) && b == DURATION) ? a : null;
    }

    private static @Nullable Type scaled(Type quantity, Type factor) {
        return (quantity == MONEY && isNumeric(factor)) || (quantity == DURATION && factor == NUMBER) ? quantity : null;
    }

    private static String impossible(Operator operator, String left, String right) {
        return switch (operator) {
            case PLUS -> "cannot add " + right + " to " + left;
            case MINUS -> "cannot subtract " + right + " from " + left;
            case TIMES -> "cannot multiply " + left + " by " + right;
            case DIVIDE -> "cannot divide " + left + " by " + right;
            default -> "cannot raise " + left + " to the power of " + right;
        };
    }

    private static String hint(Operator operator, Term left, Term right) {
        boolean additive = operator == Operator.PLUS || operator == Operator.MINUS;
        if (left.type() instanceof ListType) {
            return operator == Operator.PLUS && right.type() instanceof ListType
                    ? "`concat(a, b)` joins two lists"
                    : "for each entry, write `[... for x in list]`";
        } else if (additive && left.type() == DATE && Conformance.isBare(right)) {
            return "write " + right.span().text() + " days";
        } else if (additive && left.type() == MONEY && right.type() == RATE) {
            return "multiply by `(1 " + operator.symbol() + " rate)`";
        } else if (additive && left.type() == TEXT) {
            return "put the value in the text: \"... {value}\"";
        } else if (!additive && (left.type() == DURATION || right.type() == DURATION)) {
            return "`years(...)` makes a number of a duration";
        }
        return !additive
                ? ""
                : Conformance.isBare(left)
                        ? Conformance.hint(left, right.type())
                        : Conformance.hint(right, left.type());
    }
}
