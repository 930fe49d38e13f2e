package org.bilant.files.table;

/** A column, and where a file has it. */
record Slot(Column column, Heading heading) {
    int index() {
        return heading.index();
    }

    Column.Type type() {
        return column.type();
    }

    /** The column as the user's file names it. */
    @Override
    public String toString() {
        return "column " + (heading.text().isEmpty() ? String.valueOf(index() + 1) : Words.quote(heading.text()));
    }
}
