package org.bilant.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.bilant.host.Budget;
import org.bilant.host.Limit;
import org.bilant.host.LimitException;
import org.bilant.host.Limits;
import org.bilant.solve.Roots.Crossing;
import org.bilant.solve.Roots.Root;
import org.junit.jupiter.api.Test;

class RootFinderTest {
    private static CashFlows yearly(double... amounts) {
        return CashFlows.of(IntStream.range(0, amounts.length).asDoubleStream().toArray(), amounts);
    }

    private static Roots roots(double... amounts) {
        return RootFinder.roots(yearly(amounts), RateRange.ANY, Budget.standard());
    }

    @Test
    void twoRootsAreLabelledAndNeverPickedFrom() {
        Roots roots = roots(-100, 230, -132);
        assertThat(roots.all()).extracting(Root::crossing).containsExactly(Crossing.UP, Crossing.DOWN);
        assertThatThrownBy(() -> roots.single("yield"))
                .hasMessage("there is no single yield: 2 rates solve the equation (10%, 20%)");
    }

    @Test
    void aDoubleRootTouches() {
        Roots roots = roots(100, -220, 121);
        assertThat(roots.all()).extracting(Root::crossing).containsExactly(Crossing.TOUCH);
        assertThat(roots.single("yield")).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void noRootAndEveryRateAreDistinct() {
        assertThatThrownBy(() -> roots(100, -220, 122).single("yield")).hasMessageContaining("no rate above -100%");
        assertThat(roots(-100, 220, -122).signAbove()).isEqualTo(-1);
        CashFlows cancelling = CashFlows.of(new double[] {1, 1}, new double[] {0.1 + 0.2, -0.3});
        assertThat(RootFinder.roots(cancelling, RateRange.ANY, Budget.standard())
                        .everywhere())
                .isTrue();
    }

    @Test
    void extremeRatesAreFound() {
        assertThat(roots(-1, 1e30).single("yield")).isCloseTo(1e30, within(1e17));
        assertThat(roots(-1, 1e-9).single("yield")).isCloseTo(1e-9 - 1, within(1e-15));
    }

    @Test
    void manyChangesOfSignStopAtTheBudget() {
        CashFlows flows = yearly(
                IntStream.range(0, 5000).mapToDouble(k -> k % 2 == 0 ? 1 : -1).toArray());
        Budget budget = new Budget(Limits.defaults().with(Limit.STEPS, 100_000));
        assertThatThrownBy(() -> RootFinder.roots(flows, RateRange.ANY, budget)).isInstanceOf(LimitException.class);
    }

    @Property(seed = "1")
    void findsEveryRootOfAProductOfFactors(
            @ForAll @Size(min = 1, max = 5) Set<@IntRange(min = -8, max = 20) Integer> tenths) {
        List<Double> rates = tenths.stream().sorted().map(k -> k / 10.0).toList();
        double[] polynomial = new double[rates.size() + 1];
        polynomial[0] = 1;
        for (double rate : rates) {
            for (int k = rates.size(); k > 0; k--) {
                polynomial[k] -= (1 + rate) * polynomial[k - 1];
            }
        }
        List<Root> found = roots(polynomial).all();
        assertThat(found).hasSameSizeAs(rates);
        for (int k = 0; k < rates.size(); k++) {
            assertThat(found.get(k).rate()).isCloseTo(rates.get(k), within(1e-8));
        }
    }

    /** Copies of some flows, shifted in time, have their roots: here 5% and 20%, then 5% twice. */
    @Test
    void thousandsOfChangesOfSignCostLittle() {
        Budget budget = new Budget(Limits.defaults().with(Limit.STEPS, 20_000_000));
        List<Root> found = RootFinder.roots(spread(3000, 1, -2.25, 1.26), RateRange.BALANCE_SHEET, budget)
                .all();
        assertThat(found).extracting(Root::crossing).containsExactly(Crossing.DOWN, Crossing.UP);
        assertThat(found.get(0).rate()).isCloseTo(0.05, within(1e-12));
        assertThat(found.get(1).rate()).isCloseTo(0.2, within(1e-12));

        Roots touching = RootFinder.roots(spread(20, 1, -2.1, 1.1025), RateRange.BALANCE_SHEET, Budget.standard());
        assertThat(touching.all()).extracting(Root::crossing).containsExactly(Crossing.TOUCH);
    }

    private static CashFlows spread(int copies, double... factor) {
        Random random = new Random(3);
        CashFlows.Builder flows = new CashFlows.Builder();
        for (int copy = 0; copy < copies; copy++) {
            double start = 20 * random.nextDouble();
            for (int year = 0; year < factor.length; year++) {
                flows.add(start + year, factor[year]);
            }
        }
        return flows.build();
    }

    @Property(seed = "2")
    void forceOfInterestMatchesTheJdkNearZero(@ForAll @IntRange(min = -300, max = -1) int exponent) {
        for (double rate : new double[] {Math.pow(1.7, exponent), -Math.pow(1.7, exponent)}) {
            assertThat(Rates.force(rate) / Math.log1p(rate)).isCloseTo(1, within(1e-15));
            assertThat(Rates.fromForce(rate) / Math.expm1(rate)).isCloseTo(1, within(1e-15));
        }
    }
}
