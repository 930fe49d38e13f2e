package org.bilant.ledger;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.bilant.figures.Figures;
import org.bilant.money.Money;

/** Rounds computed amounts to the minor unit of one currency. */
record CurrencyRounding(String currency, int decimals) {
    private static final double[] POWERS_OF_TEN = {1, 10, 100, 1000, 10_000};

    /** Fewer cents than this, and half a cent more, fit well within 15 digits. */
    private static final double SMALL = 1e13;

    /** More than a closed formula and a walk through 1,200 periods can differ by, relatively. */
    private static final double NEAR_A_TIE = 1e-12;

    // Taking 15 digits moves a number by up to 5e-15 of itself, and onto any short decimal that is within 5e-16.
    private static final double BEYOND_FIFTEEN_DIGITS = 6e-15;
    private static final double WITHIN_FIFTEEN_DIGITS = 3e-16;

    static CurrencyRounding of(Money any) {
        return new CurrencyRounding(any.currency(), any.decimals());
    }

    /**
     * Reads the amount as a decimal of 15 digits, and rounds that half up: 2.675 gives 2.68, although the nearest
     * double is just below it. Building that decimal is slow, so it is done only where the amount is neither clearly off
     * half a cent nor clearly on it.
     */
    BigDecimal round(double amount) {
        double cents = amount * POWERS_OF_TEN[decimals];
        double size = Math.abs(cents);
        double whole = Math.rint(cents);
        double fromTie = 0.5 - Math.abs(cents - whole);
        if (size < SMALL && fromTie > size * BEYOND_FIFTEEN_DIGITS) {
            return BigDecimal.valueOf((long) whole, decimals);
        } else if (size < SMALL && fromTie < size * WITHIN_FIFTEEN_DIGITS) {
            return BigDecimal.valueOf((long) Math.copySign(Math.ceil(size), cents), decimals);
        }
        return Figures.decimal(amount).setScale(decimals, RoundingMode.HALF_UP);
    }

    /** Whether the amount's last digits could decide its rounding. */
    boolean isNearATie(double amount) {
        double cents = amount * POWERS_OF_TEN[decimals];
        return !(0.5 - Math.abs(cents - Math.rint(cents)) > Math.abs(cents) * NEAR_A_TIE);
    }

    Money money(double amount) {
        return new Money(round(amount), currency);
    }

    Money money(BigDecimal amount) {
        return new Money(amount.setScale(decimals, RoundingMode.HALF_UP), currency);
    }
}
