package org.bilant.ledger;

import static org.bilant.host.ValuationException.invalid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bilant.figures.Figures;
import org.bilant.ledger.Terms.Payment;
import org.bilant.solve.Checked;
import org.bilant.solve.Times;
import org.bilant.time.Moment;
import org.jspecify.annotations.Nullable;

/** Lays a holder's yearly drawings on the loan's calendar. */
final class Drawings {
    /** A moved or odd coupon date may lie this many days from the anniversary that it stands for. */
    private static final double SLACK_DAYS = 10;

    private Drawings() {}

    /** The bonds drawn by time: one entry for each anniversary of maturity after the purchase, as far as they go. */
    static Map<Double, Double> byTime(Terms terms, double bought, double[] drawn) {
        if (terms.isPerpetual()) {
            throw invalid("drawings", "does not apply to a perpetual loan");
        }
        if (drawn.length == 0) {
            throw invalid("drawings", "must hold at least one year; write [0] if no bond has been drawn yet");
        }
        List<Double> times = anniversaries(terms.repaidAtMaturity(), bought);
        if (drawn.length > times.size()) {
            throw invalid(
                    "drawings",
                    "has " + drawn.length + " entries, but there "
                            + (times.size() == 1 ? "is 1 year" : "are " + times.size() + " years")
                            + " from the purchase");
        }
        Map<Double, Double> byTime = new LinkedHashMap<>();
        for (int year = 0; year < drawn.length; year++) {
            byTime.put(times.get(times.size() - 1 - year), Checked.notNegative("drawings", drawn[year]));
        }
        return byTime;
    }

    /** Refuses a drawing that the run through the books did not meet, so that none is dropped. */
    static void checkAllBooked(Plan plan, Records records) {
        plan.drawings().forEach((at, drawn) -> {
            if (drawn > 0 && !records.wasDrawnAt(at)) {
                throw invalid(
                        "drawings",
                        "takes " + bonds(drawn) + " at " + plan.terms().moment(at)
                                + ", but none is held or falls due then");
            }
        });
    }

    static String bonds(double count) {
        return Figures.number(count) + (count == 1 ? " bond" : " bonds");
    }

    /** The nearest within {@code slack}. A period that ends with nothing due, as at a reset, is the last resort. */
    private static @Nullable Payment couponNear(Terms terms, double anniversary, double slack) {
        List<Payment> near = new ArrayList<>();
        for (Payment payment = terms.paymentAfter(Math.nextDown(anniversary - slack));
                payment != null && payment.at() <= anniversary + slack;
                payment = terms.paymentAfter(payment.at())) {
            near.add(payment);
        }
        return near.stream()
                .min(Comparator.comparing(
                                (Payment payment) -> payment.coupon() == 0 && payment.after() == payment.before())
                        .thenComparingDouble(payment -> Math.abs(payment.at() - anniversary)))
                .orElse(null);
    }

    /** From maturity backwards. */
    private static List<Double> anniversaries(Terms terms, double bought) {
        Moment maturity = terms.moment(terms.end());
        List<Double> times = new ArrayList<>();
        for (int back = 0; ; back++) {
            double slack = terms.isDated() ? SLACK_DAYS : 0;
            double anniversary = terms.isDated()
                    ? (double) maturity.date().minusYears(back).toEpochDay()
                    : Times.snapped(maturity.years() - back);
            if (anniversary + slack <= bought) {
                return times;
            }
            Payment payment = couponNear(terms, anniversary, slack);
            if (payment != null) {
                if (payment.at() > bought) {
                    times.add(payment.at());
                }
            } else if (anniversary > Math.max(bought, terms.start() + slack)) {
                throw invalid(
                        "drawings",
                        "needs a coupon on each anniversary of maturity, but there is none at "
                                + terms.moment(anniversary));
            }
        }
    }
}
