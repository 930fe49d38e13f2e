package org.bilant.report.xlsx.book;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;
import org.bilant.report.xlsx.SheetWriter;
import org.bilant.report.xlsx.WorkbookNames;
import org.bilant.sheet.SingleCellArguments;
import org.bilant.workbook.Spelling;

/** The formula of each column of a valuation. {@link HoldingFormulaResults} works out what they give. */
final class HoldingFormulas {
    static final String OPENING = "opening_date";
    static final String CLOSING = "closing_date";

    /** The range that holds 1, 2, 3..., over which an amortising loan's coupons are summed. */
    static final String COUNTS = "counts";

    static final List<String> MOVEMENT_WORKINGS = List.of(
            "opening_share",
            "coupons_bought",
            "opening_coupons",
            "closing_coupons",
            "coupons_received",
            "repayments_received");

    private static final String DECIMALS = "@";
    private static final Pattern COLUMN = Pattern.compile("\\[(\\w+)]");
    private static final Pattern FUNCTION = Pattern.compile("\\bX[A-Z]+");
    private static final String LOAN = "[settlement],[maturity],[coupon]";
    private static final String TERMS = "[repayment],[frequency],[redemption],[basis],0,100*[fees]/[nominal]";

    private static final int MOST_DECIMALS = 4;

    /** By the decimals of the currency, and by column. */
    private final String[][] formulas;

