package org.bilant.language.eval;

/** A compiled expression. Numbers and truth values also have an unboxed form, the {@link Calculation}. */
@FunctionalInterface
interface Code {
    Object run(Frame frame);
}
