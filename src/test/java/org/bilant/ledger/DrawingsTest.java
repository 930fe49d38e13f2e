package org.bilant.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bilant.ledger.Examples.MAGNIFIED;
import static org.bilant.ledger.Examples.assertMagnified;
import static org.bilant.ledger.Examples.canton;
import static org.bilant.ledger.Examples.chf;
import static org.bilant.ledger.Examples.day;
import static org.bilant.ledger.Examples.lot;
import static org.bilant.ledger.Examples.magnifiedLot;
import static org.bilant.ledger.Examples.postedAt;
import static org.bilant.ledger.Examples.state;
import static org.bilant.ledger.Examples.total;
import static org.bilant.ledger.Examples.year;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.bilant.loan.Loan;
import org.bilant.loan.RateResets;
import org.bilant.loan.Repayment;
import org.bilant.time.BusinessCalendar;
import org.bilant.time.BusinessDayRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DrawingsTest {
    private static final double[] DRAWN = {0, 2, 0, 1, 0, 3, 0, 0, 1, 3};

    private static HoldingBuilder tenEqualParts() {
        return magnifiedLot(canton().repayment(Repayment.CONSTANT))
                .drawings(Arrays.stream(DRAWN).map(bonds -> bonds * MAGNIFIED).toArray());
    }

    @ParameterizedTest
    @EnumSource(Rounding.class)
    void theFinalDateMethod(Rounding rounding) {
        List<LedgerRow> ledger = tenEqualParts().rounding(rounding).build().ledger();
        assertMagnified(ledger.get(1).interest(), 385.1255);
        assertMagnified(ledger.get(1).gains(), 67.3200);
        assertMagnified(ledger.get(1).closing(), 7730.7201);
        assertMagnified(ledger.get(1).closing().dividedBy(8), 966.3400);
        assertThat(total(ledger, LedgerRow::interest).doubleValue() / MAGNIFIED).isCloseTo(2527.7228, within(2e-4));
        assertThat(total(ledger, LedgerRow::gains).doubleValue() / MAGNIFIED).isCloseTo(152.7772, within(2e-4));
    }

    @ParameterizedTest
    @EnumSource(Rounding.class)
    void theProbabilisticMethod(Rounding rounding) {
        Holding holding = tenEqualParts().probabilistic(true).rounding(rounding).build();
        assertThat(holding.effectiveYield()).isCloseTo(0.04370159, within(5e-9));
        List<LedgerRow> ledger = holding.ledger();
        assertMagnified(ledger.get(0).interest(), 419.2949);
        assertMagnified(ledger.get(0).closing().dividedBy(10), 962.6439);
        assertMagnified(ledger.get(0).gains(), -37.3561);
        assertMagnified(ledger.get(1).gains(), 30.2871);
        assertThat(total(ledger, LedgerRow::interest).doubleValue() / MAGNIFIED).isCloseTo(2758.7691, within(2e-4));
        assertThat(total(ledger, LedgerRow::gains).doubleValue() / MAGNIFIED).isCloseTo(-78.2691, within(2e-4));
        assertThat(holding.disposals()).hasSize(9);
    }

    @Test
    void drawingsAsExpectedHaveNoResult() {
        Holding holding = Holding.builder(canton().repayment(Repayment.CONSTANT).build())
                .quantity(10)
                .price(95.945)
                .drawings(1, 1, 1, 1, 1, 1, 1, 1, 1, 1)
                .probabilistic(true)
                .build();
        assertThat(holding.disposals())
                .hasSize(9)
                .allMatch(drawing -> drawing.gain().signum() == 0);
    }

    @Test
    void aGainIsPaidInCashAndALossIsWrittenOff() {
        assertThat(postedAt(lot().drawings(DRAWN).build(), year(2)))
                .endsWith("drawing: Cash / Securities 1932.68", "result on drawing: Cash / ProfitAndLoss 67.32");
        // At 3%, a bond is worth 1,035.0985 with eight years left.
        assertThat(postedAt(lot().price(104.265101).drawings(DRAWN).build(), year(2)))
                .endsWith("drawing: Cash / Securities 2000.00", "result on drawing: ProfitAndLoss / Securities 70.20");
    }

    @Test
    void aDrawingFollowsItsCouponToABusinessDayAndPassesOverAReset() {
        // 25 May 2024 is a Saturday; maturity moves to Monday 26 May 2031, a day after the anniversary of the issue.
        Loan floating = state().businessDays(BusinessDayRule.FOLLOWING, BusinessCalendar.WEEKENDS)
                .adjustedAccrual(true)
                .resets(RateResets.of(Map.of(LocalDate.of(2024, 5, 21), 0.04)))
                .build();
        Holding holding = Holding.builder(floating)
                .quantity(10)
                .price(100)
                .drawings(0, 0, 4)
                .build();
        assertThat(holding.disposals()).extracting(Disposal::at).containsExactly(day("2024-05-27"));
    }

    @Test
    void datedDrawingsFallOnTheAnniversariesOfMaturity() {
        Holding holding = Holding.builder(
                        state().frequency(2).repayment(Repayment.CONSTANT).build())
                .quantity(10)
                .price(100)
                .bought(day("2023-09-14"))
                .drawings(4, 0, 6)
                .build();
        assertThat(holding.position(day("2024-05-24")).outstanding()).isEqualTo(chf("1000"));
        assertThat(holding.disposals()).extracting(Disposal::at).containsExactly(day("2024-05-25"), day("2026-05-25"));
        assertThat(holding.end()).contains(day("2026-05-25"));
    }
}
