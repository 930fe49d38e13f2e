package org.bilant.language.eval;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.bilant.host.EvaluationException;
import org.bilant.language.syntax.Operator;
import org.bilant.language.syntax.Span;
import org.jspecify.annotations.Nullable;

/**
 * A compiled number or rate. It is one final class, and not a closure for each operator, because an indirect call costs
 * many times the arithmetic that it leads to. For the same reason it branches by {@code if}: a switch is a jump table.
 */
final class Calculation {
    private enum Form {
        CONSTANT,
        NAME,
        OPERATOR,
        CHOICE,
        FUNCTION,
        CALL,
        BOXED
    }

    private final Form form;
    private final Span span;
    private double constant;
    private int slot;
    private Calculation left = this;
    private Calculation right = this;
    private @Nullable Operator operator;
    private @Nullable Routine routine;
    private @Nullable Condition condition;
    private @Nullable DoubleUnaryOperator unary;
    private @Nullable DoubleBinaryOperator binary;
    private @Nullable Binding binding;
    private @Nullable Code boxed;

    /** Each factory fills in the fields of its form; they do not change afterwards. */
    private Calculation(Form form, Span span) {
        this.form = form;
        this.span = span;
    }

    static Calculation constant(Span span, double value) {
        Calculation made = new Calculation(Form.CONSTANT, span);
        made.constant = value;
        return made;
    }

    /** See {@link Name}. */
    static Calculation name(Span span, int slot, @Nullable Routine lazy) {
        Calculation made = new Calculation(Form.NAME, span);
        made.slot = slot;
        made.routine = lazy;
        return made;
    }

    static Calculation operator(Span span, Operator operator, Calculation left, Calculation right) {
        Calculation made = of(Form.OPERATOR, span, left, right);
        made.operator = operator;
        return made;
    }

    static Calculation choice(Span span, Condition condition, Calculation whenTrue, Calculation whenFalse) {
        Calculation made = of(Form.CHOICE, span, whenTrue, whenFalse);
        made.condition = condition;
        return made;
    }

    static Calculation function(Span span, DoubleUnaryOperator function, Calculation argument) {
        Calculation made = of(Form.FUNCTION, span, argument, argument);
        made.unary = function;
        return made;
    }

    static Calculation function(Span span, DoubleBinaryOperator function, Calculation first, Calculation second) {
        Calculation made = of(Form.FUNCTION, span, first, second);
        made.binary = function;
        return made;
    }

    /** A call of one of the model's functions. */
    static Calculation call(Span span, Binding binding, Routine function) {
        Calculation made = new Calculation(Form.CALL, span);
        made.binding = binding;
        made.routine = function;
        return made;
    }

    static Calculation boxed(Span span, Code code) {
        Calculation made = new Calculation(Form.BOXED, span);
        made.boxed = code;
        return made;
    }

    private static Calculation of(Form form, Span span, Calculation left, Calculation right) {
        Calculation made = new Calculation(form, span);
        made.left = left;
        made.right = right;
        return made;
    }

    /** Small enough to be inlined, so that constants and names cost no call at all. */
    double run(Frame frame) {
        if (form == Form.NAME) {
            if (routine != null && frame.objects[slot] == null) {
                frame.force(routine);
            }
            return frame.numbers[slot];
        }
        return form == Form.CONSTANT ? constant : compute(frame);
    }

    private double compute(Frame frame) {
        if (form == Form.OPERATOR) {
            return finite(operate(left.run(frame), right.run(frame)));
        } else if (form == Form.CHOICE) {
            return (requireNonNull(condition).run(frame) ? left : right).run(frame);
        } else if (form == Form.FUNCTION) {
            double first = left.run(frame);
            return finite(
                    unary != null
                            ? unary.applyAsDouble(first)
                            : requireNonNull(binary).applyAsDouble(first, right.run(frame)));
        }
        return form == Form.CALL
                ? invoke(frame)
                : (Double) requireNonNull(boxed).run(frame);
    }

    /** Adding 0 turns -0 into 0. */
    private double operate(double a, double b) {
        if (operator == Operator.TIMES) {
            return a * b + 0.0;
        } else if (operator == Operator.PLUS) {
            return a + b;
        } else if (operator == Operator.MINUS) {
            return a - b;
        } else if (operator == Operator.DIVIDE ? b == 0 : a == 0 && b < 0) {
            throw Failures.at(span, "division by zero");
        }
        return operator == Operator.DIVIDE ? a / b + 0.0 : Math.pow(a, b);
    }

    private double invoke(Frame frame) {
        Routine function = requireNonNull(routine);
        requireNonNull(binding).run(frame);
        try {
            return requireNonNull(function.number).run(frame);
        } catch (EvaluationException e) {
            throw Failures.calledFrom(span, function.definition.name(), e);
        }
    }

    private double finite(double value) {
        if (!Double.isFinite(value)) {
            throw notFinite(value);
        }
        return value;
    }

    private EvaluationException notFinite(double value) {
        return Failures.at(
                span,
                Double.isNaN(value) ? "the result is not a real number" : "the result is too large to be a number");
    }
}
