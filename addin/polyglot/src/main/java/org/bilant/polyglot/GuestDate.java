package org.bilant.polyglot;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.time.LocalDate;
import java.util.Map;

/** A date, without a time or a zone. It has fields too, for the languages that know no such date. */
@ExportLibrary(InteropLibrary.class)
final class GuestDate extends GuestRecord {
    GuestDate(LocalDate date, Map<String, ?> fields) {
        super(date, fields);
    }

    @ExportMessage
    boolean isDate() {
        return true;
    }

    @ExportMessage
    LocalDate asDate() {
        return (LocalDate) value;
    }
}
