package org.bilant.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bilant.life.GermanTable.THIRTY;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples of Chuard (1997) and Dumas (1920), on the 1883 table of 23 German companies. */
class PolicyTest {
    private static final MortalityTable LAW = MortalityTable.makeham(0.0007, 0.00005, 1.096);

    private static Policy dumas(double tariff) {
        return Policy.of(THIRTY, Cover.ENDOWMENT, 10_000, 25, tariff);
    }

    private static Policy chuard(double capital, double annuity) {
        return Policy.of(THIRTY, Cover.ENDOWMENT, capital, 10, 0.04)
                .withAnnuity(annuity)
                .withPremiums(Policy.Premiums.SINGLE);
    }

    @Test
    void aSinglePremiumBuysAnEndowmentAndAnAnnuity() {
        Policy both = chuard(1, 0.05);
        assertThat(both.premium()).isCloseTo(1.07800144, within(5e-9));
        assertThat(both.reserve(0, 0.04)).isEqualTo(both.premium());
        assertThat(both.reserve(4, 0.04)).isCloseTo(1.05117745, within(5e-9));
        assertThat(both.retrospectiveReserve(4, 0.04)).isCloseTo(1.05117745, within(5e-9));
        assertThat(both.reserve(10, 0.04)).isEqualTo(1);
        assertThat(chuard(1, 0).reserve(4, 0.04)).isCloseTo(0.79529020, within(5e-9));
        assertThat(chuard(0, 0.05).reserve(4, 0.04)).isCloseTo(0.25588724, within(5e-9));
    }

    @Test
    void aLoanIsAPolicyWhoseLivesAreItsBonds() {
        Life bonds = Life.aged(0, MortalityTable.fromSurvivors(0, 100, 90, 90, 60, 40, 0));
        Policy loan =
                Policy.of(bonds, Cover.ENDOWMENT, 1, 5, 0.04).withAnnuity(0.05).withPremiums(Policy.Premiums.SINGLE);
        assertThat(loan.premium()).isCloseTo(1.03435389, within(5e-9));
        assertThat(loan.retrospectiveReserve(2, 0.04)).isCloseTo(1.01973019, within(5e-9));
        assertThat(bonds.after(2).value(Cover.ENDOWMENT, 3, 0.04)).isCloseTo(0.92107925, within(5e-9));
        assertThatThrownBy(() -> loan.reserve(5, 0.04)).hasMessage("nobody in the mortality table lives to age 5");
    }

    @Test
    void thePremiumStaysFixedWhenTheValuationRateMoves() {
        assertThat(dumas(0.035).premium()).isCloseTo(316.4191, within(5e-5));
        assertThat(dumas(0.04).premium()).isCloseTo(300.6145, within(5e-5));
        assertThat(dumas(0.035).benefitsValue(5, 0.04)).isCloseTo(5077.0036, within(5e-5));
        assertThat(THIRTY.after(5).annuityDue(20, 0.04)).isCloseTo(12.79979066, within(5e-9));
        assertThat(dumas(0.035).reserve(0, 0.04)).isCloseTo(-230.6470, within(5e-5));
        assertThat(dumas(0.04).reserve(23, 0.035)).isCloseTo(8757.62, within(5e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 241.39, 0.98, 226.41, 477.01",
        "5, 1298.76, 1026.91, 1229.20, 1508.85",
        "20, 7053.15, 6872.59, 6943.10, 7124.30",
        "24, 9345.42, 9298.97, 9314.77, 9361.22"
    })
    void reservesOnTwoRates(int elapsed, double low, double lowAtHigh, double high, double highAtLow) {
        assertThat(dumas(0.035).reserve(elapsed, 0.035)).isCloseTo(low, within(5e-3));
        assertThat(dumas(0.035).reserve(elapsed, 0.04)).isCloseTo(lowAtHigh, within(5e-3));
        assertThat(dumas(0.04).reserve(elapsed, 0.04)).isCloseTo(high, within(5e-3));
        assertThat(dumas(0.04).reserve(elapsed, 0.035)).isCloseTo(highAtLow, within(5e-3));
    }

    @Test
    void expectedNetOutflows() {
        assertThat(dumas(0.035).flows(20).stream().mapToDouble(Policy.Flow::net).toArray())
                .containsExactly(new double[] {-316.42, -129.28, -115.07, -100.02, -84.41, 9223.18}, within(5e-3));
    }

    @Test
    void aSelectLifeIsNotSelectedAgainAtEachValuation() {
        MortalityTable select = MortalityTable.selectAndUltimate(
                40, List.of(new double[] {0.1}, new double[] {0.15}), MortalityTable.fromDeathRates(41, 0.2));
        Policy policy = Policy.of(Life.aged(40, select), Cover.TERM, 100, 2, 0).withPremiums(Policy.Premiums.SINGLE);
        assertThat(policy.reserve(1, 0)).isCloseTo(20, within(1e-12));
    }

    @Test
    void refusesWhatLiesOutsideTheTermOrTheTable() {
        assertThatThrownBy(() -> dumas(0.04).reserve(26, 0.04)).hasMessageContaining("term of 25 years, but is 26");
        assertThatThrownBy(() -> Policy.of(THIRTY, Cover.TERM, 1, 26, 0.04)).hasMessageContaining("age 55 to 56");
        assertThatThrownBy(() -> dumas(-1)).hasMessageContaining("`tariff` must be above -100%");
    }

    @Property(seed = "1920", tries = 300)
    void theThreeRoutesToAReserveAgree(
            @ForAll Cover cover,
            @ForAll Policy.Premiums premiums,
            @ForAll @IntRange(max = 50) int age,
            @ForAll @IntRange(max = 30) int elapsed,
            @ForAll @IntRange(min = 1, max = 20) int left,
            @ForAll @DoubleRange(min = -0.02, max = 0.1) double rate) {
        Life life = Life.aged(age, LAW);
        Policy policy = Policy.of(life, cover, 1, elapsed + left, 0.03)
                .withAnnuity(0.04)
                .withPremiums(premiums);
        double reserve = policy.reserve(elapsed, rate);
        assertThat(policy.flows(elapsed).stream()
                        .mapToDouble(flow -> flow.net() / Math.pow(1 + rate, flow.time()))
                        .sum())
                .isCloseTo(reserve, within(1e-12));
        double strain = policy.reserve(0, rate) - (premiums == Policy.Premiums.SINGLE ? policy.premium() : 0);
        assertThat(reserve - policy.retrospectiveReserve(elapsed, rate))
                .isCloseTo(strain / life.value(Cover.PURE, elapsed, rate), within(1e-11));
    }
}
