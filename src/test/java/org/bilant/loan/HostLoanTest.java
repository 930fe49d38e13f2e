package org.bilant.loan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bilant.loan.RandomLoans.pick;

import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bilant.Bilant;
import org.bilant.Evaluation;
import org.bilant.Model;
import org.bilant.money.Money;
import org.bilant.time.BusinessCalendar;
import org.bilant.time.BusinessDayRule;
import org.bilant.time.Cycle;
import org.bilant.time.DayCount;
import org.bilant.time.Moment;
import org.bilant.time.Stub;
import org.junit.jupiter.api.Test;

/** A {@link Loan} built in Java, as a model's input. */
class HostLoanTest {
    private static final LocalDate ISSUED = LocalDate.of(2021, 5, 25);
    private static final Model MODEL = Bilant.compile("""
            input bond: loan
            let rebuilt = bond with { coupon: bond.coupon }
            """);

    @Test
    void isValuedReadBackAndChanged() {
        Evaluation run = MODEL.evaluate(Map.of("bond", dated().build()));
        assertThat(run.number("bond.effective_yield(95.945, at: 2023-09-14)")).isCloseTo(0.03355294, within(1e-8));
        assertThat(run.date("bond.issued")).isEqualTo(ISSUED);
        assertThat(run.bool("has(bond.term)")).isFalse();
        assertThat(run.number("(bond with { coupon: 4%, term: 7 years }).price(4%)"))
                .isCloseTo(100, within(1e-12));
    }

    @Test
    void theTermSheetLeavesOutDefaults() {
        Loan loan =
                Loan.builder().coupon(0.04).term(5).couponEvery(Cycle.months(5)).build();
        assertThat(loan.termSheet())
                .isEqualTo(Map.of(
                        "nominal", loan.nominal(),
                        "coupon", 0.04,
                        "term", Moment.of(5),
                        "coupon_every", Period.ofMonths(5)));
    }

    @Test
    void everyTermReachesTheModel() {
        RateResets resets = RateResets.of(Map.of(ISSUED, -0.02, ISSUED.plusYears(2), 0.01, ISSUED.plusYears(4), 0.09))
                .every(Cycle.months(6))
                .startingOn(ISSUED.plusYears(1))
                .withLag(2)
                .withMultiplier(1.5)
                .withSpread(0.01)
                .withFloor(0)
                .withCap(0.06);
        BusinessCalendar calendar = BusinessCalendar.TARGET.withHolidays(List.of(LocalDate.of(2022, 5, 25)));
        List.of(
                        dated().resets(resets).businessDays(BusinessDayRule.UNADJUSTED, calendar),
                        dated().businessDays(BusinessDayRule.FOLLOWING, calendar),
                        dated().firstCoupon(ISSUED.plusMonths(3)).lastCoupon(ISSUED.plusMonths(99)),
                        dated().couponEvery(Cycle.days(91)).dayCount(DayCount.ACT_360),
                        dated().matures(LocalDate.of(2030, 2, 28)).frequency(2).endOfMonth(false),
                        dated().repayment(Repayment.ANNUITY).defermentMonths(24).accruedAtIssue(euros("7")),
                        dated().repayment(Repayment.ANNUITY).amortisedUntil(Moment.of(ISSUED.plusYears(30))),
                        dated().term(8)
                                .repayment(Repayment.CONSTANT)
                                .firstRepayment(Moment.of(2))
                                .instalment(euros("90")))
                .forEach(loan -> assertRebuiltAlike(loan.build()));
    }

    @Test
    void aPerpetualLoanStaysOne() {
        Loan loan = Loan.builder().coupon(0.03).repayment(Repayment.PERPETUAL).build();
        assertThat(MODEL.evaluate(Map.of("bond", loan)).number("rebuilt.price(4%)"))
                .isCloseTo(75, within(1e-12));
    }

    @Property(seed = "1", tries = 300)
    void itsFieldsDescribeTheSameLoan(@ForAll Random random) {
        assertRebuiltAlike(RandomLoans.any(random));
    }

    @Property(seed = "2", tries = 300)
    void aRunningBondIsIssuedOnItsLastCouponDate(@ForAll Random random) {
        assertRebuiltAlike(dated().runningOn(RandomLoans.date(random))
                .frequency(pick(random, List.of(1, 4)))
                .stub(pick(random, List.of(Stub.values())))
                .businessDays(pick(random, List.of(BusinessDayRule.values())), BusinessCalendar.TARGET)
                .adjustedAccrual(random.nextBoolean())
                .build());
    }

    private static void assertRebuiltAlike(Loan loan) {
        Evaluation run = MODEL.evaluate(Map.of("bond", loan));
        assertThat(run.value("rebuilt.flows")).isEqualTo(run.value("bond.flows"));
        assertThat(run.number("rebuilt.price(3%)")).isCloseTo(loan.atStart().price(0.03), within(1e-10));
    }

    private static LoanBuilder dated() {
        return Loan.builder()
                .nominal(euros("1000"))
                .coupon(0.0275)
                .issued(ISSUED)
                .matures(ISSUED.plusYears(10));
    }

    private static Money euros(String amount) {
        return Money.of(amount, "EUR");
    }
}
