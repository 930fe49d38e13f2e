package org.bilant.host;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A figure that does not exist: an argument lies outside its domain, or an equation has no single root. */
public final class ValuationException extends BilantException {
    private static final long serialVersionUID = 1L;

    /** Why there is no figure. */
    public enum Reason {
        /** An argument, or the arguments together, lie outside the method's domain. */
        OUT_OF_DOMAIN,
        /** No rate solves the equation. */
        NO_ROOT,
        /** More than one rate solves the equation. */
        SEVERAL_ROOTS
    }

    private final Reason reason;
    private final @Nullable String argument;

    private ValuationException(Reason reason, @Nullable String argument, String message) {
        super(message);
        this.reason = reason;
        this.argument = argument;
    }

    /**
     * One argument is at fault. The language points at the field or argument of that name.
     *
     * @param argument its name, as the user knows it
     * @param problem the rest of the sentence, quoting the value: "must be above 0, but is -3"
     */
    public static ValuationException invalid(String argument, String problem) {
        return new ValuationException(Reason.OUT_OF_DOMAIN, argument, "`" + argument + "` " + problem);
    }

    /** The arguments are at fault together. */
    public static ValuationException outOfDomain(String message) {
        return new ValuationException(Reason.OUT_OF_DOMAIN, null, message);
    }

    /** An equation has no root. */
    public static ValuationException noRoot(String message) {
        return new ValuationException(Reason.NO_ROOT, null, message);
    }

    /** An equation has more than one root. */
    public static ValuationException severalRoots(String message) {
        return new ValuationException(Reason.SEVERAL_ROOTS, null, message);
    }

    /** Why there is no figure. */
    public Reason reason() {
        return reason;
    }

    /** The name of the argument at fault, where there is just one. */
    public Optional<String> argument() {
        return Optional.ofNullable(argument);
    }
}
