package org.bilant.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RoundedFiguresTest {
    @Test
    void aDoubleStandsForItsFirstFifteenDigits() {
        Random random = new Random(16);
        for (int i = 0; i < 200_000; i++) {
            double power = Math.pow(10, random.nextInt(-12, 18));
            double value =
                    power * (i % 4 == 0 ? 1 + Math.ulp(1.0) * random.nextInt(-30, 30) : random.nextDouble(-1, 1));
            BigDecimal expected = new BigDecimal(value).round(new MathContext(15, RoundingMode.HALF_EVEN));
            assertEquals(
                    expected.stripTrailingZeros().toPlainString(),
                    Figures.decimal(value).toPlainString());
        }
    }

    @Test
    void anAmountNearHalfACentIsRoundedAsItsFifteenDigitsAre() {
        Random random = new Random(15);
        MathContext fifteen = new MathContext(15, RoundingMode.HALF_EVEN);
        for (int i = 0; i < 200_000; i++) {
            int decimals = random.nextInt(5);
            long cents = (long) Math.pow(10, 14 * random.nextDouble()) - 1;
            double tie = BigDecimal.valueOf(10 * cents + 5, decimals + 1).doubleValue();
            double amount = (tie + Math.ulp(tie) * (random.nextInt(121) - 60)) * (random.nextBoolean() ? 1 : -1);
            assertEquals(
                    new BigDecimal(amount).round(fifteen).setScale(decimals, RoundingMode.HALF_UP),
                    Figures.rounded(amount, decimals),
                    () -> amount + " to " + decimals + " decimals");
        }
    }
}
