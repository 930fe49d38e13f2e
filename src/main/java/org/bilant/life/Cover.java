package org.bilant.life;

/** When a policy pays its capital. */
public enum Cover {
    /** On death within the term, or else at its end (assurance mixte). */
    ENDOWMENT,
    /** Only on death within the term (temporaire décès). */
    TERM,
    /** Only on survival to the end of the term (capital différé). */
    PURE;

    double onDeath() {
        return this == PURE ? 0 : 1;
    }

    double onSurvival() {
        return this == TERM ? 0 : 1;
    }
}
