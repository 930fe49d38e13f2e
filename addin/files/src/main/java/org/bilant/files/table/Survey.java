package org.bilant.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.bilant.host.BilantException;

/** The first pass over a table, which sees every row before any is read. */
final class Survey {
    private static final int LEFT_OUT_LISTED = 10;

    private final Header header;
    private final DateSurvey dates = new DateSurvey();
    private final List<NumberSurvey> numbers = new ArrayList<>();
    private final List<Tally> empty = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private long leftOutCount;
    private long rows;
    private int narrowest = Integer.MAX_VALUE;

    Survey(Header header) {
        this.header = header;
        for (Slot slot : header.slots()) {
            numbers.add(new NumberSurvey(slot));
            empty.add(new Tally());
        }
    }

    void add(RawRow row) {
        Header.Role role = header.role(row);
        if (role == Header.Role.DATA) {
            addData(row);
        } else if (role != Header.Role.FILLER && leftOutCount++ < LEFT_OUT_LISTED) {
            leftOut.add("row " + row.number() + " (" + Words.quote(row.text(row.nextFilled(0))) + ") is left out as a "
                    + (role == Header.Role.TOTAL ? "total" : "comment"));
        }
    }

    private void addData(RawRow row) {
        rows++;
        narrowest = Math.min(narrowest, row.width());
        for (int i = 0; i < numbers.size(); i++) {
            Slot slot = header.slots().get(i);
            Object cell = row.cell(slot.index());
            if ("".equals(cell)) {
                empty.get(i).add(row, slot);
            } else if (slot.type().isNumeric()) {
                numbers.get(i).add(row, cell);
            } else if (slot.type() == Column.Type.DATE && cell instanceof String text) {
                dates.add(row, slot, text);
            }
        }
    }

    /** The rows of data. */
    long rows() {
        return rows;
    }

    /** The most cells that a row may have, empty ones included: every row may end in a separator, but not just some. */
    int widest() {
        return header.sheet().name().isEmpty()
                ? Math.max(narrowest, header.row().width())
                : Integer.MAX_VALUE;
    }

    /**
     * Settles how each column is written.
     *
     * @throws BilantException with everything that stays ambiguous
     */
    List<CellReader> conclude(ReadOptions options, Consumer<String> notices) {
        leftOut.forEach(notices);
        if (leftOutCount > LEFT_OUT_LISTED) {
            notices.accept((leftOutCount - LEFT_OUT_LISTED) + " more totals or comments are left out");
        }
        List<String> doubts = new ArrayList<>();
        boolean monthFirst = dates.decide(options, notices, doubts::add);
        List<CellReader> readers = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i++) {
            Slot slot = header.slots().get(i);
            char mark = numbers.get(i).decimalMark(numbers, options, notices, doubts::add);
            int shift = numbers.get(i).unmarkedShift(options, notices, doubts::add);
            readers.add(
                    new CellReader(slot, mark, shift, monthFirst, header.sheet().dates()));
            if (empty.get(i).any()
                    && !slot.column().isRequired()
                    && !slot.column().fallback().equals(Column.NOTHING)) {
                notices.accept(slot + " is empty in " + empty.get(i).rows() + ": read as "
                        + slot.column().fallback());
            }
        }
        if (!doubts.isEmpty()) {
            throw new BilantException(String.join("\n  ", doubts));
        }
        return readers;
    }
}
