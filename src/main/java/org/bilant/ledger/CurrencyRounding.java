package org.bilant.ledger;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.bilant.figures.Figures;
import org.bilant.figures.WrittenNumbers;
import org.bilant.money.Money;

/** Rounds computed amounts to the minor unit of one currency. */
record CurrencyRounding(String currency, int decimals) {
    /** More than a closed formula and a walk through 1,200 periods can differ by, relatively. */
    private static final double NEAR_A_TIE = 1e-12;

    static CurrencyRounding of(Money any) {
        return new CurrencyRounding(any.currency(), any.decimals());
    }

    BigDecimal round(double amount) {
        return Figures.rounded(amount, decimals);
    }

    /** Whether the amount's last digits could decide its rounding. */
    boolean isNearATie(double amount) {
        double cents = amount * WrittenNumbers.powerOfTen(decimals);
        return !(0.5 - Math.abs(cents - Math.rint(cents)) > Math.abs(cents) * NEAR_A_TIE);
    }

    Money money(double amount) {
        return new Money(round(amount), currency);
    }

    Money money(BigDecimal amount) {
        return new Money(amount.setScale(decimals, RoundingMode.HALF_UP), currency);
    }
}
