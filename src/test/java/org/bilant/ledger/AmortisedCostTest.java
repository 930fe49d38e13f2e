package org.bilant.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bilant.ledger.Examples.assertMagnified;
import static org.bilant.ledger.Examples.canton;
import static org.bilant.ledger.Examples.chf;
import static org.bilant.ledger.Examples.lot;
import static org.bilant.ledger.Examples.magnifiedLot;
import static org.bilant.ledger.Examples.postedAt;
import static org.bilant.ledger.Examples.total;
import static org.bilant.ledger.Examples.year;

import java.util.List;
import org.bilant.loan.Loan;
import org.bilant.loan.Repayment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dasen's account of one bond. */
class AmortisedCostTest {
    @ParameterizedTest
    @CsvSource({"95.945, 0.03999943", "135, 0", "140, -0.00410292"})
    void effectiveYield(double price, double expected) {
        assertThat(lot().price(price).build().effectiveYield()).isCloseTo(expected, within(5e-9));
    }

    @Test
    void thePriceAtExactlyFourPercent() {
        assertThat(9594.50 + lot().build().netPresentValue(0.04)).isCloseTo(9594.4552, within(5e-5));
    }

    @Test
    void exactClosingValuesLeaveNoResidue() {
        Holding lot = lot().build();
        assertThat(lot.ledger().get(0).opening()).isEqualTo(chf("9594.50"));
        assertThat(lot.ledger().get(2).closing()).isEqualTo(chf("9699.93"));
        assertThat(total(lot.ledger(), LedgerRow::interest)).isEqualTo(chf("3905.50"));
        assertThat(lot.journal()).noneMatch(posting -> posting.event() == Posting.Event.RESIDUAL);
    }

    @Test
    void roundedDownAtAnImposedRate() {
        Holding byHand = lot().imposedRate(0.04).rounding(Rounding.DOWN).build();
        assertThat(byHand.ledger().stream().map(row -> row.interest().doubleValue()))
                .containsExactly(383.78, 385.13, 386.53, 387.99, 389.51, 391.09, 392.74, 394.45, 396.22, 398.07);
        assertThat(byHand.ledger().stream().map(row -> row.closing().doubleValue()))
                .containsExactly(9628.28, 9663.41, 9699.94, 9737.93, 9777.44, 9818.53, 9861.27, 9905.72, 9951.94, 0.0);
        assertThat(postedAt(byHand, year(10)))
                .containsExactly(
                        "interest: Securities / InterestIncome 398.07",
                        "coupon: Cash / Securities 350.00",
                        "redemption: Cash / Securities 10000.00",
                        "residual: ProfitAndLoss / Securities 0.01");
    }

    @Test
    void roundedHalfUp() {
        List<LedgerRow> ledger =
                lot().imposedRate(0.04).rounding(Rounding.HALF_UP).build().ledger();
        assertThat(ledger.get(2).interest()).isEqualTo(chf("386.54"));
        assertThat(ledger.get(9).gains()).isEqualTo(chf("-0.07"));
    }

    @ParameterizedTest
    @CsvSource({
        "1, false, 0,    false, 0,     false, 0.03999943, 383.7746, 9628.2746",
        "1, false, 0,    false, 50000, true,  0.03999943, 383.7746, 9628.2746",
        "1, false, 0,    false, 50000, false, 0.03936924, 379.6966, 9674.1966",
        "2, false, 0,    false, 0,     false, 0.04035800, 383.7184, 9628.2184",
        "2, false, 0.04, true,  0,     false, 0.04035800, 383.7184, 9628.2184",
        "2, false, 0.04, false, 0,     false, 0.03889561, 369.9478, 9628.4478",
        "2, true,  0.04, false, 0,     false, 0.03889883, 369.9473, 9628.4473"
    })
    void variants(
            int frequency,
            boolean linear,
            double tax,
            boolean taxExpensed,
            String fees,
            boolean feesExpensed,
            double rate,
            double interest,
            double closing) {
        HoldingBuilder builder = magnifiedLot(canton().frequency(frequency))
                .linearHalfYear(linear)
                .tax(tax)
                .taxExpensed(taxExpensed)
                .fees(chf(fees))
                .feesExpensed(feesExpensed);
        assertThat(builder.build().effectiveYield()).isCloseTo(rate, within(5e-9));
        for (Rounding rounding : Rounding.values()) {
            List<LedgerRow> ledger = builder.rounding(rounding).build().ledger();
            assertMagnified(ledger.get(0).interest(), interest);
            assertMagnified(ledger.get(0).closing(), closing);
            assertThat(ledger.get(9).gains().doubleValue()).isCloseTo(0, within(0.13));
        }
    }

