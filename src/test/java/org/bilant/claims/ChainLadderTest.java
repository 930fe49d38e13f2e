package org.bilant.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bilant.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainLadderTest {
    private static ChainLadder of(double[]... rows) {
        return ChainLadder.of(List.of(rows));
    }

    @Test
    void projectsEachOriginYearAndGivesThePattern() {
        ChainLadder ladder = of(new double[] {100, 150, 187.5}, new double[] {100, 170}, new double[] {50});
        assertThat(ladder.factors()).containsExactly(1.6, 1.25);
        assertThat(ladder.origins()).extracting(ChainLadder.Origin::reserve).containsExactly(0.0, 42.5, 50.0);
        assertThat(ladder.futurePayments()).containsExactly(new double[] {72.5, 20}, within(1e-12));
        assertThat(ladder.discountedReserve(0.21)).isCloseTo(72.5 / 1.1 + 20 / 1.331, within(1e-12));
        assertThat(ladder.pattern().book()).containsExactly(50, 30, 20);
    }

    @ParameterizedTest
    @CsvSource({"raa, 52135.23", "genins, 18680855.61"})
    void givesThePublishedReserves(String name, double reserve) throws IOException {
        List<String> lines = Files.readAllLines(Checkout.shared("public/triangles/" + name + ".csv"));
        List<String> header = List.of(lines.get(0).split(",", -1));
        Map<String, Map<String, Double>> origins = new TreeMap<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            origins.computeIfAbsent(cells[header.indexOf("origin")], origin -> new TreeMap<>())
                    .put(cells[header.indexOf("development")], Double.valueOf(cells[header.indexOf("values")]));
        }
        List<double[]> rows = origins.values().stream()
                .map(row -> row.values().stream().mapToDouble(paid -> paid).toArray())
                .toList();
        assertThat(ChainLadder.of(rows).reserve()).isCloseTo(reserve, within(0.005));
    }

    @Test
    void refusesWhatIsNoTriangle() {
        assertThatThrownBy(() -> of(new double[] {1}, new double[] {1, 2})).hasMessageContaining("row 2 is longer");
        assertThatThrownBy(() -> of(new double[] {0, 5}, new double[] {3}))
                .hasMessageContaining("no factor from development year 1 to 2");
        assertThatThrownBy(() -> of(new double[] {4, 5}, new double[] {3, 0})).hasMessageContaining("blank");
        assertThatThrownBy(() -> of(new double[] {4, 5, 6}, new double[] {3, 4, 0}, new double[] {0, 0, 0}))
                .hasMessageContaining("falls back to 0 in row 2");
        assertThatThrownBy(() -> of(new double[] {4, 5, 6}, new double[] {0, 4, 0}))
                .hasMessageContaining("falls back to 0 in row 2");
    }
}
