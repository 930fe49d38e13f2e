package org.bilant.files.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.bilant.columns.ColumnType;
import org.bilant.columns.FileColumn;
import org.bilant.figures.WrittenNumbers;
import org.bilant.files.cells.Currencies;
import org.bilant.files.cells.DateText;
import org.bilant.files.cells.FractionText;
import org.bilant.files.cells.NumberText;
import org.bilant.files.cells.PackedCell;
import org.bilant.files.cells.RawRow;
import org.bilant.files.cells.Words;
import org.bilant.time.DateSystem;
import org.bilant.time.DayCount;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column under the conventions that the survey settled. Safe for many threads. */
final class CellReader {
    private static final Set<String> YEAR_WORDS = Set.of("y", "year", "years", "an", "ans", "jahr", "jahre");
    /**
     * Spreadsheets and databases often store a missing date as their day zero, such as 1899-12-30. This is the latest
     * of those days.
     */
    private static final LocalDate LAST_DAY_ZERO = LocalDate.of(1904, 1, 1);

    private static final int SPELLINGS_REMEMBERED = 256;
    private static final int MOST_WHOLE_DIGITS = 18;

    private static final int BITS_OF_A_SLOT = 10;
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    /** A packed cell and its value. Threads share these without a lock, which is safe since they are immutable. */
    private record Recent(long cell, Object value) {}

    /** Why a cell cannot be read: the rest of a sentence that starts with its value. */
    record Refusal(String reason) {}

    /** An amount whose cell names its currency. */
    record Priced(BigDecimal amount, String currency) {}

    private final LocatedColumn located;
    private final char decimalMark;
    private final int unmarkedShift;
    private final boolean monthFirst;
    private final DateSystem serials;
    private final Map<String, Object> choices = new HashMap<>();
    private final Map<String, Object> spellings = new ConcurrentHashMap<>();
    private final @Nullable Recent[] recent = new Recent[1 << BITS_OF_A_SLOT];

    CellReader(LocatedColumn located, char decimalMark, int unmarkedShift, boolean monthFirst, DateSystem serials) {
        this.located = located;
        this.decimalMark = decimalMark;
        this.unmarkedShift = unmarkedShift;
        this.monthFirst = monthFirst;
        this.serials = serials;
        for (FileColumn.Choice choice : located.column().choices()) {
            choices.put(Words.key(choice.value().toString()), choice.value());
            choice.spellings().forEach(spelling -> choices.put(Words.key(spelling), choice.value()));
        }
    }

    /** The same as {@link #read(Object)} for the column's cell in a row, and quicker if that is packed. */
    Object read(RawRow row) {
        long cell = row.packed(located.index());
        ColumnType type = located.type();
        if (cell == PackedCell.NONE || type == ColumnType.TEXT) {
            return read(row.cell(located.index()));
        } else if (type == ColumnType.DATE && PackedCell.isDate(cell)) {
            return unlessPlaceholder(PackedCell.day(cell));
        } else if (type.isNumeric()
                && PackedCell.isNumber(cell)
                && (PackedCell.scale(cell) == 0 || PackedCell.mark(cell) == decimalMark)) {
            return packedNumber(cell);
        }
        int slot = (int) ((cell * SCATTER) >>> (Long.SIZE - BITS_OF_A_SLOT));
        Recent known = recent[slot];
        if (known == null || known.cell != cell) {
            known = new Recent(cell, read(PackedCell.text(cell)));
            recent[slot] = known;
        }
        return known.value;
    }

    /** The value of a cell that is not empty, a {@link Priced} amount, or a {@link Refusal}. */
    Object read(Object cell) {
        if (cell instanceof RawRow.Fault fault) {
            return new Refusal(fault.problem());
        }
        return switch (located.type()) {
            case TEXT -> cell.toString();
            case DATE -> date(cell);
            case CURRENCY -> rememberedCurrency(cell.toString());
            case CHOICE, DAY_COUNT -> remembered(cell.toString());
            case AMOUNT, RATE, MARGIN, SHARE, RATIO, PRICE, YEARS, NUMBER -> number(cell);
        };
    }

    private Object date(Object cell) {
        if (cell instanceof LocalDate date) {
            return unlessPlaceholder(date);
        }
        String text = cell.toString();
        DateText parts = DateText.of(text);
        if (parts == null) {
            Object word = choices.get(Words.key(text));
            if (word != null) {
                return word;
            }
            return DateSurvey.isSerial(text)
                    ? serials.date(located.column().name(), Integer.parseInt(text))
                    : new Refusal("is not a date, such as 2025-12-31");
        }
        LocalDate date = parts.date(monthFirst);
        if (date == null && parts.date(!monthFirst) != null) {
            return new Refusal(
                    "is not a date with the " + (monthFirst ? "month" : "day") + " first, as the file is read");
        }
        return date == null ? new Refusal("is not a day of the calendar") : unlessPlaceholder(date);
    }

    private static Object unlessPlaceholder(LocalDate date) {
        return date.isAfter(LAST_DAY_ZERO) ? date : new Refusal("is too early, and probably stands for a missing date");
    }

    /** Every row gets the same string for a currency, which makes its many comparisons quick. */
    private Object rememberedCurrency(String text) {
        Object code = spellings.get(text);
        return code != null ? code : remember(text, currency(text));
    }

    private Object remember(String text, Object value) {
        if (spellings.size() < SPELLINGS_REMEMBERED) {
            spellings.put(text, value);
        }
        return value;
    }

    private static Object currency(String text) {
        String code = Currencies.code(text);
        return code == null ? new Refusal("is not a currency code, such as EUR") : code;
    }

