package org.bilant.cli.export;

import java.time.LocalDate;
import java.time.Period;
import org.bilant.money.Money;
import org.bilant.time.DateSystem;
import org.jspecify.annotations.Nullable;

/**
 * What one cell holds, and how it looks.
 *
 * @param value a Double, Money, LocalDate, Boolean or String; null for a blank
 * @param formula what gives that value, without its {@code =}; null for a constant
 */
public record Content(
        @Nullable Object value, String format, @Nullable String formula, Look look) {
    /** An empty cell. */
    public static final Content BLANK = new Content(null, "General", null, Look.PLAIN);

    static final DateSystem DATES = DateSystem.EXCEL_1900;
    static final String TEXT = "@";

    /** Before this day, Excel and LibreOffice read the same serial number as different dates. */
    private static final LocalDate FIRST_DATE = LocalDate.of(1900, 3, 1);

    /** The part that a cell plays. */
    public enum Look {
        PLAIN,
        INPUT,
        BOLD,
        HEADER,
        TITLE,
        NOTE,
        CODE
    }

    /** Text, whatever it begins with. */
    public static Content text(String text) {
        return new Content(text, TEXT, null, Look.PLAIN);
    }

    /** A count, a price or a ratio. */
    public static Content number(double number) {
        double size = Math.abs(number);
        boolean fixed = number != Math.rint(number) && size >= 1e-3;
        return new Content(number, fixed ? "#,##0.000000" : "General", null, Look.PLAIN);
    }

    /** A decimal rate, shown as a percentage. */
    public static Content rate(double rate) {
        return new Content(rate, "0.0000%", null, Look.PLAIN);
    }

    /** An amount, shown with its currency's decimals. */
    public static Content amount(Money money) {
        int decimals = money.decimals();
        return new Content(money, decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals), null, Look.PLAIN);
    }

    /** A date; as text if it is too early for a spreadsheet. */
    public static Content date(LocalDate date) {
        return date.isBefore(FIRST_DATE) ? text(date.toString()) : new Content(date, "yyyy-mm-dd", null, Look.PLAIN);
    }

    static Content note(String text) {
        return text(text).as(Look.NOTE);
    }

    /** An amount that shows its currency too. */
    static Content money(Money money) {
        String code = money.currency().equals(Money.NO_CURRENCY) ? "" : "\" " + money.currency() + '"';
        return amount(money).formatted(amount(money).format() + code);
    }

    /** A duration of whole months. */
    static Content years(Period duration) {
        long months = duration.toTotalMonths();
        return number((double) months / 12)
                .formatted(months % 12 == 0 ? "[=1]General\" year\";General\" years\"" : "0.00\" years\"");
    }

    /** The format shows a 1 or a 0 as a truth value too. */
    static Content truth(boolean truth) {
        return new Content(truth, "\"TRUE\";\"TRUE\";\"FALSE\"", null, Look.PLAIN);
    }

    /** Under the text format, a formula would turn into text when it is next edited. */
    Content computedBy(String text) {
        return new Content(value, format.equals(TEXT) ? "General" : format, text, look);
    }

    Content computedBy(Formula translated) {
        return Names.callsAddIn(translated.text()) ? computedByAddIn(translated.text()) : computedBy(translated.text());
    }

    /** Calc recalculates a stored truth value on opening, which fails without the add-in; it keeps a 1 or a 0. */
    Content computedByAddIn(String text) {
        return value instanceof Boolean truth
                ? new Content(truth ? 1.0 : 0.0, format, "IF(" + text + ",1,0)", look)
                : computedBy(text);
    }

    Content formatted(String numberFormat) {
        return new Content(value, numberFormat, formula, look);
    }

    /** An input shows every digit that it has. */
    Content as(Look part) {
        String shown = format;
        if (part == Look.INPUT && value instanceof Double) {
            shown = format.endsWith("%") ? "0.00##########%" : format.startsWith("#") ? "General" : format;
        }
        return new Content(value, shown, formula, part);
    }

    boolean isText() {
        return value instanceof String;
    }

    /** The number that the cell stores; null if it stores none. */
    @Nullable
    Double stored() {
        if (value instanceof Money money) {
            return money.doubleValue();
        } else if (value instanceof LocalDate date) {
            return DATES.serial(date);
        }
        return value instanceof Double number ? number : null;
    }

    /** About how many characters it takes to show. */
    int width() {
        if (value instanceof String text) {
            return text.lines().mapToInt(String::length).max().orElse(0);
        }
        Double number = stored();
        if (number == null || value instanceof LocalDate) {
            return value == null ? 0 : 10;
        }
        int digits = 1 + (int) Math.log10(Math.max(1, Math.abs(number) * (format.endsWith("%") ? 100 : 1)));
        if (format.contains("General")) {
            return (number == Math.rint(number) ? Math.min(digits, 11) : 11) + (format.endsWith("\"") ? 6 : 0);
        }
        return digits * 4 / 3
                + (look == Look.INPUT && format.endsWith("%")
                        ? 7
                        : format.replaceAll("[#,\"]", "").length());
    }
}
