package org.bilant.files.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/** Learns from all the numbers of one column which is their decimal mark, and whether they are percentages. */
final class NumberSurvey {
    private static final BigDecimal DECIMAL_RATES_BELOW = new BigDecimal("0.1");
    private static final BigDecimal PRICES_ABOVE = BigDecimal.valueOf(2);

    private final Slot slot;
    private final Tally points = new Tally();
    private final Tally commas = new Tally();
    private final Tally either = new Tally();
    private BigDecimal largestUnmarked = BigDecimal.ZERO;

    NumberSurvey(Slot slot) {
        this.slot = slot;
    }

    void add(RawRow row, Object cell) {
        if (cell instanceof RawRow.Numeric number && !number.percent()) {
            largestUnmarked = largestUnmarked.max(number.value().abs());
        } else if (cell instanceof String text) {
            NumberText number = NumberText.of(text);
            if (number != null && (!slot.type().groups() || number.hasMark())) {
                add(row, number);
            }
        }
    }

    private void add(RawRow row, NumberText number) {
        boolean groups = slot.type().groups() && !number.unit().equals("%");
        BigDecimal withPoint = number.value('.', groups);
        BigDecimal withComma = withPoint != null && !groups ? null : number.value(',', groups);
        BigDecimal value = withPoint == null ? withComma : withPoint;
        if (value == null) {
            return;
        }
        if (number.hasMark()) {
            (withPoint == null ? commas : withComma == null ? points : either).add(row, slot);
        }
        if (number.unit().isEmpty()) {
            largestUnmarked = largestUnmarked.max(value.abs());
        }
    }

    /** The column's decimal mark: the one that most of its own numbers show, or else most of the file's. */
    char decimalMark(List<NumberSurvey> file, ReadOptions options, Consumer<String> notices, Consumer<String> doubts) {
        String stated = options.get("decimal");
        if (stated != null) {
            return stated.equals("comma") ? ',' : '.';
        }
        long own = lean();
        long all = file.stream().mapToLong(NumberSurvey::lean).sum();
        boolean comma = (own != 0 ? own : all) > 0;
        if (either.any()) {
            boolean columnsDiffer = file.stream().anyMatch(other -> comma ? other.lean() < 0 : other.lean() > 0);
            if (columnsDiffer || all == 0) {
                doubts.accept((columnsDiffer ? "the columns differ in their decimal mark, so nothing" : "no number")
                        + " shows whether " + either + " has decimals or thousands; add "
                        + options.spellChoices("decimal"));
            } else if (own == 0) {
                notices.accept(either + " is read with a decimal " + (comma ? "comma" : "point")
                        + ", like the file's other numbers");
            }
        }
        return comma ? ',' : '.';
    }

    /** Above 0 for decimal commas, below 0 for decimal points. */
    private long lean() {
        return commas.count() - points.count();
    }

    /** The power of ten that turns a number with no sign of its own into the column's unit. */
    int unmarkedShift(ReadOptions options, Consumer<String> notices, Consumer<String> doubts) {
        String unit = slot.heading().unit();
        boolean fraction = unit.equals("%") || unit.equals("‰");
        if (slot.type().isRate() && !unit.equals("‰")) {
            return ratesArePercentages(options, notices, doubts) ? -2 : 0;
        }
        if (slot.type().isRate() || slot.type() == Column.Type.NUMBER) {
            return unit.equals("%") ? -2 : unit.equals("‰") ? -3 : 0;
        }
        if (slot.type() == Column.Type.PRICE && !unit.equals("‰")) {
            String stated = options.get("prices");
            if (stated == null && largestUnmarked.signum() > 0 && largestUnmarked.compareTo(PRICES_ABOVE) <= 0) {
                doubts.accept("prices are per 100, but the largest in " + slot + " is "
                        + largestUnmarked.toPlainString() + "; add " + options.spellChoices("prices"));
            }
            return "decimal".equals(stated) ? 2 : 0;
        }
        if (fraction) {
            doubts.accept(slot + " is in " + unit + ", which `" + slot.column().name() + "` cannot be; convert it");
        }
        return 0;
    }

    private boolean ratesArePercentages(ReadOptions options, Consumer<String> notices, Consumer<String> doubts) {
        String stated = options.get("rates");
        if (stated != null || largestUnmarked.signum() == 0) {
            return "percent".equals(stated);
        }
        boolean headed = slot.heading().unit().equals("%");
        int againstOne = largestUnmarked.compareTo(BigDecimal.ONE);
        boolean share = slot.type() == Column.Type.SHARE;
        boolean small = share ? againstOne <= 0 : largestUnmarked.compareTo(DECIMAL_RATES_BELOW) < 0;
        boolean percentages = headed || (againstOne >= 0 && !small);
        String largest = largestUnmarked.toPlainString();
        String asDecimal = largestUnmarked.movePointRight(2).toPlainString();
        if (percentages == small) {
            doubts.accept("the largest rate in " + slot + " is " + largest + ", which may be " + largest + "% or "
                    + asDecimal + "%; add " + options.spellChoices("rates"));
        } else if (!headed) {
            notices.accept(slot + " is read as " + (percentages ? "percentages" : "decimals") + ": " + largest + " is "
                    + (percentages ? largest : asDecimal) + "%");
        }
        return percentages;
    }
}
