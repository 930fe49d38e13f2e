package org.bilant.files.table;

import java.util.Map;
import org.bilant.host.DataRow;
import org.jspecify.annotations.Nullable;

/** A row that a reader has put together, where the file's own rows are not those that a model takes. */
record PlainRow(long number, Map<String, Object> values) implements DataRow {
    @Override
    public @Nullable Object get(String column) {
        return values.get(column);
    }
}
