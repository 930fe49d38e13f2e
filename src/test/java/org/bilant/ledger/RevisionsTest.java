package org.bilant.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bilant.ledger.Examples.canton;
import static org.bilant.ledger.Examples.chf;
import static org.bilant.ledger.Examples.day;
import static org.bilant.ledger.Examples.line;
import static org.bilant.ledger.Examples.postedAt;
import static org.bilant.ledger.Examples.state;
import static org.bilant.ledger.Examples.year;
import static org.bilant.ledger.Holding.Treatment.KEEP_RATE;
import static org.bilant.ledger.Holding.Treatment.RESET_RATE;

import org.bilant.loan.LoanBuilder;
import org.bilant.loan.Repayment;
import org.junit.jupiter.api.Test;

class RevisionsTest {
    private static LoanBuilder tenPercent() {
        return canton().coupon(0.1).term(5);
    }

    private static HoldingBuilder atPar() {
        return Holding.builder(tenPercent().build()).price(100);
    }

    @Test
    void keepingTheRatePostsACatchUp() {
        // 50 / 1.1 + 1,050 / 1.21 = 913.22
        Holding holding = atPar().revision(year(3), tenPercent().coupon(0.05).build(), KEEP_RATE)
                .build();
        assertThat(postedAt(holding, year(3)))
                .containsExactly(
                        "interest: Securities / InterestIncome 100.00",
                        "coupon: Cash / Securities 100.00",
                        "catch-up: ProfitAndLoss / Securities 86.78");
        assertThat(holding.ledger().get(3).interest().doubleValue()).isCloseTo(91.322, within(0.01));
        assertThat(holding.effectiveYield(year(4))).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void resettingTheRateKeepsTheValue() {
        Holding holding = atPar().revision(
                        year(3), tenPercent().coupon(0.05).term(8).build(), RESET_RATE)
                .build();
        assertThat(holding.position(year(3)).bookValue()).isEqualTo(chf("1000"));
        assertThat(holding.effectiveYield(year(3))).isCloseTo(0.05, within(1e-12));
        assertThat(holding.ledger()).hasSize(8).allMatch(row -> row.gains().signum() == 0);
        assertThat(holding.ledger().get(3).interest()).isEqualTo(chf("50"));
    }

    @Test
    void eachRevisionHasItsOwnTreatment() {
        // After the reset to 5%: (50 + 800) / 1.05 = 809.52
        Holding holding = atPar().revision(
                        year(4), tenPercent().coupon(0.05).redemption(80).build(), KEEP_RATE)
                .revision(year(2), tenPercent().coupon(0.05).build(), RESET_RATE)
                .build();
        assertThat(holding.ledger().get(3).gains()).isEqualTo(chf("-190.48"));
        assertThat(holding.ledger().get(4).cash()).isEqualTo(chf("850"));
    }

    @Test
    void whatIsOwedCarriesOverToANewPlan() {
        Holding holding = atPar().revision(
                        year(3), tenPercent().repayment(Repayment.CONSTANT).build(), KEEP_RATE)
                .sale(Trade.after(4, 100).quantity(0.5))
                .build();
        assertThat(holding.position(year(3)).outstanding()).isEqualTo(chf("1000"));
        assertThat(holding.ledger().get(3).cash()).isEqualTo(chf("850"));
        assertThat(holding.position(year(4)).outstanding()).isEqualTo(chf("250"));
    }

    @Test
    void aResetBetweenCouponsKeepsTheCarryingAmount() {
        Position before = line().build().position(day("2025-12-31"));
        Position after = line().revision(day("2025-12-31"), state().coupon(0.01).build(), RESET_RATE)
                .build()
                .position(day("2025-12-31"));
        // 5,000 x 220 / 365
        assertThat(after.accruedInterest()).isEqualTo(chf("3013.70"));
        assertThat(after.carryingAmount().doubleValue())
                .isCloseTo(before.carryingAmount().doubleValue(), within(0.011));
    }
}