    /** A column of words has few spellings, so each is looked up once. */
    private Object remembered(String text) {
        Object value = spellings.get(text);
        if (value == null) {
            // A number is matched as a whole: "1.2" and "-2" must not lose their punctuation and become 12 and 2.
            boolean numeric = text.chars().noneMatch(c -> Character.isLetter(c) || c == '/');
            String whole = numeric ? text.replaceFirst("[.,]0{1,2}$", "") : text;
            value = located.type() == ColumnType.DAY_COUNT ? dayCount(whole) : word(numeric ? whole : Words.key(text));
            remember(text, value);
        }
        return value;
    }

    private static Object dayCount(String text) {
        Optional<DayCount> dayCount = text.matches("[0-4]")
                ? Optional.of(DayCount.ofBasis(Integer.parseInt(text)))
                : DayCount.named(text.toLowerCase(Locale.ROOT).replace("exact", "act"));
        return dayCount.isPresent()
                ? dayCount.get().name().toLowerCase(Locale.ROOT)
                : new Refusal("is not a day count: write Excel's code, 0 to 4, or a name such as Act/360 or 30E/360");
    }

    private Object word(String key) {
        Object value = choices.get(key);
        if (value != null) {
            return value;
        }
        return new Refusal(choices.values().stream()
                .distinct()
                .sorted(CellReader::inOrder)
                .map(Object::toString)
                .collect(Collectors.joining(", ", "is not one of ", "")));
    }

    private static int inOrder(Object a, Object b) {
        return a instanceof BigDecimal x && b instanceof BigDecimal y
                ? x.compareTo(y)
                : a.toString().compareTo(b.toString());
    }

    private Object number(Object cell) {
        if (cell instanceof RawRow.Numeric number) {
            return number.percent() ? withUnit(number.value().movePointRight(2), "%") : withUnit(number.value(), "");
        }
        if (cell instanceof LocalDate) {
            return new Refusal("is a date, not a number");
        }
        BigDecimal quoted = located.type().isQuoted() ? FractionText.fraction(cell.toString()) : null;
        if (quoted == null && located.type() == ColumnType.PRICE) {
            quoted = FractionText.thirtySeconds(cell.toString());
        }
        if (quoted != null) {
            return withUnit(quoted, located.header().unit().equals("‰") ? "‰" : "%");
        }
        NumberText text = NumberText.of(cell.toString());
        if (text == null) {
            return choices.getOrDefault(Words.key(cell.toString()), new Refusal("is not a number"));
        }
        boolean groups = located.type().allowsThousands() && !text.unit().equals("%");
        BigDecimal value = text.value(decimalMark, groups);
        if (value != null) {
            return withUnit(value, text.unit());
        }
        return text.value(decimalMark == '.' ? ',' : '.', groups) == null
                ? new Refusal("is not a number")
                : new Refusal("is not a number with a decimal " + (decimalMark == '.' ? "point" : "comma")
                        + ", as the column is read");
    }

    /** The usual number, which no check could refuse, is made at once with its final scale. */
    private Object packedNumber(long cell) {
        boolean isRate = located.type().isRate();
        String unit = PackedCell.unit(cell);
        long digits = PackedCell.digits(cell);
        int scale = PackedCell.scale(cell) - (unit.isEmpty() ? unmarkedShift : -2);
        boolean usual =
                digits > 0 && scale >= 0 && (isRate ? digits < WrittenNumbers.powerOfTen(scale) : unit.isEmpty());
        return usual ? BigDecimal.valueOf(digits, scale) : withUnit(PackedCell.value(cell), unit);
    }

    private Object withUnit(BigDecimal value, String unit) {
        ColumnType type = located.type();
        if (unit.isEmpty()) {
            return checked(unmarkedShift == 0 ? value : value.scaleByPowerOfTen(unmarkedShift));
        }
        if ((type.isRate() || type == ColumnType.NUMBER) && (unit.equals("%") || unit.equals("‰"))) {
            return checked(value.scaleByPowerOfTen(unit.equals("%") ? -2 : -3));
        }
        if ((type == ColumnType.MARGIN || type == ColumnType.RATE || type == ColumnType.RATIO)
                && BasisPoints.isUnit(unit)) {
            return checked(value.scaleByPowerOfTen(BasisPoints.SHIFT));
        }
        if ((type == ColumnType.PRICE && unit.equals("%"))
                || (type == ColumnType.YEARS && YEAR_WORDS.contains(Words.key(unit)))
                || (type == ColumnType.AMOUNT && unit.equals("$"))) {
            return checked(value);
        }
        String currency = type == ColumnType.AMOUNT ? Currencies.knownCode(unit) : null;
        if (currency == null) {
            return new Refusal("is not " + (type == ColumnType.AMOUNT ? "an amount" : "a plain number"));
        }
        Object amount = checked(value);
        return amount instanceof Refusal ? amount : new Priced(value, currency);
    }

    private Object checked(BigDecimal value) {
        if (located.column().sign() == FileColumn.Sign.POSITIVE && value.signum() <= 0) {
            return new Refusal("must be above 0");
        }
        if (located.column().sign() == FileColumn.Sign.NOT_NEGATIVE && value.signum() < 0) {
            return new Refusal("must not be negative");
        }
        if (located.type().isRate()
                && located.type() != ColumnType.RATIO
                && value.abs().compareTo(BigDecimal.ONE) > 0) {
            return new Refusal("is read as " + value.movePointRight(2).toPlainString() + "%, which is beyond 100%");
        }
        return value.precision() - value.scale() > MOST_WHOLE_DIGITS ? new Refusal("is too large") : value;
    }
}
