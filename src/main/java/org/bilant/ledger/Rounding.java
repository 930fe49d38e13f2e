package org.bilant.ledger;

/** How a ledger comes to whole cents. */
public enum Rounding {
    /** Each closing value is the exact one, rounded, and interest closes the row. No residue is left. */
    EXACT,
    /** Each year's interest is rounded towards zero, and the rounded closing value opens the next year. */
    DOWN,
    /** Each year's interest is rounded half up, and the rounded closing value opens the next year. */
    HALF_UP
}
