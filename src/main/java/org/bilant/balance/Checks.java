package org.bilant.balance;

import org.bilant.host.ValuationException;
import org.bilant.money.Figures;
import org.bilant.money.Money;
import org.bilant.solve.Rates;

/** The domains of this package's arguments. Each check returns the value that it accepts. */
final class Checks {
    private Checks() {}

    static double positive(String name, double value) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw ValuationException.invalid(name, "must be above 0, but is " + Figures.number(value));
        }
        return value;
    }

    static double notNegative(String name, double value) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw ValuationException.invalid(name, "must be 0 or more, but is " + Figures.number(value));
        }
        return value;
    }

    static Money positive(String name, Money amount) {
        if (amount.signum() <= 0) {
            throw ValuationException.invalid(name, "must be above 0, but is " + amount);
        }
        return amount;
    }

    static Money notNegative(String name, Money amount) {
        if (amount.signum() < 0) {
            throw ValuationException.invalid(name, "must be 0 or more, but is " + amount);
        }
        return amount;
    }

    /** A probability or a share. */
    static double fraction(String name, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw ValuationException.invalid(name, "must lie between 0% and 100%, but is " + Figures.rate(value));
        }
        return value;
    }

    /** A copy of a list of probabilities, one for each year. */
    static double[] yearlyFractions(String name, double[] values) {
        double[] copy = notEmpty(name, values).clone();
        for (int k = 0; k < copy.length; k++) {
            if (!(copy[k] >= 0 && copy[k] <= 1)) {
                throw ValuationException.invalid(
                        name,
                        "must lie between 0% and 100%, but is " + Figures.rate(copy[k])
                                + (copy.length > 1 ? " in year " + (k + 1) : ""));
            }
        }
        return copy;
    }

    /** A copy of a list of rates. */
    static double[] rates(String name, double[] values) {
        double[] copy = notEmpty(name, values).clone();
        if (copy.length == 1) {
            Rates.checked(name, copy[0]);
        }
        for (int k = 0; k < copy.length; k++) {
            if (!(copy[k] > -1) || Double.isInfinite(copy[k])) {
                throw ValuationException.invalid(
                        name, "must hold rates above -100%, but entry " + (k + 1) + " is " + Figures.rate(copy[k]));
            }
        }
        return copy;
    }

    static double[] notEmpty(String name, double[] values) {
        if (values.length == 0) {
            throw ValuationException.invalid(name, "must hold at least one entry, but is empty");
        }
        return values;
    }
}
