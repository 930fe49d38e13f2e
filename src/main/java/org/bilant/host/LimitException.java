package org.bilant.host;

/** A model or a formula asked for more than the {@link Limits} allow. */
public final class LimitException extends BilantException {
    private static final long serialVersionUID = 1L;

    private final Limit limit;

    /** The failure for going past {@code maximum}. */
    public LimitException(Limit limit, long maximum) {
        super("this goes past the limit of " + maximum + " " + limit.unit());
        this.limit = limit;
    }

    /** The limit that was reached. */
    public Limit limit() {
        return limit;
    }
}
