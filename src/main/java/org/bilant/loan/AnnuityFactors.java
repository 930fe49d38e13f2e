package org.bilant.loan;

import org.bilant.solve.Rates;

/**
 * The present value of 1 paid at the end of each of n periods, and the moments of the payments' times. The force of
 * interest is x per period, so the discount factor is v = e^-x.
 *
 * <p>The usual formulas divide 0 by 0 as x nears 0. These are written in terms of E(u) = 1/(e^u - 1) - 1/u instead,
 * whose Taylor series keeps its precision there.
 *
 * <p>Weighted by present value, the times 1 to n have the mean 1 + E(x) + n (1 + E(-nx)). The first derivative of that
 * mean with respect to -x is their variance, and the second is their third central moment.
 */
final class AnnuityFactors {
    /** Below this, the first term that the series of E leaves out is under 1e-16. */
    private static final double SMALL = 0.1;

    private final double periods;
    private final double force;
    private final double lastDiscount;
    // u / (e^u - 1), for one period and for the whole term.
    private final double oneRatio;
    private final double wholeRatio;

    /** 1 / u for the whole term. Multiplying by it keeps divisions from waiting on each other, and on the exponential. */
    private final double perWhole;

    private final double value;

    AnnuityFactors(double periods, double force) {
        this(periods, force, Math.exp(-periods * force));
    }

    /** For a caller that knows v^n. */
    AnnuityFactors(double periods, double force, double lastDiscount) {
        this.periods = periods;
        this.force = force;
        double whole = -periods * force;
        this.lastDiscount = lastDiscount;
        oneRatio = Math.abs(force) < SMALL ? 1 + force * series(force) : force / (Math.exp(force) - 1);
        perWhole = 1 / whole;
        if (Math.abs(whole) < SMALL) {
            wholeRatio = 1 + whole * series(whole);
            value = periods * oneRatio / wholeRatio;
        } else {
            wholeRatio = whole / (lastDiscount - 1);
            value = periods * oneRatio * perWhole * (lastDiscount - 1);
        }
    }

    /** e^x - 1, which is {@link Rates#fromForce} without a call to {@code exp} or {@code log} at usual rates. */
    static double rate(double force) {
        return Math.abs(force) < SMALL ? force / (1 + force * series(force)) : Rates.fromForce(force);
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
        return 1 + excess(force, 1 / force, oneRatio) + periods * (1 + excess(-periods * force, perWhole, wholeRatio));
    }

    /** The variance of the times 1 to n, weighted by present value. */
    double variance() {
        return periods * periods * slope(-periods * force, perWhole, wholeRatio) - slope(force, 1 / force, oneRatio);
    }

    /** The third central moment of those times. */
    double thirdMoment() {
        return periods * periods * periods * bend(-periods * force, perWhole, wholeRatio)
                + bend(force, 1 / force, oneRatio);
    }

    private static double series(double u) {
        double square = u * u;
        return -0.5 + u * (1.0 / 12 + square * (-1.0 / 720 + square * (1.0 / 30_240 - square * (1.0 / 1_209_600))));
    }

    /** E(u). */
    private static double excess(double u, double perU, double ratio) {
        return Math.abs(u) < SMALL ? series(u) : (ratio - 1) * perU;
    }

    /** E'(u). */
    private static double slope(double u, double perU, double ratio) {
        double square = u * u;
        return Math.abs(u) < SMALL
                ? 1.0 / 12 + square * (-1.0 / 240 + square * (1.0 / 6_048 - square * (1.0 / 172_800)))
                : (1 - ratio * (ratio + u)) * (perU * perU);
    }

    /** E''(u). */
    private static double bend(double u, double perU, double ratio) {
        double square = u * u;
        return Math.abs(u) < SMALL
                ? u * (-1.0 / 120 + square * (1.0 / 1_512 - square * (1.0 / 28_800)))
                : (ratio * (ratio + u) * (2 * ratio + u) - 2) * (perU * perU * perU);
    }
}
