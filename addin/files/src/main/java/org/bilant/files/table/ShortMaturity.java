package org.bilant.files.table;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.bilant.files.cells.DateText;
import org.bilant.files.cells.PackedCell;
import org.bilant.files.cells.RawRow;
import org.jspecify.annotations.Nullable;

/** Reads a maturity whose year has two digits as the first such day after the purchase: 25/05/72 is then in 2072. */
final class ShortMaturity {
    private static final int CENTURY = 100;

    private final List<LocatedColumn> columns;
    private final int maturity;
    private final List<LocatedColumn> starts;
    private final CellTally movedIfDayFirst = new CellTally();
    private final CellTally movedIfMonthFirst = new CellTally();
    private boolean monthFirst;

    ShortMaturity(List<LocatedColumn> columns) {
        this.columns = columns;
        List<String> names =
                columns.stream().map(found -> found.column().name()).toList();
        this.maturity = names.indexOf("maturity");
        this.starts = List.of("settlement", "opening_date").stream()
                .filter(names::contains)
                .map(name -> columns.get(names.indexOf(name)))
                .toList();
    }

    /** Notes a row of the survey, when the order of day and month is still open. */
    void add(RawRow row) {
        if (moved(row, false) != null) {
            movedIfDayFirst.add(row, columns.get(maturity));
        }
        if (moved(row, true) != null) {
            movedIfMonthFirst.add(row, columns.get(maturity));
        }
    }

    void conclude(boolean byMonth, Consumer<String> notices) {
        monthFirst = byMonth;
        CellTally moved = byMonth ? movedIfMonthFirst : movedIfDayFirst;
        if (moved.any()) {
            notices.accept("a maturity with a year of two digits is the first such day after the purchase, which puts "
                    + moved + " in another century" + (moved.count() > 1 ? "; so it is in " + moved.rows() : ""));
        }
    }

    /** Gives a row that has been read its maturity in the right century. Safe for many threads. */
    void correct(RawRow raw, ParsedRow row) {
        LocalDate date = moved(raw, monthFirst);
        if (date != null) {
            row.set(maturity, date);
        }
    }

    /** The maturity, if it lies in another century than any other date with those digits would. */
    private @Nullable LocalDate moved(RawRow row, boolean byMonth) {
        if (maturity < 0
                || PackedCell.isDate(row.packed(columns.get(maturity).index()))
                || !(row.cell(columns.get(maturity).index()) instanceof String text)) {
            return null;
        }
        DateText parts = DateText.of(text);
        LocalDate usual = parts == null || !parts.shortYear() ? null : parts.date(byMonth);
        LocalDate start = usual == null ? null : start(row, byMonth);
        if (usual == null || start == null) {
            return null;
        }
        LocalDate due = usual.minusYears(CENTURY);
        // A maturity on the very day of the purchase stays there, to be refused.
        for (int years = 0; due.isBefore(start); years += CENTURY) {
            due = usual.plusYears(years);
        }
        return due.equals(usual) || due.getDayOfMonth() != usual.getDayOfMonth() ? null : due;
    }

    private @Nullable LocalDate start(RawRow row, boolean byMonth) {
        for (LocatedColumn located : starts) {
            Object cell = row.cell(located.index());
            if (cell instanceof LocalDate date) {
                return date;
            }
            DateText parts = DateText.of(cell.toString());
            if (parts != null) {
                return parts.date(byMonth);
            }
        }
        return null;
    }
}
