package org.bilant.host;

import org.jspecify.annotations.Nullable;

/** One row of a table that a host gives to a model. */
public interface DataRow {
    /** Where the user finds the row, counted from 1: messages name it by this. */
    long number();

    /**
     * The value in a column: a {@link String}, a {@link java.time.LocalDate} or a {@link java.math.BigDecimal}. A rate is
     * a decimal (0.035) and a price is per 100. Null if the cell is empty or there is no such column.
     */
    @Nullable
    Object get(String column);
}
