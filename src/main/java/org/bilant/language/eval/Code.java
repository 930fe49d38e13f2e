package org.bilant.language.eval;

/** A compiled expression. */
@FunctionalInterface
interface Code {
    Object run(Frame frame);

    /** A compiled number or rate. */
    @FunctionalInterface
    interface OfNumber {
        double run(Frame frame);
    }

    /** A compiled condition. */
    @FunctionalInterface
    interface OfBool {
        boolean run(Frame frame);
    }

    /** Compiled work that only writes slots. */
    @FunctionalInterface
    interface Action {
        void run(Frame frame);
    }
}
