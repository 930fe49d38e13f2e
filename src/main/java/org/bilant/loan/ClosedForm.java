package org.bilant.loan;

import org.bilant.figures.Figures;
import org.bilant.host.ValuationException;
import org.bilant.solve.RateRange;
import org.bilant.solve.Rates;
import org.bilant.solve.RootFinder;

/**
 * Values a regular loan by closed formulas, in a time that does not depend on its length. A regular loan has equal
 * periods, one rate, and a fixed, constant, annuity or perpetual plan.
 *
 * <p>It keeps the results of its last evaluation, so each calculation needs its own. Inside this class, time is counted
 * in coupon periods, and amounts are per 1 outstanding.
 */
final class ClosedForm implements RootFinder.Curve {
    /** Two prices that differ by less than this share are equal, apart from rounding. */
    static final double NOISE = 1e-15;

    /** An error below this, in an annual force of interest, is not worth another step of the search. */
    private static final double NEGLIGIBLE = 5e-17;

    private final Repayment.Kind kind;
    private final double periodYears;
    private final double periods;
    private final double elapsed;
    private final double rate;
    private final double couponForce;
    /** The share of the outstanding principal that is repaid in one sum at maturity. */
    private final double bulletShare;
    /** The level payment of an annuity, or the repayment of a constant plan. */
    private final double instalment;

    private final double perRepayment;
    private final double perInterest;
    private double target;

    // The present value of the flows at the start of the current period. In byTime each flow is also multiplied by its
    // time, and in bySquare by the square of its time.
    private double sum;
    private double byTime;
    private double bySquare;

    private double slope;
    /** Whether the last slope included Halley's correction for curvature. */
    private boolean halley;

    ClosedForm(Loan loan, PeriodPosition position, double tax) {
        this(
                loan.repayment().kind(),
                loan.timeline().periodYears(),
                loan.coupon(),
                loan.redemption(),
                !loan.terms().amortises() ? 1 : loan.balloon() == 0 ? 0 : loan.balloon() / outstanding(loan, position),
                position.remaining(),
                position.elapsed(),
                tax);
    }

    /** {@code bulletShare} is the part of what is outstanding that is repaid only at maturity. */
    ClosedForm(
            Repayment.Kind kind,
            double periodYears,
            double coupon,
            double redemption,
            double bulletShare,
            int remaining,
            double elapsedYears,
            double tax) {
        this.kind = kind;
        this.periodYears = periodYears;
        this.bulletShare = bulletShare;
        periods = remaining;
        elapsed = elapsedYears / periodYears;
        rate = coupon * periodYears;
        perRepayment = redemption;
        perInterest = 100 * (1 - tax);
        boolean annuity = kind == Repayment.Kind.ANNUITY;
        couponForce = annuity ? Rates.force(rate) : 0;
        instalment = bulletShare == 1
                ? 0
                : (1 - bulletShare) / (annuity ? new AnnuityFactors(periods, couponForce).value() : periods);
    }

    /** The share of the nominal that is still outstanding. */
    static double outstanding(Loan loan, PeriodPosition position) {
        double rate = loan.coupon() * loan.timeline().periodYears();
        double planLeft = loan.terms().amortises()
                ? planLeft(loan.repayment().kind(), rate, position.index(), position.remaining())
                : 1;
        return loan.balloon() + (1 - loan.balloon()) * planLeft;
    }

    /** The share that a constant or annuity plan has not yet repaid, at a rate for each period. */
    static double planLeft(Repayment.Kind kind, double rate, double paid, double left) {
        if (paid == 0 || kind != Repayment.Kind.ANNUITY) {
            return left / (left + paid);
        }
        double force = Rates.force(rate);
        return new AnnuityFactors(left, force).value() / new AnnuityFactors(left + paid, force).value();
    }

    /**
     * The present value per 100 outstanding. Repayments are multiplied by {@code ofRepayments} and interest by
     * {@code ofInterest}: 1 and 1 give the price, and 1 and 0 the bare ownership.
     */
    double valueAt(double yield, double ofRepayments, double ofInterest) {
        if (kind == Repayment.Kind.PERPETUAL && !(yield > 0)) {
            throw ValuationException.outOfDomain(
                    "a perpetual loan has a value only at a rate above 0, but the rate is " + Figures.rate(yield));
        }
        double force = Rates.force(yield) * periodYears;
        evaluate(force, ofRepayments * perRepayment, ofInterest * perInterest);
        return elapsed == 0 ? sum : sum * Math.exp(force * elapsed);
    }

    /** The Macaulay duration of a perpetual loan, in years. */
    double perpetualDuration(double yield) {
        if (valueAt(yield, 0, 1) == 0) {
            throw ValuationException.outOfDomain("there is no duration: the loan never pays anything");
        }
        return (byTime / sum - elapsed) * periodYears;
    }

