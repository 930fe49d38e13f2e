package org.bilant.files.table;

import java.util.List;

/** What the header of one kind of table looks like. */
interface Layout {
    /** How much a row looks like the header: 0 if not at all. */
    int likeness(List<Heading> row, ReadOptions options);

    /**
     * Finds the columns in a row.
     *
     * @throws org.bilant.host.BilantException if one is missing, or is there twice
     */
    List<Slot> bind(List<Heading> row, ReadOptions options);

    /** The columns that are needed, in words. */
    String needs();
}
