package org.bilant.bench;

import java.math.BigDecimal;

/** The range in which a ratio should lie. */
public record Target(double least, double most) {
    /** For a ratio that is only reported. */
    public static final Target NONE = new Target(0, Double.POSITIVE_INFINITY);

    public static Target atLeast(double ratio) {
        return new Target(ratio, Double.POSITIVE_INFINITY);
    }

    public static Target atMost(double ratio) {
        return new Target(0, ratio);
    }

    String verdict(double ratio) {
        if (equals(NONE)) {
            return "";
        }
        String bound = BigDecimal.valueOf(least > 0 ? least : most)
                .stripTrailingZeros()
                .toPlainString();
        return (least > 0 ? "at least " : "at most ")
                + bound
                + (least <= ratio && ratio <= most ? ": met" : ": MISSED");
    }
}
