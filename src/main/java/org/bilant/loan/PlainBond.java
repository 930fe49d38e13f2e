package org.bilant.loan;

import java.time.LocalDate;
import org.bilant.fields.Internal;
import org.bilant.time.Cycle;
import org.bilant.time.DayCount;
import org.jspecify.annotations.Nullable;

/**
 * A running bond with equal coupons counted back from its maturity, as most rows of a book are. It calls the closed forms
 * that such a {@link Loan} would call, without the cost of describing and checking one. Prices are per 100 outstanding.
 *
 * @hidden
 */
@Internal
@SuppressWarnings("InvalidBlockTag") // Javadoc allows @hidden on a class, though Error Prone does not know it.
public final class PlainBond {
    private static final int MOST_PERIODS = 1200;

    private final DateGrid grid;
    private final DayCount dayCount;
    private final Repayment.Kind plan;
    private final double coupon;
    private final double redemption;
    private final double periodYears;
    private final int periods;

    /**
     * A day before the maturity.
     *
     * @param paid the number of payments made since the bond was first seen
     * @param elapsed the years since the last coupon
     */
    public record Day(int paid, double elapsed) {}

    private PlainBond(
            DateGrid grid, int periods, DayCount dayCount, Repayment.Kind plan, double coupon, double redemption) {
        this.grid = grid;
        this.periods = periods;
        this.dayCount = dayCount;
        this.plan = plan;
        this.coupon = coupon;
        this.redemption = redemption;
        periodYears = grid.cycle().length() / 12.0;
    }

    /** The bond that is running on a day; null if these terms take a {@link Loan}, whether to value or to refuse them. */
    public static @Nullable PlainBond runningOn(
            LocalDate day,
            LocalDate maturity,
            double coupon,
            int frequency,
            DayCount dayCount,
            Repayment.Kind plan,
            double redemption) {
        boolean plain = day.isBefore(maturity)
                && coupon >= 0
                && redemption > 0
                && frequency > 0
                && 12 % frequency == 0
                && (dayCount == DayCount.ACT_ACT_ICMA || dayCount.hasThirtyDayMonths())
                && (plan == Repayment.Kind.FIXED || plan == Repayment.Kind.CONSTANT || plan == Repayment.Kind.ANNUITY);
        if (!plain) {
            return null;
        }
        DateGrid grid = new DateGrid(maturity, Cycle.perYear(frequency), true);
        long periods = -grid.indexAt(day);
        return periods > MOST_PERIODS ? null : new PlainBond(grid, (int) periods, dayCount, plan, coupon, redemption);
    }

    public LocalDate maturity() {
        return grid.anchor();
    }

    public double coupon() {
        return coupon;
    }

    public int frequency() {
        return 12 / grid.cycle().length();
    }

    public DayCount dayCount() {
        return dayCount;
    }

    public Repayment.Kind plan() {
        return plan;
    }

    public double redemption() {
        return redemption;
    }

    /** The number of payments from the day on which it was first seen to the maturity. */
    public int payments() {
        return periods;
    }

    public boolean amortises() {
        return plan != Repayment.Kind.FIXED;
    }

    public Day on(LocalDate date) {
        long index = grid.indexAt(date);
        double elapsed = dayCount == DayCount.ACT_ACT_ICMA
                ? grid.partOfPeriod(index, date) * periodYears
                : Math.min(dayCount.years(grid.date(index), date, false), periodYears);
        return new Day(periods + (int) index, elapsed);
    }

    /** The share of the nominal that is owed once so many payments have been made. */
    public double outstanding(int paid) {
        if (paid == periods) {
            return 0;
        }
        return amortises() ? ClosedForm.planLeft(plan, coupon * periodYears, paid, periods - paid) : 1;
    }

    /**
     * What is owed of a nominal once so many payments have been made, by the very steps of {@link InstalmentPlan}. It takes
     * longer than {@link #outstanding}, but agrees with a {@link Loan} to the last bit, which decides half a cent.
     */
    public double plannedBalance(double nominal, int paid) {
        if (paid == periods || paid == 0 || !amortises()) {
            return nominal * outstanding(paid);
        }
        boolean annuity = plan == Repayment.Kind.ANNUITY;
        double growth = annuity ? 1 + coupon * periodYears : 1;
        double rest = 0;
        double restThen = 0;
        for (int payment = periods - 1; payment > 0; payment--) {
            rest = (rest + 1) / growth;
            restThen = payment == paid ? rest : restThen;
        }
        return (nominal + (annuity ? interest(nominal) : 0)) / (1 + rest) * restThen;
    }

    /** The interest of one period on a balance. */
    public double interest(double balance) {
        return balance * coupon * periodYears;
    }

    public double accruedInterest(Day day) {
        return 100 * (coupon * day.elapsed);
    }

    public double price(Day day, double yield) {
        return closedForm(day).valueAt(yield, 1, 1) - accruedInterest(day);
    }

    /** The effective yield at a clean price; NaN if it takes a {@link Loan} to search for it. */
    public double effectiveYield(Day day, double price) {
        ClosedForm form = closedForm(day);
        return form.hasSingleYield() ? form.yieldAt(price + accruedInterest(day)) : Double.NaN;
    }

    private ClosedForm closedForm(Day day) {
        return new ClosedForm(
                plan, periodYears, coupon, redemption, amortises() ? 0 : 1, periods - day.paid, day.elapsed, 0);
    }
}
