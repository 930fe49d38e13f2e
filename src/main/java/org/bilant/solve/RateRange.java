package org.bilant.solve;

/**
 * The rates among which roots are sought, as forces of interest.
 *
 * @param lowest ln(1 + the lowest rate)
 * @param highest ln(1 + the highest rate)
 * @param words the range as a message gives it
 */
public record RateRange(double lowest, double highest, String words) {
    /** Every rate above -100% that a double can hold: for yields. */
    public static final RateRange ANY = new RateRange(-36, 700, "above -100%");

    /** The range of the balance-sheet methods, ends included. */
    public static final RateRange BALANCE_SHEET =
            new RateRange(Rates.force(-0.9) - 1e-12, Rates.force(10) + 1e-12, "between -90% and 1000%");
}
