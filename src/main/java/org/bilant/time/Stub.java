package org.bilant.time;

/** Where the odd period goes when a loan's life is not a whole number of coupon periods. */
public enum Stub {
    /** Dates step back from maturity, and what is left is the first period. */
    SHORT_FIRST,
    /** Dates step back from maturity, and what is left lengthens the first period. */
    LONG_FIRST,
    /** Dates step forward from the start, and what is left is the last period. */
    SHORT_LAST,
    /** Dates step forward from the start, and what is left lengthens the last period. */
    LONG_LAST
}
