package org.bilant.loan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.bilant.money.Money;
import org.bilant.time.Moment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples of Dasen (1938), Chuard (1997) and Dumas (1920), recomputed to the digits given. */
class WorkedExamplesTest {
    @ParameterizedTest
    @CsvSource({
        "95.945, 1, 0,    0.03999943",
        "135,    1, 0,    0",
        "140,    1, 0,    -0.00410292",
        "96.445, 1, 0,    0.03936924",
        "95.945, 2, 0,    0.04035800",
        "95.945, 2, 0.04, 0.03889561"
    })
    void dasensYields(double cost, int frequency, double tax, double expected) {
        Loan bond = Loan.builder().coupon(0.035).term(10).frequency(frequency).build();
        assertThat(bond.atStart().withTax(tax).effectiveYield(cost)).isCloseTo(expected, within(5e-9));
    }

    @Test
    void dasensPriceAtFourPercent() {
        Loan bond = Loan.builder().coupon(0.035).term(10).build();
        assertThat(bond.atStart().price(0.04)).isCloseTo(95.944552, within(5e-7));
    }

    @Test
    void chuardsDrawnLoanByAllThreeRoutes() {
        Loan loan = Loan.builder()
                .coupon(0.05)
                .term(5)
                .repayment(Repayment.drawn(10, 0, 30, 20, 40))
                .build();
        RemainingFlows start = loan.atStart();
        RemainingFlows later = loan.after(2);
        double bare = later.bareOwnership(0.04);
        assertThat(start.price(0.04)).isCloseTo(103.435389, within(5e-7));
        assertThat(bare).isCloseTo(92.107925, within(5e-7));
        assertThat(later.usufruct(0.04)).isCloseTo(9.865094, within(5e-7));
        assertThat(later.price(0.04)).isCloseTo(101.973019, within(5e-7));
        assertThat(bare + 0.05 / 0.04 * (100 - bare)).isCloseTo(101.973019, within(5e-7));
        assertThat(start.retrospectivePrice(0.04, Moment.of(2), start.price(0.04)))
                .isCloseTo(101.973019, within(5e-7));
        assertThat(start.retrospectivePrice(0.04, Moment.of(2), 100)).isCloseTo(97.844444, within(5e-7));
    }

    /** The columns after the plan: P6, U6, K10, P', U', F, K6. */
    @ParameterizedTest
    @CsvSource({
        "0.04, fixed,    0.79031, 0.26211, 1.08111, 0,       0.18149, 1.16986, 1.05242",
        "0.04, constant, 0.87369, 0.15789, 1.04723, 0.36299, 0.15516, 1.94976, 1.03158",
        "0.04, annuity,  0.86883, 0.16396, 1.05040, 0.31023, 0.15986, 1.77973, 1.03279",
        "0.06, fixed,    0.70496, 0.24587, 0.92640, 0,       0.17326, 1.26248, 0.95083",
        "0.06, constant, 0.81955, 0.15037, 0.95600, 0.34651, 0.14853, 2.10413, 0.96993",
        "0.06, annuity,  0.81279, 0.15601, 0.95316, 0.29580, 0.15295, 1.92063, 0.96880"
    })
    void chuardsTable(ArgumentsAccessor row) {
        double rate = row.getDouble(0);
        Loan loan = Loan.builder()
                .coupon(0.05)
                .term(10)
                .repayment(Repayment.named(row.getString(1)).orElseThrow())
                .build();
        RemainingFlows start = loan.atStart();
        RemainingFlows later = loan.after(4);
        double pastRepayments = 0;
        double pastInterest = 0;
        for (RemainingFlows.Flow flow : start.flowsThrough(Moment.of(4))) {
            pastRepayments += flow.principal() / Math.pow(1 + rate, flow.time());
            pastInterest += flow.interest() / Math.pow(1 + rate, flow.time());
        }
        double retrospective = start.retrospectivePrice(rate, Moment.of(4), start.price(rate));
        double[] actual = {
            later.bareOwnership(rate),
            later.usufruct(rate),
            start.price(rate),
            pastRepayments,
            pastInterest,
            start.retrospectivePrice(rate, Moment.of(4), start.price(rate) + 100) - retrospective,
            retrospective
        };
        for (int i = 0; i < actual.length; i++) {
            assertThat(actual[i] / 100).isCloseTo(row.getDouble(i + 2), within(5e-6));
        }
    }

    @Test
    void atTheEndOnlyTheRedemptionIsLeft() {
        Loan loan = Loan.builder().coupon(0.05).term(10).build();
        assertThat(loan.after(10).bareOwnership(0.04)).isEqualTo(100);
        assertThat(loan.after(10).usufruct(0.04)).isZero();
        assertThatThrownBy(() -> loan.atStart().retrospectivePrice(0.04, Moment.of(10), 100))
                .hasMessage("there is no retrospective price: the loan is repaid at 10 years");
    }

    @Test
    void anAnnuityValuedAtItsOwnRate() {
        RemainingFlows flows = Loan.builder()
                .coupon(0.05)
                .term(6)
                .repayment(Repayment.ANNUITY)
                .build()
                .atStart();
        double annuity = (1 - Math.pow(1.05, -6)) / 0.05;
        assertThat(flows.price(0.05)).isCloseTo(100, within(1e-12));
        assertThat(flows.bareOwnership(0.05)).isCloseTo(100 * 6 * Math.pow(1.05, -7) / annuity, within(1e-12));
    }

    @Test
    void dumasPerpetualBonds() {
        Loan loan = Loan.builder().coupon(0.04).repayment(Repayment.PERPETUAL).build();
        assertThat(loan.atStart().price(0.045)).isCloseTo(88.888889, within(5e-7));
        assertThat(loan.toBuilder().coupon(0.045).build().after(7).price(0.04)).isCloseTo(112.5, within(1e-12));
        assertThat(loan.atStart().effectiveYield(80)).isCloseTo(0.05, within(1e-15));
        assertThat(loan.atStart().duration(0.05)).isCloseTo(21, within(1e-12));
        assertThat(loan.atStart().retrospectivePrice(0.05, Moment.of(12), 80)).isCloseTo(80, within(1e-11));
    }

    @Test
    void dumasSinkingTerm() {
        assertThat(Repayment.sinkingTerm(0.0425, 0.0025)).isCloseTo(69.4439, within(5e-5));
        assertThat(Repayment.sinkingTerm(0, 0.02)).isEqualTo(50);
        Loan loan = Loan.builder()
                .coupon(0.0425)
                .repayment(Repayment.ANNUITY)
                .instalment(Money.of("4.5", Money.NO_CURRENCY))
                .build();
        assertThat(loan.periods()).hasSize(70);
    }
}
