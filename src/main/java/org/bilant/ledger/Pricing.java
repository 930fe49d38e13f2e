package org.bilant.ledger;

import org.bilant.host.Budget;

/**
 * Prices and yields on the holder's conventions, per 100 outstanding. It lives for one calculation.
 *
 * @param tax the share of each coupon that is netted
 * @param linear whether interest within a year is simple
 */
record Pricing(Terms terms, double tax, boolean linear, Budget budget) {
    double cleanPrice(double at, double rate) {
        terms.charge(budget);
        return linear
                ? new LinearYear(this).dirtyPrice(at, rate) - accrued(at)
                : terms.after(at, tax).price(rate);
    }

    double accrued(double at) {
        return terms.after(at, tax).accruedInterest();
    }

    double yieldAt(double at, double cleanPrice) {
        terms.charge(budget);
        double exact = terms.after(at, tax).effectiveYield(cleanPrice);
        return linear ? FallingValue.root(rate -> cleanPrice(at, rate) - cleanPrice, exact) : exact;
    }
}
