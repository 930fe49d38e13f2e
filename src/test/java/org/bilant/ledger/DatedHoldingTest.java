package org.bilant.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bilant.ledger.Examples.chf;
import static org.bilant.ledger.Examples.day;
import static org.bilant.ledger.Examples.line;
import static org.bilant.ledger.Examples.postedAt;
import static org.bilant.ledger.Examples.state;
import static org.bilant.ledger.Examples.total;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import org.bilant.ledger.Position.Status;
import org.bilant.loan.Loan;
import org.bilant.loan.Repayment;
import org.bilant.money.Money;
import org.bilant.testkit.Checkout;
import org.junit.jupiter.api.Test;

class DatedHoldingTest {
    @Test
    void aWholeBookToTheCent() throws IOException {
        List<String> book = Files.readAllLines(Checkout.file("testkit/src/main/resources/inputs/holdings.csv"));
        List<String> values =
                Files.readAllLines(Checkout.file("testkit/src/main/resources/inputs/holdings-at-2025-12-31.csv"));
        assertThat(book).hasSize(25);
        for (int row = 1; row < book.size(); row++) {
            String[] given = book.get(row).split(",", -1);
            String[] expected = values.get(row).split(",", -1);
            LocalDate settlement = LocalDate.parse(given[1]);
            Loan loan = Loan.builder()
                    .nominal(chf("100"))
                    .runningOn(settlement)
                    .matures(LocalDate.parse(given[2]))
                    .coupon(Double.parseDouble(given[3].replace("%", "e-2")))
                    .frequency(Integer.parseInt(given[6]))
                    .repayment(Repayment.named(given[7]).orElseThrow())
                    .build();
            Holding holding = Holding.builder(loan)
                    .bought(settlement)
                    .price(Double.parseDouble(given[4]))
                    .nominal(chf(given[5]))
                    .build();
            assertThat(holding.effectiveYield()).as(given[0]).isCloseTo(Double.parseDouble(expected[1]), within(1e-12));
            assertThat(holding.position(LocalDate.of(2025, 12, 31)))
                    .as(given[0])
                    .isEqualTo(new Position(Status.HELD, chf(expected[2]), chf(expected[3]), chf(expected[4])));
        }
    }

    @Test
    void heldFromTheDayItIsBoughtUntilTheDayItIsRepaid() {
        Holding line = line().build();
        assertThat(line.position(day("2023-09-13")).status()).isEqualTo(Status.NOT_YET_BOUGHT);
        assertThat(line.position(day("2023-09-14")).bookValue()).isEqualTo(chf("479725"));
        assertThat(line.position(day("2025-12-31")).bookValue()).isEqualTo(chf("485228.63"));
        assertThat(line.position(day("2031-05-24")).status()).isEqualTo(Status.HELD);
        assertThat(line.position(day("2031-05-25")).status()).isEqualTo(Status.REPAID);
        assertThat(line.movement(day("2032-01-01"), day("2033-01-01")).interestIncome())
                .isEqualTo(chf("0"));
    }

    @Test
    void thePurchasePaysForTheAccruedInterest() {
        // 13,750 x 112 / 366
        Holding line = line().fees(chf("120")).build();
        assertThat(postedAt(line, day("2023-09-14")))
                .containsExactly(
                        "purchase: Securities / Cash 479725.00",
                        "interest bought: Securities / Cash 4207.65",
                        "fees: Securities / Cash 120.00");
        Movement year = line.movement(day("2022-12-31"), day("2023-12-31"));
        assertThat(year.purchases()).isEqualTo(chf("479845"));
        assertThat(year.interestBought()).isEqualTo(chf("4207.65"));
        assertThat(line.ledger().get(0).opening()).isEqualTo(chf("484052.65"));
    }

    @Test
    void accruedInterestMayHaveItsOwnAccount() {
        Accounts names = Accounts.standard()
                .with(Account.SECURITIES, "2300")
                .with(Account.ACCRUED_INTEREST, "4800")
                .with(Account.INTEREST_INCOME, "7600");
        Holding line = line().accounts(names).build();
        // Accrued: 13,750 x 220 / 365 at the end of both 2024 and 2025.
        Money amortisation =
                chf("485228.63").minus(line.position(day("2024-12-31")).bookValue());
        assertThat(line.journalOfYear(2025))
                .containsExactly(
                        new Posting(day("2025-05-25"), Posting.Event.COUPON, "Cash", "4800", chf("13750")),
                        new Posting(day("2025-12-31"), Posting.Event.INTEREST, "4800", "7600", chf("13750")),
                        new Posting(day("2025-12-31"), Posting.Event.INTEREST, "2300", "7600", amortisation));
    }

    @Test
    void theFinancialYearMayEndOnAnyDay() {
        List<LedgerRow> june = line().yearEnd(Month.JUNE, 30).build().ledger();
        assertThat(june.get(0).end()).isEqualTo(day("2024-06-30"));
        assertThat(june).extracting(LedgerRow::year).containsExactly(2024, 2025, 2026, 2027, 2028, 2029, 2030, 2031);
        // Eight coupons and the discount, less the interest bought.
        assertThat(total(june, LedgerRow::interest)).isEqualTo(chf("126067.35"));
        assertThat(line().yearEnd(Month.FEBRUARY, 28).build().ledger().subList(0, 2))
                .extracting(LedgerRow::end)
                .containsExactly(day("2024-02-29"), day("2025-02-28"));
    }

    @Test
    void aQuantityCountsBondsOfTheOriginalNominal() {
        Loan serial = state().repayment(Repayment.CONSTANT).build();
        Holding holding = Holding.builder(serial)
                .quantity(10)
                .price(100)
                .bought(day("2023-09-14"))
                .build();
        assertThat(holding.position(day("2023-09-14")).outstanding()).isEqualTo(chf("800"));
    }

    @Test
    void theRepaymentsAddUpToTheNominalBought() {
        Loan mortgage = state().repayment(Repayment.ANNUITY).frequency(12).build();
        List<Posting> repayments = Holding.builder(mortgage)
                .nominal(chf("123456.78"))
                .price(99)
                .bought(day("2023-09-14"))
                .build()
                .journal()
                .stream()
                .filter(posting -> posting.event() == Posting.Event.REDEMPTION)
                .toList();
        assertThat(total(repayments, Posting::amount)).isEqualTo(chf("123456.78"));
    }

    @Test
    void yenHaveNoCents() {
        Loan loan = state().nominal(Money.of("100", "JPY")).build();
        Holding holding = Holding.builder(loan)
                .quantity(5000)
                .price(95.945)
                .bought(day("2023-09-14"))
                .build();
        assertThat(holding.position(day("2025-12-31")).bookValue()).isEqualTo(Money.of("485229", "JPY"));
        assertThat(holding.journal())
                .allMatch(posting -> posting.amount().amount().scale() == 0);
    }
}
