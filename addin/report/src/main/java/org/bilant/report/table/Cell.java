package org.bilant.report.table;

import java.time.LocalDate;
import org.bilant.money.Money;

/** One value of a result. Its type decides how each format writes it. */
public sealed interface Cell {
    /** No value. */
    static Cell blank() {
        return new Blank();
    }

    /** The value for programs: unlocalised and to full precision, without a currency. */
    String plain();

    /** The code to show beside it; empty unless it is an amount that has one. */
    default String currency() {
        return "";
    }

    /** Whether it is a number of any sort, which a column aligns to the right. */
    default boolean isFigure() {
        return this instanceof Num || this instanceof Rate || this instanceof Amount;
    }

    /** See {@link #blank}. */
    record Blank() implements Cell {
        @Override
        public String plain() {
            return "";
        }
    }

    /** Text, which may be a user's. */
    record Text(String value) implements Cell {
        @Override
        public String plain() {
            return value;
        }
    }

    /** A count, a year, a price or a ratio. */
    record Num(double value) implements Cell {
        @Override
        public String plain() {
            return decimal(value);
        }
    }

    /** A decimal rate: 0.04 is shown to people as 4%. */
    record Rate(double value) implements Cell {
        @Override
        public String plain() {
            return decimal(value);
        }
    }

    /** Money, which people see rounded to its currency's decimals. */
    record Amount(Money value) implements Cell {
        @Override
        public String plain() {
            return new TextBytes(32).addAmount(value).toString();
        }

        @Override
        public String currency() {
            return value.currency().equals(Money.NO_CURRENCY) ? "" : value.currency();
        }
    }

    /** A day. */
    record Date(LocalDate value) implements Cell {
        @Override
        public String plain() {
            return value.toString();
        }
    }

    /** True or false. */
    record Bool(boolean value) implements Cell {
        @Override
        public String plain() {
            return String.valueOf(value);
        }
    }

    private static String decimal(double value) {
        return new TextBytes(32).addNumber(value).toString();
    }
}
