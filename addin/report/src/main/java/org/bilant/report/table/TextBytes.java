package org.bilant.report.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.bilant.figures.WrittenNumbers;
import org.bilant.money.Money;

/** Builds text as UTF-8, and writes figures into it without a string for each. A large book has millions of them. */
public final class TextBytes {
    private static final int DIGITS_OF_A_LONG = 18;

    /** The two digits of each number below 100. */
    private static final byte[] PAIRS = new byte[200];

    static {
        for (int i = 0; i < 100; i++) {
            PAIRS[2 * i] = (byte) ('0' + i / 10);
            PAIRS[2 * i + 1] = (byte) ('0' + i % 10);
        }
    }

    private byte[] bytes;
    private int length;

    /** It grows beyond that many bytes if it must. */
    public TextBytes(int capacity) {
        bytes = new byte[capacity];
    }

    /** Adds a character of ASCII. */
    public TextBytes add(char ascii) {
        makeRoom(1);
        bytes[length++] = (byte) ascii;
        return this;
    }

    /** Adds what is in UTF-8 already. */
    public TextBytes add(byte[] encoded) {
        makeRoom(encoded.length);
        System.arraycopy(encoded, 0, bytes, length, encoded.length);
        length += encoded.length;
        return this;
    }

    public TextBytes add(String text) {
        int count = text.length();
        makeRoom(count);
        for (int i = 0; i < count; i++) {
            char c = text.charAt(i);
            if (c >= 0x80) {
                return add(text.getBytes(UTF_8));
            }
            bytes[length + i] = (byte) c;
        }
        length += count;
        return this;
    }

    /** Adds {@code digits} with a point before so many of them, and a 0 before the point if nothing else is. */
    public TextBytes addDecimal(long digits, int decimals) {
        long rest = Math.abs(digits);
        // 1233 / 4096 is just below the logarithm of 2.
        int least = ((Long.SIZE - Long.numberOfLeadingZeros(rest)) * 1233) >>> 12;
        int count = Math.max(decimals + 1, least + (rest >= (long) WrittenNumbers.powerOfTen(least) ? 1 : 0));
        makeRoom(count + 2);
        bytes[length] = '-';
        int start = length + (digits < 0 ? 1 : 0);
        int point = start + count - decimals;
        length = point;
        if (decimals > 0) {
            bytes[point] = '.';
            length += 1 + decimals;
            rest = putDigits(rest, point + 1, length);
        }
        putDigits(rest, start, point);
        return this;
    }

    /** Adds an amount with at least its currency's decimals, and without the currency. */
    public TextBytes addAmount(Money money) {
        BigDecimal amount = money.amount();
        int decimals = money.decimals();
        if (amount.scale() == decimals && amount.precision() <= DIGITS_OF_A_LONG) {
            return addDecimal(amount.scaleByPowerOfTen(decimals).longValue(), decimals);
        }
        return add(
                amount.setScale(Math.max(decimals, amount.stripTrailingZeros().scale()))
                        .toPlainString());
    }

    /** Adds digits that read back as the same double, with an exponent only where it is very large or very small. */
    public TextBytes addNumber(double value) {
        double size = Math.abs(value);
        if (ShortestDecimal.takes(value)) {
            return ShortestDecimal.add(value, this);
        } else if (size < 1e15 && value == Math.rint(value)) {
            return addDecimal((long) value, 0);
        }
        int decimals = size >= 1 && size < 1e7 ? WrittenNumbers.decimals(value) : -1;
        if (decimals > 0) {
            return addDecimal(WrittenNumbers.digits(value, decimals), decimals);
        }
        // Java writes an exponent below a thousandth, and from ten million on.
        String digits = Double.toString(value);
        return add(
                (size > 1e-20 && size < 1e-3) || (size >= 1e7 && size < 1e21)
                        ? new BigDecimal(digits).stripTrailingZeros().toPlainString()
                        : digits);
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
    }

    /** The bytes so far, without a copy. */
    public ByteBuffer view() {
        return ByteBuffer.wrap(bytes, 0, length);
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, UTF_8);
    }

    /** Fills a range with the last digits of a number, and returns the digits before them. */
    private long putDigits(long number, int from, int to) {
        byte[] text = bytes;
        long rest = number;
        int at = to;
        for (; at > from + 1; at -= 2) {
            long higher = rest / 100;
            int pair = 2 * (int) (rest - 100 * higher);
            text[at - 2] = PAIRS[pair];
            text[at - 1] = PAIRS[pair + 1];
            rest = higher;
        }
        if (at > from) {
            long higher = rest / 10;
            text[from] = (byte) ('0' + rest - 10 * higher);
            rest = higher;
        }
        return rest;
    }

    private void makeRoom(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }
}
