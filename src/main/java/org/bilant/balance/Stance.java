package org.bilant.balance;

import org.bilant.solve.Rates;

/** What crediting a rate does, beside a rate that the assets can keep up. */
public enum Stance {
    /** It is lower, and builds a margin. */
    MARGIN,
    /** It is the same, to twelve decimals. */
    NEUTRAL,
    /** It is higher, and what is credited cannot be taken back: a ratchet risk. */
    RISK;

    static Stance of(double credited, double sustainable) {
        if (Math.abs(Rates.checked("credited", credited) - sustainable) <= 1e-12) {
            return NEUTRAL;
        }
        return credited < sustainable ? MARGIN : RISK;
    }
}
