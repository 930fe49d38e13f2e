package org.bilant.excel;

import java.util.Comparator;
import java.util.List;
import org.bilant.host.Budget;
import org.bilant.host.ValuationException;
import org.bilant.solve.CashFlows;
import org.bilant.solve.RateRange;
import org.bilant.solve.RootFinder;
import org.bilant.solve.Roots;

/** The flows of IRR, XIRR and XNPV, and their rate of return. */
public final class Returns {
    private Returns() {}

    /** Amounts one period apart. */
    public static CashFlows periodic(double[] amounts) {
        CashFlows.Builder flows = new CashFlows.Builder();
        for (int i = 0; i < amounts.length; i++) {
            flows.add(i, amounts[i]);
        }
        return flows.build();
    }

    /** Amounts on numbered days, in years of 365 days from the first one listed. */
    public static CashFlows dated(double[] amounts, double[] days) {
        CashFlows.Builder flows = new CashFlows.Builder();
        for (int i = 0; i < amounts.length; i++) {
            flows.add((days[i] - days[0]) / 365, amounts[i]);
        }
        return flows.build();
    }

    /** The rate at which the flows are worth nothing; of several, the one nearest to {@code guess}. */
    public static double rate(CashFlows flows, double guess, Budget budget) {
        Roots roots = RootFinder.roots(flows, RateRange.ANY, budget);
        if (roots.all().size() < 2) {
            return roots.single("rate of return");
        }
        return nearest(roots.all().stream().map(Roots.Root::rate).toList(), guess);
    }

    static double nearest(List<Double> rates, double guess) {
        return rates.stream()
                .min(Comparator.comparingDouble(rate -> Math.abs(rate - guess)))
                .orElseThrow(() -> ValuationException.noRoot("no single rate above -100% solves the equation"));
    }
}
