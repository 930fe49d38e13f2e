package org.bilant.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class MortalityTableTest {
    private final MortalityTable table = MortalityTable.fromSurvivors(60, 1000, 900, 720, 360);

    @Test
    void survivorsAndDeathRatesDescribeTheSameLives() {
        assertThat(table.deathRate(61)).isEqualTo(0.2);
        assertThat(MortalityTable.fromDeathRates(60, 0.1, 0.2, 0.5).survivors(60, 3))
                .containsExactly(new double[] {1, 0.9, 0.72, 0.36}, within(1e-15));
        assertThat(table.survival(61, 2)).isCloseTo(0.4, within(1e-15));
    }

    @Test
    void makehamGivesTheStandardUltimateLifeTable() {
        // The Society of Actuaries' table has l(20) = 100,000, l(65) = 94,579.7 and q(65) = 0.005915.
        MortalityTable law = MortalityTable.makeham(0.00022, 2.7e-6, 1.124);
        assertThat(100_000 * law.survival(20, 45)).isCloseTo(94_579.7, within(0.05));
        assertThat(law.deathRate(65)).isCloseTo(0.005915, within(5e-7));
    }

    @Test
    void aSelectLifeJoinsTheUltimateTableAtItsAttainedAge() {
        MortalityTable select =
                MortalityTable.selectAndUltimate(59, List.of(new double[] {0.01, 0.02}, new double[] {0.03}), table);
        assertThat(select.survival(59, 3)).isCloseTo(0.99 * 0.98 * 0.8, within(1e-15));
        assertThat(select.survivors(60)).containsExactly(new double[] {1, 0.97, 0.776, 0.388}, within(1e-15));
        assertThat(select.deathRate(60)).isEqualTo(0.03);
        assertThat(select.deathRate(60, 1)).isEqualTo(0.2);
        assertThatThrownBy(() -> select.deathRate(61)).hasMessageContaining("59 to 60 at entry");
    }

    @Test
    void refusesAnAgeOutsideTheTable() {
        assertThatThrownBy(() -> table.survival(59, 1))
                .hasMessage("`age` is 59, outside the mortality table, which runs from age 60 to 63");
        assertThatThrownBy(() -> table.survival(60, 4))
                .hasMessage("the year from age 63 to 64 is outside the mortality table, which runs from age 60 to 63");
        assertThatThrownBy(() -> table.survivors(60, Integer.MAX_VALUE)).hasMessageContaining("outside");
        assertThatThrownBy(() -> MortalityTable.fromSurvivors(105, 2, 0, 0).deathRate(106))
                .hasMessageContaining("nobody in the mortality table lives beyond age 105");
    }

    @Test
    void refusesFiguresThatAreNoTable() {
        assertThatThrownBy(() -> MortalityTable.fromDeathRates(30, 0.01, 8.8))
                .hasMessage("a probability of death must lie between 0 and 1, but is 8.8 at age 31");
        assertThatThrownBy(() -> MortalityTable.fromSurvivors(30, 100, 101))
                .hasMessage("`survivors` must never rise, but go from 100 to 101 at age 31");
        assertThatThrownBy(() -> MortalityTable.fromSurvivors(30)).hasMessageContaining("empty");
        assertThatThrownBy(() -> MortalityTable.makeham(-0.1, 0.001, 1.1)).hasMessageContaining("negative");
    }
}
