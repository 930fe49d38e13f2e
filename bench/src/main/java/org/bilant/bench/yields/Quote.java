package org.bilant.bench.yields;

import java.time.LocalDate;
import java.util.Random;
import org.bilant.loan.Loan;
import org.bilant.loan.Repayment;

/**
 * A loan's terms and a purchase of it, as plain data. Interest accrues actual/actual, and no period is odd.
 *
 * @param price clean, per 100 outstanding
 */
record Quote(LocalDate issued, LocalDate matures, double coupon, int frequency, LocalDate settles, double price) {
    /** Bonds with 1 to 30 years to run, paying once or twice a year. */
    static Quote[] bonds(int count) {
        Random random = new Random(1);
        Quote[] book = new Quote[count];
        for (int i = 0; i < count; i++) {
            book[i] = drawn(random, 2 + random.nextInt(29), 1 + random.nextInt(2));
        }
        return book;
    }

    /** Loans of 360 months. */
    static Quote[] mortgages(int count) {
        Random random = new Random(2);
        Quote[] book = new Quote[count];
        for (int i = 0; i < count; i++) {
            book[i] = drawn(random, 30, 12);
        }
        return book;
    }

    /** Bought in its first year. It is dated the 27th at the latest: after that, Strata's February coupons differ. */
    private static Quote drawn(Random random, int years, int frequency) {
        LocalDate issued = LocalDate.of(2015 + random.nextInt(10), 1 + random.nextInt(12), 1 + random.nextInt(27));
        return new Quote(
                issued,
                issued.plusYears(years),
                random.nextInt(65) / 800.0,
                frequency,
                issued.plusDays(1 + random.nextInt(364)),
                80 + 40 * random.nextDouble());
    }

    /** Bilant's effective yield, from nothing but these fields. */
    double effectiveYield(Repayment plan) {
        return Loan.builder()
                .coupon(coupon)
                .frequency(frequency)
                .repayment(plan)
                .issued(issued)
                .matures(matures)
                .build()
                .after(settles)
                .effectiveYield(price);
    }
}
