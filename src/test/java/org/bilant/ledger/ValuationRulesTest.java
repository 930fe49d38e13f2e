package org.bilant.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.bilant.ledger.Examples.canton;
import static org.bilant.ledger.Examples.chf;
import static org.bilant.ledger.Examples.day;
import static org.bilant.ledger.Examples.line;
import static org.bilant.ledger.Examples.postedAt;
import static org.bilant.ledger.Examples.year;

import java.util.Map;
import org.bilant.loan.Repayment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuationRulesTest {
    private static final int NEVER = Integer.MAX_VALUE;

    /** A hundred of Dumas's bond: 4% for 25 years, bought at 92.59. */
    private static HoldingBuilder dumas() {
        return Holding.builder(
                        canton().nominal(chf("100")).coupon(0.04).term(25).build())
                .quantity(100)
                .price(92.59);
    }

    @Test
    void oneHoldingUnderEveryRule() {
        Holding holding = dumas().market(Market.unknown()
                        .withPrice(90)
                        .withQuotations(88, 89, 90)
                        .withReference(96, 2)
                        .withSpread(year(9), 5))
                .valuation(Valuation.EFFECTIVE_RATE)
                .technicalRate(0.045)
                .build();
        assertThat(holding.effectiveYield()).isCloseTo(0.04499708, within(5e-9));
        assertThat(holding.valuations(year(10)))
                .extracting(Appraisal::rule, Appraisal::bookValue)
                .containsExactly(
                        tuple(Valuation.EFFECTIVE_RATE, chf("9463.33")),
                        tuple(Valuation.STRAIGHT_LINE, chf("9555.40")),
                        tuple(Valuation.TECHNICAL_RATE, chf("9463.02")),
                        tuple(Valuation.COST, chf("9259")),
                        tuple(Valuation.NOMINAL, chf("10000")),
                        tuple(Valuation.MARKET, chf("9000")),
                        tuple(Valuation.LOWER_OF_COST_AND_MARKET, chf("9000")),
                        tuple(Valuation.STATUTORY_CEILING, chf("8900")),
                        tuple(Valuation.CRISIS_REFERENCE, chf("9400")),
                        tuple(Valuation.MEDIAN, chf("9259")),
                        // Two fifths of the fall of 259.
                        tuple(Valuation.SPREAD_WRITE_DOWN, chf("9155.40")));
    }

    @Test
    void theTableLeavesOutRulesThatLackTheirData() {
        assertThat(dumas().build().valuations(year(10)))
                .extracting(Appraisal::rule)
                .containsExactly(Valuation.EFFECTIVE_RATE, Valuation.STRAIGHT_LINE, Valuation.COST, Valuation.NOMINAL);
        Holding quotedLater = dumas().market(Market.unknown().withPrices(Map.of(year(11), 90.0)))
                .build();
        assertThat(quotedLater.valuations(year(10))).hasSize(4);
        assertThat(quotedLater.valuations(year(11))).hasSize(8);
    }

    @ParameterizedTest
    @CsvSource({"5, 93.50", "10, 94.63", "15, 96.04", "20, 97.81"})
    void discountedAtFourAndAHalf(int years, double price) {
        Position position = dumas().technicalRate(0.045).build().position(year(years));
        assertThat(position.bookValue().doubleValue() / 100).isCloseTo(price, within(0.005));
    }

    @Test
    void atCostTheDiscountIsAGainAtRepayment() {
        Holding holding = dumas().valuation(Valuation.COST).build();
        assertThat(holding.ledger()).allMatch(row -> row.interest().equals(chf("400")));
        assertThat(postedAt(holding, year(25))).endsWith("result on redemption: Securities / ProfitAndLoss 741.00");
    }

    @Test
    void atCostCapitalisedInterestIsIncome() {
        Holding holding = Holding.builder(canton().coupon(0.1)
                        .term(3)
                        .repayment(Repayment.FIXED)
                        .capitalisedUntil(year(2))
                        .build())
                .price(90)
                .valuation(Valuation.COST)
                .build();
        assertThat(holding.ledger().stream().map(row -> row.interest().doubleValue()))
                .containsExactly(100.0, 110.0, 121.0);
        assertThat(holding.ledger().get(2).gains()).isEqualTo(chf("100"));
    }

    @Test
    void aMarketRuleRevaluesAtEachClosing() {
        Holding holding = dumas().valuation(Valuation.LOWER_OF_COST_AND_MARKET)
                .market(Market.unknown().withPrices(Map.of(year(2), 90.0, year(4), 99.0)))
                .build();
        assertThat(holding.ledger(year(4)).stream().map(row -> row.gains().doubleValue()))
                .containsExactly(0.0, -259.0, 0.0, 259.0);
        assertThat(postedAt(holding, year(2))).endsWith("revaluation: ProfitAndLoss / Securities 259.00");
    }

    @Test
    void theCeilingTakesTheQuotationsOfTheClosingMonth() {
        Market market = Market.unknown()
                .withPrices(Map.of(
                        day("2025-05-31"),
                        50.0,
                        day("2025-06-01"),
                        88.0,
                        day("2025-06-30"),
                        90.0,
                        day("2025-07-01"),
                        10.0));
        Holding holding =
                line().valuation(Valuation.STATUTORY_CEILING).market(market).build();
        assertThat(holding.position(day("2025-06-30")).bookValue()).isEqualTo(chf("445000"));
    }

    @ParameterizedTest
    @CsvSource({"95, 80, 95", "110, 104, 104", "110, 90, 100", "110, 120, 110"})
    void theMedian(double cost, double market, double value) {
        assertThat(ValuationRules.median(cost, market, 100)).isEqualTo(value);
    }

    @Test
    void pooledAndLineByLine() {
        double[] costs = {100, 100};
        double[] markets = {130, 80};
        assertThat(ValuationRules.pooledMinimum(costs, markets)).isEqualTo(200);
        assertThat(ValuationRules.lineByLineMinimum(costs, markets)).isEqualTo(180);
    }

    @Test
    void aSpreadWriteDown() {
        assertThat(ValuationRules.spreadWriteDown(7053, new double[] {6269}, 5, NEVER))
                .containsExactly(new double[] {6896.2, 6739.4, 6582.6, 6425.8, 6269}, within(1e-9));
        assertThat(ValuationRules.spreadWriteDown(7053, new double[] {6269}, 5, 2))
                .containsExactly(new double[] {6896.2, 6269, 6269, 6269, 6269}, within(1e-9));
        assertThat(ValuationRules.spreadWriteDown(100, new double[] {80, 120, 70}, 2, NEVER))
                .containsExactly(90, 90, 70);
    }

    @Test
    void aSpreadWriteDownFallsOnYearEnds() {
        // 479,725 falls to 450,000 in three steps of 9,908.33; the later recovery is not written back.
        Market market = Market.unknown().withPrices(Map.of(day("2024-03-01"), 90.0, day("2027-03-01"), 99.0));
        HoldingBuilder line = line().valuation(Valuation.SPREAD_WRITE_DOWN);
        Holding spread = line.market(market.withSpread(day("2024-03-01"), 3)).build();
        assertThat(spread.position(day("2024-12-30")).bookValue()).isEqualTo(chf("479725"));
        assertThat(spread.ledger(day("2027-12-31")))
                .extracting(row -> row.movement().closing().bookValue().doubleValue())
                .containsExactly(479725.0, 469816.67, 459908.33, 450000.0, 450000.0);

        Holding defaulted = line.market(market.withSpread(day("2024-03-01"), 3, day("2025-02-01")))
                .build();
        assertThat(defaulted.position(day("2025-12-31")).bookValue()).isEqualTo(chf("450000"));
    }

    @Test
    void theSecuritiesReserve() {
        assertThat(ValuationRules.securitiesReserve(6943, 7811, 5, 2)).isCloseTo(520.8, within(1e-9));
        assertThat(ValuationRules.securitiesReserve(6943, 7811, 5, 6)).isZero();
        assertThat(ValuationRules.securitiesReserve(7811, 6943, 5, 2)).isZero();
    }

    @Test
    void aCurrencyGainWaitsUntilItIsRealised() {
        assertThat(ValuationRules.currencyResult(1200, 1000, 1, 0.5, false)).isEqualTo(-100);
        assertThat(ValuationRules.currencyResult(1200, 1000, 1, 1.5, false)).isZero();
        assertThat(ValuationRules.currencyResult(1200, 1000, 1, 1.5, true)).isEqualTo(100);
    }
}
