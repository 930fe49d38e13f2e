package org.bilant.workbook;

import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.CellValue;

/** The result of a formula that stands alone. */
public final class Answer {
    private final List<List<CellValue>> rows;
    private final Optional<String> reason;

    Answer(List<List<CellValue>> rows, Optional<String> reason) {
        this.rows = rows;
        this.reason = reason;
    }

    /** The values, row after row; a single value is one row of one. A date is its serial number in the 1900 system. */
    public List<List<CellValue>> rows() {
        return rows;
    }

    /** Why the result is, or holds, an error value, where that is known. */
    public Optional<String> reason() {
        return reason;
    }
}
