package org.bilant.loan;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.bilant.money.Money;
import org.bilant.time.BusinessCalendar;
import org.bilant.time.BusinessDayRule;
import org.bilant.time.Cycle;
import org.bilant.time.DayCount;
import org.bilant.time.Moment;
import org.bilant.time.Stub;

/** Loans, moments and rates for the property tests. */
final class RandomLoans {
    static final List<Repayment> PLANS = List.of(Repayment.FIXED, Repayment.CONSTANT, Repayment.ANNUITY);
    private static final List<Integer> FREQUENCIES = List.of(1, 2, 3, 4, 6, 12);

    private RandomLoans() {}

    static LoanBuilder regular(Random random) {
        int frequency = pick(random, FREQUENCIES);
        LoanBuilder loan = Loan.builder()
                .nominal(Money.of("250000", "EUR"))
                .coupon(pick(random, List.of(0.0, Math.abs(tiny(random)), -0.005, 0.12 * random.nextDouble(), 0.05)))
                .repayment(pick(random, PLANS))
                .frequency(frequency)
                .balloon(pick(random, List.of(0.0, 0.0, 0.3, 1.0)))
                .redemption(pick(random, List.of(100.0, 102.5)));
        if (random.nextBoolean()) {
            return loan.term((1.0 + random.nextInt(30 * frequency)) / frequency);
        }
        LocalDate bought = date(random);
        return loan.runningOn(bought)
                .matures(bought.plusDays(1 + random.nextInt(11_000)))
                .basis(pick(random, List.of(0, 1, 4)));
    }

    static Loan any(Random random) {
        LoanBuilder loan = regular(random);
        if (random.nextInt(3) == 0) {
            return loan.repayment(random.nextBoolean() ? drawn(random) : pick(random, PLANS))
                    .build();
        }
        LocalDate issued = date(random);
        Repayment plan = pick(random, PLANS);
        loan.issued(issued)
                .matures(issued.plusDays(800 + random.nextInt(8_000)))
                .repayment(plan)
                .dayCount(pick(random, List.of(DayCount.values())))
                .equalCoupons(random.nextBoolean())
                .stub(pick(random, List.of(Stub.values())))
                .businessDays(pick(random, List.of(BusinessDayRule.values())), BusinessCalendar.TARGET)
                .adjustedAccrual(random.nextBoolean());
        if (random.nextInt(3) == 0) {
            loan.capitalisedUntil(Moment.of(issued.plusDays(random.nextInt(700))));
        }
        if (random.nextInt(3) == 0) {
            loan.resets(RateResets.of(Map.of(issued.plusDays(100), 0.02, issued.plusDays(500), 0.06)));
        }
        if (plan.kind() != Repayment.Kind.FIXED && random.nextInt(3) == 0) {
            loan.repaymentEvery(Cycle.months(1 + random.nextInt(12)));
        }
        return loan.build();
    }

    static Repayment drawn(Random random) {
        DoubleStream early = random.ints(random.nextInt(40), 0, 4).asDoubleStream();
        return Repayment.drawn(DoubleStream.concat(early, DoubleStream.of(2)).toArray());
    }

    /** A moment before the end, one time in four the start of a period. */
    static Moment during(Loan loan, Random random) {
        LoanPeriod period = pick(random, loan.periods());
        double part = random.nextInt(4) == 0 ? 0 : random.nextDouble();
        if (!loan.isDated()) {
            return Moment.of(period.start().years() + 0.99 * part / loan.frequency());
        }
        long days = period.end().date().toEpochDay() - period.start().date().toEpochDay();
        return Moment.of(period.start().date().plusDays((long) (part * (double) days)));
    }

    static LocalDate date(Random random) {
        return LocalDate.of(2015, 1, 1).plusDays(random.nextInt(4_000));
    }

    static double rate(Random random) {
        return -0.03 + 0.18 * random.nextDouble();
    }

    static double tiny(Random random) {
        return (random.nextBoolean() ? 1 : -1) * Math.pow(10, -2 - 14 * random.nextDouble());
    }

    static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
