package org.bilant.language.eval;

import static org.bilant.language.types.Values.same;

import org.bilant.host.BilantException;
import org.bilant.host.Budget;
import org.bilant.language.check.Term;
import org.bilant.language.syntax.Operator;
import org.bilant.language.types.Row;
import org.bilant.language.types.Types;
import org.bilant.language.types.Values;
import org.jspecify.annotations.Nullable;

/** Compiles comparisons and logic. */
final class ConditionCode {
    /** Comparing with a text up to this long is one step, like any operation. */
    private static final int LONGEST_WORD = 64;

    private final Closures closures;

    ConditionCode(Closures closures) {
        this.closures = closures;
    }

    /** The unboxed code, or null if this sort of term has none. */
    Code.@Nullable OfBool direct(Term term) {
        if (term instanceof Term.Comparison comparison) {
            if (comparison.operator().isEquality()
                    && comparison.tolerance() == null
                    && comparison.right() instanceof Term.Constant constant
                    && constant.value() instanceof String word
                    && word.length() <= LONGEST_WORD) {
                Code left = closures.value(comparison.left());
                boolean equal = comparison.operator() == Operator.EQUAL;
                return frame -> word.equals(left.run(frame)) == equal;
            }
            boolean numeric = Types.isNumeric(comparison.left().type())
                    && Types.isNumeric(comparison.right().type());
            return numeric && comparison.tolerance() == null ? ofNumbers(comparison) : ofValues(comparison);
        } else if (term instanceof Term.Logic logic) {
            Code.OfBool left = closures.test(logic.left());
            Code.OfBool right = closures.test(logic.right());
            return logic.operator() == Operator.AND
                    ? frame -> left.run(frame) && right.run(frame)
                    : frame -> left.run(frame) || right.run(frame);
        } else if (term instanceof Term.Not not) {
            Code.OfBool operand = closures.test(not.operand());
            return frame -> !operand.run(frame);
        } else if (term instanceof Term.Has has) {
            Code target = closures.value(has.target());
            String name = has.name();
            return frame -> target.run(frame) instanceof Row row && row.has(name);
        }
        return null;
    }

    private Code.OfBool ofNumbers(Term.Comparison comparison) {
        Operand left = new Operand(comparison.left(), closures);
        Operand right = new Operand(comparison.right(), closures);
        return switch (comparison.operator()) {
            case EQUAL -> frame -> same(left.in(frame), right.in(frame));
            case UNEQUAL -> frame -> !same(left.in(frame), right.in(frame));
            case LESS -> frame -> isBelow(left.in(frame), right.in(frame));
            case AT_LEAST -> frame -> !isBelow(left.in(frame), right.in(frame));
            case GREATER -> frame -> isBelow(-left.in(frame), -right.in(frame));
            default -> frame -> !isBelow(-left.in(frame), -right.in(frame));
        };
    }

    private static boolean isBelow(double a, double b) {
        return a < b && !same(a, b);
    }

    private Code.OfBool ofValues(Term.Comparison comparison) {
        Code left = closures.value(comparison.left());
        Code right = closures.value(comparison.right());
        Term allowed = comparison.tolerance();
        Code tolerance = allowed == null ? null : closures.value(allowed);
        Operator operator = comparison.operator();
        return frame -> {
            Object a = left.run(frame);
            Object b = right.run(frame);
            Object within = tolerance == null ? null : tolerance.run(frame);
            if (allowed != null && within != null && Arithmetic.isNegative(within)) {
                throw Failures.at(allowed.span(), "a tolerance cannot be negative");
            }
            try {
                return holds(operator, a, b, within, frame.budget);
            } catch (BilantException e) {
                throw Failures.at(comparison.span(), e);
            }
        };
    }

    private static boolean holds(Operator operator, Object a, Object b, @Nullable Object tolerance, Budget budget) {
        if (operator.isEquality()) {
            return Values.equal(a, b, tolerance, budget) == (operator == Operator.EQUAL);
        }
        budget.spend(Values.weight(a));
        int order = a instanceof Double x && b instanceof Double y && same(x, y) ? 0 : Values.order(a, b);
        return switch (operator) {
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            default -> order >= 0;
        };
    }
}
