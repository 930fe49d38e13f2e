package org.bilant.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bilant.ledger.Examples.MAGNIFIED;
import static org.bilant.ledger.Examples.assertMagnified;
import static org.bilant.ledger.Examples.canton;
import static org.bilant.ledger.Examples.chf;
import static org.bilant.ledger.Examples.day;
import static org.bilant.ledger.Examples.line;
import static org.bilant.ledger.Examples.postedAt;
import static org.bilant.ledger.Examples.year;

import java.time.LocalDate;
import java.util.List;
import org.bilant.ledger.Position.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SalesTest {
    private static HoldingBuilder twoLots(double scale) {
        return Holding.builder(canton().nominal(chf("100")).coupon(0.1).build())
                .quantity(10 * scale)
                .price(100)
                .purchase(Trade.after(1, 90).quantity(10 * scale))
                .capitalisationReserve(chf("0"));
    }

    @ParameterizedTest
    @CsvSource({
        "false, 1453.4030, 196.5970, 457.2099, -107.2099, 89.3871",
        "true,  1430.1045, 219.8955, 478.6049, -128.6049, 91.2906"
    })
    void theCapitalisationReserve(
            boolean average, double first, double paidIn, double second, double drawn, double balance) {
        for (Valuation rule : List.of(Valuation.EFFECTIVE_RATE, Valuation.COST)) {
            Holding holding = twoLots(MAGNIFIED)
                    .valuation(rule)
                    .averageCost(average)
                    .sale(Trade.after(2, 110).quantity(15 * MAGNIFIED))
                    .sale(Trade.after(3, 70).quantity(5 * MAGNIFIED))
                    .build();
            List<Disposal> sales = holding.disposals();
            assertMagnified(sales.get(0).gainOnCost(), 225);
            assertMagnified(sales.get(0).theoreticalValue(), first);
            assertMagnified(sales.get(0).transfer(), paidIn);
            assertMagnified(sales.get(1).gainOnCost(), -125);
            assertMagnified(sales.get(1).theoreticalValue(), second);
            assertMagnified(sales.get(1).transfer(), drawn);
            assertMagnified(holding.capitalisationReserve(year(3)), balance);
            // At amortised cost the whole gain goes to the reserve; at cost, the part that is interest stays.
            assertMagnified(sales.get(0).result(), rule == Valuation.COST ? 225 - paidIn : 0);
            assertThat(holding.position(year(3)).status()).isEqualTo(Status.SOLD);
        }
    }

    @Test
    void theReserveNeverFallsBelowZero() {
        Holding holding = twoLots(1)
                .capitalisationReserve(chf("30"))
                .sale(Trade.after(2, 80).quantity(10))
                .build();
        assertThat(postedAt(holding, year(2)))
                .endsWith(
                        "sale: Cash / Securities 800.00",
                        "result on sale: ProfitAndLoss / Securities 200.00",
                        "reserve transfer: CapitalisationReserve / ProfitAndLoss 30.00");
        assertThat(holding.disposals().get(0).reserve()).isEqualTo(chf("0"));
        assertThat(holding.disposals().get(0).result()).isEqualTo(chf("-170"));
    }

    @Test
    void eachLotKeepsItsOwnYield() {
        Holding holding = twoLots(1).sale(Trade.after(2, 110).quantity(15)).build();
        assertThat(holding.effectiveYield(year(0))).isCloseTo(0.1, within(1e-12));
        assertThat(holding.effectiveYield(year(2))).isCloseTo(0.11867334, within(5e-9));

        double v = 1 / (1 + holding.effectiveYield());
        double surplus = -1000 + (100 - 900) * v + 2000 * Math.pow(v, 10);
        for (int year = 2; year <= 10; year++) {
            surplus += 200 * Math.pow(v, year);
        }
        assertThat(surplus).isCloseTo(0, within(1e-9));
    }

    @Test
    void withoutAReserveCostGoesOldestFirst() {
        Holding holding = Holding.builder(canton().nominal(chf("100")).build())
                .valuation(Valuation.COST)
                .quantity(10)
                .price(100)
                .purchase(Trade.after(1, 90).quantity(10))
                .sale(Trade.after(2, 110).quantity(15))
                .build();
        assertThat(holding.disposals().get(0).gain()).isEqualTo(chf("200"));
        assertThat(holding.position(year(2)).bookValue()).isEqualTo(chf("450"));
    }

    @Test
    void aSaleBetweenCouponsBringsInItsAccruedInterest() {
        // Two fifths of 485,228.63, and of 13,750 x 220 / 365.
        Holding holding = line().sale(Trade.on(LocalDate.of(2025, 12, 31), 99)
                        .nominal(chf("200000"))
                        .fees(chf("80")))
                .build();
        assertThat(postedAt(holding, day("2025-12-31")))
                .endsWith(
                        "sale: Cash / Securities 197920.00",
                        "interest sold: Cash / Securities 3315.07",
                        "result on sale: Securities / ProfitAndLoss 3828.55");
        assertThat(holding.position(day("2025-12-31")).bookValue()).isEqualTo(chf("291137.18"));
    }

    @Test
    void whatWasSoldMayBeBoughtAgain() {
        Holding holding = twoLots(1)
                .sale(Trade.after(2, 100))
                .purchase(Trade.after(5, 100).quantity(1))
                .build();
        assertThat(holding.ledger().stream().map(row -> row.closing().doubleValue()))
                .containsExactly(1900.0, 0.0, 0.0, 0.0, 100.0, 100.0, 100.0, 100.0, 100.0, 0.0);
    }
}
