package org.bilant.money;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.bilant.figures.Figures;
import org.bilant.host.ValuationException;
import org.jspecify.annotations.Nullable;

/**
 * An exact decimal amount in one currency. Amounts in different currencies never mix. Two amounts are equal when their
 * values are, whatever their trailing zeros.
 *
 * @param amount the value, in whole units of the currency
 * @param currency three capital letters, as in ISO 4217
 */
public record Money(BigDecimal amount, String currency) implements Comparable<Money> {
    /** ISO 4217's code for "no currency", for data that names none. It has two decimals and is not shown. */
    public static final String NO_CURRENCY = "XXX";

    /** Checks the currency code. */
    public Money {
        if (!isCurrency(currency)) {
            throw ValuationException.invalid(
                    "currency", "must be three capital letters, such as EUR, but is \"" + currency + "\"");
        }
    }

    /** An amount written as a decimal, such as {@code "1000.50"}. */
    public static Money of(String amount, String currency) {
        return new Money(new BigDecimal(amount), currency);
    }

    /** A computed amount, read as a decimal of 15 digits. */
    public static Money of(double amount, String currency) {
        return new Money(Figures.decimal(amount), currency);
    }

    /** Nothing, in the given currency. */
    public static Money zero(String currency) {
        return new Money(BigDecimal.ZERO, currency);
    }

    /** Whether the text has the form of a currency code. */
    public static boolean isCurrency(String code) {
        return code.length() == 3
                && isCapital(code.charAt(0))
                && isCapital(code.charAt(1))
                && isCapital(code.charAt(2));
    }

    private static boolean isCapital(char c) {
        return c >= 'A' && c <= 'Z';
    }

    /** The exact sum. */
    public Money plus(Money other) {
        return new Money(amount.add(inSameCurrency(other)), isNeutral() ? other.currency : currency);
    }

    /** The exact difference. */
    public Money minus(Money other) {
        return new Money(amount.subtract(inSameCurrency(other)), isNeutral() ? other.currency : currency);
    }

    /** The amount with its sign reversed. */
    public Money negate() {
        return new Money(amount.negate(), currency);
    }

    /** The amount without its sign. */
    public Money abs() {
        return new Money(amount.abs(), currency);
    }

    /** The exact product by the factor read as a decimal of 15 digits: 10,000 times 0.03 is exactly 300. */
    public Money times(double factor) {
        return new Money(amount.multiply(Figures.decimal(factor)), currency);
    }

    /** The quotient, to 34 digits, by the divisor read as a decimal of 15 digits. */
    public Money dividedBy(double divisor) {
        return new Money(divide(Figures.decimal(divisor)), currency);
    }

    /** How many times {@code other} goes into this amount. */
    public double dividedBy(Money other) {
        return divide(inSameCurrency(other)).doubleValue();
    }

    /** The amount rounded half up to the currency's own decimals. */
    public Money rounded() {
        return rounded(RoundingMode.HALF_UP);
    }

    /** The amount rounded to the currency's own decimals. */
    public Money rounded(RoundingMode mode) {
        return new Money(amount.setScale(decimals(), mode), currency);
    }

    /** The decimals of the currency's minor unit in ISO 4217: 0 for the yen, 3 for the dinars, otherwise 2. */
    public int decimals() {
        return MinorUnits.decimals(currency);
    }

    /** -1, 0 or 1, as the amount is negative, zero or positive. */
    public int signum() {
        return amount.signum();
    }

    /** The nearest double. */
    public double doubleValue() {
        return amount.doubleValue();
    }

    @Override
    public int compareTo(Money other) {
        return amount.compareTo(inSameCurrency(other));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Money money && currency.equals(money.currency) && amount.compareTo(money.amount) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * amount.stripTrailingZeros().hashCode() + currency.hashCode();
    }

    /** The amount as people read it, rounded to the currency's decimals: {@code 1,000.50 CHF}. */
    @Override
    public String toString() {
        String figure = Figures.grouped(rounded().amount);
        return currency.equals(NO_CURRENCY) ? figure : figure + " " + currency;
    }

    private BigDecimal divide(BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw ValuationException.outOfDomain("division by zero");
        }
        return amount.divide(divisor, MathContext.DECIMAL128);
    }

    /**
     * Whether this is a zero without a currency, such as the sum of an empty list. It may be combined with any
     * currency.
     */
    private boolean isNeutral() {
        return amount.signum() == 0 && currency.equals(NO_CURRENCY);
    }

    private BigDecimal inSameCurrency(Money other) {
        if (!currency.equals(other.currency) && !isNeutral() && !other.isNeutral()) {
            throw ValuationException.outOfDomain("currencies do not mix: " + this + " and " + other);
        }
        return other.amount;
    }
}
