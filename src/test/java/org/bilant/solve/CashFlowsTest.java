package org.bilant.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CashFlowsTest {
    /** Times on days, on months, many within one day, and far beyond any calendar; before 0 too. */
    @Property(seed = "365", tries = 200)
    void flowsInAnyOrderAreSummedByTime(@ForAll long seed) {
        Random random = new Random(seed);
        double unitsAYear = new double[] {1, 12, 365, 1e5, 1e-9}[random.nextInt(5)];
        int span = 1 + random.nextInt(500);
        CashFlows.Builder builder = new CashFlows.Builder();
        Map<Double, Double> expected = new TreeMap<>();
        for (int k = 0; k < 1_000; k++) {
            double time = (random.nextInt(span) - 20) / unitsAYear;
            double amount = 1 + random.nextInt(100);
            builder.add(time, amount);
            expected.merge(time, amount, Double::sum);
        }
        CashFlows flows = builder.build();
        assertThat(IntStream.range(0, flows.size()).mapToObj(j -> Map.entry(flows.time(j), flows.amount(j))))
                .containsExactlyElementsOf(expected.entrySet());
    }
}
