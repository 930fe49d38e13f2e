package org.bilant.ledger;

import org.bilant.ledger.Terms.Payment;

/**
 * The price of an undated loan when interest compounds only at year ends: a mid-year coupon earns half the rate, not its
 * square root.
 */
record LinearYear(Pricing pricing) {
    /** The price with accrued interest, per 100 outstanding. */
    double dirtyPrice(double at, double rate) {
        Terms terms = pricing.terms();
        double year = Math.floor(at);
        double value = valueAtYearEnd(year, rate) * (1 + rate * (at - year)) - paidBetween(year, at, rate);
        return 100 * value / terms.outstanding(at);
    }

    /** Per unit of the loan's nominal. */
    private double valueAtYearEnd(double year, double rate) {
        Terms terms = pricing.terms();
        if (terms.isPerpetual()) {
            return rate > 0 ? paidBetween(year, year + 1, rate) / rate : Double.POSITIVE_INFINITY;
        }
        double value = 0;
        for (double end = terms.end(); end > year; end--) {
            value = (value + paidBetween(end - 1, end, rate)) / (1 + rate);
        }
        return value;
    }

    /** The payments after {@code from} and up to {@code to}, with simple interest up to {@code to}. */
    private double paidBetween(double from, double to, double rate) {
        Terms terms = pricing.terms();
        double sum = 0;
        for (Payment payment = terms.paymentAfter(from);
                payment != null && payment.at() <= to;
                payment = terms.paymentAfter(payment.at())) {
            pricing.budget().spend(1);
            double amount = payment.coupon() * (1 - pricing.tax()) + payment.repaid() * terms.redemption() / 100;
            sum += amount * (1 + rate * (to - payment.at()));
        }
        return sum;
    }
}
