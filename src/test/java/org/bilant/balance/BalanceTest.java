package org.bilant.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bilant.balance.Examples.B;
import static org.bilant.balance.Examples.B15;
import static org.bilant.balance.Examples.EUROS;
import static org.bilant.balance.Examples.L1;
import static org.bilant.balance.Examples.L2;
import static org.bilant.balance.Examples.assertFigure;
import static org.bilant.balance.Examples.assertPercent;
import static org.bilant.balance.Examples.contract;
import static org.bilant.balance.Examples.euros;
import static org.bilant.balance.Examples.fund;
import static org.bilant.balance.Examples.zeroCoupon;

import java.util.ArrayList;
import java.util.List;
import org.bilant.balance.BreakEvens.Label;
import org.bilant.balance.BreakEvens.Outcome;
import org.bilant.host.Budget;
import org.bilant.host.Limit;
import org.bilant.host.Limits;
import org.bilant.ledger.Holding;
import org.bilant.loan.Loan;
import org.bilant.loan.LoanBuilder;
import org.bilant.loan.Repayment;
import org.bilant.money.Money;
import org.bilant.time.Moment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BalanceTest {
    @Test
    void fundamentalEquation() {
        Balance fund = fund(B, L2);
        assertFigure(fund.assetValue(), "1294.4035");
        assertFigure(fund.liabilityValue(0.08), "1162.5064");
        assertFigure(fund.surplus(0.08), "131.8971");
        assertPercent(fund.servableRate(), "9.433671");
        assertPercent(fund(B, L1).servableRate(), "8.770928");
    }

    @Test
    void reinvestmentMayVaryByYear() {
        assertPercent(
                fund(B, L1).withReinvestment(0.1, 0.09, 0.08, 0.07, 0.06, 0.05).servableRate(), "8.624092");
    }

    @Test
    void minimumReinvestment() {
        assertPercent(fund(B, L1).minimumReinvestment(0.09), "6.779889");
        assertPercent(fund(B, L2).minimumReinvestment(0.09), "2.292147");
        assertPercent(fund(B15, L1).minimumReinvestment(0.095), "5.377009");
        List<BreakEvens.Point> both = fund(B15, L1).breakEvens(0.095).all();
        assertThat(both).extracting(BreakEvens.Point::label).containsExactly(Label.MAX, Label.MIN);
        assertPercent(both.get(0).rate(), "1.373976");
    }

    @Test
    void aMissingMinimumSaysWhatThereIsInstead() {
        assertThatThrownBy(() -> fund(zeroCoupon(15), L1).minimumReinvestment(0.09))
                .hasMessageEndingWith("missed at every rate above 12.02761% (break-evens: max 12.02761%)");
        assertPercent(fund(zeroCoupon(15), L1).breakEvens(0.09).all().get(0).rate(), "12.027607");
        assertThatThrownBy(() -> fund(B15, L1).minimumReinvestment(0.09))
                .hasMessageEndingWith("9% is met at every rate between -90% and 1000%");
        assertThat(fund(zeroCoupon(10), L1).breakEvens(0.1).outcome()).isEqualTo(Outcome.EXACTLY);
        assertThat(fund(zeroCoupon(10), L1).breakEvens(0.11).outcome()).isEqualTo(Outcome.NEVER);
    }

    @Test
    void aTouchIsNoMinimum() {
        Assets around =
                Assets.builder(EUROS).principal(0, 100).principal(2, 121).build();
        BreakEvens touch = fund(around, contract(220, 1).build()).breakEvens(0);
        assertThat(touch.all()).extracting(BreakEvens.Point::label).containsExactly(Label.TOUCH);
        assertThat(touch.outcome()).isEqualTo(Outcome.ALWAYS);
        assertThatThrownBy(touch::minimum).hasMessageContaining("met at every rate");
    }

    @Test
    void oneRatePerGeneration() {
        Contract first = contract(400, 5).credited(0.08).build();
        assertPercent(fund(B, first, L2[1]).servableRate(), "9.824276");
        Balance allFixed = fund(B, first, contract(600, 10).credited(0.1).build());
        assertFigure(allFixed.surplus(0), "-13.7828");
        assertThatThrownBy(allFixed::servableRate).hasMessageContaining("every contract has its own");
        assertThatThrownBy(fund(B, contract(400, 5).credited(0.4).build(), L2[1])::servableRate)
                .hasMessage("there is no servable rate: the assets are worth 1,294.40 EUR,"
                        + " and the contracts with their own rate already take 1,607.57 EUR");
    }

    @Test
    void uncertainFlowsCountAtTheirExpectation() {
        Assets.Builder assets = Assets.builder(EUROS)
                .uncertain(10, euros(0), euros(1200), 0.4)
                .uncertain(10, euros(0), euros(2000), 0.6);
        for (int year = 1; year <= 10; year++) {
            assets.uncertain(year, euros(30), euros(0), 0.5).uncertain(year, euros(70), euros(0), 0.5);
        }
        assertPercent(fund(assets.build(), L1).servableRate(), "8.868881");
        assertThatThrownBy(() -> assets.uncertain(1, euros(1), euros(0), 1.2))
                .hasMessage("`probability` must lie between 0% and 100%, but is 120%");
    }

    @Test
    void loadingsTakeFromIncomeOnly() {
        Balance loaded = fund(B, L1).withShare(0.85);
        assertPercent(loaded.servableRate(), "7.805549");
        assertPercent(loaded.liquidationRate(), "10");
    }

    @Test
    void liquidationRate() {
        Balance fund = fund(B, contract(950, 10).build());
        assertPercent(fund.liquidationRate(), "10.843441");
        assertPercent(fund.liquidationMargin(0.12), "-1.156559");
        Assets mixed =
                Assets.builder(EUROS).principal(1, 230).principal(2, -132).build();
        assertThatThrownBy(fund(mixed, contract(100, 1).build())::liquidationRate)
                .hasMessage("there is no single liquidation rate: 2 rates solve the equation (10%, 20%)");
    }

    @Test
    void durationGap() {
        Immunisation gap = fund(B, L1).immunisation(0.1, 0.1);
        assertFigure(gap.assetDuration(), "6.7590");
        assertFigure(gap.durationGap(), "-3.2410");
        assertFigure(gap.sensitivity(), "2946.342");
        assertFigure(gap.immunisingDuration(), "10");
        assertThat(gap.immunised()).isFalse();
        assertThat(fund(zeroCoupon(10), L1).immunisation(0.07, 0.1).immunised()).isTrue();
    }

    @Test
    void restatedLiability() {
        Balance fund = fund(B, L1).withReinvestment(0.045);
        assertPercent(fund.servableRate(), "8.344662");
        assertFigure(fund.restated(0.07).liability(), "1435.1995");
        assertThat(fund.restated(0.07).reserve()).isEqualTo(euros(1000));
        assertThat(fund.restated(fund.servableRate()).stopSelling()).isFalse();
        assertThat(fund.restated(0.09).stopSelling()).isTrue();
        assertFigure(fund.restated(0.09).reserve(), "1524.4110");
        Balance guaranteed = fund(B, contract(1000, 10).guarantee(0.09).build());
        assertFigure(guaranteed.withReinvestment(0.045).restated().reserve(), "1524.4110");
    }

    @Test
    void challet() {
        Challet challet = fund(B, L1).challet(euros(950));
        assertPercent(challet.rate(), "9.380303");
        assertPercent(challet.impliedYield(0.12), "9.002636");
        assertThat(challet.impliedYield(challet.rate())).isCloseTo(challet.rate(), within(1e-13));
        assertPercent(challet.fullDistributionRate(euros(114)), "12");
        assertThat(challet.fullDistribution(euros(114))).isEqualTo(Stance.RISK);
        assertFigure(challet.reserve(0.09), "1035.500");
        assertFigure(challet.deferred(euros(114), 0.09), "28.500");
    }

    @Test
    void meanYieldAndItsRange() {
        MeanYield trmp = fund(B, L1).withReinvestment(0.045).meanYield(10);
        assertPercent(trmp.rate(), "8.344662");
        assertThat(trmp.stance(0.1)).isEqualTo(Stance.RISK);
        MeanYield.Range range = trmp.range(0.045, 0.1);
        assertPercent(range.lowest().rate(), "8.344662");
        assertPercent(range.highest().rate(), "10");
        assertThat(range.lowest().stance(0.09)).isEqualTo(Stance.RISK);
        assertThat(range.highest().stance(0.09)).isEqualTo(Stance.MARGIN);
        assertThat(range.highest().stance(0.1)).isEqualTo(Stance.NEUTRAL);

        MeanYield.Range dipping = fund(B15, L1).meanYield(10).range(0.01, 0.06);
        assertPercent(dipping.lowest().rate(), "9.448376");
        assertPercent(dipping.lowest().reinvestment(), "3.370163");
        assertPercent(dipping.highest().rate(), "9.536823");
        assertPercent(fund(B15, L1).withReinvestment(0.01).meanYield(10).rate(), "9.521201");
    }

    /** 50 a year for ever is worth 50 / T, and its duration is (1 + T) / T. */
    @Test
    void perpetualIncome() {
        Balance fund = fund(Assets.builder(EUROS).perpetual(1, 50).build(), L1);
        assertFigure(fund.assetValue(), "833.333333");
        assertFigure(fund.withReinvestment(0.25, 0.25, 0.05).assetValue(), "712");
        assertPercent(fund.liquidationRate(), "5");
        assertFigure(fund.assetDuration(0.04), "26");
        assertPercent(fund.meanYield(11).range(0.02, 0.3).lowest().reinvestment(), "10");
        assertPercent(fund.breakEvens(0.05).all().get(0).rate(), "5");
        assertThatThrownBy(fund.withReinvestment(0)::servableRate)
                .hasMessageContaining("perpetual income has no value");
    }

    /** 50 a year for two years, then 60 a year for ever, each in equal coupons; valued at 21%. */
    @ParameterizedTest
    @CsvSource({"1, 2", "4, 1", "2, 2"})
    void aRevisedPerpetualLoanRepeatsItsLastCoupons(int before, int after) {
        LoanBuilder loan = Loan.builder().nominal(euros(1000)).repayment(Repayment.PERPETUAL);
        Holding holding = Holding.builder(loan.coupon(0.05).frequency(before).build())
                .price(100)
                .revision(Moment.of(2), loan.coupon(0.06).frequency(after).build(), Holding.Treatment.KEEP_RATE)
                .build();
        double first = 50.0 / before * (1 - Math.pow(1.21, -2)) / (Math.pow(1.21, 1.0 / before) - 1);
        double rest = 60.0 / after * Math.pow(1.21, -2) / (Math.pow(1.21, 1.0 / after) - 1);

        Money value = fund(Assets.builder(EUROS).holding(holding).build(), L1).marketValue(0.21);

        assertThat(value.doubleValue()).isCloseTo(first + rest, within(1e-10));
    }

    @Test
    void currenciesDoNotMix() {
        assertThatThrownBy(() -> fund(B, L1, Contract.of(Money.of("5", "CHF"), 3)))
                .hasMessage(
                        "`liabilities` entry 2: currencies do not mix: this is in CHF, but the balance sheet is in EUR");
        assertThatThrownBy(() -> Balance.of(B, Liabilities.of(Closing.in("CHF"), List.of()), 0))
                .hasMessageContaining("the assets are in EUR and the liabilities in CHF");
    }

    @Test
    void anotherReinvestmentRateCostsNothingPerContract() {
        List<Contract> book = new ArrayList<>();
        for (int k = 0; k < 20_000; k++) {
            book.add(contract(0.05, 1 + k % 20).deaths(0.01).lapses(0.05).build());
        }
        Balance fund = Balance.of(B, Liabilities.of(EUROS, book), 0.06)
                .chargedTo(new Budget(Limits.defaults().with(Limit.STEPS, 2_000)));
        double rate = fund.withReinvestment(0.1).servableRate();
        assertPercent(rate, "10");
    }
}
