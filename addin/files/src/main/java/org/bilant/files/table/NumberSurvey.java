package org.bilant.files.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.bilant.columns.ColumnType;
import org.bilant.figures.WrittenNumbers;
import org.bilant.files.cells.FractionText;
import org.bilant.files.cells.NumberText;
import org.bilant.files.cells.PackedCell;
import org.bilant.files.cells.RawRow;
import org.bilant.files.cells.ReadOptions;

/** Learns from all the numbers of one column which is their decimal mark, and whether they are percentages. */
final class NumberSurvey {
    private static final BigDecimal DECIMAL_RATES_BELOW = new BigDecimal("0.1");
    private static final BigDecimal RATIOS_BELOW = BigDecimal.valueOf(2);
    private static final BigDecimal PRICES_ABOVE = BigDecimal.valueOf(2);

    private final LocatedColumn located;
    private final CellTally points = new CellTally();
    private final CellTally commas = new CellTally();
    private final CellTally either = new CellTally();
    private final CellTally fractions = new CellTally();
    private final CellTally thirtySeconds = new CellTally();
    private BigDecimal largestUnmarked = BigDecimal.ZERO;
    private double largestPacked;

    NumberSurvey(LocatedColumn located) {
        this.located = located;
    }

    /** Notes the column's cell in a row, which is not empty. */
    void add(RawRow row) {
        long cell = row.packed(located.index());
        if (!PackedCell.isNumber(cell) || (located.type().allowsThousands() && PackedCell.scale(cell) == 3)) {
            add(row, row.cell(located.index()));
        } else if (PackedCell.scale(cell) > 0) {
            (PackedCell.mark(cell) == '.' ? points : commas).add(row, located);
            noteSize(cell);
        } else if (!located.type().allowsThousands()) {
            noteSize(cell);
        }
    }

    private void noteSize(long number) {
        // A packed number has at most 15 digits, so different ones have different doubles.
        double size = PackedCell.digits(number) / WrittenNumbers.powerOfTen(PackedCell.scale(number));
        if (size > largestPacked && PackedCell.unit(number).isEmpty()) {
            largestPacked = size;
            largestUnmarked = largestUnmarked.max(PackedCell.value(number));
        }
    }

    private void add(RawRow row, Object cell) {
        if (cell instanceof RawRow.Numeric number && !number.percent()) {
            largestUnmarked = largestUnmarked.max(number.value().abs());
        } else if (cell instanceof String text && located.type().isQuoted() && FractionText.fraction(text) != null) {
            fractions.add(row, located);
        } else if (cell instanceof String text
                && located.type() == ColumnType.PRICE
                && FractionText.thirtySeconds(text) != null) {
            thirtySeconds.add(row, located);
        } else if (cell instanceof String text) {
            NumberText number = NumberText.of(text);
            if (number != null && (!located.type().allowsThousands() || number.hasMark())) {
                add(row, number);
            }
        }
    }

    private void add(RawRow row, NumberText number) {
        boolean groups = located.type().allowsThousands() && !number.unit().equals("%");
        BigDecimal withPoint = number.value('.', groups);
        BigDecimal withComma = withPoint != null && !groups ? null : number.value(',', groups);
        BigDecimal value = withPoint == null ? withComma : withPoint;
        if (value == null) {
            return;
        }
        if (number.hasMark()) {
            (withPoint == null ? commas : withComma == null ? points : either).add(row, located);
        }
        if (number.unit().isEmpty()) {
            largestUnmarked = largestUnmarked.max(value.abs());
        }
    }

    /** The column's decimal mark: the one that most of its own numbers show, or else most of the file's. */
    char decimalMark(
            List<NumberSurvey> file, ReadOptions options, Consumer<String> notices, Consumer<String> ambiguities) {
        String stated = options.get("decimal");
        if (stated != null) {
            return stated.equals("comma") ? ',' : '.';
        }
        long own = commasOverPoints();
        long all = file.stream().mapToLong(NumberSurvey::commasOverPoints).sum();
        boolean comma = (own != 0 ? own : all) > 0;
        if (either.any()) {
            boolean columnsDiffer = file.stream()
                    .anyMatch(other -> comma ? other.commasOverPoints() < 0 : other.commasOverPoints() > 0);
            if (columnsDiffer || all == 0) {
                ambiguities.accept(
                        (columnsDiffer ? "the columns differ in their decimal mark, so nothing" : "no number")
                                + " shows whether " + either + " has decimals or thousands; add "
                                + options.spellChoices("decimal"));
            } else if (own == 0) {
                notices.accept(either + " is read with a decimal " + (comma ? "comma" : "point")
                        + ", like the file's other numbers");
            }
        }
        return comma ? ',' : '.';
    }

