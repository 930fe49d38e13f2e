package org.bilant.host;

import java.util.EnumMap;
import java.util.Map;

/** Bounds on what a model or a formula may ask for. Immutable; the defaults lie well above real use. */
public final class Limits {
    private static final Limits DEFAULTS = new Limits(new EnumMap<>(Limit.class));

    private final EnumMap<Limit, Long> changed;

    private Limits(EnumMap<Limit, Long> changed) {
        this.changed = changed;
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
        EnumMap<Limit, Long> copy = new EnumMap<>(changed);
        copy.put(limit, maximum);
        return new Limits(copy);
    }

    /** The most that is allowed. */
    public long get(Limit limit) {
        Long maximum = changed.get(limit);
        return maximum == null ? limit.standard() : maximum;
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
