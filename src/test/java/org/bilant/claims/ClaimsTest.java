package org.bilant.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.assertj.core.api.ListAssert;
import org.assertj.core.data.Offset;
import org.bilant.money.Money;
import org.junit.jupiter.api.Test;

/** The examples of Sousselier (1962). */
class ClaimsTest {
    private static final Offset<Double> PRINTED = within(5e-5);
    private static final Offset<Double> EXACT = within(1e-11);
    private static final PaymentPattern USUAL = PaymentPattern.ofReal(50, 25, 15, 5, 5);

    private static Claims costing(double cost) {
        return Claims.of(USUAL, 100, cost, 0.05);
    }

    private static <T> double[] column(List<T> rows, ToDoubleFunction<T> field) {
        return rows.stream().mapToDouble(field).toArray();
    }

    @Test
    void discountedClaims() {
        Claims claims = costing(100);
        assertThat(column(claims.payments(), Claims.Payment::discounted))
                .containsExactly(new double[] {48.7950, 23.2357, 13.2776, 4.2151, 4.0144}, PRINTED);
        assertThat(claims.presentValue(0)).isCloseTo(93.5377, PRINTED);
        assertThat(claims.balancingPremium()).isCloseTo(143.9042, PRINTED);
        assertThat(claims.presentValue(1)).isCloseTo(46.9799, PRINTED);
        assertThat(claims.interest()).isCloseTo(6.4623, PRINTED);
        assertThat(claims.simpleInterest()).isCloseTo(6.2631, PRINTED);
        assertThat(0.05 * claims.steadyReserve()).isCloseTo(7, EXACT);
        assertThat(claims.presentValue(4.5)).isZero();
    }

    @Test
    void inflation() {
        Claims claims = costing(100).withInflation(0.05);
        assertThat(column(claims.payments(), Claims.Payment::inflated))
                .containsExactly(new double[] {51.2348, 26.8982, 16.9459, 5.9311, 6.2276}, PRINTED);
        assertThat(claims.requiredYield()).isCloseTo(0.1025, EXACT);
    }

    @Test
    void onlyTheNetPremiumFundsClaims() {
        assertThat(costing(68).presentValue(0)).isCloseTo(63.6057, PRINTED);
        assertThat(costing(68).technicalResult()).isCloseTo(1.3943, PRINTED);
        assertThat(costing(68).fundedShare()).isEqualTo(1);
        assertThat(100 * costing(68).withInflation(0.05).fundedShare()).isCloseTo(95.5882, PRINTED);
        assertThat(costing(80).presentValue(0)).isCloseTo(74.8302, PRINTED);
        assertThat(costing(80).technicalResult()).isCloseTo(-9.8302, PRINTED);
        assertThat(100 * costing(80).fundedShare()).isCloseTo(86.8633, PRINTED);
        assertThat(costing(80).withInflation(0.05).fundedShare()).isCloseTo(0.8125, EXACT);
    }

    @Test
    void reinsuranceCapsEachClaimAndCostsItsPremium() {
        List<Money> claims = List.of(Money.of(10, "CHF"), Money.of(25, "CHF"), Money.of(80, "CHF"));
        assertThat(Claims.retainedCost(claims, Money.of(30, "CHF"), Money.of(12, "CHF")))
                .isEqualTo(Money.of(77, "CHF"));
    }

    @Test
    void unexpiredRisk() {
        assertThat(Claims.of(USUAL, 100, 75, 0).unexpiredRisk(0.5, false))
                .isEqualTo(new Claims.UnexpiredRisk(37.5, 27.5, 32.5));
        assertThat(Claims.of(USUAL, 100, 65, 0).unexpiredRisk(0.5, false))
                .isEqualTo(new Claims.UnexpiredRisk(32.5, 32.5, 32.5));
        assertThat(Claims.of(USUAL, 100, 65, 0.21).unexpiredRisk(0.5, true).proRata())
                .isCloseTo(35.75, EXACT);
        assertThatThrownBy(() -> costing(65).unexpiredRisk(2, false)).hasMessageContaining("between 0 and 1 year");
    }

    @Test
    void twoPresentationsOfOneResult() {
        assertThat(costing(68).result(62, 68, 9)).isEqualTo(new Claims.Result(3, 3));
        assertThat(costing(68).result(68, 68, 9)).isEqualTo(new Claims.Result(-3, 9));
    }

