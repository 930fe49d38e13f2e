package org.bilant.ledger;

import org.bilant.ledger.BookValue.AtCost;
import org.bilant.ledger.BookValue.Discounted;
import org.bilant.ledger.BookValue.StraightLine;

/** What is left of one purchase, during one run through the books. */
final class Lot {
    private final Policy policy;
    /** In the loan's original nominal. */
    double size;
    /** The value under the holding's rule, before any revaluation. */
    BookValue book;
    /** The value at the lot's own yield. */
    Discounted theory;
    /** The rate that {@link #book} earns, if it earns one. */
    private double rate;

    Lot(Purchase purchase, Pricing pricing, Policy policy) {
        this.policy = policy;
        size = purchase.size();
        theory = purchase.amortised(pricing);
        double price = purchase.price();
        rate = Double.isNaN(policy.imposedRate()) ? purchase.effectiveYield() : policy.imposedRate();
        if (policy.valuation() == Valuation.TECHNICAL_RATE) {
            rate = policy.technicalRate();
            price = pricing.cleanPrice(purchase.at(), rate);
        } else if (!policy.valuation().discounts()) {
            price = 100 * purchase.cost(pricing.terms().cents()).doubleValue() / purchase.nominal();
        }
        book = start(pricing, purchase.at(), purchase.nominal(), price);
    }

    /** Keeps {@code share} of the lot. */
    void keep(double share) {
        size *= share;
        book.scale(share);
    }

    /** Moves to new terms, keeping either the rate or the value with its accrued interest. */
    void revise(Pricing revised, double at, double nominal, boolean keepRate) {
        double accrualLost = theory.pricing().accrued(at) - revised.accrued(at);
        double theoryPrice = keepRate ? revised.cleanPrice(at, theory.rate()) : theory.clean(at, 100) + accrualLost;
        double price = 100 * book.clean(at, nominal) / nominal;
        theory = new Discounted(revised, keepRate ? theory.rate() : revised.yieldAt(at, theoryPrice), at, theoryPrice);
        if (policy.valuation() == Valuation.EFFECTIVE_RATE && !keepRate) {
            price += accrualLost;
            rate = policy.rolls() ? revised.yieldAt(at, price) : theory.rate();
        } else if (policy.valuation().discounts()) {
            price = revised.cleanPrice(at, rate);
        }
        book = start(revised, at, nominal, price);
    }

    private BookValue start(Pricing pricing, double at, double nominal, double price) {
        if (policy.valuation().bookedAtCost()) {
            return new AtCost(price);
        }
        if (policy.valuation() == Valuation.STRAIGHT_LINE) {
            return new StraightLine(pricing.terms(), at, price);
        }
        if (!policy.rolls()) {
            return new Discounted(pricing, rate, at, price);
        }
        double clean = nominal * price / 100;
        double accrued = nominal * pricing.accrued(at) / 100;
        Cents cents = pricing.terms().cents();
        double carrying =
                policy.rowByRow() ? cents.round(clean).add(cents.round(accrued)).doubleValue() : clean + accrued;
        return new RolledValue(pricing, rate, policy.rounding(), at, carrying);
    }
}
