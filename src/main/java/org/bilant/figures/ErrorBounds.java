package org.bilant.figures;

import java.math.RoundingMode;

/**
 * Tells when arithmetic on doubles can be trusted to decide as exact fractions would. This is the floating-point filter
 * of computational geometry.
 *
 * <p>Each result carries a <em>magnitude</em>: the size of the numbers that it was computed from, in its own unit. For
 * 3% - 1% - 2% that is 6%, although the result is about 0. After n operations the rounding error is at most n times
 * 2^-53 of the magnitude. A literal or an input is its own magnitude, without the sign, and that of a sum or a difference
 * is the sum of the two.
 *
 * <p>Every test here fails for a value that is not finite.
 */
public final class ErrorBounds {
    /** The share of a magnitude that is in doubt. It covers 30,000 operations, and the tolerance of 1e-12. */
    public static final double MARGIN = 0x1p-38;

    /** A value that is smaller than its magnitude by more than this factor may have fewer than 12 right digits. */
    public static final double MOST_CANCELLATION = 0x1p12;

    private ErrorBounds() {}

    public static double ofProduct(double a, double magnitudeA, double b, double magnitudeB) {
        return magnitudeA * Math.abs(b) + (Math.abs(a) + MARGIN * magnitudeA) * (magnitudeB - Math.abs(b));
    }

    /** For a divisor that has not cancelled by more than {@link #MOST_CANCELLATION}. */
    public static double ofQuotient(double quotient, double magnitudeA, double b, double magnitudeB) {
        return ofDividend(quotient, magnitudeA, b, magnitudeB) / Math.abs(b);
    }

    /** The magnitude of a quotient times the size of its divisor. */
    public static double ofDividend(double quotient, double magnitudeA, double b, double magnitudeB) {
        return magnitudeA + Math.abs(quotient) * (magnitudeB - Math.abs(b));
    }

    /** For the lesser or the greater of two values. The other one counts only as far as it could be the true choice. */
    public static double ofExtreme(double chosen, double a, double magnitudeA, double b, double magnitudeB) {
        return Math.max(magnitudeA - Math.abs(a - chosen) / MARGIN, magnitudeB - Math.abs(b - chosen) / MARGIN);
    }

    /** Whether the exact values are sure to be in the same order as these doubles. */
    public static boolean areApart(double a, double magnitudeA, double b, double magnitudeB) {
        return Math.abs(a - b) > (magnitudeA + magnitudeB) * MARGIN;
    }

    /** The whole number that the exact value is sure to round to, or NaN if it lies too near a boundary. */
    public static double whole(double value, double magnitude, RoundingMode mode) {
        double size = Math.abs(value) + (mode == RoundingMode.HALF_UP ? 0.5 : 0);
        double below = Math.floor(size);
        double doubt = magnitude * MARGIN + size * 0x1p-50;
        if (!(size - below > doubt && below + 1 - size > doubt)) {
            return magnitude == 0 ? 0 : Double.NaN;
        }
        boolean outwards = mode == RoundingMode.UP || mode == (value < 0 ? RoundingMode.FLOOR : RoundingMode.CEILING);
        return Math.copySign(outwards ? below + 1 : below, value) + 0.0;
    }
}
