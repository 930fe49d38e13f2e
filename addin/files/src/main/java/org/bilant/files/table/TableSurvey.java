package org.bilant.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.bilant.columns.ColumnType;
import org.bilant.columns.FileColumn;
import org.bilant.files.cells.PackedCell;
import org.bilant.files.cells.RawRow;
import org.bilant.files.cells.ReadOptions;
import org.bilant.files.cells.Words;
import org.bilant.host.BilantException;

/** Looks at the rows of a table to work out how the file writes its numbers, rates and dates. */
final class TableSurvey {
    private static final int LEFT_OUT_LISTED = 10;
    private static final int LEFT_OUT_NUMBERED = 1000;

    private final HeaderRow header;
    private final DateSurvey dates = new DateSurvey();
    private final List<NumberSurvey> numbers = new ArrayList<>();
    private final List<CellTally> empty = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final Sides sides;
    private boolean mayDispose;
    private final List<String> moreLeftOut = new ArrayList<>();
    private final ShortMaturity maturities;
    private long leftOutCount;
    private long rows;
    private boolean onlyData = true;
    private int narrowest = Integer.MAX_VALUE;

    /**
     * All that reading a row takes from the survey.
     *
     * @param widest the most cells that a row may have, counting empty ones
     */
    record Conventions(List<Notation> columns, boolean monthFirst, int widest) {
        /** Written out, since the first call of a record's own equals takes as long as reading 10,000 rows. */
        boolean isSameAs(Conventions other) {
            boolean same = monthFirst == other.monthFirst && widest == other.widest;
            for (int i = 0; same && i < columns.size(); i++) {
                same = columns.get(i).decimalMark == other.columns.get(i).decimalMark
                        && columns.get(i).unmarkedShift == other.columns.get(i).unmarkedShift;
            }
            return same;
        }
    }

    /** How a column writes its numbers. See {@link NumberSurvey}. */
    record Notation(char decimalMark, int unmarkedShift) {}

    TableSurvey(HeaderRow header) {
        this.header = header;
        this.maturities = new ShortMaturity(header.columns());
        this.sides = new Sides(header.columns());
        for (LocatedColumn located : header.columns()) {
            numbers.add(new NumberSurvey(located));
            empty.add(new CellTally());
        }
    }

    /** Notes a row under the header, and returns whether it is data. */
    boolean add(RawRow row) {
        HeaderRow.Role role = header.role(row);
        if (role == HeaderRow.Role.DATA) {
            addData(row);
            return true;
        }
        onlyData = false;
        if (role != HeaderRow.Role.FILLER && leftOutCount++ < LEFT_OUT_LISTED) {
            leftOut.add("row " + row.number() + " (" + Words.quote(row.text(row.nextFilled(0))) + ") is left out as a "
                    + (role == HeaderRow.Role.CASH
                            ? "line of cash"
                            : role.name().toLowerCase(Locale.ROOT)));
        } else if (role != HeaderRow.Role.FILLER && moreLeftOut.size() < LEFT_OUT_NUMBERED) {
            moreLeftOut.add(String.valueOf(row.number()));
        }
        return false;
    }

    private void addData(RawRow row) {
        rows++;
        maturities.add(row);
        Sides.Side side = sides.of(row);
        mayDispose |= side.mayDispose();
        narrowest = Math.min(narrowest, row.width());
        for (int i = 0; i < numbers.size(); i++) {
            LocatedColumn located = header.columns().get(i);
            int index = located.index();
            if (row.isEmpty(index)) {
                // Nothing is assumed for the empty cells of a sale.
                if (!side.disposes()) {
                    empty.get(i).add(row, located);
                }
            } else if (located.type().isNumeric()) {
                numbers.get(i).add(row);
            } else if (located.type() == ColumnType.DATE
                    && !PackedCell.isDate(row.packed(index))
                    && row.cell(index) instanceof String text) {
                dates.add(row, located, text);
            }
        }
    }

    Sides sides() {
        return sides;
    }

    boolean mayDispose() {
        return mayDispose;
    }

    /** The rows in which the column at a position is empty; empty text if there is none. */
    String emptyRows(int position) {
        return empty.get(position).any() ? empty.get(position).rows() : "";
    }

    ShortMaturity maturities() {
        return maturities;
    }

    /** Whether every row under the header is data, so that a later pass need not look for totals and comments. */
    boolean hasOnlyData() {
        return onlyData;
    }

    boolean isFilled(int position) {
        return empty.get(position).count() < rows;
    }

    /** The rows of data. */
    long rows() {
        return rows;
    }

    /**
     * Some programs end every row with a separator, which is allowed. If only some rows have an extra cell, a value probably
     * contains the separator.
     */
    private int widest() {
        return header.sheet().name().isEmpty()
                ? Math.max(narrowest, header.row().width())
                : Integer.MAX_VALUE;
    }

    /**
     * Settles how each column is written.
     *
     * @throws BilantException with everything that stays ambiguous
     */
    Conventions conclude(ReadOptions options, Consumer<String> notices) {
        leftOut.forEach(notices);
        if (leftOutCount > LEFT_OUT_LISTED) {
            notices.accept(
                    (leftOutCount - LEFT_OUT_LISTED) + " more totals, notes or lines of cash are left out, in rows "
                            + String.join(", ", moreLeftOut)
                            + (leftOutCount > LEFT_OUT_LISTED + LEFT_OUT_NUMBERED ? " and later ones" : ""));
        }
        List<String> ambiguities = new ArrayList<>();
        boolean monthFirst = dates.decide(options, notices, ambiguities::add);
        maturities.conclude(monthFirst, notices);
        List<Notation> notations = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i++) {
            LocatedColumn located = header.columns().get(i);
            if (isStandIn(located, options)) {
                notices.accept(located + " is read as `" + located.column().name() + "`; to read another, add "
                        + options.spellColumn(located.column().name(), "HEADER"));
            }
            char mark = numbers.get(i).decimalMark(numbers, options, notices, ambiguities::add);
            int shift = numbers.get(i).unmarkedShift(options, notices, ambiguities::add);
            notations.add(new Notation(mark, shift));
            if (empty.get(i).any() && located.column().whenEmpty() == FileColumn.WhenEmpty.NOTIFY) {
                notices.accept(located + " is empty in " + empty.get(i).rows() + ": read as "
                        + located.column().emptyMeans());
            }
        }
        if (!ambiguities.isEmpty()) {
            throw new BilantException(String.join("\n  ", ambiguities));
        }
        return new Conventions(notations, monthFirst, widest());
    }

    /** Whether a column of figures was recognised by one of the less certain headers, such as "Trade date". */
    private static boolean isStandIn(LocatedColumn located, ReadOptions options) {
        ColumnMatcher matcher = ColumnMatcher.of(located.column());
        return located.type() != ColumnType.TEXT
                && !options.columns().containsKey(located.column().name())
                && !matcher.isCertain(located.header())
                && !matcher.keys()
                        .subList(0, located.column().otherHeaders().size() + 1)
                        .contains(located.header().looseKey());
    }
}
