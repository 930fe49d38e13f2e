package org.bilant.language.eval;

import org.bilant.language.check.Definition;
import org.bilant.language.check.Term;
import org.bilant.language.syntax.Span;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.Types;
import org.jspecify.annotations.Nullable;

/** A compiled definition. */
final class Routine {
    final Definition definition;
    final Span span;
    final int slot;
    final long steps;
    final int height;
    final Code value;

    /** The same as {@link #value}, if that is a number or a rate. */
    final @Nullable Calculation number;

    /** The same as {@link #value}, if that is a truth value. */
    final @Nullable Condition condition;

    /** For a rule: what it says when it fails. */
    final @Nullable Code message;

    Routine(Definition definition, Closures closures) {
        this.definition = definition;
        span = definition.span();
        slot = definition.slot();
        steps = definition.body().steps();
        height = definition.body().height();
        Term body = definition.body().term();
        number = Types.isNumeric(definition.type()) ? closures.number(body) : null;
        condition = definition.type() == Scalar.BOOL ? closures.test(body) : null;
        value = number != null ? number::run : condition != null ? condition::run : closures.value(body);
        var says = definition.message();
        message = says == null ? null : closures.value(says.term());
    }
}
