package org.bilant.files.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.bilant.host.BilantException;
import org.bilant.host.DataRow;

/** Reads a whole table into memory, as {@link org.bilant.host.Resolver#rows} describes it. */
public final class Tables {
    private Tables() {}

    /** The rows of a file that holds the given kind of table. */
    public static List<DataRow> read(String kind, Path file, ReadOptions options, Consumer<String> notices)
            throws IOException {
        return switch (kind) {
            case "holdings" -> all(TableReader.holdings(file, options, notices));
            case "contracts" ->
                all(TableReader.open(file, Layouts.contracts(), Layouts::checkContract, options, notices));
            case "flows" -> all(TableReader.open(file, Layouts.flows(), Layouts::checkFlow, options, notices));
            case "mortality" -> Xtbml.isXml(file) ? Xtbml.read(file) : MortalityLayout.read(file, options, notices);
            case "triangle" -> TriangleLayout.read(file, options, notices);
            default -> throw new BilantException("files of " + kind + " cannot be read");
        };
    }

    private static List<DataRow> all(TableReader table) throws IOException {
        try (table) {
            return List.copyOf(table.readAll());
        }
    }
}
