package org.bilant.report.xlsx;

import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import org.bilant.money.Money;
import org.bilant.report.table.Cell;
import org.bilant.report.table.SafeText;
import org.bilant.time.DateSystem;
import org.jspecify.annotations.Nullable;

/**
 * What one cell holds, and how it looks.
 *
 * @param value a Double, Money, LocalDate, Boolean or String; null for a blank
 * @param formula what gives that value, without its {@code =}; null for a constant
 */
public record CellContent(
        @Nullable Object value, String format, @Nullable String formula, Role role) {
    /** An empty cell. */
    public static final CellContent BLANK = new CellContent(null, "General", null, Role.PLAIN);

    public static final DateSystem DATES = DateSystem.EXCEL_1900;
    static final String TEXT = "@";

    /** By the number of decimals. */
    private static final List<String> AMOUNT_FORMATS =
            List.of("#,##0", "#,##0.0", "#,##0.00", "#,##0.000", "#,##0.0000");

    /** Before this day, Excel and LibreOffice read the same serial number as different dates. */
    private static final LocalDate FIRST_DATE = LocalDate.of(1900, 3, 1);

    /** What a cell is for, which decides its style. */
    public enum Role {
        PLAIN,
        INPUT,
        BOLD,
        HEADER,
        TITLE,
        NOTE,
        CODE
    }

    /** The cell of a report, as a constant. */
    public static CellContent of(Cell cell) {
        if (cell instanceof Cell.Amount amount) {
            return amount(amount.value());
        } else if (cell instanceof Cell.Rate rate) {
            return rate(rate.value());
        } else if (cell instanceof Cell.Num number) {
            return number(number.value());
        } else if (cell instanceof Cell.Date date) {
            return date(date.value());
        }
        return cell instanceof Cell.Blank ? BLANK : text(SafeText.lines(cell.plain()));
    }

    /** Text. It is never taken for a formula, even if it begins with {@code =}. */
    public static CellContent text(String text) {
        return new CellContent(text, TEXT, null, Role.PLAIN);
    }

    /** A count, a price or a ratio. */
    public static CellContent number(double number) {
        double size = Math.abs(number);
        boolean fixed = number != Math.rint(number) && size >= 1e-3;
        return new CellContent(number, fixed ? "#,##0.000000" : "General", null, Role.PLAIN);
    }

    /** A decimal rate, shown as a percentage. */
    public static CellContent rate(double rate) {
        return new CellContent(rate, "0.0000%", null, Role.PLAIN);
    }

    /** An amount, shown with its currency's decimals. */
    public static CellContent amount(Money money) {
        return new CellContent(money, AMOUNT_FORMATS.get(money.decimals()), null, Role.PLAIN);
    }

    /** A date; as text if it is too early for a spreadsheet. */
    public static CellContent date(LocalDate date) {
        return holds(date) ? new CellContent(date, "yyyy-mm-dd", null, Role.PLAIN) : text(date.toString());
    }

    /** Whether a cell can hold the day as a date. */
    public static boolean holds(LocalDate date) {
        return !date.isBefore(FIRST_DATE);
    }

    public static CellContent note(String text) {
        return text(text).as(Role.NOTE);
    }

    /** An amount that shows its currency too. */
    public static CellContent money(Money money) {
        String code = money.currency().equals(Money.NO_CURRENCY) ? "" : "\" " + money.currency() + '"';
        return amount(money).formatted(amount(money).format() + code);
    }

    /** A duration of whole months. */
    public static CellContent years(Period duration) {
        long months = duration.toTotalMonths();
        return number((double) months / 12)
                .formatted(months % 12 == 0 ? "[=1]General\" year\";General\" years\"" : "0.00\" years\"");
    }

    /** True or false. The format also shows 1 as TRUE and 0 as FALSE, for {@link #computedByAddIn}. */
    public static CellContent truth(boolean truth) {
        return new CellContent(truth, "\"TRUE\";\"TRUE\";\"FALSE\"", null, Role.PLAIN);
    }

    /**
     * This cell with a formula. The text format is dropped, because under it the formula would turn into text when it
     * is next edited.
     */
    public CellContent computedBy(String text) {
        return new CellContent(value, format.equals(TEXT) ? "General" : format, text, role);
    }

    /**
     * This cell with a formula that calls Bilant's functions. True and false are stored as 1 and 0. Calc recalculates a
     * stored truth value when it opens the file, which fails without the add-in, but it keeps a stored number.
     */
    public CellContent computedByAddIn(String text) {
        return value instanceof Boolean truth
                ? new CellContent(truth ? 1.0 : 0.0, format, "IF(" + text + ",1,0)", role)
                : computedBy(text);
    }

    public CellContent formatted(String numberFormat) {
        return new CellContent(value, numberFormat, formula, role);
    }

    /** This cell in another role. An input gets a format that shows all its digits. */
    public CellContent as(Role part) {
        String shown = format;
        if (part == Role.INPUT && value instanceof Double) {
            shown = format.endsWith("%") ? "0.00##########%" : format.startsWith("#") ? "General" : format;
        }
        return new CellContent(value, shown, formula, part);
    }

    public boolean isText() {
        return value instanceof String;
    }

    /** The number that the cell stores; null if it stores none. */
    @Nullable
    public Double stored() {
        if (value instanceof Money money) {
            return money.doubleValue();
        } else if (value instanceof LocalDate date) {
            return DATES.serial(date);
        }
        return value instanceof Double number ? number : null;
    }

    /** Whether it has the other's format and role, and a value of the same class. */
    boolean looksLike(CellContent other) {
        return role == other.role
                && format.equals(other.format)
                && (value == null
                        ? other.value == null
                        : other.value != null && value.getClass() == other.value.getClass());
    }

    /** A number or an amount without its sign; 0 for any other value. */
    double size() {
        return Math.abs(
                value instanceof Double number ? number : value instanceof Money money ? money.doubleValue() : 0);
    }

    /** About how many characters it takes to show. */
    int width() {
        if (value instanceof String text) {
            return text.indexOf('\n') < 0
                    ? text.length()
                    : text.lines().mapToInt(String::length).max().orElse(0);
        }
        Double number = value instanceof LocalDate ? null : stored();
        if (number == null) {
            return value == null ? 0 : 10;
        }
        int digits = 1 + (int) Math.log10(Math.max(1, Math.abs(number) * (format.endsWith("%") ? 100 : 1)));
        if (format.contains("General")) {
            return (number == Math.rint(number) ? Math.min(digits, 11) : 11) + (format.endsWith("\"") ? 6 : 0);
        }
        return digits * 4 / 3 + (role == Role.INPUT && format.endsWith("%") ? 7 : shownByFormat());
    }

    /** The characters that the format shows whatever the number is. */
    private int shownByFormat() {
        int count = 0;
        for (int i = 0; i < format.length(); i++) {
            char c = format.charAt(i);
            count += c == '#' || c == ',' || c == '"' ? 0 : 1;
        }
        return count;
    }
}
