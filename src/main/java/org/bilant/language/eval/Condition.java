package org.bilant.language.eval;

import static java.util.Objects.requireNonNull;
import static org.bilant.language.types.Values.same;

import org.bilant.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** A compiled truth value. It is one final class for the reason that {@link Calculation} is. */
final class Condition {
    private @Nullable Operator operator;
    private @Nullable Calculation a;
    private @Nullable Calculation b;
    private @Nullable Condition left;
    private @Nullable Condition right;
    private @Nullable Code code;
    private Object wanted = true;

    /** Each factory fills in the fields that it needs; they do not change afterwards. */
    private Condition() {}

    static Condition comparison(Operator operator, Calculation a, Calculation b) {
        Condition made = new Condition();
        made.operator = operator;
        made.a = a;
        made.b = b;
        return made;
    }

    /** {@code and} or {@code or}. */
    static Condition logic(Operator operator, Condition left, Condition right) {
        Condition made = new Condition();
        made.operator = operator;
        made.left = left;
        made.right = right;
        return made;
    }

    static Condition not(Condition operand) {
        Condition made = new Condition();
        made.left = operand;
        return made;
    }

    /** Whether the code gives that text. */
    static Condition isText(Code code, String text) {
        Condition made = boxed(code);
        made.wanted = text;
        return made;
    }

    static Condition boxed(Code code) {
        Condition made = new Condition();
        made.code = code;
        return made;
    }

    boolean run(Frame frame) {
        if (a != null) {
            return compare(a.run(frame), requireNonNull(b).run(frame));
        } else if (left == null) {
            return wanted.equals(Name.read(requireNonNull(code), frame));
        }
        boolean first = left.run(frame);
        if (right == null) {
            return !first;
        }
        return first == (operator == Operator.AND) ? right.run(frame) : first;
    }

    private boolean compare(double x, double y) {
        if (same(x, y)) {
            return operator == Operator.EQUAL || operator == Operator.AT_MOST || operator == Operator.AT_LEAST;
        } else if (operator == Operator.LESS || operator == Operator.AT_MOST) {
            return x < y;
        } else if (operator == Operator.GREATER || operator == Operator.AT_LEAST) {
            return x > y;
        }
        return operator == Operator.UNEQUAL;
    }
}
