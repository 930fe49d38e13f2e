package org.bilant.files.table;

import java.io.IOException;
import java.util.function.Predicate;
import org.bilant.time.DateSystem;

/** Rows that can be read again and again: a sheet of a workbook, or a text file split at one separator. */
interface Sheet {
    /** The name of a workbook's sheet; empty for a text file. */
    String name();

    /** What the serial number of a date counts from. */
    default DateSystem dates() {
        return DateSystem.EXCEL_1900;
    }

    /** Passes each row in turn to {@code visitor}, for as long as it returns true. */
    void scan(Predicate<RawRow> visitor) throws IOException;
}
