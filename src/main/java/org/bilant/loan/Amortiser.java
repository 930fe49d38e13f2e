package org.bilant.loan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.bilant.host.ValuationException;
import org.bilant.loan.Step.Settlement;

/**
 * Puts amounts on a loan's steps.
 *
 * <p>Each balance is taken from what the plan has still to repay, not from the balance before it: that recursion would multiply
 * its rounding error by 1 + rate in every period.
 */
final class Amortiser {
    /** A balance this small beside the nominal is the rounding error of a given instalment. */
    private static final double CLEARED = 1e-12;

    private final Terms terms;
    private final double nominal;
    private final double balloon;
    private final boolean annuity;
    /** For each repayment, its weight, and the share of a year's interest that is paid with it. */
    private final double[] weights;

    private final double[] accruals;
    /** After each repayment: the weights still to come, or for an annuity the value of its later instalments of 1. */
    private final double[] rest;
    /** After each repayment of an annuity, the value of 1 at its end. */
    private final double[] discount;

    private int repayments;
    private double plannedRate = Double.NaN;
    /** The level payment of an annuity; otherwise what one unit of weight repays. */
    private double unit;

    private Amortiser(Terms terms, List<Step> plan) {
        this.terms = terms;
        nominal = terms.nominal.doubleValue();
        balloon = terms.balloon * nominal;
        annuity = terms.repayment.kind() == Repayment.Kind.ANNUITY;
        int count = (int) plan.stream().filter(step -> step.weight() > 0).count();
        weights = new double[count];
        accruals = new double[count];
        rest = new double[count];
        discount = new double[count];
        int k = 0;
        double accrual = 0;
        for (Step step : plan) {
            accrual += step.accrual();
            if (step.weight() > 0) {
                weights[k] = step.weight();
                accruals[k++] = accrual;
            }
            accrual = step.settlement() == Settlement.CARRIED ? accrual : 0;
        }
    }

    /** The periods of the loan if it ran until {@code end}. */
    static List<LoanPeriod> periods(Terms terms, Timeline timeline, LocalDate end) {
        List<Step> steps = Scheduler.steps(terms, timeline, end);
        List<Step> plan = terms.amortisedUntil == null
                ? steps
                : Scheduler.steps(terms, timeline, timeline.dateOf("amortised_until", terms.amortisedUntil));
        List<LoanPeriod> periods = new Amortiser(terms, plan).run(steps, timeline);
        if (terms.instalment != null && terms.term == null && terms.matures == null && periods.size() == steps.size()) {
            throw ValuationException.invalid(
                    "instalment",
                    "of " + terms.instalment + " does not repay the loan within " + Timeline.LONGEST_OPEN_TERM
                            + " years");
        }
        return List.copyOf(periods);
    }

    private List<LoanPeriod> run(List<Step> steps, Timeline timeline) {
        List<LoanPeriod> periods = new ArrayList<>(steps.size());
        double balance = nominal;
        double carried = terms.accruedAtIssue == null ? 0 : terms.accruedAtIssue.doubleValue();
        double time = 0;
        for (int i = 0; i < steps.size() && balance > 0; i++) {
            Step step = steps.get(i);
            double due = carried + balance * step.rate() * step.accrual();
            double paid = step.settlement() == Settlement.PAID ? due : 0;
            double capitalised = step.settlement() == Settlement.CAPITALISED ? due : 0;
            double owed = balance + capitalised;
            if (!(owed > 0) || !Double.isFinite(owed + due)) {
                throw ValuationException.outOfDomain(
                        "the loan's balance is no longer an amount above 0 by " + timeline.momentOf(step.end()));
            }
            double repayment = 0;
            double left = owed;
            if (!terms.isPerpetual()) {
                if (i == steps.size() - 1) {
                    left = 0;
                    repayment = owed;
                } else if (step.weight() > 0) {
                    left = leftAfterRepayment(step, owed, paid);
                    repayment = annuity || left == 0 ? owed - left : unit * step.weight();
                }
            }
            if (!Double.isFinite(left)) {
                throw ValuationException.outOfDomain("the instalment is too small to be a number");
            }
            if (repayment < 0) {
                // The instalment falls short of the interest.
                capitalised -= repayment;
                paid += repayment;
                repayment = 0;
            } else if (left == 0 && step.settlement() == Settlement.CARRIED) {
                paid = due;
            }
            double endTime = terms.isDated()
                    ? time + step.years()
                    : timeline.momentOf(step.end()).years();
            var amounts = new LoanPeriod.Amounts(balance, carried, paid, capitalised, repayment, left);
            periods.add(new LoanPeriod(timeline, step, time, endTime, amounts, annuity ? unit : repayment));
            balance = left;
            carried = step.settlement() == Settlement.CARRIED ? due : 0;
            time = endTime;
        }
        return periods;
    }

    private double leftAfterRepayment(Step step, double owed, double interest) {
        int k = repayments++;
        if (terms.instalment != null) {
            unit = terms.instalment.doubleValue();
            double left = owed - (annuity ? unit - interest : unit);
            return left > CLEARED * nominal ? left : 0;
        }
        if (annuity) {
            if (step.rate() != plannedRate) {
                planAnnuity(k, step.rate());
                unit = (owed + interest - balloon * discount[k]) / (1 + rest[k]);
            }
            return unit * rest[k] + balloon * discount[k];
        }
        if (k == 0) {
            for (int j = rest.length - 1; j > 0; j--) {
                rest[j - 1] = rest[j] + weights[j];
            }
            unit = Math.max(owed - balloon, 0) / (rest[0] + weights[0]);
        }
        return unit * rest[k] + Math.min(balloon, owed);
    }

    private void planAnnuity(int from, double rate) {
        plannedRate = rate;
        discount[discount.length - 1] = 1;
        for (int k = rest.length - 1; k > from; k--) {
            double growth = 1 + rate * accruals[k];
            rest[k - 1] = (rest[k] + 1) / growth;
            discount[k - 1] = discount[k] / growth;
        }
    }
}
