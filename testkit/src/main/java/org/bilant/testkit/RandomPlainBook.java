package org.bilant.testkit;

import java.time.LocalDate;
import java.util.Random;

/** Draws a book of mostly plain bonds. Coupons in eighths on round nominals often end in half a cent, and the dates often meet. */
public final class RandomPlainBook {
    /** No bond is bought before this day. */
    public static final LocalDate ORIGIN = LocalDate.of(2020, 1, 1);

    private final Random random;

    public RandomPlainBook(long seed) {
        random = new Random(seed);
    }

    /** A CSV file of so many holdings. */
    public String text(int rows) {
        StringBuilder text = new StringBuilder(
                "id,settlement,maturity,coupon,price,nominal,currency,frequency,repayment,redemption,basis,fees,market_price\n");
        for (int i = 0; i < rows; i++) {
            LocalDate bought = day(ORIGIN, 36);
            text.append(String.join(
                    ",",
                    "H" + i,
                    bought.toString(),
                    day(bought.plusMonths(1), 120).toString(),
                    (random.nextInt(64) - 1) / 8.0 + "%",
                    String.valueOf((99_000 + random.nextInt(2000)) / 1000.0),
                    (1 + random.nextInt(5000)) + any("000", "000", "123.45", "", "000000000"),
                    any("EUR", "EUR", "JPY", "KWD"),
                    any("", "1", "2", "3", "4", "6", "12"),
                    any("", "fixed", "constant", "annuity"),
                    any("", "", "102.5"),
                    any("", "", "1", "0", "4", "30/360", "30E/360 ISDA", "3"),
                    any("", "0", "1.25"),
                    any("", "98.5", "101.125") + "\n"));
        }
        return text.toString();
    }

    /** A day within so many months, often at the end of one. */
    public LocalDate day(LocalDate after, int months) {
        LocalDate month = after.plusMonths(random.nextInt(months));
        return month.withDayOfMonth(
                Math.min(Integer.parseInt(any("1", "15", "28", "30", "31")), month.lengthOfMonth()));
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