    /** How many more of the column's numbers have a decimal comma than a decimal point. */
    private long commasOverPoints() {
        return commas.count() - points.count();
    }

    /**
     * The power of ten by which to multiply a number that has no % or ‰ sign. It is -2 in a column that writes 3.5% as
     * 3.5.
     */
    int unmarkedShift(ReadOptions options, Consumer<String> notices, Consumer<String> ambiguities) {
        if (thirtySeconds.any()) {
            notices.accept("prices such as " + thirtySeconds
                    + " are read in 32nds; a + is half a 32nd, and a third digit counts eighths of one");
        }
        String unit = located.header().unit();
        if (located.type() == ColumnType.MARGIN) {
            return BasisPoints.unmarkedShift(located, largestUnmarked, options, notices, ambiguities);
        }
        if (unit.equals(BasisPoints.UNIT)
                && (located.type() == ColumnType.RATE || located.type() == ColumnType.RATIO)) {
            return BasisPoints.SHIFT;
        } else if (unit.equals(BasisPoints.UNIT) && located.type().isNumeric()) {
            ambiguities.accept(located + " is in basis points; convert it, or ignore the column");
        }
        boolean fraction = unit.equals("%") || unit.equals("‰");
        if (located.type().isRate() && !unit.equals("‰")) {
            return ratesArePercentages(options, notices, ambiguities) ? -2 : 0;
        }
        if (located.type().isRate() || located.type() == ColumnType.NUMBER) {
            return unit.equals("%") ? -2 : unit.equals("‰") ? -3 : 0;
        }
        if (located.type() == ColumnType.PRICE && !unit.equals("‰")) {
            String stated = options.get("prices");
            if (stated == null && largestUnmarked.signum() > 0 && largestUnmarked.compareTo(PRICES_ABOVE) <= 0) {
                ambiguities.accept("prices are per 100, but the largest in " + located + " is "
                        + largestUnmarked.toPlainString() + "; add " + options.spellChoices("prices"));
            }
            return "decimal".equals(stated) ? 2 : 0;
        }
        if (fraction) {
            ambiguities.accept(
                    located + " is in " + unit + ", which `" + located.column().name() + "` cannot be; convert it");
        }
        return 0;
    }

    private boolean ratesArePercentages(ReadOptions options, Consumer<String> notices, Consumer<String> ambiguities) {
        String stated = options.get("rates");
        if (stated != null || largestUnmarked.signum() == 0) {
            return "percent".equals(stated);
        }
        // A fraction such as 3 1/8 is a percentage, and says so of its column as a header would.
        boolean headed = located.header().unit().equals("%") || fractions.any();
        if (headed && located.type() == ColumnType.RATIO) {
            return true;
        }
        // A ratio may exceed 100%, so 1.12 could well be a decimal.
        int againstOne = largestUnmarked.compareTo(located.type() == ColumnType.RATIO ? RATIOS_BELOW : BigDecimal.ONE);
        boolean share = located.type() == ColumnType.SHARE;
        boolean small = share ? againstOne <= 0 : largestUnmarked.compareTo(DECIMAL_RATES_BELOW) < 0;
        boolean percentages = headed || (againstOne >= 0 && !small);
        String largest = largestUnmarked.toPlainString();
        String asDecimal = largestUnmarked.movePointRight(2).toPlainString();
        if (percentages == small) {
            ambiguities.accept("the largest rate in " + located + " is " + largest + ", which may be " + largest
                    + "% or " + asDecimal + "%; add " + options.spellChoices("rates"));
        } else if (!headed) {
            notices.accept(located + " is read as " + (percentages ? "percentages" : "decimals") + ": " + largest
                    + " is " + (percentages ? largest : asDecimal) + "%");
        }
        return percentages;
    }
}
