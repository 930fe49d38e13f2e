package org.bilant.excel;

import org.bilant.host.ValuationException;
import org.bilant.solve.Rates;

/**
 * Level payments that lead from a present to a future value. What is paid out is negative.
 *
 * <p>No part is found by subtracting large balances, so each keeps its digits late in a long loan.
 *
 * @param rate for one period, above -100%
 * @param periods how many, not 0; it need not be whole
 * @param inAdvance whether payments open their periods, rather than close them
 */
public record Annuity(double rate, double periods, double present, double future, boolean inAdvance) {
    /** PMT. */
    public double payment() {
        return dated(-present * repaid(periods, periods + 1) - future * repaid(0, 1));
    }

    /** IPMT: the interest in the payment of a period, counted from 1. */
    public double interest(double period) {
        if (inAdvance && period == 1) {
            return 0;
        }
        return dated(rate * (future * repaid(0, period - 1) - present * repaid(period - 1, periods)));
    }

    /** PPMT: the principal in the payment of a period, counted from 1. */
    public double principal(double period) {
        return principal(period, period);
    }

    /** CUMIPMT: the interest in the payments from {@code first} to {@code last}, both included. */
    public double interest(double first, double last) {
        double from = inAdvance ? Math.max(first, 2) : first;
        return from > last ? 0 : (last - from + 1) * payment() - principal(from, last);
    }

    /** CUMPRINC: the principal in the payments from {@code first} to {@code last}, both included. */
    public double principal(double first, double last) {
        if (first > last) {
            return 0;
        }
        if (inAdvance && first == 1) {
            return payment() + principal(2, last);
        }
        return dated(-(present + future) * repaid(first - 1, last));
    }

    /** NPER: the periods that a payment takes to lead from {@code present} to {@code future}. */
    public static double periodsNeeded(double rate, double payment, double present, double future, boolean inAdvance) {
        double firstRepayment = payment * (inAdvance ? 1 + rate : 1) + present * rate;
        double atNoInterest = -(present + future) / firstRepayment;
        if (!Double.isFinite(atNoInterest) || !(atNoInterest * rate > -1)) {
            throw ValuationException.noRoot("no number of periods leads from `pv` to `fv` with this `pmt`");
        }
        return rate == 0 ? atNoInterest : Rates.force(atNoInterest * rate) / Rates.force(rate);
    }

    /** An amount due at the end of a period, as it stands when the payment is made. */
    private double dated(double amount) {
        return inAdvance ? amount / (1 + rate) : amount;
    }

    /** The share of the debt repaid between two times: (g^to - g^from) / (g^periods - 1), where g = 1 + rate. */
    private double repaid(double from, double to) {
        double force = Rates.force(rate);
        if (force == 0) {
            return (to - from) / periods;
        }
        return force * periods > 0
                ? Math.exp(force * (to - periods))
                        * Rates.fromForce(force * (from - to))
                        / Rates.fromForce(-force * periods)
                : Math.exp(force * from) * Rates.fromForce(force * (to - from)) / Rates.fromForce(force * periods);
    }
}