    @Test
    void theExactYieldWithLinearPostingsDoesNotClose() {
        HoldingBuilder builder = magnifiedLot(canton().frequency(2)).tax(0.04);
        List<LedgerRow> ledger = builder.imposedRate(builder.build().effectiveYield())
                .linearHalfYear(true)
                .build()
                .ledger();
        assertMagnified(ledger.get(0).interest(), 369.9167);
        assertMagnified(ledger.get(9).gains(), 0.3723);
    }

    @Test
    void expensedFeesAndTaxHaveTheirOwnPostings() {
        Holding lot = Holding.builder(canton().frequency(2).build())
                .quantity(10)
                .price(95.945)
                .fees(chf("50"))
                .feesExpensed(true)
                .tax(0.04)
                .taxExpensed(true)
                .build();
        assertThat(postedAt(lot, year(0)))
                .containsExactly("purchase: Securities / Cash 9594.50", "fees: GeneralExpenses / Cash 50.00");
        assertThat(postedAt(lot, year(1)))
                .containsExactly(
                        "interest: Securities / InterestIncome 383.72",
                        "coupon: Cash / Securities 168.00",
                        "tax: ProfitAndLoss / Securities 7.00");
        assertThat(lot.journalOfYear(1)).hasSize(7);
    }

    @Test
    void anEarlyCall() {
        Holding gain =
                lot().imposedRate(0.04).rounding(Rounding.DOWN).called(year(4)).build();
        assertThat(postedAt(gain, year(4)))
                .containsExactly(
                        "interest: Securities / InterestIncome 387.99",
                        "coupon: Cash / Securities 350.00",
                        "call: Cash / Securities 10000.00",
                        "result on call: Securities / ProfitAndLoss 262.07");
        assertThat(gain.ledger()).hasSize(4);
        assertThat(gain.position(year(4)).status()).isEqualTo(Position.Status.REPAID);

        HoldingBuilder dear = lot().price(104.2651).imposedRate(0.03).rounding(Rounding.DOWN);
        assertThat(dear.called(year(4)).build().disposals().get(0).gain()).isEqualTo(chf("-270.83"));
        assertThat(dear.called(year(4), 102).build().disposals().get(0).gain()).isEqualTo(chf("-70.83"));
    }

    @Test
    void aTechnicalRate() {
        Holding kept = magnifiedLot(canton()).technicalRate(0.03).build();
        assertMagnified(kept.position(year(0)).bookValue(), 10426.5101);
        assertMagnified(kept.ledger().get(0).opening(), 10426.5101);
        assertMagnified(kept.ledger().get(0).interest(), 312.7953);
        assertMagnified(kept.valuationDifference(year(0)), 832.0101);
        assertMagnified(kept.valuationDifference(year(10)), 832.0101);

        Holding sold = magnifiedLot(canton())
                .technicalRate(0.03)
                .sale(Trade.after(4, 98))
                .build();
        assertMagnified(sold.disposals().get(0).bookValue(), 10270.8596);
        assertMagnified(sold.disposals().get(0).gain(), -470.8596);
        assertMagnified(sold.valuationDifference(year(4)), 361.1506);
        assertThat(sold.journal()).noneMatch(posting -> posting.debit().equals("ProfitAndLoss"));
    }

    @Test
    void aPerpetualLoan() {
        Loan consol = Loan.builder()
                .nominal(chf("100"))
                .coupon(0.05)
                .repayment(Repayment.PERPETUAL)
                .build();
        Holding atCost = Holding.builder(consol).price(95).build();
        assertThat(atCost.effectiveYield()).isCloseTo(5 / 95.0, within(1e-14));
        assertThat(atCost.ledger(year(30)))
                .hasSize(30)
                .allMatch(
                        row -> row.closing().equals(chf("95")) && row.interest().equals(chf("5")));

        Holding atFour = Holding.builder(consol).price(95).technicalRate(0.04).build();
        assertThat(atFour.position(year(7)).bookValue()).isEqualTo(chf("125"));
        assertThat(atFour.valuationDifference(year(7))).isEqualTo(chf("30"));

        // 95 i = 5 (1 + i / 4)
        Holding linear = Holding.builder(consol.toBuilder().frequency(2).build())
                .price(95)
                .linearHalfYear(true)
                .build();
        assertThat(linear.effectiveYield()).isCloseTo(5 / 93.75, within(1e-13));
    }
}
