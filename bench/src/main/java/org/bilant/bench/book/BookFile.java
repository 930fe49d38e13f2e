package org.bilant.bench.book;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;
import org.bilant.ledger.Holding;
import org.bilant.loan.Loan;
import org.bilant.loan.Repayment;
import org.bilant.money.Money;

/** A seeded book of holdings, all held at the closing: 1 to 30 years, prices 80 to 120, and a fifth amortising. */
record BookFile(Path path, int size) {
    static final LocalDate CLOSING = LocalDate.of(2025, 12, 31);

    private static final int CHECKED_EVERY = 997;

    private record Line(
            String id,
            LocalDate bought,
            LocalDate matures,
            BigDecimal coupon,
            BigDecimal price,
            int nominal,
            int frequency,
            Repayment repayment) {
        static Line drawn(int number, Random random) {
            int plan = random.nextInt(10);
            return new Line(
                    "XS" + (1_000_000_000 + number),
                    CLOSING.minusDays(random.nextInt(5 * 365)),
                    CLOSING.plusDays(365 + random.nextInt(24 * 365)),
                    BigDecimal.valueOf(125L * random.nextInt(64), 3),
                    BigDecimal.valueOf(80_000 + random.nextInt(40_001), 3),
                    1000 * (1 + random.nextInt(5000)),
                    1 + random.nextInt(2),
                    plan == 0 ? Repayment.ANNUITY : plan == 1 ? Repayment.CONSTANT : Repayment.FIXED);
        }

        String text() {
            return id + "," + bought + "," + matures + "," + coupon + "%," + price + "," + nominal + ",EUR," + frequency
                    + "," + repayment.kind().name().toLowerCase(Locale.ROOT) + "\n";
        }

        Holding holding() {
            Money amount = Money.of(nominal, "EUR");
            Loan loan = Loan.builder()
                    .nominal(amount)
                    .coupon(coupon.movePointLeft(2).doubleValue())
                    .runningOn(bought)
                    .matures(matures)
                    .frequency(frequency)
                    .repayment(repayment)
                    .equalCoupons(true)
                    .build();
            return Holding.builder(loan)
                    .nominal(amount)
                    .price(price.doubleValue())
                    .bought(bought)
                    .build();
        }
    }

    static BookFile write(Path path, int size) throws IOException {
        Random random = new Random(size);
        try (Writer out = Files.newBufferedWriter(path)) {
            out.write("id,settlement,maturity,coupon,price,nominal,currency,frequency,repayment\n");
            for (int number = 0; number < size; number++) {
                out.write(Line.drawn(number, random).text());
            }
        }
        return new BookFile(path, size);
    }

    /** Checks that a valuation has every holding, in order, and that a sample has the Java API's figures. */
    void check(Path valuation) throws IOException {
        Random random = new Random(size);
        try (BufferedReader in = Files.newBufferedReader(valuation)) {
            in.readLine();
            for (int number = 0; number < size; number++) {
                Line line = Line.drawn(number, random);
                String row = String.valueOf(in.readLine());
                if (!row.startsWith(line.id + ",") || (number % CHECKED_EVERY == 0 && !agrees(row, line.holding()))) {
                    throw new IllegalStateException(line + " is valued as " + row);
                }
            }
        }
    }

    private static boolean agrees(String row, Holding holding) {
        String[] cells = row.split(",", -1);
        return Double.parseDouble(cells[1]) == holding.effectiveYield()
                && Money.of(cells[3], "EUR").equals(holding.position(CLOSING).bookValue());
    }
}
