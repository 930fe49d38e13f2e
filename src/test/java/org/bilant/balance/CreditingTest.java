package org.bilant.balance;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bilant.balance.Examples.L1;
import static org.bilant.balance.Examples.assertFigure;
import static org.bilant.balance.Examples.assertPercent;
import static org.bilant.balance.Examples.euros;
import static org.bilant.balance.Examples.fund;
import static org.bilant.balance.Examples.zeroCoupon;

import java.util.List;
import org.bilant.money.Money;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CreditingTest {
    @Test
    void retentionRatioIsAPlainMean() {
        List<Money> earned = List.of(euros(100), euros(120), euros(90));
        assertFigure(Crediting.retentionRatio(List.of(euros(80), euros(102), euros(81)), earned), "0.850000");
        assertThatThrownBy(() -> Crediting.retentionRatio(List.of(euros(80)), earned))
                .hasMessageContaining("1 and 3");
    }

    @Test
    void reserveWithFutureProfitSharing() {
        assertFigure(Crediting.reserveWithProfitSharing(euros(1000), euros(300), 0.07, 10), "1152.5048");
    }

    @ParameterizedTest
    @CsvSource({
        "0.01, 6.4328 7.4225 9.5212 10.5844, 8.1380 10 14.7964 17.7741",
        "0.05, 7.9818 8.4847 9.4825 9.9456, 8.9813 10 12.5886 14.1709",
        "0.10, 10 10 10 10, 10 10 10 10",
        "0.20, 14.3298 13.6529 12.6703 12.3776, 11.9310 10 5.3170 2.6034"
    })
    void referenceGrids(double reinvestment, String bullets, String zeros) {
        int[] terms = {8, 10, 15, 18};
        for (int k = 0; k < terms.length; k++) {
            assertPercent(Crediting.parBondRate(0.1, terms[k], 10, reinvestment), bullets.split(" ", -1)[k]);
            assertPercent(
                    fund(zeroCoupon(terms[k]), L1)
                            .withReinvestment(reinvestment)
                            .servableRate(),
                    zeros.split(" ", -1)[k]);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.08, 1.0090 1.1810 1.4278, 2.6630 5.6175 9.3966",
        "0.10, 0.9570 1.1126 1.3333, 3.1014 6.1294 10.0000",
        "0.14, 0.8714 1.0024 1.1852, 3.8434 6.9785 10.9783",
        "0.20, 0.7742 0.8805 1.0265, 4.7294 7.9703 12.0938"
    })
    void fourThirdsRatioAndRetirementRate(double coupon, String ratios, String rates) {
        double[] reinvestment = {0, 0.045, 0.1};
        for (int k = 0; k < reinvestment.length; k++) {
            assertFigure(Crediting.fourThirdsRatio(coupon, 10, reinvestment[k]), ratios.split(" ", -1)[k]);
            assertPercent(Crediting.parBondRate(coupon, 15, 30, reinvestment[k]), rates.split(" ", -1)[k]);
        }
    }

    @Test
    void notesToTheTables() {
        assertFigure(Crediting.fourThirdsRatio(0.141013, 10, 0.045), "1.00000");
        assertPercent(Crediting.parBondRate(0.08, 15, 30, 0.05), "5.95");
        assertPercent(Crediting.parBondRate(0.16, 10, 10, 0.08), "12.741984");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 11600, 1776, 12.609483, 11600, 12.609483",
        "0.2, 11969.60, 1716.656, 12.079928, 12153.7048, 12.051693",
        "1, 13448, 1479.28, 10.081056, 14368.5238, 10.081056"
    })
    void realisingGains(double sold, String reserve, String income, String rate, String trueReserve, String trueRate) {
        RealisedGains consistent = RealisedGains.of(euros(10_000), 0.16, 10, 0.11, sold);
        assertFigure(consistent.gain(), "2768.5238");
        assertFigure(consistent.reserve(), trueReserve);
        assertPercent(consistent.servableRate(0.08), trueRate);
        RealisedGains printed = consistent.withGain(euros(1848));
        assertFigure(printed.reserve(), reserve);
        assertFigure(printed.income(), income);
        assertPercent(printed.servableRate(0.08), rate);
    }
}
