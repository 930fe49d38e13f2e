package org.bilant.files.review;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Consumer;
import org.bilant.figures.Figures;
import org.bilant.host.DataRow;

/** Finds the yields that suggest a misread price, coupon or date. Safe for many threads. */
public final class UnlikelyYields {
    private static final double LOWEST = -0.10;
    private static final double HIGHEST = 0.30;

    private final RowTally rows = new RowTally();

    public void add(DataRow row, double yield) {
        if (yield < LOWEST || yield > HIGHEST) {
            rows.add(row, () -> "yields " + percentage(yield));
        }
    }

    public void report(Consumer<String> notices) {
        if (rows.count() > 0) {
            notices.accept("the yield is outside -10% to 30% in " + Figures.grouped(BigDecimal.valueOf(rows.count()))
                    + (rows.count() == 1 ? " row: " : " rows: ") + rows.example()
                    + "; check the price, the coupon and the dates");
        }
    }

    /** A rate as a notice quotes it: 0.04 is 4.000%. */
    public static String percentage(double rate) {
        return BigDecimal.valueOf(rate)
                        .movePointRight(2)
                        .setScale(3, RoundingMode.HALF_UP)
                        .toPlainString() + "%";
    }
}