    @Test
    void realAndBookPatterns() {
        assertThat(USUAL.book()).containsExactly(25, 37.5, 20, 10, 5, 2.5);
        assertThat(PaymentPattern.ofBook(25, 37, 20, 10, 5, 3).real()).containsExactly(50, 24, 16, 4, 6);
        assertThat(PaymentPattern.ofBook(PaymentPattern.ofReal(0.1, 0.7, 0, 0.2).book())
                        .anomalies())
                .isEmpty();
    }

    @Test
    void anomaliesAreReportedAndNeverClipped() {
        check(PaymentPattern.ofBook(23, 25, 18, 12, 8, 14).openEnded(), 2, 46, 4, 32, -8, 24)
                .containsExactly("policy year 4 pays a negative amount, -8");
        check(PaymentPattern.ofBook(12, 30, 34, 12, 4, 8).openEnded(), 0, 24, 36, 32, -8, 16)
                .containsExactly("policy year 4 pays a negative amount, -8");
        check(PaymentPattern.ofBook(15, 21, 22, 20, 9, 13).openEnded(), 8, 30, 12, 32, 8, 10)
                .isEmpty();
        check(PaymentPattern.ofBook(54, 29, 9, 4, 3, 1), -32, 108, -50, 68, -60, 66)
                .containsExactly(
                        "policy year 1 pays 108, more than the total of 100",
                        "policy year 2 pays a negative amount, -50",
                        "policy year 4 pays a negative amount, -60",
                        "the pattern does not close: its residual is -64");
        check(PaymentPattern.ofBook(30, 50, 10).openEnded(), -10, 60, 40)
                .containsExactly("the tail left for later years is negative, -10");
    }

    private static ListAssert<String> check(PaymentPattern pattern, double tail, double... real) {
        assertThat(pattern.real()).containsExactly(real);
        assertThat(pattern.tail()).isEqualTo(tail);
        return assertThat(pattern.anomalies());
    }

    @Test
    void aValuationIncludesTheTail() {
        PaymentPattern pattern = PaymentPattern.ofBook(15, 21, 22, 20, 9, 13).openEnded();
        assertThat(Claims.of(pattern, 100, 70, 0).presentValue(0)).isCloseTo(70, EXACT);
    }

    @Test
    void reservesPerHundredOfPremium() {
        assertThat(USUAL.reserves()).containsExactly(75, 37.5, 17.5, 7.5, 2.5, 0);
        List<PaymentPattern> patterns = List.of(
                USUAL,
                PaymentPattern.ofBook(25, 37, 20, 10, 5, 3),
                PaymentPattern.ofReal(30, 30, 15, 10, 5, 5, 5),
                PaymentPattern.ofBook(15, 30, 22, 13, 7, 5, 5, 3));
        assertThat(column(patterns, PaymentPattern::meanDelay))
                .containsExactly(new double[] {1.40, 1.42, 2.15, 2.17}, EXACT);
        assertThat(column(patterns, pattern -> 100 * pattern.reserveRatio(0.65, 0)))
                .containsExactly(new double[] {91, 92.3, 139.75, 141.05}, EXACT);
        assertThat(column(patterns, pattern -> 5 * pattern.reserveRatio(0.65, 0.36)))
                .containsExactly(new double[] {6.35, 6.415, 8.7875, 8.8525}, EXACT);
    }

    @Test
    void aSteadyBookReachesItsSteadyStateAndThenRunsOff() {
        List<Claims.CalendarYear> years = costing(100).runOff(1, 1, 1, 1, 1, 1, 1);
        assertThat(column(years, Claims.CalendarYear::paid))
                .containsExactly(25, 62.5, 82.5, 92.5, 97.5, 100, 100, 75, 37.5, 17.5, 7.5, 2.5);
        assertThat(column(years, Claims.CalendarYear::reserve))
                .containsExactly(75, 112.5, 130, 137.5, 140, 140, 140, 65, 27.5, 10, 2.5, 0);
        assertThat(costing(100).runOff(1, 2).get(1)).isEqualTo(new Claims.CalendarYear(2, 87.5, 187.5));
    }
}
