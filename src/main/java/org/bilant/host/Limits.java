package org.bilant.host;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** Bounds on what a model or a formula may ask for. Immutable; the defaults lie well above real use. */
@SuppressWarnings("EnumOrdinal") // Every evaluation reads its limits, and an EnumMap would box them.
public final class Limits {
    private static final Limits DEFAULTS =
            new Limits(Arrays.stream(Limit.values()).mapToLong(Limit::standard).toArray());

    private final long[] maxima;

    private Limits(long[] maxima) {
        this.maxima = maxima;
    }

    /** The limits that apply unless the host sets others. */
    public static Limits defaults() {
        return DEFAULTS;
    }

    /** These limits with one of them changed to {@code maximum}, which is at least 1. */
    public Limits with(Limit limit, long maximum) {
        if (maximum < 1) {
            throw new IllegalArgumentException(limit + " must be at least 1, but is " + maximum);
        }
        long[] copy = maxima.clone();
        copy[limit.ordinal()] = maximum;
        return new Limits(copy);
    }

    /** The most that is allowed. */
    public long get(Limit limit) {
        return maxima[limit.ordinal()];
    }

    /**
     * Refuses a size before anything of that size is built.
     *
     * @throws LimitException if {@code size} is above the limit
     */
    public void check(Limit limit, double size) {
        if (size > (double) get(limit)) {
            throw new LimitException(limit, get(limit));
        }
    }

    @Override
    public String toString() {
        Map<Limit, Long> all = new EnumMap<>(Limit.class);
        for (Limit limit : Limit.values()) {
            all.put(limit, get(limit));
        }
        return all.toString();
    }
}
