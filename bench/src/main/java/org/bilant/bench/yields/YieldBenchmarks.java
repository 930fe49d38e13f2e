package org.bilant.bench.yields;

import java.util.function.ToDoubleFunction;
import org.bilant.loan.Repayment;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One operation finds the yields of a whole book. */
@State(Scope.Thread)
public class YieldBenchmarks {
    @Param("20000")
    public int size;

    private Quote[] bonds = {};
    private Quote[] mortgages = {};

    @Setup
    public void drawTheBooks() {
        bonds = Quote.bonds(size);
        mortgages = Quote.mortgages(size);
    }

    @Benchmark
    public double fixed() {
        return sum(bonds, bond -> bond.effectiveYield(Repayment.FIXED));
    }

    @Benchmark
    public double handTuned() {
        return sum(bonds, HandTuned::effectiveYield);
    }

    @Benchmark
    public double strata() {
        return sum(bonds, StrataYield::effectiveYield);
    }

    @Benchmark
    public double annuity() {
        return sum(mortgages, loan -> loan.effectiveYield(Repayment.ANNUITY));
    }

    @Benchmark
    public double constant() {
        return sum(mortgages, loan -> loan.effectiveYield(Repayment.CONSTANT));
    }

    private static double sum(Quote[] book, ToDoubleFunction<Quote> yieldOf) {
        double sum = 0;
        for (Quote quote : book) {
            sum += yieldOf.applyAsDouble(quote);
        }
        return sum;
    }
}
