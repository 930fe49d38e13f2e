package org.bilant.language.eval;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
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
    @Nullable
    Calculation direct(Term term) {
        Span span = term.span();
        if (term instanceof Term.Constant constant) {
            return Calculation.constant(span, (Double) constant.value());
        } else if (term instanceof Term.Local local) {
            return Calculation.name(span, local.slot(), null);
        } else if (term instanceof Term.Global global) {
            return Calculation.name(span, global.definition().slot(), closures.lazy(global.definition()));
        } else if (term instanceof Term.Arithmetic sum
                && Types.isNumeric(sum.left().type())
                && Types.isNumeric(sum.right().type())) {
            return Calculation.operator(
                    span, sum.operator(), closures.number(sum.left()), closures.number(sum.right()));
        } else if (term instanceof Term.If choice) {
            return Calculation.choice(
                    span,
                    closures.test(choice.condition()),
                    closures.number(choice.whenTrue()),
                    closures.number(choice.whenFalse()));
        } else if (term instanceof Term.Invoke call) {
            return Calculation.call(
                    span,
                    new Binding(call.function(), call.arguments(), span, closures),
                    closures.routine(call.function()));
        }
        return term instanceof Term.Apply call && call.arguments().size() == 1 ? builtin(call) : null;
    }

    private @Nullable Calculation builtin(Term.Apply call) {
        Term argument = call.arguments().get(0);
        DoubleUnaryOperator unary = call.function().unary();
        DoubleBinaryOperator fold = call.function().fold();
        if (unary != null && argument != null && Types.isNumeric(argument.type())) {
            Calculation operand = closures.number(argument);
            return unary.equals(DoubleUnaryOperator.identity())
                    ? operand
                    : Calculation.function(call.span(), unary, operand);
        }
        if (fold == null
                || !(argument instanceof Term.ListOf list)
                || list.entries().isEmpty()
                || list.entries().size() > LONGEST_FOLD) {
            return null;
        }
        List<Term> entries = list.entries();
        Calculation result = closures.number(entries.get(0));
        for (Term entry : entries.subList(1, entries.size())) {
            result = Calculation.function(call.span(), fold, result, closures.number(entry));
        }
        return result;
    }
}
