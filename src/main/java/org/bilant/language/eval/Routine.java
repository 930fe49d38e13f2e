package org.bilant.language.eval;

import org.bilant.language.check.Body;
import org.bilant.language.check.Definition;
import org.bilant.language.check.Term;
import org.bilant.language.syntax.Span;
import org.jspecify.annotations.Nullable;

/** A compiled definition. */
final class Routine {
    final Definition definition;
    final Span span;
    final int slot;
    final long steps;
    final int height;
    final Code value;

    /** The same as {@link #value}, if that is a number, a rate or a truth value. */
    final @Nullable Calculation unboxed;

    /** For a rule: what it says when it fails. */
    final @Nullable Code message;

    Routine(Definition definition, Closures closures) {
        this.definition = definition;
        span = definition.span();
        slot = definition.slot();
        steps = definition.body().steps();
        height = definition.body().height();
        Term body = definition.body().term();
        unboxed = Frame.isUnboxed(definition.type())
                ? new NumberCode(closures, new Assembler(closures, slot)).compile(body)
                : null;
        value = unboxed != null ? unboxed.boxed(definition.type()) : closures.value(body);
        Body says = definition.message();
        message = says == null ? null : closures.value(says.term());
    }
}
