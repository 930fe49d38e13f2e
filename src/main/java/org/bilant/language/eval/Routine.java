package org.bilant.language.eval;

import org.bilant.language.check.Definition;
import org.bilant.language.syntax.Span;
import org.bilant.language.types.Types;
import org.jspecify.annotations.Nullable;

/** A compiled definition. */
final class Routine {
    private static final Code.OfNumber NOT_A_NUMBER = Routine::misused;

    final Definition definition;
    final Span span;
    final int slot;
    final long steps;
    final int height;
    final boolean numeric;
    final Code value;
    final Code.OfNumber number;

    /** For a rule: what it says when it fails. */
    final @Nullable Code message;

    Routine(Definition definition, Closures closures) {
        this.definition = definition;
        span = definition.span();
        slot = definition.slot();
        steps = definition.body().steps();
        height = definition.body().height();
        numeric = Types.isNumeric(definition.type());
        if (numeric) {
            Code.OfNumber unboxed = closures.number(definition.body().term());
            number = unboxed;
            value = unboxed::run;
        } else {
            number = NOT_A_NUMBER;
            value = closures.value(definition.body().term());
        }
        var says = definition.message();
        message = says == null ? null : closures.value(says.term());
    }

    private static double misused(Frame frame) {
        throw new IllegalStateException("not a number, at depth " + frame.depth);
    }
}
