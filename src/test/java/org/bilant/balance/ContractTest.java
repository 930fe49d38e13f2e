package org.bilant.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bilant.balance.Examples.B;
import static org.bilant.balance.Examples.EUROS;
import static org.bilant.balance.Examples.L1;
import static org.bilant.balance.Examples.assertFigure;
import static org.bilant.balance.Examples.assertPercent;
import static org.bilant.balance.Examples.contract;
import static org.bilant.balance.Examples.euros;
import static org.bilant.balance.Examples.fund;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bilant.life.MortalityTable;
import org.junit.jupiter.api.Test;

class ContractTest {
    private static final Closing YEAR_END = EUROS.on(LocalDate.of(2025, 12, 31));

    @Test
    void aPureEndowmentIsAClassicalReserve() {
        Contract pure = contract(1000, 10).deaths(0.01).paidOnDeath(0).build();
        assertFigure(fund(B, pure).liabilityValue(0.08), "1090.2619");
        assertPercent(Crediting.technicalRate(0.08, 0.06), "-1.851852");
    }

    @Test
    void deathsComeBeforeLapses() {
        Contract leaving = contract(1000, 10).deaths(0.01).lapses(0.05).build();
        List<Payment> payments = leaving.payments(EUROS, 0);
        assertFigure(payments.get(0).amount(), "59.5000");
        assertFigure(payments.get(1).amount(), "55.9597");
        assertFigure(payments.get(9).amount(), "575.7437");
        assertPercent(fund(B, leaving).servableRate(), "9.536252");
    }

    @Test
    void aFinalPartYearHasItsPartOfTheDeathsAndNoLapse() {
        Contract contract = contract(1000, 1.5)
                .deaths(0.1)
                .lapses(0.5)
                .paidOnDeath(0)
                .paidOnSurrender(0.8)
                .build();
        assertThat(contract.payments(EUROS, 0))
                .containsExactly(new Payment(1, euros(360)), new Payment(1.5, euros(427.5)));
    }

    @Test
    void aDatedContractCountsAnniversaries() {
        Contract dated = Contract.builder(euros(1000))
                .matures(LocalDate.of(2028, 12, 31))
                .lapses(0.5)
                .build();
        assertThat(dated.payments(YEAR_END, 0))
                .containsExactly(
                        new Payment(1, euros(500)), new Payment(2, euros(250)), new Payment(1096 / 365.0, euros(250)))
                .isEqualTo(contract(1000, 3).lapses(0.5).build().payments(YEAR_END, 0));
        assertThatThrownBy(() -> dated.payments(EUROS, 0)).hasMessageContaining("needs a closing date");
        assertThatThrownBy(() -> dated.payments(EUROS.on(LocalDate.of(2029, 1, 1)), 0))
                .hasMessageEndingWith("`matures` must not precede the closing date 2029-01-01, but is 2028-12-31");
    }

    @Test
    void aFuturePremiumEarnsFromItsOwnDate() {
        assertPercent(
                fund(B, contract(1000, 10).premium(2, euros(500), 0.8).build()).servableRate(), "8.219176");
        assertThatThrownBy(() ->
                        fund(B, contract(1000, 10).premium(10, euros(500), 1).build()))
                .hasMessageContaining("`premiums` must be paid before the term");
    }

    /** Half leave each year: 500, then (500 + 50) / 2, then that again and the 25 paid in. */
    @Test
    void onlyThoseWhoRemainPayPremiums() {
        Contract saving =
                contract(1000, 3).lapses(0.5).yearlyPremium(euros(100)).build();
        assertThat(saving.payments(EUROS, 0))
                .extracting(Payment::amount)
                .containsExactly(euros(500), euros(275), euros(300));
        assertFigure(
                fund(Assets.builder(EUROS).build(), saving).withReinvestment(0).assetValue(), "75");
    }

    @Test
    void badProbabilitiesAndAgesAreRefused() {
        assertThatThrownBy(() -> contract(1, 5).lapses(0.1, 1.5))
                .hasMessage("`lapses` must lie between 0% and 100%, but is 150% in year 2");
        MortalityTable table = MortalityTable.fromSurvivors(30, 100, 99, 98);
        assertThatThrownBy(() -> contract(1, 5).mortality(table, 29))
                .hasMessageContaining("outside the mortality table");
        assertThatThrownBy(() -> fund(B, L1, contract(1, 5).mortality(table, 30).build()))
                .hasMessageStartingWith("`liabilities` entry 2: the year from age 32 to 33 is outside");
    }

    @Test
    void creditingMoreThanTheServableRateLowersIt() {
        Balance fund = fund(B, L1);
        assertPercent(fund.rolledForward(fund.servableRate()).servableRate(), "8.770928");
        Balance later = fund.rolledForward(0.12);
        assertThat(later.liabilities().reserve()).isEqualTo(euros(1120));
        assertPercent(later.servableRate(), "8.417938");
        assertPercent(later.minimumReinvestment(0.09), "7.763985");
    }

    @Property(seed = "26", tries = 300)
    void creditingTheServableRateForAYearLeavesItUnchanged(@ForAll long seed) {
        Random random = new Random(seed);
        boolean dated = random.nextBoolean();
        Closing closing = dated ? EUROS.on(LocalDate.of(2025 + random.nextInt(4), 12, 31)) : EUROS;
        Assets.Builder assets = Assets.builder(closing).perpetual(random.nextDouble(), 5);
        for (int k = 0; k < 12; k++) {
            assets.income(random.nextInt(60) / 4.0, 30).principal(random.nextInt(60) / 4.0, 200);
        }
        MortalityTable law = MortalityTable.makeham(0.0005, 0.00007, 1.1);
        Balance fund = fund(
                        assets.build(),
                        contract(800, 4 + random.nextInt(40) / 4.0)
                                .mortality(law, 40 + random.nextInt(40))
                                .lapses(0.1, 0.02, 0.05)
                                .paidOnSurrender(0.95)
                                .yearlyPremium(euros(20))
                                .premium(random.nextInt(12) / 4.0, euros(100), 0.7)
                                .build(),
                        contract(300, random.nextInt(12) / 4.0).build(),
                        contract(200, 1 + random.nextInt(6))
                                .credited(0.03)
                                .lapses(0.1)
                                .build(),
                        Commitment.of("EUR", new double[] {0, 1, 2, 3}, new double[] {-20, -10, 50, 400}, 0.03))
                .withShare(0.9);
        double first = 0.01 + 0.08 * random.nextDouble();
        fund = dated ? fund.withReinvestment(first) : fund.withReinvestment(first, 0.03, 0.05);
        double rate = fund.servableRate();
        assertThat(fund.rolledForward(rate).servableRate()).isCloseTo(rate, within(1e-11));
        assertThat(fund.rolledForward(rate).rolledForward(rate).servableRate()).isCloseTo(rate, within(1e-11));
        assertThat(fund.rolledForward(rate + 0.01).servableRate()).isLessThan(rate);
    }
}
