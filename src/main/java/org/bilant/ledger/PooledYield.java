package org.bilant.ledger;

import java.util.ArrayList;
import java.util.List;
import org.bilant.solve.Rates;

/** The purchases so far, and the one yield that they earn together if each is held on the terms it was bought on. */
final class PooledYield {
    private record Bought(Purchase purchase, Pricing pricing, double years) {}

    private final List<Bought> all = new ArrayList<>();
    private double clock;
    private double years;

    PooledYield(double start) {
        clock = start;
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    Purchase first() {
        return all.get(0).purchase;
    }

    /** Counts the years up to {@code at} as {@code terms} do. */
    void passTo(double at, Terms terms) {
        years += terms.yearsBetween(clock, at);
        clock = at;
    }

    void add(Purchase purchase, Pricing pricing) {
        passTo(purchase.at(), pricing.terms());
        all.add(new Bought(purchase, pricing, years));
    }

    double solve() {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (Bought bought : all) {
            lowest = Math.min(lowest, bought.purchase.effectiveYield());
            highest = Math.max(highest, bought.purchase.effectiveYield());
        }
        return lowest == highest ? lowest : FallingValue.rootBetween(this::surplus, lowest, highest);
    }

    /** What the flows bought are worth at {@code rate} above their cost, at the first purchase. */
    double surplus(double rate) {
        double sum = 0;
        for (Bought bought : all) {
            Purchase purchase = bought.purchase;
            double overCost = bought.pricing.cleanPrice(purchase.at(), rate) - purchase.price();
            sum += purchase.nominal() * overCost * Rates.discount(rate, bought.years);
        }
        return sum / 100;
    }
}
