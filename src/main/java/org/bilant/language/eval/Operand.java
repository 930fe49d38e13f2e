package org.bilant.language.eval;

import org.bilant.language.check.Term;
import org.jspecify.annotations.Nullable;

/**
 * A number that an operator reads. Half the nodes of an expression are constants and names, and a call through an
 * interface costs far more than reading either, so the operator reads those in place.
 */
final class Operand {
    private static final int NO_SLOT = -1;

    private final Code.@Nullable OfNumber code;
    private final int slot;
    private final @Nullable Routine lazy;
    private final double constant;

    Operand(Term term, Closures closures) {
        Term leaf = closures.traced ? null : term;
        constant = leaf instanceof Term.Constant given ? (Double) given.value() : 0;
        slot = leaf instanceof Term.Local local
                ? local.slot()
                : leaf instanceof Term.Global global ? global.definition().slot() : NO_SLOT;
        lazy = leaf instanceof Term.Global global && !global.definition().isRequired()
                ? closures.routine(global.definition())
                : null;
        code = slot != NO_SLOT || leaf instanceof Term.Constant ? null : closures.number(term);
    }

    double in(Frame frame) {
        if (code != null) {
            return code.run(frame);
        }
        if (slot == NO_SLOT) {
            return constant;
        }
        if (lazy != null && frame.objects[slot] == null) {
            frame.force(lazy);
        }
        return frame.numbers[slot];
    }
}
