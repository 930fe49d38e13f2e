package org.bilant.loan;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import org.bilant.money.Money;
import org.bilant.time.BusinessCalendar;
import org.bilant.time.BusinessDayRule;
import org.bilant.time.Cycle;
import org.bilant.time.DayCount;
import org.bilant.time.Moment;
import org.bilant.time.Stub;

/** Translates the terms of an ACTUS reference case into a loan. It never looks at the expected events. */
record ActusContract(String id, JsonObject all) {
    private static final String COUPON_CYCLE = "cycleOfInterestPayment";
    private static final String REPAYMENT_CYCLE = "cycleOfPrincipalRedemption";
    private static final String FIRST_REPAYMENT = "cycleAnchorDateOfPrincipalRedemption";
    private static final String INSTALMENT = "nextPrincipalRedemptionPayment";

    /** ACTUS writes the end of a day as 23:59:59, and counts interest to the next midnight. */
    static LocalDate day(String timestamp) {
        return LocalDateTime.parse(timestamp).plusSeconds(1).toLocalDate();
    }

    boolean has(String term) {
        return all.getAsJsonObject("terms").has(term);
    }

    String text(String term) {
        return has(term) ? all.getAsJsonObject("terms").get(term).getAsString().strip() : "";
    }

    double number(String term) {
        return has(term) ? Double.parseDouble(text(term)) : 0;
    }

    LocalDate date(String term) {
        return day(text(term));
    }

    Loan loan() {
        LoanBuilder loan = Loan.builder()
                .nominal(money("notionalPrincipal"))
                .coupon(number("nominalInterestRate"))
                .issued(date("initialExchangeDate"))
                .firstCoupon(date("cycleAnchorDateOfInterestPayment"))
                .couponEvery(cycle(COUPON_CYCLE))
                .stub(text(COUPON_CYCLE).endsWith("L0") ? Stub.LONG_LAST : Stub.SHORT_LAST)
                .endOfMonth(text("endOfMonthConvention").equals("EOM"))
                .dayCount(
                        text("dayCountConvention").equals("AA")
                                ? DayCount.ACT_ACT_ISDA
                                : DayCount.named(text("dayCountConvention").replace("A", "act"))
                                        .orElseThrow());
        if (has("accruedInterest")) {
            loan.accruedAtIssue(money("accruedInterest"));
        }
        if (date("statusDate").isAfter(date("initialExchangeDate"))) {
            // The terms describe the contract as it stands on the status date, and interest runs from there.
            loan.issued(date("statusDate"));
        }
        if (has("capitalizationEndDate")) {
            loan.capitalisedUntil(Moment.of(date("capitalizationEndDate")));
        }
        if (has("businessDayConvention")) {
            businessDays(loan, text("businessDayConvention"));
        }
        if (has("cycleOfRateReset")) {
            loan.resets(resets());
        }
        if (!text("contractType").equals("PAM")) {
            repayments(loan);
        }
        maturity(loan);
        return loan.build();
    }

    /** SC is "shift, then calculate", CS the reverse. */
    private static void businessDays(LoanBuilder loan, String convention) {
        BusinessDayRule rule = Map.of(
                        "F", BusinessDayRule.FOLLOWING,
                        "MF", BusinessDayRule.MODIFIED_FOLLOWING,
                        "P", BusinessDayRule.PRECEDING,
                        "MP", BusinessDayRule.MODIFIED_PRECEDING)
                .get(convention.substring(2));
        loan.businessDays(rule, BusinessCalendar.WEEKENDS).adjustedAccrual(convention.startsWith("SC"));
    }

    private void repayments(LoanBuilder loan) {
        loan.repayment(text("contractType").equals("ANN") ? Repayment.ANNUITY : Repayment.CONSTANT)
                .firstRepayment(Moment.of(date(FIRST_REPAYMENT)));
        if (!cycle(REPAYMENT_CYCLE).equals(cycle(COUPON_CYCLE))) {
            loan.repaymentEvery(cycle(REPAYMENT_CYCLE));
        }
        if (has(INSTALMENT)) {
            loan.instalment(money(INSTALMENT));
        }
    }

    private void maturity(LoanBuilder loan) {
        String term = has("maturityDate") ? "maturityDate" : "amortizationDate";
        if (has(term)) {
            loan.matures(date(term));
            if (has("maturityDate") && has("amortizationDate")) {
                loan.amortisedUntil(Moment.of(date("amortizationDate")));
            }
            if (text(term).endsWith("23:59:59") && text(COUPON_CYCLE).endsWith("L0")) {
                // One second short of a whole period, the last one is a stub, and a long stub takes in the one before.
                loan.lastCoupon(date(term).minusMonths(2L * cycle(COUPON_CYCLE).length()));
            }
        } else if (text("contractType").equals("LAM")) {
            // The standard's maturity: as many instalments as the first principal needs, whatever is capitalised later.
            long count = (long) Math.ceil(number("notionalPrincipal") / number(INSTALMENT));
            boolean monthEnds = text("endOfMonthConvention").equals("EOM");
            loan.matures(new DateGrid(date(FIRST_REPAYMENT), cycle(REPAYMENT_CYCLE), monthEnds).date(count - 1));
        }
    }

    private RateResets resets() {
        Map<LocalDate, Double> fixings = new TreeMap<>();
        JsonObject index = all.getAsJsonObject("dataObserved").getAsJsonObject(text("marketObjectCodeOfRateReset"));
        for (JsonElement entry : index.getAsJsonArray("data")) {
            JsonObject fixing = entry.getAsJsonObject();
            fixings.put(
                    day(fixing.get("timestamp").getAsString()),
                    fixing.get("value").getAsDouble());
        }
        LocalDate first = date("cycleAnchorDateOfRateReset");
        if (has("nextResetRate")) {
            fixings.put(first, (number("nextResetRate") - number("rateSpread")) / number("rateMultiplier"));
        }
        return RateResets.of(fixings)
                .every(cycle("cycleOfRateReset"))
                .startingOn(first)
                .withMultiplier(number("rateMultiplier"))
                .withSpread(number("rateSpread"));
    }

    private Money money(String term) {
        return Money.of(text(term), text("currency"));
    }

    /** A cycle is written like P3ML1: 3 months, then the sort of stub. */
    private Cycle cycle(String term) {
        String code = text(term);
        int length = Integer.parseInt(code.substring(1, code.length() - 3));
        return switch (code.charAt(code.length() - 3)) {
            case 'D' -> Cycle.days(length);
            case 'W' -> Cycle.days(7 * length);
            case 'M' -> Cycle.months(length);
            case 'Y' -> Cycle.months(12 * length);
            default -> throw new IllegalArgumentException(code);
        };
    }
}
