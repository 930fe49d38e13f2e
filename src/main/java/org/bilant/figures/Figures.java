package org.bilant.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.bilant.host.ValuationException;

/** Turns doubles into decimals and into text, in the same way on every platform and in every locale. */
public final class Figures {
    private static final MathContext FIFTEEN_DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);
    private static final MathContext TEN_DIGITS = new MathContext(10, RoundingMode.HALF_UP);
    private static final MathContext SEVEN_DIGITS = new MathContext(7, RoundingMode.HALF_UP);

    /** Fewer units than this, and half a unit more, fit well within 15 digits. */
    private static final double FEW_UNITS = 1e13;

    // Taking 15 digits moves a number by up to 5e-15 of itself, and onto any short decimal that is within 5e-16.
    private static final double BEYOND_FIFTEEN_DIGITS = 6e-15;
    private static final double WITHIN_FIFTEEN_DIGITS = 3e-16;

    private Figures() {}

    /** The decimal that a double stands for: its first 15 digits, so that 0.1 + 0.2 is 0.3. */
    public static BigDecimal decimal(double value) {
        if (!Double.isFinite(value)) {
            throw ValuationException.outOfDomain("the result is too large to be a number");
        }
        int decimals = Math.abs(value) < 1e15 ? WrittenNumbers.decimals(value) : -1;
        return decimals >= 0
                ? BigDecimal.valueOf(WrittenNumbers.digits(value, decimals), decimals)
                : fifteenDigits(value);
    }

    /** One product with an exact power of ten gives the digits, unless its own rounding has put it on a tie. */
    private static BigDecimal fifteenDigits(double value) {
        double size = Math.abs(value);
        int decimals = 0;
        while (decimals < WrittenNumbers.MOST_DECIMALS && size * WrittenNumbers.powerOfTen(decimals) < 1e14) {
            decimals++;
        }
        double scaled = size * WrittenNumbers.powerOfTen(decimals);
        if (!(scaled >= 1e14 && scaled < 1e15) || scaled - Math.floor(scaled) == 0.5) {
            return trimmed(new BigDecimal(value).round(FIFTEEN_DIGITS));
        }
        long digits = (long) Math.rint(scaled);
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
        return BigDecimal.valueOf(value < 0 ? -digits : digits, decimals);
    }

    /**
     * The {@link #decimal} rounded half up, to from 0 to 22 decimals: 2.675 gives 2.68, although the nearest double is just below
     * it. Building that decimal is slow, so it is done only where the value is neither clearly off a tie nor clearly on it.
     */
    public static BigDecimal rounded(double value, int decimals) {
        double units = value * WrittenNumbers.powerOfTen(decimals);
        double size = Math.abs(units);
        double whole = Math.rint(units);
        double fromTie = 0.5 - Math.abs(units - whole);
        if (size < FEW_UNITS && fromTie > size * BEYOND_FIFTEEN_DIGITS) {
            return BigDecimal.valueOf((long) whole, decimals);
        } else if (size < FEW_UNITS && fromTie < size * WITHIN_FIFTEEN_DIGITS) {
            return BigDecimal.valueOf((long) (units < 0 ? Math.floor(units) : Math.ceil(units)), decimals);
        }
        return decimal(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    /** A number to 10 significant digits, or to the unit if it has more, without grouping: {@code 108.1108958}. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal decimal = WrittenNumbers.isWhole(value) ? BigDecimal.valueOf((long) value) : decimal(value);
        return plain(Math.abs(value) < 1e10 ? decimal.round(TEN_DIGITS) : decimal.setScale(0, RoundingMode.HALF_UP));
    }

    /** A rate as a percentage of 7 significant digits: 0.035 is {@code 3.5%}. */
    public static String rate(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        return plain(decimal(value).movePointRight(2).round(SEVEN_DIGITS)) + "%";
    }

    /** A decimal with all its digits and a comma between thousands: {@code -1,234.50}. */
    public static String grouped(BigDecimal value) {
        StringBuilder text = new StringBuilder(value.toPlainString());
        int point = text.indexOf(".");
        int first = value.signum() < 0 ? 1 : 0;
        for (int at = (point < 0 ? text.length() : point) - 3; at > first; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    private static String plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        if (value.signum() == 0) {
            return "0";
        }
        return exponent < -9 || exponent > 17
                ? stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent
                : stripped.toPlainString();
    }

    static BigDecimal trimmed(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
    }
}
