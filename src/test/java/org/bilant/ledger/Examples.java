package org.bilant.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.bilant.loan.Loan;
import org.bilant.loan.LoanBuilder;
import org.bilant.money.Money;
import org.bilant.time.Moment;

/** The bonds of the worked examples. */
final class Examples {
    /** Multiplies a holding so that cents show the four decimals that the sources print, and one more. */
    static final double MAGNIFIED = 1000;

    private Examples() {}

    static Money chf(String amount) {
        return Money.of(amount, "CHF");
    }

    static Moment year(double years) {
        return Moment.of(years);
    }

    static Moment day(String date) {
        return Moment.of(LocalDate.parse(date));
    }

    /** Dasen's bond: 1,000 at 3.5% for ten years. */
    static LoanBuilder canton() {
        return Loan.builder().nominal(chf("1000")).coupon(0.035).term(10);
    }

    /** Ten of them, bought for 9,594.50. */
    static HoldingBuilder lot() {
        return Holding.builder(canton().build()).quantity(10).price(95.945);
    }

    static HoldingBuilder magnifiedLot(LoanBuilder loan) {
        return Holding.builder(loan.build()).quantity(10 * MAGNIFIED).price(95.945);
    }

    /** 100 at 2.75%, from 25 May 2021 to 25 May 2031. */
    static LoanBuilder state() {
        return Loan.builder()
                .nominal(chf("100"))
                .coupon(0.0275)
                .issued(LocalDate.of(2021, 5, 25))
                .matures(LocalDate.of(2031, 5, 25));
    }

    static HoldingBuilder line() {
        return Holding.builder(state().build()).quantity(5000).price(95.945).bought(day("2023-09-14"));
    }

    static void assertMagnified(Money actual, double printed) {
        assertThat(actual.doubleValue() / MAGNIFIED).isCloseTo(printed, within(0.00007));
    }

    static <T> Money total(List<T> rows, Function<T, Money> column) {
        return rows.stream().map(column).reduce(chf("0"), Money::plus);
    }

    /** The postings of one moment, as "event: debit / credit amount". */
    static List<String> postedAt(Holding holding, Moment at) {
        return holding.journal(at).stream()
                .filter(posting -> posting.at().equals(at))
                .map(posting -> posting.event().label() + ": " + posting.debit() + " / " + posting.credit() + " "
                        + posting.amount().amount())
                .toList();
    }
}
