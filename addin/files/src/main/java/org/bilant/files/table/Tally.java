package org.bilant.files.table;

/** Counts the cells that show something, and remembers the first for messages. */
final class Tally {
    private long count;
    private long row;
    private String place = "";
    private Object value = "";

    void add(RawRow in, Slot slot) {
        if (count++ == 0) {
            row = in.number();
            place = slot.toString();
            value = in.cell(slot.index());
        }
    }

    long count() {
        return count;
    }

    boolean any() {
        return count > 0;
    }

    /** "row 7", or "3 rows, from row 7". */
    String rows() {
        return count == 1 ? "row " + row : count + " rows, from row " + row;
    }

    /** The first of the cells. */
    @Override
    public String toString() {
        return Words.quote(value) + " (row " + row + ", " + place + ")";
    }
}
