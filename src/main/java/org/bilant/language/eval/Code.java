package org.bilant.language.eval;

/** A compiled expression. Numbers and conditions also have unboxed forms: {@link Calculation} and {@link Condition}. */
@FunctionalInterface
interface Code {
    Object run(Frame frame);
}
