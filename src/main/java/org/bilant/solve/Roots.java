package org.bilant.solve;

import java.util.List;
import java.util.stream.Collectors;
import org.bilant.figures.Figures;
import org.bilant.host.ValuationException;

/**
 * Every rate in a range at which some cash flows are worth nothing.
 *
 * @param all the roots, lowest first
 * @param signAbove the sign of the present value above the highest root, or everywhere if there is none; 0 if the flows
 *     cancel, so that every rate is a root
 * @param range where they were sought
 */
public record Roots(List<Root> all, int signAbove, RateRange range) {
    private static final int MOST_LISTED = 6;

    /** What the present value does at a root, as the rate rises. */
    public enum Crossing {
        /** It turns positive. */
        UP,
        /** It turns negative. */
        DOWN,
        /** It reaches zero and keeps its sign. */
        TOUCH
    }

    /** An effective annual rate at which the present value is zero. */
    public record Root(double rate, Crossing crossing) {}

    /** Whether every rate is a root. */
    public boolean everywhere() {
        return signAbove == 0;
    }

    /**
     * The only root.
     *
     * @param what the name of the rate for a message, such as "effective yield"
     * @throws ValuationException if there is none, or more than one
     */
    public double single(String what) {
        if (everywhere()) {
            throw ValuationException.severalRoots("there is no single " + what + ": every rate solves the equation");
        }
        if (all.isEmpty()) {
            throw ValuationException.noRoot(
                    "there is no " + what + ": no rate " + range.words() + " solves the equation");
        }
        if (all.size() > 1) {
            String rates = all.stream()
                    .limit(MOST_LISTED)
                    .map(root -> Figures.rate(root.rate()))
                    .collect(Collectors.joining(", "));
            throw ValuationException.severalRoots("there is no single " + what + ": " + all.size()
                    + " rates solve the equation (" + rates + (all.size() > MOST_LISTED ? ", ...)" : ")"));
        }
        return all.get(0).rate();
    }
}
