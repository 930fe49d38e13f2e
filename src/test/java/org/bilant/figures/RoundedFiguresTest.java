package org.bilant.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RoundedFiguresTest {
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
