package org.bilant.ledger;

import static org.bilant.host.ValuationException.invalid;

import java.util.List;
import org.bilant.host.ValuationException;
import org.bilant.loan.Repayment;
import org.bilant.money.Money;
import org.bilant.solve.Checked;

/** Refuses options that are out of range, contradict each other or would have no effect, by the language's names. */
final class PlanChecks {
    private PlanChecks() {}

    static void check(Plan plan) {
        checkSteps(plan);
        checkRule(plan);
        if (plan.policy().linear()) {
            checkLinear(plan);
        }
        if (plan.policy().probabilistic()) {
            checkProbabilistic(plan);
        }
    }

    private static void checkSteps(Plan plan) {
        Terms terms = plan.terms();
        List<Step> steps = plan.steps();
        double called = Double.POSITIVE_INFINITY;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            String name = i == 0 ? "bought" : step.field();
            checkWithinLife(name, step.at(), terms);
            if (step.at() > called) {
                throw invalid(
                        name, "at " + terms.moment(step.at()) + " comes after the call at " + terms.moment(called));
            }
            if (step instanceof Step.Buy buy) {
                checkTrade(i == 0, step, buy.trade(), terms);
            } else if (step instanceof Step.Sell sale) {
                checkTrade(false, step, sale.trade(), terms);
            } else if (step instanceof Step.Call call) {
                called = call.at();
            } else if (step instanceof Step.Revise revision) {
                checkRevision(plan, revision);
                terms = revision.terms();
            }
        }
    }

    private static void checkWithinLife(String name, double at, Terms terms) {
        if (at < terms.start()) {
            throw invalid(
                    name,
                    "must not be before the loan's start, " + terms.loan().start() + ", but is " + terms.moment(at));
        }
        if (at >= terms.end()) {
            throw invalid(
                    name,
                    "must be before the loan's maturity, " + terms.moment(terms.end()) + ", but is "
                            + terms.moment(at));
        }
    }

    private static void checkTrade(boolean first, Step step, Trade trade, Terms terms) {
        try {
            checkFigures(trade, terms, step instanceof Step.Buy);
        } catch (ValuationException e) {
            throw first ? e : invalid(step.field(), "has a trade at " + trade.at + " whose " + e.getMessage());
        }
    }

    private static void checkFigures(Trade trade, Terms terms, boolean purchase) {
        if (trade.quantity != null) {
            Checked.positive("quantity", trade.quantity);
        }
        if (purchase) {
            Checked.positive("price", trade.price);
        } else {
            Checked.notNegative("price", trade.price);
        }
        if (trade.nominal != null) {
            Checked.positive("nominal", terms.inCurrency("nominal", trade.nominal));
        }
        if (trade.fees != null) {
            Checked.notNegative("fees", terms.inCurrency("fees", trade.fees));
        }
    }

    private static void checkRevision(Plan plan, Step.Revise revision) {
        Terms revised = revision.terms();
        Money nominal = plan.terms().loan().nominal();
        if (revised.isDated() != plan.terms().isDated()) {
            throw invalid("revisions", "must not turn a dated loan into an undated one, or the reverse");
        }
        if (!revised.loan().nominal().equals(nominal)) {
            throw invalid(
                    "revisions",
                    "must keep the nominal of " + nominal + ", but has "
                            + revised.loan().nominal() + "; a write-off is a lower `redemption`");
        }
        checkWithinLife("revisions", revision.at(), revised);
        checkAtEffectiveRate("revisions", plan.policy().valuation());
    }

    private static void checkRule(Plan plan) {
        Policy policy = plan.policy();
        Valuation rule = policy.valuation();
        if (!Double.isNaN(policy.imposedRate())) {
            checkAtEffectiveRate("rate", rule);
        }
        if (policy.rowByRow()) {
            checkDiscounts("rounding", rule);
        }
        if (policy.openingReserve() != null && rule == Valuation.TECHNICAL_RATE) {
            throw invalid(
                    "capitalisation_reserve",
                    "cannot go with a technical rate, whose difference account already takes the results of sales");
        }
        policy.market().checkMoments(plan);
        String missing = missingFor(rule, plan);
        if (!missing.isEmpty()) {
            throw invalid("valuation", "by " + rule.word() + " needs " + missing);
        }
    }

    private static void checkAtEffectiveRate(String name, Valuation rule) {
        if (rule != Valuation.EFFECTIVE_RATE) {
            throw invalid(name, "needs a `valuation` of effective_rate, but it is " + rule.word());
        }
    }

    private static void checkDiscounts(String name, Valuation rule) {
        if (!rule.discounts()) {
            throw invalid(name, "needs a `valuation` of effective_rate or technical_rate, but it is " + rule.word());
        }
    }

    /** What {@code rule} needs and the holding lacks, or the empty text. */
    static String missingFor(Valuation rule, Plan plan) {
        if (rule == Valuation.TECHNICAL_RATE && Double.isNaN(plan.policy().technicalRate())) {
            return "`technical_rate`";
        }
        if (rule == Valuation.STRAIGHT_LINE && plan.allTerms().stream().anyMatch(Terms::isPerpetual)) {
            return "a loan that matures";
        }
        return plan.policy().market().missingFor(rule, plan);
    }

    private static void checkLinear(Plan plan) {
        checkDiscounts("half_year", plan.policy().valuation());
        for (Terms terms : plan.allTerms()) {
            if (terms.isDated() || terms.end() != Math.rint(terms.end())) {
                throw linearNeeds("an undated loan with a `term` of whole years");
            }
        }
        if (plan.allTerms().stream().allMatch(terms -> terms.loan().frequency() == 1)) {
            throw linearNeeds("more than one coupon a year");
        }
        for (Step step : plan.steps()) {
            if ((step instanceof Step.Buy || step instanceof Step.Revise) && step.at() != Math.rint(step.at())) {
                throw linearNeeds("purchases and revisions after whole years, but one is at "
                        + plan.terms().moment(step.at()));
            }
        }
    }

    private static ValuationException linearNeeds(String what) {
        return invalid("half_year", "can be linear only with " + what);
    }

    private static void checkProbabilistic(Plan plan) {
        if (!plan.isDrawn()) {
            throw invalid("drawing_method", "needs `drawings`: the number of the holder's bonds drawn each year");
        }
        checkDiscounts("drawing_method", plan.policy().valuation());
        if (plan.terms().loan().repayment().equals(Repayment.FIXED)) {
            throw invalid(
                    "drawing_method",
                    "can be probabilistic only with the issue's plan, such as `repayment: drawn([...])` in the loan");
        }
    }
}
