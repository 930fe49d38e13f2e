package org.bilant.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bilant.balance.Examples.B;
import static org.bilant.balance.Examples.EUROS;
import static org.bilant.balance.Examples.L2;
import static org.bilant.balance.Examples.assertFigure;
import static org.bilant.balance.Examples.contract;
import static org.bilant.balance.Examples.euros;
import static org.bilant.balance.Examples.fund;
import static org.bilant.life.GermanTable.THIRTY;

import java.util.List;
import org.bilant.life.Cover;
import org.bilant.life.Policy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dumas's balance sheets for an endowment of 10,000 over 25 years from age 30. */
class YieldChangeTest {
    private static Commitment policy(Cover cover, double tariff, int elapsed) {
        return Commitment.of("EUR", Policy.of(THIRTY, cover, 10_000, 25, tariff), elapsed);
    }

    private static YieldChange withPerpetual(Cover cover, double before, double after, int elapsed) {
        Commitment policy = policy(cover, before - 0.005, elapsed);
        Assets bond = Assets.builder(EUROS)
                .perpetual(1, before * policy.reserve().doubleValue())
                .build();
        return fund(bond, policy).afterYieldChange(before, after, 0.005);
    }

    private static String figures(YieldChange.Sheet sheet) {
        return sheet.assets().amount() + " " + sheet.reserve().amount() + " "
                + sheet.surplus().amount();
    }

    @ParameterizedTest
    @CsvSource({
        "0.04, 0.045, 5, 1155 1299 -144, 1155 1027 128, 1299 1299 0, false, 127.5470",
        "0.04, 0.045, 20, 6269 7053 -784, 6269 6873 -604, 7053 7053 0, true, -603.1255",
        "0.045, 0.04, 5, 1383 1229 154, 1383 1509 -126, 1229 1229 0, true, -125.9951",
        "0.045, 0.04, 20, 7811 6943 868, 7811 7124 687, 6943 6943 0, false, 686.6856"
    })
    void theTwelveSheets(
            double before,
            double after,
            int elapsed,
            String usual,
            String situation,
            String technical,
            boolean onSituation,
            String unrounded) {
        YieldChange exact = withPerpetual(Cover.ENDOWMENT, before, after, elapsed);
        YieldChange printed = exact.inWholeUnits();
        assertThat(figures(printed.usual())).isEqualTo(usual);
        assertThat(figures(printed.situation())).isEqualTo(situation);
        assertThat(figures(printed.technical())).isEqualTo(technical);
        assertThat(figures(printed.operating())).isEqualTo(onSituation ? situation : technical);
        assertThat(exact.operatesOnSituation()).isEqualTo(onSituation);
        assertFigure(exact.situation().surplus(), unrounded);
    }

    @Test
    void otherBondsAndCovers() {
        Commitment policy = policy(Cover.ENDOWMENT, 0.035, 20);
        double nominal = policy.reserve().doubleValue();
        Assets.Builder fiveYears = Assets.builder(EUROS).principal(5, nominal);
        Assets.Builder annuity = Assets.builder(EUROS);
        for (int year = 1; year <= 10; year++) {
            fiveYears.income(year, year <= 5 ? 0.04 * nominal : 0);
            annuity.principal(year, nominal * 0.04 / (1 - Math.pow(1.04, -10)));
        }
        assertThat(figures(fund(fiveYears.build(), policy)
                        .afterYieldChange(0.04, 0.045, 0.005)
                        .inWholeUnits()
                        .situation()))
                .isEqualTo("6898 6873 25");
        assertThat(figures(fund(annuity.build(), policy)
                        .afterYieldChange(0.04, 0.045, 0.005)
                        .inWholeUnits()
                        .situation()))
                .isEqualTo("6881 6873 8");
        YieldChange.Sheet pure =
                withPerpetual(Cover.PURE, 0.04, 0.045, 20).inWholeUnits().situation();
        assertThat(figures(pure)).isEqualTo("5957 6530 -573");
        assertThat(pure.total()).isEqualTo(euros(6530));
    }

    @Test
    void aTieGoesToTheTechnicalSheet() {
        assertThat(withPerpetual(Cover.ENDOWMENT, 0.04, 0.04, 20).operatesOnSituation())
                .isFalse();
        assertThat(fund(B, L2).afterYieldChange(0.1, 0.1, 0.005).operatesOnSituation())
                .isFalse();
    }

    /** 400 x (1.03 / 1.055)^5 + 600 x (1.095 / 1.055)^10: the second is promised the old net rate. */
    @Test
    void savingsContractsArePromisedTheirGuarantee() {
        YieldChange change =
                fund(B, contract(400, 5).guarantee(0.03).build(), L2[1]).afterYieldChange(0.1, 0.06, 0.005);
        assertFigure(change.technical().surplus(), "0");
        assertFigure(change.situation().assets(), "1294.4035");
        assertThat(change.situation().reserve().doubleValue())
                .isCloseTo(400 * Math.pow(1.03 / 1.055, 5) + 600 * Math.pow(1.095 / 1.055, 10), within(1e-9));
    }

    @Test
    void aBasisKeepsTheMargin() {
        assertThat(YieldChange.admissible(0.045, 0.04, 0.005)).isTrue();
        assertThat(YieldChange.admissible(0.0425, 0.04, 0.005)).isFalse();
    }

    @Test
    void matchedAssetsNeutraliseAChangeOfRates() {
        Commitment policy = policy(Cover.ENDOWMENT, 0.035, 20);
        List<MatchedYear> years = fund(Assets.builder(EUROS).build(), policy).matching(0.035);
        List<String> printed = List.of("-316.42", "-129.28", "-115.07", "-100.02", "-84.41", "9223.18");
        assertThat(years).hasSameSizeAs(printed);
        Assets.Builder matched = Assets.builder(EUROS);
        for (MatchedYear year : years) {
            assertFigure(year.liabilities(), printed.get(year.year()));
            matched.principal(year.year(), year.liabilities().doubleValue());
        }
        assertFigure(
                fund(matched.build(), policy)
                        .afterYieldChange(0.035, 0.07, 0)
                        .situation()
                        .surplus(),
                "0");
    }
}
