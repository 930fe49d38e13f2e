package org.bilant.report.table;

/**
 * Writes a rate with the fewest digits that read back as the same double. {@code Double.toString} does so for any double,
 * but before Java 19 it takes as long as solving the yield does.
 */
final class ShortestDecimal {
    private static final double LEAST = 1e-5;
    private static final long IMPLIED_BIT = 1L << 52;
    private static final long LOW_HALF = 0xFFFF_FFFFL;

    /** With 17 significant digits, some decimal always lies nearer to a double than to its neighbours. */
    private static final int DIGITS = 17;

    private static final long FIVE_TO_THE_DIGITS = 762_939_453_125L;

    private ShortestDecimal() {}

    /** Whether it is a usual rate, between 0.001% and 100%. A power of two is not: its neighbours are unevenly spaced. */
    static boolean takes(double value) {
        return Math.abs(value) > LEAST
                && Math.abs(value) < 1
                && (Double.doubleToRawLongBits(value) & (IMPLIED_BIT - 1)) != 0;
    }

    static TextBytes add(double value, TextBytes text) {
        double size = Math.abs(value);
        int decimals = DIGITS;
        long fives = FIVE_TO_THE_DIGITS;
        for (double scaled = size; scaled < 0.11; scaled *= 10) {
            decimals++;
            fives *= 5;
        }
        // The value is halves / 2^(53 - exponent), and the midpoints to its neighbours are one half away on each side.
        long halves = 2 * ((Double.doubleToRawLongBits(size) & (IMPLIED_BIT - 1)) | IMPLIED_BIT);
        int shift = 53 - Math.getExponent(size) - decimals;
        long below = shifted(halves - 1, fives, shift);
        long above = shifted(halves + 1, fives, shift);
        long twice = shifted(halves, fives, shift - 1);
        while (above / 10 > below / 10) {
            above /= 10;
            below /= 10;
            twice /= 10;
            decimals--;
        }
        long digits = Math.max(below + 1, Math.min(above, (twice + 1) / 2));
        return text.addDecimal(value < 0 ? -digits : digits, decimals);
    }

    /** The whole part of a x b / 2^shift, for factors below 2^56 and a shift below 64. TeaVM lacks Math.multiplyHigh. */
    private static long shifted(long a, long b, int shift) {
        long middle =
                (a >>> 32) * (b & LOW_HALF) + (a & LOW_HALF) * (b >>> 32) + (((a & LOW_HALF) * (b & LOW_HALF)) >>> 32);
        long high = (a >>> 32) * (b >>> 32) + (middle >>> 32);
        return (high << (Long.SIZE - shift)) | ((a * b) >>> shift);
    }
}
