package org.bilant.loan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bilant.loan.RandomLoans.pick;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.BusinessDayConvention;
import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.DaysAdjustment;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarIds;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.RollConvention;
import com.opengamma.strata.basics.schedule.RollConventions;
import com.opengamma.strata.basics.schedule.Schedule;
import com.opengamma.strata.basics.schedule.SchedulePeriod;
import com.opengamma.strata.basics.schedule.StubConvention;
import com.opengamma.strata.pricer.bond.DiscountingFixedCouponBondProductPricer;
import com.opengamma.strata.product.LegalEntityId;
import com.opengamma.strata.product.SecurityId;
import com.opengamma.strata.product.bond.FixedCouponBond;
import com.opengamma.strata.product.bond.FixedCouponBondYieldConvention;
import com.opengamma.strata.product.bond.ResolvedFixedCouponBond;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bilant.time.BusinessCalendar;
import org.bilant.time.BusinessDayRule;
import org.bilant.time.Cycle;
import org.bilant.time.DayCount;
import org.bilant.time.Stub;
import org.junit.jupiter.api.Test;

/** OpenGamma Strata as an independent check, on seeded random dates and bonds. */
class StrataTest {
    private static final ReferenceData DATA = ReferenceData.standard();
    private static final Map<DayCount, com.opengamma.strata.basics.date.DayCount> DAY_COUNTS = Map.of(
            DayCount.ACT_ACT_ICMA, DayCounts.ACT_ACT_ICMA,
            DayCount.ACT_ACT_ISDA, DayCounts.ACT_ACT_ISDA,
            DayCount.ACT_360, DayCounts.ACT_360,
            DayCount.ACT_365, DayCounts.ACT_365F,
            DayCount.THIRTY_360_BOND, DayCounts.THIRTY_360_ISDA,
            DayCount.THIRTY_360_US, DayCounts.THIRTY_U_360_EOM,
            DayCount.THIRTY_E_360, DayCounts.THIRTY_E_360,
            DayCount.THIRTY_E_360_ISDA, DayCounts.THIRTY_E_360_ISDA,
            DayCount.THIRTY_E_PLUS_360, DayCounts.THIRTY_EPLUS_360);
    private static final List<DayCount> SHARED =
            DAY_COUNTS.keySet().stream().sorted().toList();
    private static final Map<BusinessDayRule, BusinessDayConvention> RULES = Map.of(
            BusinessDayRule.UNADJUSTED, BusinessDayConventions.NO_ADJUST,
            BusinessDayRule.FOLLOWING, BusinessDayConventions.FOLLOWING,
            BusinessDayRule.MODIFIED_FOLLOWING, BusinessDayConventions.MODIFIED_FOLLOWING,
            BusinessDayRule.PRECEDING, BusinessDayConventions.PRECEDING,
            BusinessDayRule.MODIFIED_PRECEDING, BusinessDayConventions.MODIFIED_PRECEDING);
    private static final Map<Stub, StubConvention> STUBS = Map.of(
            Stub.SHORT_FIRST, StubConvention.SHORT_INITIAL,
            Stub.LONG_FIRST, StubConvention.LONG_INITIAL,
            Stub.SHORT_LAST, StubConvention.SHORT_FINAL,
            Stub.LONG_LAST, StubConvention.LONG_FINAL);

    private final Random random = new Random(3);

    @Test
    void dayCountsAgree() {
        for (int i = 0; i < 5_000; i++) {
            LocalDate start = awkwardDate(2000);
            LocalDate end = awkwardDate(start.getYear() + 1);
            LocalDate maturity = random.nextBoolean() ? end : end.plusYears(1);
            var schedule = new com.opengamma.strata.basics.date.DayCount.ScheduleInfo() {
                @Override
                public LocalDate getEndDate() {
                    return maturity;
                }
            };
            for (DayCount count : SHARED.subList(1, SHARED.size())) {
                assertThat(count.years(start, end, end.equals(maturity)))
                        .as("%s from %s to %s", count, start, end)
                        .isCloseTo(DAY_COUNTS.get(count).yearFraction(start, end, schedule), within(1e-13));
            }
        }
    }

    @Test
    void targetAndTheBusinessDayRulesAgree() {
        HolidayCalendar target = HolidayCalendarIds.EUTA.resolve(DATA);
        for (LocalDate day = LocalDate.of(1999, 1, 1); day.getYear() < 2099; day = day.plusDays(1)) {
            for (BusinessDayRule rule : BusinessDayRule.values()) {
                assertThat(rule.adjust(day, BusinessCalendar.TARGET))
                        .isEqualTo(RULES.get(rule).adjust(day, target));
            }
        }
    }

