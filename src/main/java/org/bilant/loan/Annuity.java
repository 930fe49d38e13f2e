package org.bilant.loan;

/**
 * Payments of 1 at the end of each of n periods, at a force of interest x a period. Every figure keeps its digits as x nears 0,
 * because each rests on 1/(e^u - 1) - 1/u, which has a series there.
 */
final class Annuity {
    /** Below this, the first term that the series leaves out is under 1e-16. */
    private static final double SMALL = 0.1;

    /** Below this force over the whole term, a mean time is taken at a zero rate. */
    private static final double FLAT = 1e-5;

    private final double periods;
    private final double force;
    private final double rate;
    private final double lastDiscount;
    private final double value;
    private final double meanTime;

    Annuity(double periods, double force) {
        this.periods = periods;
        this.force = force;
        double whole = -periods * force;
        lastDiscount = Math.exp(whole);
        // Each ratio is u / (e^u - 1).
        double oneRatio;
        double oneExcess;
        if (Math.abs(force) < SMALL) {
            oneExcess = excess(force);
            oneRatio = 1 + force * oneExcess;
        } else {
            oneRatio = force / (Math.exp(force) - 1);
            oneExcess = (oneRatio - 1) / force;
        }
        double wholeRatio;
        double wholeExcess;
        if (Math.abs(whole) < SMALL) {
            wholeExcess = excess(whole);
            wholeRatio = 1 + whole * wholeExcess;
        } else {
            wholeRatio = whole / (lastDiscount - 1);
            wholeExcess = (wholeRatio - 1) / whole;
        }
        rate = force / oneRatio;
        value = periods * oneRatio / wholeRatio;
        meanTime = 1 + oneExcess + periods * (1 + wholeExcess);
    }

    /** The series of 1/(e^u - 1) - 1/u. */
    private static double excess(double u) {
        double square = u * u;
        return -0.5 + u * (1.0 / 12 + square * (-1.0 / 720 + square * (1.0 / 30_240 - square * (1.0 / 1_209_600))));
    }

    /** v^n. */
    double lastDiscount() {
        return lastDiscount;
    }

    /** v + v^2 + ... + v^n. */
    double value() {
        return value;
    }

    /** The mean of 1 to n, weighted by present value. */
    double meanTime() {
        return meanTime;
    }

    /** n v + (n - 1) v^2 + ... + v^n. */
    double decreasingValue() {
        return value * (periods + 1 - meanTime);
    }

    /** The same sum with each term multiplied by its time: good to five digits, which is enough to steer a search. */
    double decreasingMoment() {
        return Math.abs(periods * force) < FLAT
                ? decreasingValue() * (periods + 2) / 3
                : (decreasingValue() * (1 + rate) - value * meanTime) / rate;
    }
}
