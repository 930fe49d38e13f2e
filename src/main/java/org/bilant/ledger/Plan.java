package org.bilant.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bilant.host.Budget;

/**
 * Everything that describes a holding.
 *
 * @param steps in order of time; the first is a purchase
 * @param drawings the bonds drawn, by time; empty if the holding is repaid in step with its loan
 */
record Plan(Terms terms, Policy policy, List<Step> steps, Map<Double, Double> drawings) {
    Plan valuedBy(Valuation rule) {
        return new Plan(terms, policy.valuedBy(rule), steps, drawings);
    }

    Step.Buy firstPurchase() {
        return (Step.Buy) steps.get(0);
    }

    /** The first terms, and those of every revision. */
    List<Terms> allTerms() {
        List<Terms> all = new ArrayList<>(List.of(terms));
        for (Step step : steps) {
            if (step instanceof Step.Revise revision) {
                all.add(revision.terms());
            }
        }
        return all;
    }

    boolean isDrawn() {
        return !drawings.isEmpty();
    }

    /** Whether a position follows from the purchase yield alone. */
    boolean isPlain() {
        return steps.size() == 1 && !isDrawn() && policy.valuation() == Valuation.EFFECTIVE_RATE && !policy.rolls();
    }

    /** The time after which only the loan's own payments happen. */
    double lastStep() {
        double last = steps.get(steps.size() - 1).at();
        for (double drawing : drawings.keySet()) {
            last = Math.max(last, drawing);
        }
        return last;
    }

    /** What the holder is paid under {@code loan}: a bond that is not drawn is repaid only at the final date. */
    Terms paidUnder(Terms loan) {
        return isDrawn() ? loan.repaidAtMaturity() : loan;
    }

    /** How {@code loan} is valued. Only the probabilistic method expects any drawing. */
    Pricing pricing(Terms loan, Budget budget) {
        return new Pricing(
                policy.probabilistic() ? loan : paidUnder(loan), policy.nettedTax(), policy.linear(), budget);
    }
}
