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
    @Nullable
    Condition direct(Term term) {
        if (term instanceof Term.Comparison comparison) {
            return comparison.tolerance() == null ? exact(comparison) : Condition.boxed(ofValues(comparison));
        } else if (term instanceof Term.Logic logic) {
            return Condition.logic(logic.operator(), closures.test(logic.left()), closures.test(logic.right()));
        } else if (term instanceof Term.Not not) {
            return Condition.not(closures.test(not.operand()));
        } else if (term instanceof Term.Has has) {
            Code target = closures.value(has.target());
            String name = has.name();
            return Condition.boxed(frame -> target.run(frame) instanceof Row row && row.has(name));
        }
        return null;
    }

    private Condition exact(Term.Comparison comparison) {
        Operator operator = comparison.operator();
        if (Types.isNumeric(comparison.left().type())
                && Types.isNumeric(comparison.right().type())) {
            return Condition.comparison(
                    operator, closures.number(comparison.left()), closures.number(comparison.right()));
        }
        if (operator.isEquality()
                && comparison.right() instanceof Term.Constant constant
                && constant.value() instanceof String word
                && word.length() <= LONGEST_WORD) {
            Condition equal = Condition.isText(closures.value(comparison.left()), word);
            return operator == Operator.EQUAL ? equal : Condition.not(equal);
        }
        return Condition.boxed(ofValues(comparison));
    }

    private Code ofValues(Term.Comparison comparison) {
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
