package org.bilant.bench.yields;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.bilant.bench.Bench;
import org.bilant.bench.Comparison;
import org.bilant.bench.Target;
import org.bilant.loan.Repayment;

/** Fixed bonds beside Strata and a hand-tuned loop, and loans of 360 months beside those bonds. */
public final class Yields implements Comparison {
    private static final double SAME_YIELD = 1e-10;
    private static final double SAME_PRICE = 1e-9;

    @Override
    public void run(Bench bench) throws Exception {
        int size = bench.size(20_000);
        for (Quote bond : Quote.bonds(size)) {
            double ours = bond.effectiveYield(Repayment.FIXED);
            check(bond, "Strata's yield", StrataYield.effectiveYield(bond), ours, SAME_YIELD);
            check(bond, "the loop's yield", HandTuned.effectiveYield(bond), ours, SAME_YIELD);
        }
        for (Quote loan : Quote.mortgages(size)) {
            check(loan, "the annuity's price", summedPrice(loan, Repayment.ANNUITY), loan.price(), SAME_PRICE);
            check(loan, "the constant plan's price", summedPrice(loan, Repayment.CONSTANT), loan.price(), SAME_PRICE);
        }
        Map<String, Double> seconds = bench.jmh(YieldBenchmarks.class, Map.of("size", size));
        String bonds = "yields of " + size + " dated bonds: ";
        bench.ratio(bonds + "Strata / Bilant", seconds, "strata", "fixed", Target.atLeast(100));
        bench.ratio(bonds + "Bilant / a hand-tuned loop", seconds, "fixed", "handTuned", Target.atMost(1.5));
        String loans = "yields of " + size + " loans of 360 months: ";
        bench.ratio(loans + "annuities / fixed bonds", seconds, "annuity", "fixed", Target.atMost(3));
        bench.ratio(loans + "constant amortisation / fixed bonds", seconds, "constant", "fixed", Target.atMost(3));
    }

    /** The clean price of a monthly loan at Bilant's yield, instalment by instalment. */
    private static double summedPrice(Quote loan, Repayment plan) {
        long past = ChronoUnit.MONTHS.between(loan.issued(), loan.settles());
        long left = ChronoUnit.MONTHS.between(loan.issued(), loan.matures()) - past;
        LocalDate previous = loan.issued().plusMonths(past);
        double elapsed = (double) ChronoUnit.DAYS.between(previous, loan.settles()) / previous.lengthOfMonth();
        double rate = loan.coupon() / 12;
        boolean level = plan.equals(Repayment.ANNUITY) && rate != 0;
        double instalment = 100 * rate / (1 - Math.pow(1 + rate, (double) -left));
        double growth = 1 + loan.effectiveYield(plan);
        double balance = 100;
        double price = -100 * rate * elapsed;
        for (int month = 1; month <= left; month++) {
            double interest = balance * rate;
            double repayment = level ? instalment - interest : 100 / (double) left;
            price += (interest + repayment) * Math.pow(growth, (elapsed - month) / 12);
            balance -= repayment;
        }
        return price;
    }

    private static void check(Quote quote, String what, double actual, double expected, double tolerance) {
        if (!(Math.abs(actual - expected) <= tolerance)) {
            throw new IllegalStateException(what + " is " + actual + ", not " + expected + ", for " + quote);
        }
    }
}
