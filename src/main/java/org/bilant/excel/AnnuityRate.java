package org.bilant.excel;

import java.util.ArrayList;
import java.util.List;
import org.bilant.host.Budget;
import org.bilant.solve.CashFlows;
import org.bilant.solve.RateRange;
import org.bilant.solve.Rates;
import org.bilant.solve.RootFinder;
import org.bilant.solve.Roots;

/**
 * RATE, for any number of periods, whole or not, in a time that does not grow with it.
 *
 * <p>With v = 1/(1 + rate), the annuity is worth opening + payment (v - v^n)/(1 - v) + closing v^n. Multiplied by 1 - v,
 * that is a sum of four flows, whose turning points therefore separate the roots.
 */
public final class AnnuityRate {
    /** A value this small beside its parts, at a turning point, is a double root. */
    private static final double TOUCHING = 1e-15;

    private final double periods;
    private final double payment;
    private final double opening;
    private final double closing;

    /** An annuity of more than 0 periods; see {@link Annuity}. */
    public AnnuityRate(double periods, double payment, double present, double future, boolean inAdvance) {
        this.periods = periods;
        this.payment = payment;
        opening = inAdvance ? present + payment : present;
        closing = inAdvance ? future : future + payment;
    }

    /** The rate for one period that solves the annuity; of two, the one nearer to {@code guess}. */
    public double nearest(double guess, Budget budget) {
        List<Double> rates = new ArrayList<>();
        double low = RateRange.ANY.lowest();
        for (double turn : turningPoints(budget)) {
            addRootBetween(low, turn, rates);
            double gross = worth(turn, Math.abs(opening), Math.abs(payment), Math.abs(closing));
            if (Math.abs(worth(turn)) < TOUCHING * gross) {
                rates.add(Rates.fromForce(turn));
            }
            low = turn;
        }
        addRootBetween(low, RateRange.ANY.highest(), rates);
        return Returns.nearest(rates, guess);
    }

    private List<Double> turningPoints(Budget budget) {
        CashFlows slope = new CashFlows.Builder()
                .add(1, payment - opening)
                .add(periods, periods * (closing - payment))
                .add(periods + 1, -(periods + 1) * closing)
                .build();
        List<Double> forces = new ArrayList<>();
        for (Roots.Root root : RootFinder.roots(slope, RateRange.ANY, budget).all()) {
            forces.add(Rates.force(root.rate()));
        }
        return forces;
    }

    private void addRootBetween(double low, double high, List<Double> rates) {
        double atLow = worth(low);
        if (Math.signum(atLow) * Math.signum(worth(high)) < 0) {
            rates.add(Rates.fromForce(RootFinder.converge(new Worth(), low, high, atLow < 0, 0)));
        }
    }

    private double worth(double force) {
        return worth(force, opening, payment, closing);
    }

    /** Taken at the start for a positive rate and at the end for a negative one, so that nothing overflows. */
    private double worth(double force, double first, double each, double last) {
        double size = Math.abs(force);
        double between = size == 0 ? periods - 1 : -Rates.fromForce((1 - periods) * size) / Rates.fromForce(size);
        double far = Math.exp(-periods * size);
        return force < 0 ? last + each * between + first * far : first + each * between + last * far;
    }

    /** The worth against the force of interest. A difference quotient is slope enough to converge on. */
    private final class Worth implements RootFinder.Curve {
        private double force;

        @Override
        public double value(double x) {
            force = x;
            return worth(x);
        }

        @Override
        public double slope() {
            double step = 1e-6 * (Math.abs(force) + 1 / (1 + periods));
            return (worth(force + step) - worth(force - step)) / (2 * step);
        }
    }
}
