package org.bilant.cli.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;

/** The values of {@code --format}. */
public enum Format {
    /** Aligned columns, for people. */
    TABLE,
    /** A header and a line a row. */
    CSV,
    /** An array with an object a row. */
    JSON;

    /** The help of the option. */
    public static final String HELP = "table (the default), csv or json.";

    /** Writes a whole table, and ends the last line. */
    public void write(Table table, Writer out) throws IOException {
        if (this == TABLE) {
            TextTable.write(table, out);
            return;
        }
        Table data = table.withCurrencyColumns();
        if (this == CSV) {
            Csv.write(data, out);
        } else {
            List<String> objects = data.rows().stream()
                    .map(row -> Json.object(data.columns(), row))
                    .toList();
            out.write(Json.array(objects, "") + "\n");
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