    HoldingFormulas(List<String> columns, Spelling spelling) {
        Map<String, String> templates = templates();
        formulas = new String[MOST_DECIMALS + 1][columns.size()];
        for (int column = 0; column < columns.size(); column++) {
            String formula = spelt(templates.getOrDefault(columns.get(column), ""), columns, spelling);
            for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
                formulas[decimals][column] = formula.replace(DECIMALS, Integer.toString(decimals));
            }
        }
    }

    /** The formula of the column at an index, for a currency with so many decimals. */
    String of(int column, int decimals) {
        return formulas[decimals][column];
    }

    private static String spelt(String template, List<String> columns, Spelling spelling) {
        String passed = spelling == Spelling.LIBREOFFICE
                ? SingleCellArguments.rewrite(template, HoldingFormulas::asRange)
                : template;
        String named = FUNCTION.matcher(passed).replaceAll(name -> WorkbookNames.of(name.group(), spelling));
        return COLUMN.matcher(named)
                .replaceAll(name -> Matcher.quoteReplacement(
                        CellReference.convertNumToColString(columns.indexOf(name.group(1))) + SheetWriter.THIS_ROW));
    }

    /** Calc takes a single cell that is cleared for 0, but sees that a range is blank. */
    private static String asRange(String argument) {
        return COLUMN.matcher(argument).matches() ? argument + ":" + argument : argument;
    }

    private static Map<String, String> templates() {
        Map<String, String> all = new HashMap<>();
        all.put("effective_yield", "XEFFYIELD(" + LOAN + ",[price]," + TERMS + ")");
        all.put("closing_share", share(CLOSING));
        all.put("outstanding", whileHeld(CLOSING, "[nominal]*[closing_share]"));
        all.put("amortised_cost", cost(CLOSING, "[closing_share]"));
        all.put("accrued_interest", accrued(CLOSING, "[closing_share]"));
        all.put("market_value", whileHeld(CLOSING, "[nominal]*[closing_share]*[market_price]/100"));
        all.put("unrealised_gain", round("[market_value]-[amortised_cost]"));
        all.put(
                "status",
                "IF(" + CLOSING + "<[settlement],\"not yet bought\",IF(" + CLOSING
                        + "<[maturity],\"held\",\"repaid\"))");

        all.put("opening_share", share(OPENING));
        all.put("opening_value", cost(OPENING, "[opening_share]"));
        all.put("opening_accrued", accrued(OPENING, "[opening_share]"));
        all.put("purchases", ifBought("[nominal]*[price]/100+[fees]"));
        all.put("interest_bought", ifBought("[nominal]*" + accruedPer100("[settlement]") + "/100"));
        all.put("coupons_bought", couponsAfter("[settlement]"));
        all.put("opening_coupons", "MIN([coupons_bought]," + couponsAfter(OPENING) + ")");
        all.put("closing_coupons", "MIN([coupons_bought]," + couponsAfter(CLOSING) + ")");
        all.put("coupons_received", "IF(" + OPENING + ">" + CLOSING + ",NA()," + couponsReceived() + ")");
        all.put(
                "repayments_received",
                round("[nominal]*[redemption]/100*[opening_share]") + "-"
                        + round("[nominal]*[redemption]/100*[closing_share]"));
        all.put("cash_received", round("[coupons_received]+[repayments_received]"));
        all.put(
                "interest_income",
                round("[amortised_cost]+[accrued_interest]-[opening_value]-[opening_accrued]"
                        + "-[purchases]-[interest_bought]+[cash_received]-[gains]"));
        all.put("amortisation", round("[amortised_cost]-[opening_value]-[purchases]+[repayments_received]-[gains]"));
        all.put("coupon_income", round("[interest_income]-[amortisation]"));
        return all;
    }

    /** The share of the nominal bought that is still outstanding at a date. Before the purchase it is 1. */
    private static String share(String date) {
        return "XOUTSTANDING(" + LOAN + ",MAX([settlement]," + date + "),[repayment],[frequency])";
    }

    private static String cost(String date, String share) {
        return whileHeld(
                date, "[nominal]*" + share + "*XAMORTCOST(" + LOAN + ",[price]," + date + "," + TERMS + ")/100");
    }

    private static String accrued(String date, String share) {
        return whileHeld(date, "[nominal]*" + share + "*" + accruedPer100(date) + "/100");
    }

    private static String accruedPer100(String date) {
        return "XACCRUED(" + date + ",[maturity],[coupon],[frequency],[basis])";
    }

    /**
     * The number of coupons after a date. COUPNUM cannot be used: it takes only 1, 2 or 4 coupons a year, and fails
     * after maturity.
     */
    private static String couponsAfter(String date) {
        String months = "12*(YEAR([maturity])-YEAR(~))+MONTH([maturity])-MONTH(~)";
        String laterInTheMonth = "IF(AND(DAY(~+1)>1,OR(DAY(~)<DAY([maturity]),DAY([maturity]+1)=1)),1,0)";
        return ("MAX(0,ROUNDUP((" + months + "+" + laterInTheMonth + ")*[frequency]/12,0))").replace("~", date);
    }

    /**
     * The coupons received in the period. The ledger rounds each one, so an amortising loan's coupons are summed one by
     * one, over k, the number of coupons left. Under a constant plan that had n coupons left when it was bought, k/n of
     * the nominal is then outstanding.
     */
    private static String couponsReceived() {
        String k = "(INDEX(" + COUNTS + ",[closing_coupons]+1):INDEX(" + COUNTS + ",[opening_coupons]))";
        String coupon = "[nominal]*[coupon]/[frequency]";
        String growth = "(1+[coupon]/[frequency])";
        String constant = round(coupon + "*" + k + "/[coupons_bought]");
        String annuity = round(coupon + "*(1-1/" + growth + "^" + k + ")/(1-1/" + growth + "^[coupons_bought])");
        return "IF(OR([opening_coupons]=[closing_coupons],[coupon]=0),0,"
                + "IF([repayment]=\"fixed\",([opening_coupons]-[closing_coupons])*" + round(coupon) + ","
                + "IF([repayment]=\"constant\",SUMPRODUCT(" + constant + "),"
                + "IF([repayment]=\"annuity\",SUMPRODUCT(" + annuity + "),NA()))))";
    }

    private static String whileHeld(String date, String amount) {
        return "IF(AND([settlement]<=" + date + "," + date + "<[maturity])," + round(amount) + ",0)";
    }

    private static String ifBought(String amount) {
        return "IF(AND(" + OPENING + "<[settlement],[settlement]<=" + CLOSING + ")," + round(amount) + ",0)";
    }

    private static String round(String amount) {
        return "ROUND(" + amount + "," + DECIMALS + ")";
    }
}
