package org.bilant.loan;

/**
 * The yield of level or evenly falling payments and a last sum, which is what most loans pay. It takes the same Halley
 * steps as {@link ClosedForm} does through the root finder, but without a bracket, whose updates the processor cannot predict,
 * and on local variables alone. Time is counted in periods.
 */
final class LinearFlowsYield {
    private static final int MOST_STEPS = 4;

    /** Below this, a series stands in for exp or log, on whose results each step would have to wait. */
    private static final double NEAR = 0.05;

    private LinearFlowsYield() {}

    /**
     * The force of interest for one period at which the payments are worth 1; NaN if a few steps do not reach it.
     *
     * @param elapsed the part of the first period that is over, below 1
     * @param each what is paid at the end of every period, 0 or more
     * @param falling what is added to a payment for each period that follows it, 0 or more
     * @param last what is paid with the last payment, 0 or more
     */
    static double force(
            double periods,
            double periodYears,
            double elapsed,
            double each,
            double falling,
            double last,
            double guess) {
        double force = guess;
        double discount = Math.exp(-periods * force);
        for (int i = 0; i < MOST_STEPS; i++) {
            AnnuityFactors level = new AnnuityFactors(periods, force, discount);
            // The first three moments of the periods between a level payment and the last.
            double first = periods - level.meanTime();
            double variance = level.variance();
            double second = variance + first * first;
            double third = falling == 0 ? 0 : first * (second + 2 * variance) - level.thirdMoment();
            double value = level.value() * (each + falling * first) + last * level.lastDiscount();
            double gap = logOfGrown(value, force * elapsed);
            double share = level.value() / value;
            double earlier = share * (each * first + falling * second);
            double wait = periods - elapsed - earlier;
            double bend = gap * (share * (each * second + falling * third) - earlier * earlier);
            if (Math.abs(gap) <= ClosedForm.NOISE) {
                return force;
            }
            double step = gap * wait / (wait * wait - bend / 2);
            double before = force;
            force += step;
            if (Math.abs(bend) < wait * wait
                    && ClosedForm.isNegligibleAfter(Math.abs(step) / periodYears, periods * periodYears)) {
                return force;
            }
            double shift = periods * (before - force);
            discount = Math.abs(shift) < NEAR ? discount + discount * growth(shift) : Math.exp(-periods * force);
        }
        return Double.NaN;
    }

    /** e^u - 1, to the last digit of e^u. */
    private static double growth(double u) {
        double square = u * u;
        double high = (1.0 / 720 + u * (1.0 / 5040)) + square * (1.0 / 40_320);
        return u + square * ((0.5 + u * (1.0 / 6)) + square * ((1.0 / 24 + u * (1.0 / 120)) + square * high));
    }

    /**
     * ln(value) + force. Near the root that is almost 0. What its series
     * leaves out is below 1e-16 by the time that a step can be the last.
     */
    private static double logOfGrown(double value, double force) {
        double u = (value - 1) + value * AnnuityFactors.rate(force);
        double square = u * u;
        return Math.abs(u) < NEAR
                ? u + square * ((u * (1.0 / 3) - 0.5) + square * (u * 0.2 - 0.25))
                : Math.log(value) + force;
    }
}
