package org.bilant.language.bytecode;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.bilant.figures.LazyNumber;
import org.bilant.figures.WrittenNumbers;
import org.bilant.language.types.ExactAmount;
import org.bilant.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * Exact arithmetic on longs, for generated code. A value is digits / (denominator * 10^scale), with a denominator above 0.
 * The formulas are those of {@link org.bilant.figures.Fraction}, so an amount even has the same trailing zeros. A result
 * that does not fit is in doubt.
 *
 * <p>A method leaves its result in the fields, from which the generated code takes it at once. The JVM keeps them in registers.
 */
abstract class ScaledSpeculation extends Speculation {
    private static final int MOST_DIGITS = 18;

    /** Far from the exponents at which the closures treat a value differently. */
    private static final int LARGEST_SCALE = 100;

    private static final long[] POWERS_OF_TEN = new long[MOST_DIGITS + 1];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int i = 1; i < POWERS_OF_TEN.length; i++) {
            POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
        }
    }

    long digits;
    int scale;
    long denominator;

    /** Reads an amount in either form, and gives its currency. */
    final String readAmount(@Nullable Object value) {
        Money money =
                value instanceof Money plain ? plain : value instanceof ExactAmount exact ? exact.decimal() : null;
        if (money == null || money.amount().precision() > MOST_DIGITS) {
            giveUp();
            return Money.NO_CURRENCY;
        }
        BigDecimal amount = money.amount();
        result(amount.scaleByPowerOfTen(amount.scale()).longValue(), amount.scale(), 1);
        return money.currency();
    }

    /** Reads a number that was given and not computed. */
    final void readNumber(double value) {
        int decimals = WrittenNumbers.decimals(value);
        if (decimals < 0) {
            giveUp();
        } else {
            result(WrittenNumbers.digits(value, decimals), decimals, 1);
        }
    }

    /** Reads a number in either form. */
    final void readNumber(@Nullable Object value) {
        readNumber(value instanceof LazyNumber number && number.isGiven() ? number.estimate() : number(value));
    }

    final void giveUp() {
        doubt = true;
        result(1, 0, 1);
    }

    final void plus(long a, int scaleA, long underA, long b, int scaleB, long underB) {
        int common = Math.max(scaleA, scaleB);
        long x = shifted(a, common - scaleA);
        long y = shifted(b, common - scaleB);
        if (underA == underB) {
            result(sum(x, y), common, underA);
        } else if (underB != 1 && underA < POWERS_OF_TEN[MOST_DIGITS] && underA % underB == 0) {
            result(sum(x, product(y, underA / underB)), common, underA);
        } else {
            result(sum(product(x, underB), product(y, underA)), common, product(underA, underB));
        }
    }

    final void minus(long a, int scaleA, long underA, long b, int scaleB, long underB) {
        plus(a, scaleA, underA, -b, scaleB, underB);
    }

    final void times(long a, int scaleA, long underA, long b, int scaleB, long underB) {
        result(product(a, b), scaleA + scaleB, product(underA, underB));
    }

    final void dividedBy(long a, int scaleA, long underA, long b, int scaleB, long underB) {
        if (b == 0) {
            giveUp();
        } else {
            result(product(b < 0 ? -a : a, underB), scaleA - scaleB, product(underA, Math.abs(b)));
        }
    }

    /** The remainder, with the sign of the divisor. */
    final void modulo(long a, int scaleA, long underA, long b, int scaleB, long underB) {
        dividedBy(a, scaleA, underA, b, scaleB, underB);
        round(digits, scale, denominator, 0, RoundingMode.FLOOR);
        minus(a, scaleA, underA, product(digits, b), scaleB, underB);
    }

    /** A number with the sign of a - b. */
    final double order(long a, int scaleA, long underA, long b, int scaleB, long underB) {
        minus(a, scaleA, underA, b, scaleB, underB);
        return (double) digits;
    }

    /** The factor of an amount loses the zeros that end its decimals. */
    final void trim(long value, int ofValue, long under) {
        long rest = value;
        int decimals = ofValue;
        while (decimals > 0 && rest % 10 == 0) {
            rest /= 10;
            decimals--;
        }
        result(rest, decimals, under);
    }

    /** An amount that comes to 0 has no decimals. */
    final void settleZero() {
        if (digits == 0) {
            result(0, 0, 1);
        }
    }

    final void round(long value, int ofValue, long under, int decimals, RoundingMode mode) {
        long top = shifted(Math.abs(value), Math.max(decimals - ofValue, 0));
        long bottom = shifted(under, Math.max(ofValue - decimals, 0));
        long whole = top / bottom;
        long rest = top - whole * bottom;
        boolean outwards = mode == RoundingMode.HALF_UP
                ? rest >= bottom - rest
                : rest != 0
                        && (mode == RoundingMode.UP || mode == (value < 0 ? RoundingMode.FLOOR : RoundingMode.CEILING));
        long size = outwards ? whole + 1 : whole;
        result(value < 0 ? -size : size, decimals, 1);
    }

    static int decimalsOf(String currency) {
        return Money.zero(currency).decimals();
    }

    /** The currency of a sum. A zero without a currency goes with any. */
    @SuppressWarnings(
            "ReferenceEquality") // Where the codes are always the same object, the JVM then leaves equals out.
    final String common(String first, long a, String second, long b) {
        if (first == second || first.equals(second)) {
            return first;
        } else if (a == 0 && first.equals(Money.NO_CURRENCY)) {
            return second;
        }
        doubt |= b != 0 || !second.equals(Money.NO_CURRENCY);
        return first;
    }

    /** The nearest double. Both sides of the division must be whole numbers that a double holds. */
    final double nearest(long value, int ofValue, long under) {
        long top = shifted(value, Math.max(-ofValue, 0));
        long bottom = shifted(under, Math.max(ofValue, 0));
        doubt |= Math.max(Math.abs(top), bottom) > (long) WrittenNumbers.LARGEST_WHOLE;
        return (double) top / (double) bottom;
    }

    static Object money(long value, int ofValue, long under, String currency) {
        BigDecimal amount = BigDecimal.valueOf(value, ofValue);
        return new Money(
                under == 1 ? amount : amount.divide(BigDecimal.valueOf(under), MathContext.DECIMAL128), currency);
    }

    private void result(long value, int ofValue, long under) {
        if (Math.abs(ofValue) > LARGEST_SCALE) {
            doubt = true;
        }
        digits = value;
        scale = ofValue;
        denominator = under;
    }

    private long shifted(long value, int places) {
        if (places == 0) {
            return value;
        }
        return places <= MOST_DIGITS ? product(value, POWERS_OF_TEN[places]) : overflow();
    }

    private long sum(long a, long b) {
        long sum = a + b;
        return ((a ^ sum) & (b ^ sum)) < 0 || sum == Long.MIN_VALUE ? overflow() : sum;
    }

    private long product(long a, long b) {
        long product = a * b;
        return Math.multiplyHigh(a, b) != product >> (Long.SIZE - 1) || product == Long.MIN_VALUE
                ? overflow()
                : product;
    }

    private long overflow() {
        doubt = true;
        return 1;
    }
}
