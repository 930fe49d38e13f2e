package org.bilant.language.eval;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.bilant.host.EvaluationException;
import org.bilant.language.check.Term;
import org.bilant.language.syntax.Span;
import org.bilant.language.types.Types;
import org.jspecify.annotations.Nullable;

/** Compiles the terms that compute a number or a rate without boxing it. */
final class NumberCode {
    private static final int LONGEST_FOLD = 8;

    private final Closures closures;

    NumberCode(Closures closures) {
        this.closures = closures;
    }

    /** The unboxed code, or null if this sort of term has none. */
    Code.@Nullable OfNumber direct(Term term) {
        if (term instanceof Term.Constant constant) {
            double value = (Double) constant.value();
            return frame -> value;
        } else if (term instanceof Term.Local local) {
            int slot = local.slot();
            return frame -> frame.numbers[slot];
        } else if (term instanceof Term.Global global) {
            return global(global);
        } else if (term instanceof Term.Arithmetic sum
                && Types.isNumeric(sum.left().type())
                && Types.isNumeric(sum.right().type())) {
            return arithmetic(sum);
        } else if (term instanceof Term.If choice) {
            Code.OfBool condition = closures.test(choice.condition());
            Operand whenTrue = new Operand(choice.whenTrue(), closures);
            Operand whenFalse = new Operand(choice.whenFalse(), closures);
            return frame -> condition.run(frame) ? whenTrue.in(frame) : whenFalse.in(frame);
        } else if (term instanceof Term.Invoke call) {
            return closures.calls.invokeNumber(call);
        }
        return term instanceof Term.Apply call && call.arguments().size() == 1 ? builtin(call) : null;
    }

    private Code.OfNumber global(Term.Global global) {
        int slot = global.definition().slot();
        if (global.definition().isRequired()) {
            return frame -> frame.numbers[slot];
        }
        Routine routine = closures.routine(global.definition());
        return frame -> {
            if (frame.objects[slot] == null) {
                frame.force(routine);
            }
            return frame.numbers[slot];
        };
    }

    private Code.OfNumber arithmetic(Term.Arithmetic term) {
        Operand left = new Operand(term.left(), closures);
        Operand right = new Operand(term.right(), closures);
        Span span = term.span();
        return switch (term.operator()) {
            case PLUS -> frame -> finite(left.in(frame) + right.in(frame), span);
            case MINUS -> frame -> finite(left.in(frame) - right.in(frame), span);
            // Adding 0 turns -0 into 0.
            case TIMES -> frame -> finite(left.in(frame) * right.in(frame) + 0.0, span);
            case DIVIDE ->
                frame -> {
                    double dividend = left.in(frame);
                    double divisor = right.in(frame);
                    if (divisor == 0) {
                        throw Failures.at(span, "division by zero");
                    }
                    return finite(dividend / divisor + 0.0, span);
                };
            default ->
                frame -> {
                    double base = left.in(frame);
                    double exponent = right.in(frame);
                    if (base == 0 && exponent < 0) {
                        throw Failures.at(span, "division by zero");
                    }
                    return finite(Math.pow(base, exponent), span);
                };
        };
    }

    private Code.@Nullable OfNumber builtin(Term.Apply call) {
        Term argument = call.arguments().get(0);
        DoubleUnaryOperator unary = call.function().unary();
        DoubleBinaryOperator fold = call.function().fold();
        Span span = call.span();
        if (unary != null && argument != null && Types.isNumeric(argument.type())) {
            Operand operand = new Operand(argument, closures);
            return frame -> finite(unary.applyAsDouble(operand.in(frame)), span);
        }
        if (fold == null
                || !(argument instanceof Term.ListOf list)
                || list.entries().isEmpty()
                || list.entries().size() > LONGEST_FOLD) {
            return null;
        }
        Operand[] operands = list.entries().stream()
                .map(entry -> new Operand(entry, closures))
                .toArray(Operand[]::new);
        return frame -> {
            double result = operands[0].in(frame);
            for (int i = 1; i < operands.length; i++) {
                result = finite(fold.applyAsDouble(result, operands[i].in(frame)), span);
            }
            return result;
        };
    }

    private static double finite(double value, Span span) {
        if (!Double.isFinite(value)) {
            throw notFinite(value, span);
        }
        return value;
    }

    private static EvaluationException notFinite(double value, Span span) {
        return Failures.at(
                span,
                Double.isNaN(value) ? "the result is not a real number" : "the result is too large to be a number");
    }
}
