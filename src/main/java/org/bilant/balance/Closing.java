package org.bilant.balance;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.bilant.host.ValuationException;
import org.bilant.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * When, and in which currency, a balance sheet is drawn up. Immutable.
 *
 * <p>Without a date, times are plain years. With one, a time is the days since that date over 365, and a number of
 * years stands for that anniversary of the date.
 */
public final class Closing {
    private static final double DAYS_A_YEAR = 365;
    private static final int YEAR_ENDS_KEPT = 128;
    private static final int MOST_CALENDAR_YEARS = 1_000_000;

    private final String currency;
    private final @Nullable LocalDate date;
    private final double[] yearEnds;

    private Closing(String currency, @Nullable LocalDate date) {
        this.currency = currency;
        this.date = date;
        yearEnds = new double[date == null ? 0 : YEAR_ENDS_KEPT];
        for (int year = 0; date != null && year < yearEnds.length; year++) {
            yearEnds[year] = time(date.plusYears(year));
        }
    }

    /** An undated closing in a currency, such as {@code "EUR"}. */
    public static Closing in(String currency) {
        return new Closing(Money.zero(currency).currency(), null);
    }

    /** This closing on a calendar date. */
    public Closing on(LocalDate date) {
        return new Closing(currency, date);
    }

    /** The currency of every amount. */
    public String currency() {
        return currency;
    }

    /** The date, if there is one. */
    public Optional<LocalDate> date() {
        return Optional.ofNullable(date);
    }

    /** The time of a date: its days after this closing over 365, and negative before it. */
    public double time(LocalDate day) {
        if (date == null) {
            throw ValuationException.outOfDomain(
                    "the date " + day + " needs a closing date: give the balance sheet one with `at`");
        }
        return (double) (day.toEpochDay() - date.toEpochDay()) / DAYS_A_YEAR;
    }

    /** The day nearest to a time, if this closing has a date. */
    public Optional<LocalDate> dateOf(double time) {
        return date().map(start -> start.plusDays((long) Math.rint(time * DAYS_A_YEAR)));
    }

    /** The time that lies a number of years ahead; between two anniversaries it is interpolated. */
    double time(double years) {
        if (date == null || years > MOST_CALENDAR_YEARS) {
            return years;
        }
        int whole = (int) years;
        return yearEnd(whole) + (years - whole) * (yearEnd(whole + 1) - yearEnd(whole));
    }

    /** The time at which a year, counted from 1, ends. */
    double yearEnd(int year) {
        if (date == null) {
            return year;
        }
        return year < yearEnds.length ? yearEnds[year] : time(date.plusYears(year));
    }

    /** The year, counted from 1, in which a time falls; a year includes its end, and the closing itself is year 0. */
    int yearOf(double time) {
        int year = (int) Math.min(Math.ceil(time), MOST_CALENDAR_YEARS);
        while (year > 0 && yearEnd(year - 1) >= time) {
            year--;
        }
        return year;
    }

    Closing next() {
        return date == null ? this : on(date.plusYears(1));
    }

    /** A time ahead of this closing, as the {@link #next} one counts it. */
    double fromNext(double time) {
        double left = time - yearEnd(1);
        // Whole days again, so that the flows of one date still net.
        double inDays = Math.rint(left * DAYS_A_YEAR) / DAYS_A_YEAR;
        return date != null && Math.abs(left - inDays) < 1e-9 ? inDays : left;
    }

    Money money(double amount) {
        return Money.of(amount, currency);
    }

    /** The amount as a number, unless it is in another currency. */
    double amount(Money money) {
        checkCurrency(money.currency());
        return money.doubleValue();
    }

    void checkCurrency(String other) {
        if (!currency.equals(other)) {
            throw ValuationException.outOfDomain(
                    "currencies do not mix: this is in " + other + ", but the balance sheet is in " + currency);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Closing closing
                && currency.equals(closing.currency)
                && Objects.equals(date, closing.date);
    }

    @Override
    public int hashCode() {
        return Objects.hash(currency, date);
    }

    @Override
    public String toString() {
        return date == null ? currency : currency + " on " + date;
    }
}