    @Test
    void datesAndCouponsAgreeForEveryStub() {
        for (int i = 0; i < 2_000; i++) {
            // Strata measures an odd period from its neighbour, not from the grid: they part after the 28th of a month.
            DayCount count = pick(random, SHARED);
            boolean early = count == DayCount.ACT_ACT_ICMA;
            LocalDate issued = early ? earlyDate(2005) : awkwardDate(2005);
            LocalDate matures = early ? earlyDate(issued.getYear() + 3) : awkwardDate(issued.getYear() + 3);
            int frequency = pick(random, List.of(1, 2, 3, 4, 6, 12));
            Stub stub = pick(random, List.of(Stub.values()));
            BusinessDayRule rule = pick(random, List.of(BusinessDayRule.values()));
            Loan loan = Loan.builder()
                    .coupon(0.01)
                    .issued(issued)
                    .matures(matures)
                    .frequency(frequency)
                    .dayCount(count)
                    .stub(stub)
                    .businessDays(rule, BusinessCalendar.TARGET)
                    .build();
            Schedule schedule = schedule(issued, matures, frequency, stub).createSchedule(DATA);
            String what = loan + " " + count + " " + stub + " " + frequency;
            assertThat(loan.periods()).as(what).hasSize(schedule.size());
            for (int k = 0; k < schedule.size(); k++) {
                LoanPeriod ours = loan.periods().get(k);
                SchedulePeriod theirs = schedule.getPeriod(k);
                BusinessDayAdjustment payment = BusinessDayAdjustment.of(RULES.get(rule), HolidayCalendarIds.EUTA);
                assertThat(ours.end().date()).as(what).isEqualTo(theirs.getEndDate());
                assertThat(ours.payment().date()).as(what).isEqualTo(payment.adjust(theirs.getEndDate(), DATA));
                assertThat(ours.interest())
                        .as(what)
                        .isCloseTo(theirs.yearFraction(DAY_COUNTS.get(count), schedule), within(1e-13));
            }
        }
    }

    @Test
    void yieldsAndAccruedInterestAgree() {
        DiscountingFixedCouponBondProductPricer pricer = DiscountingFixedCouponBondProductPricer.DEFAULT;
        for (int i = 0; i < 1_000; i++) {
            boolean regular = random.nextBoolean();
            DayCount count =
                    pick(random, List.of(DayCount.ACT_ACT_ICMA, DayCount.THIRTY_E_360, DayCount.THIRTY_360_BOND));
            // Strata pays less than a whole coupon on 28 February to a bond dated the 28th to the 30th: none is drawn.
            LocalDate early = earlyDate(2030);
            boolean monthEnd = regular && count == DayCount.ACT_ACT_ICMA && random.nextBoolean();
            LocalDate matures = monthEnd ? early.withDayOfMonth(early.lengthOfMonth()) : early;
            LocalDate issued = new DateGrid(matures, Cycle.YEARLY, true)
                    .date(-4 - random.nextInt(27))
                    .minusMonths(regular ? 0 : random.nextInt(12));
            LocalDate settlement = issued.plusDays(random.nextInt(700));
            int frequency = pick(random, List.of(1, 2, 4));
            double coupon = random.nextInt(80) / 1000.0;
            double price = 80 + 40 * random.nextDouble();
            ResolvedFixedCouponBond bond = FixedCouponBond.builder()
                    .securityId(SecurityId.of("test", "bond"))
                    .legalEntityId(LegalEntityId.of("test", "issuer"))
                    .currency(Currency.EUR)
                    .notional(100)
                    .fixedRate(coupon)
                    .dayCount(DAY_COUNTS.get(count))
                    .accrualSchedule(schedule(issued, matures, frequency, Stub.SHORT_FIRST))
                    .yieldConvention(FixedCouponBondYieldConvention.DE_BONDS)
                    .settlementDateOffset(DaysAdjustment.NONE)
                    .build()
                    .resolve(DATA);
            RemainingFlows flows = Loan.builder()
                    .coupon(coupon)
                    .issued(issued)
                    .matures(matures)
                    .frequency(frequency)
                    .dayCount(count)
                    .build()
                    .after(settlement);
            double dirty = pricer.dirtyPriceFromCleanPrice(bond, settlement, price / 100);
            // Strata's yield compounds with each coupon.
            double nominal = pricer.yieldFromDirtyPrice(bond, settlement, dirty);
            String what = flows + " " + count + " " + frequency;
            assertThat(flows.accruedInterest())
                    .as(what)
                    .isCloseTo(pricer.accruedInterest(bond, settlement), within(1e-12));
            assertThat(flows.effectiveYield(price))
                    .as(what)
                    .isCloseTo(Math.pow(1 + nominal / frequency, frequency) - 1, within(1e-10));
        }
    }

    private static PeriodicSchedule schedule(LocalDate issued, LocalDate matures, int frequency, Stub stub) {
        return PeriodicSchedule.builder()
                .startDate(issued)
                .endDate(matures)
                .frequency(Frequency.ofMonths(12 / frequency))
                .businessDayAdjustment(BusinessDayAdjustment.NONE)
                .stubConvention(STUBS.get(stub))
                .rollConvention(roll(stub == Stub.SHORT_FIRST || stub == Stub.LONG_FIRST ? matures : issued))
                .build();
    }

    private static RollConvention roll(LocalDate anchor) {
        return anchor.getDayOfMonth() == anchor.lengthOfMonth()
                ? RollConventions.EOM
                : RollConvention.ofDayOfMonth(anchor.getDayOfMonth());
    }

    /** Half of these lie in the last three days of a month. */
    private LocalDate awkwardDate(int fromYear) {
        LocalDate date = earlyDate(fromYear);
        return random.nextBoolean() ? date : date.withDayOfMonth(date.lengthOfMonth() - random.nextInt(3));
    }

    private LocalDate earlyDate(int fromYear) {
        return LocalDate.of(fromYear + random.nextInt(8), 1 + random.nextInt(12), 1 + random.nextInt(27));
    }
}