    /** The mean square of the times of a perpetual loan's flows, weighted by their present values, in years squared. */
    double perpetualMeanSquare(double yield) {
        double mean = perpetualDuration(yield);
        return mean * mean + (bySquare / sum - (byTime / sum) * (byTime / sum)) * periodYears * periodYears;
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
                    ? income / (clean * periodYears)
                    : (income * life + perRepayment - clean)
                            / ((0.6 * clean + 0.4 * perRepayment + income / 2) * life * periodYears);
            double force = linearRoot(guess);
            if (!(force > low && force < high)) {
                force = RootFinder.converge(this, low, high, false, guess);
            }
            if ((perpetual || force > low + 1e-9) && force < high - 1e-9) {
                return AnnuityFactors.rate(force);
            }
        }
        throw ValuationException.noRoot("there is no effective yield: no rate "
                + (perpetual ? "above 0" : "above -100%") + " solves the equation");
    }

    /** The annual force of interest by {@link LinearFlowsYield}; NaN for flows that it does not take, or if it fails. */
    private double linearRoot(double guess) {
        if (kind == Repayment.Kind.PERPETUAL || (kind == Repayment.Kind.ANNUITY && perRepayment != perInterest)) {
            return Double.NaN;
        }
        double falling = kind == Repayment.Kind.CONSTANT ? perInterest * instalment * rate / target : 0;
        double each = (perInterest * bulletShare * rate + perRepayment * instalment) / target + falling;
        double last = perRepayment * bulletShare / target;
        return LinearFlowsYield.force(periods, periodYears, elapsed, each, falling, last, guess * periodYears)
                * (1 / periodYears);
    }

    /**
     * The logarithm of the value over the price. It is solved for 0, instead of their difference, because it is nearly
     * a straight line in the annual force of interest. Its slope is minus the mean time of the flows, and its second
     * derivative is their variance.
     */
    @Override
    public double value(double annualForce) {
        double force = annualForce * periodYears;
        evaluate(force, perRepayment, perInterest);
        double gap = Math.log(sum / target) + force * elapsed;
        double mean = byTime / sum;
        double wait = mean - elapsed;
        double bend = gap * ((bySquare / sum - mean * mean) / (2 * wait));
        halley = Math.abs(bend) < wait / 2;
        slope = ((halley ? bend : 0) - wait) * periodYears;
        // Discount factors overflow only at rates far below the root.
        return Double.isNaN(gap) ? (force < 0 ? 1 : -1) * Double.MAX_VALUE : Math.abs(gap) <= NOISE ? 0 : gap;
    }

    @Override
    public double slope() {
        return slope;
    }

    @Override
    public boolean isLastStep(double step) {
        return halley && kind != Repayment.Kind.PERPETUAL && isNegligibleAfter(step, periods * periodYears);
    }

    /** For flows that are never negative and all due within T years, Halley's step s leaves an error below T^2 s^3 / 2. */
    static boolean isNegligibleAfter(double step, double years) {
        return years * years * step * step * step / 2 < NEGLIGIBLE;
    }

    private void evaluate(double force, double ofRepayments, double ofInterest) {
        sum = 0;
        byTime = 0;
        bySquare = 0;
        if (kind == Repayment.Kind.PERPETUAL) {
            double yield = Rates.fromForce(force);
            add(ofInterest * (rate / yield), 1 + 1 / yield, (1 + 1 / yield) / yield);
            return;
        }
        AnnuityFactors level = new AnnuityFactors(periods, force);
        double value = level.value();
        double mean = level.meanTime();
        double variance = level.variance();
        add(ofRepayments * bulletShare * level.lastDiscount(), periods, 0);
        add(ofInterest * bulletShare * rate * value, mean, variance);
        if (kind == Repayment.Kind.CONSTANT) {
            add(ofRepayments * instalment * value, mean, variance);
            addFalling(ofInterest * instalment * rate * value, mean, variance, level.thirdMoment());
        } else if (kind == Repayment.Kind.ANNUITY) {
            // Count each whole instalment as interest first, then correct for the principal that it contains.
            double ofInstalments = rate == 0 ? ofRepayments : ofInterest;
            add(ofInstalments * instalment * value, mean, variance);
            if (ofRepayments != ofInstalments) {
                addAnnuityRepayments(force, (ofRepayments - ofInstalments) * instalment);
            }
        }
    }

    /** Adds payments of that present value, whose times have that mean and variance. */
    private void add(double value, double mean, double variance) {
        sum += value;
        byTime += value * mean;
        bySquare += value * (variance + mean * mean);
    }

    /**
     * Adds payments that fall linearly, as the interest of a constant plan does: the k-th of n is n + 1 - k times the
     * last. The arguments describe level payments of the last one's size.
     */
    private void addFalling(double value, double mean, double variance, double thirdMoment) {
        double times = periods + 1 - mean;
        sum += value * times;
        byTime += value * (times * mean - variance);
        bySquare += value * (times * (variance + mean * mean) - 2 * mean * variance - thirdMoment);
    }

    /**
     * Adds the principal that is contained in an annuity's instalments. Its share of the k-th instalment is w^(n + 1 -
     * k), where w discounts one period at the loan's own rate. The series is summed from the end at which its terms are
     * largest. That way it cannot overflow, and has no 0/0 when the yield equals the coupon.
     */
    private void addAnnuityRepayments(double force, double ofEach) {
        AnnuityFactors growing = new AnnuityFactors(periods, Math.abs(force - couponForce));
        add(
                ofEach * Math.exp(-(periods + 1) * Math.min(force, couponForce)) * growing.value(),
                force >= couponForce ? growing.meanTime() : periods + 1 - growing.meanTime(),
                growing.variance());
    }
}
