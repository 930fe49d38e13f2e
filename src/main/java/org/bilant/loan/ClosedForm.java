package org.bilant.loan;

import org.bilant.host.ValuationException;
import org.bilant.money.Figures;
import org.bilant.solve.RateRange;
import org.bilant.solve.Rates;
import org.bilant.solve.RootFinder;

/**
 * Values a regular loan in a time that does not depend on its length. It keeps the results of its last evaluation, so it serves
 * one calculation and is not shared. Inside, time is in coupon periods and amounts are per 1 outstanding.
 */
final class ClosedForm implements RootFinder.Curve {
    /** A relative gap between two prices that is only rounding. */
    private static final double NOISE = 1e-15;

    private final Repayment.Kind kind;
    private final double periodYears;
    private final double periods;
    private final double elapsed;
    private final double rate;
    private final double couponForce;
    /** For an annuity, the value of its remaining instalments of 1 at its own rate. */
    private final double instalments;

    private final double outstanding;
    /** The part of what is outstanding that waits until maturity. */
    private final double bulletShare;

    private final double perRepayment;
    private final double perInterest;
    private double target;

    // Values at the start of the current period, and their sums weighted by time.
    private double repayments;
    private double repaymentsMoment;
    private double interest;
    private double interestMoment;

    ClosedForm(Loan loan, Position position, double tax) {
        kind = loan.repayment().kind();
        periodYears = loan.timeline().periodYears();
        periods = position.remaining();
        elapsed = position.elapsed() / periodYears;
        rate = loan.coupon() * periodYears;
        perRepayment = loan.redemption();
        perInterest = 100 * (1 - tax);
        double all = periods + position.index();
        boolean annuity = kind == Repayment.Kind.ANNUITY;
        couponForce = annuity ? Rates.force(rate) : 0;
        instalments = annuity ? new Annuity(periods, couponForce).value() : 0;
        double planLeft = 1;
        if (position.index() > 0 && loan.terms().amortises()) {
            planLeft = annuity ? instalments / new Annuity(all, couponForce).value() : periods / all;
        }
        outstanding = loan.balloon() + (1 - loan.balloon()) * planLeft;
        bulletShare = loan.terms().amortises() ? loan.balloon() / outstanding : 1;
    }

    /** The share of the nominal that is left. */
    double outstanding() {
        return outstanding;
    }

    /** The value per 100 outstanding of the repayments, the interest or both, each counted so many times. */
    double valueAt(double yield, double ofRepayments, double ofInterest) {
        if (kind == Repayment.Kind.PERPETUAL && !(yield > 0)) {
            throw ValuationException.outOfDomain(
                    "a perpetual loan has a value only at a rate above 0, but the rate is " + Figures.rate(yield));
        }
        double force = Rates.force(yield) * periodYears;
        evaluate(force);
        double value = ofRepayments * perRepayment * repayments + ofInterest * perInterest * interest;
        return elapsed == 0 ? value : value * Math.exp(force * elapsed);
    }

    /** The Macaulay duration of a perpetual loan, in years. */
    double perpetualDuration(double yield) {
        if (valueAt(yield, 0, 1) == 0) {
            throw ValuationException.outOfDomain("there is no duration: the loan never pays anything");
        }
        return (interestMoment / interest - elapsed) * periodYears;
    }

    /** Whether the value falls all the way from infinity to 0 as the rate rises, so that every price has one yield. */
    boolean hasSingleYield() {
        return kind == Repayment.Kind.PERPETUAL || (rate >= 0 && elapsed < 1);
    }

    /** The effective annual yield at a dirty price above 0. */
    double yieldAt(double dirtyPrice) {
        target = dirtyPrice;
        boolean perpetual = kind == Repayment.Kind.PERPETUAL;
        double income = perInterest * rate;
        double low = perpetual ? 0 : RateRange.ANY.lowest();
        double high = RateRange.ANY.highest();
        if (!perpetual || income > 0) {
            double life = periods - elapsed - (1 - bulletShare) * (periods - 1) / 2;
            double clean = dirtyPrice - income * elapsed;
            double guess = perpetual
                    ? income / clean
                    : (income + (perRepayment - clean) / life) / (0.6 * clean + 0.4 * perRepayment + income / 2);
            double force = RootFinder.converge(this, low, high, false, guess / periodYears);
            if ((perpetual || force > low + 1e-9) && force < high - 1e-9) {
                return Rates.fromForce(force);
            }
        }
        throw ValuationException.noRoot("there is no effective yield: no rate "
                + (perpetual ? "above 0" : "above -100%") + " solves the equation");
    }

    /** The logarithm of value over price, which is nearly straight in the annual force of interest. */
    @Override
    public double value(double annualForce) {
        double force = annualForce * periodYears;
        evaluate(force);
        double gap = Math.log((perRepayment * repayments + perInterest * interest) / target) + force * elapsed;
        // Discount factors overflow only at rates far below the root.
        return Double.isNaN(gap) ? (force < 0 ? 1 : -1) * Double.MAX_VALUE : Math.abs(gap) <= NOISE ? 0 : gap;
    }

    @Override
    public double slope() {
        double moment = perRepayment * repaymentsMoment + perInterest * interestMoment;
        return (elapsed - moment / (perRepayment * repayments + perInterest * interest)) * periodYears;
    }

    private void evaluate(double force) {
        if (kind == Repayment.Kind.PERPETUAL) {
            double yield = Rates.fromForce(force);
            interest = rate / yield;
            interestMoment = interest * (1 + 1 / yield);
            return;
        }
        Annuity level = new Annuity(periods, force);
        repayments = bulletShare * level.lastDiscount();
        repaymentsMoment = repayments * periods;
        interest = bulletShare * rate * level.value();
        interestMoment = interest * level.meanTime();
        if (kind == Repayment.Kind.CONSTANT) {
            double each = (1 - bulletShare) / periods;
            repayments += each * level.value();
            repaymentsMoment += each * level.value() * level.meanTime();
            interest += each * rate * level.decreasingValue();
            interestMoment += each * rate * level.decreasingMoment();
        } else if (kind == Repayment.Kind.ANNUITY) {
            addAnnuity(force, level);
        }
    }

    /**
     * The k-th instalment repays w^(n + 1 - k) of itself, w discounting at the loan's own rate. Summed from the end at which
     * its terms are largest, that series neither overflows nor has a 0/0 where the yield meets the coupon.
     */
    private void addAnnuity(double force, Annuity level) {
        double instalment = (1 - bulletShare) / instalments;
        Annuity growing = new Annuity(periods, Math.abs(force - couponForce));
        double repaid = instalment * Math.exp(-(periods + 1) * Math.min(force, couponForce)) * growing.value();
        double moment = repaid * (force >= couponForce ? growing.meanTime() : periods + 1 - growing.meanTime());
        repayments += repaid;
        repaymentsMoment += moment;
        if (rate != 0) {
            interest += instalment * level.value() - repaid;
            interestMoment += instalment * level.value() * level.meanTime() - moment;
        }
    }
}
