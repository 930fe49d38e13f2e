package org.bilant.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bilant.balance.Examples.assertFigure;
import static org.bilant.balance.Examples.assertPercent;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationsTest {
    private static final double[] FALLING = {0.16, 0.11, 0.08, 0.06, 0.05, 0.04, 0.04};
    private static final double[] RISING = {0.08, 0.1, 0.12, 0.14, 0.16, 0.16};

    @ParameterizedTest
    @CsvSource({
        "1, 11847.95, 3447.95, 34.48, 13447.95, 13447.95",
        "2, 14784.19, 2815.51, 20.94, 16263.46, 16263.46",
        "3, 17132.91, 2170.53, 13.35, 18433.99, 18433.99",
        "4, 18776.75, 1448.80, 7.86, 19882.79, 20646.07",
        "5, 20073.97, 1185.32, 5.96, 21068.11, 23123.59",
        "6, 21068.11, 842.72, 4.00, 21910.84, 25898.43"
    })
    void ratchet(int k, String sale, String income, String rate, String assets, String surrender) {
        Ratchet.Year year = Ratchet.simulate(10_000, FALLING, 0.12, Ratchet.Guarantee.YEARLY)
                .get(k - 1);
        assertFigure(year.sale(), sale);
        assertFigure(year.income(), income);
        assertPercent(year.rate(), rate);
        assertFigure(year.assets(), assets);
        assertFigure(year.surrenderValue(), surrender);
        assertThat(Ratchet.simulate(10_000, FALLING, 0.12, Ratchet.Guarantee.ON_AVERAGE)
                        .get(k - 1)
                        .shortfall())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "1, 10000.00, 0, 800.00, 8.00, 10800.00, 10800.00",
        "2, 10166.03, -633.97, 880.00, 8.15, 11046.03, 11680.00",
        "3, 10680.84, -999.16, 985.60, 8.44, 11666.44, 12665.60",
        "4, 11595.93, -1069.67, 1123.58, 8.87, 12719.51, 13789.18",
        "5, 13010.81, -778.37, 1303.36, 9.45, 14314.17, 15092.54",
        "6, 15092.54, 0, 1511.89, 10.02, 16604.44, 16604.44"
    })
    void surrenderWave(int k, String value, String latent, String income, String rate, String cover, String surrender) {
        SurrenderWave.Year year = SurrenderWave.simulate(10_000, RISING, 0.06).get(k - 1);
        assertFigure(year.value(), value);
        assertFigure(year.latent(), latent);
        assertFigure(year.income(), income);
        assertPercent(year.rate(), rate);
        assertFigure(year.cover(), cover);
        assertFigure(year.surrenderValue(), surrender);
    }

    @ParameterizedTest
    @CsvSource({"1, 9, 60, 0", "2, 9, 81.9, 0", "3, 9, 34.971, 0", "4, 5.789137, 0, 0", "5, 4.5000, 0, 21.65"})
    void smoothing(int k, String credited, String provision, String ownFunds) {
        Smoothing.Year year =
                Smoothing.of(0.09, 0.045).simulate(1000, 150, 120, 60, 40, 40).get(k - 1);
        assertPercent(year.credited(), credited);
        assertFigure(year.provision(), provision);
        assertFigure(year.ownFunds(), ownFunds);
    }

    /** Of 300, 100 is credited; 200 grows to 220, of which 110 is credited; 110 grows to 121, which is due. */
    @Test
    void layersMayEarnInterest() {
        List<Smoothing.Year> years =
                Smoothing.of(0.1, 0).withInterest(0.1).withMaxAge(2).simulate(1000, 300, 0, 0);
        assertFigure(years.get(1).provision(), "110");
        assertFigure(years.get(2).reserve(), "1331");
        assertFigure(years.get(2).provision(), "0");
    }
}
