package org.bilant.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.bilant.files.table.ReadOptions;
import org.bilant.host.BilantException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The options of the commands that read a file of holdings. */
final class BookOptions {
    @Parameters(paramLabel = "HOLDINGS", description = "A CSV or xlsx file, with a row a holding.")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to a .csv, .json or .xlsx file; for value, also .html.")
    @Nullable
    Path output;

    @Option(names = "--format", paramLabel = "FORMAT", description = Format.HELP)
    @Nullable
    Format format;

    @Option(names = "--skip-bad", description = "Leave out bad rows, and list them, instead of stopping.")
    boolean skipBad;

    @Option(
            names = "--column",
            paramLabel = "NAME=HEADER",
            description = "Where a column is, as in coupon=\"Taux facial\".")
    Map<String, String> columns = new LinkedHashMap<>();

    private final Map<String, String> reading = new HashMap<>();

    @Option(names = "--currency", paramLabel = "CODE", description = "The currency of the rows that name none.")
    void currency(String code) {
        reading.put("currency", code);
    }

    @Option(names = "--dates", paramLabel = "dmy|mdy", description = "Whether the day or the month comes first.")
    void dates(String order) {
        reading.put("dates", order);
    }

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
    void decimal(String mark) {
        reading.put("decimal", mark);
    }

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of a CSV file, such as windows-1250.")
    void encoding(String name) {
        reading.put("encoding", name);
    }

    @Option(names = "--prices", paramLabel = "percent|decimal", description = "Whether par is written 100 or 1.")
    void prices(String scale) {
        reading.put("prices", scale);
    }

    @Option(names = "--rates", paramLabel = "percent|decimal", description = "Whether 3.5%% is written 3.5 or 0.035.")
    void rates(String scale) {
        reading.put("rates", scale);
    }

    @Option(
            names = "--separator",
            paramLabel = "CHARACTER",
            description = "What separates the cells of a CSV file, or tab.")
    void separator(String character) {
        reading.put("separator", character);
    }

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook that holds the table.")
    void sheet(String name) {
        reading.put("sheet", name);
    }

    ReadOptions readOptions() {
        Map<String, String> all = new HashMap<>(reading);
        columns.forEach((name, header) -> all.put(ReadOptions.COLUMN + name, header));
        return ReadOptions.ofCommand(all);
    }

    /** The format that {@code --format} and the name of the output file agree on; null for a workbook or a page. */
    @Nullable
    Format chosenFormat() {
        String extension = output == null ? "" : OutputFile.extension(output);
        Format implied = switch (extension) {
            case "csv" -> Format.CSV;
            case "json" -> Format.JSON;
            case "xlsx", "html" -> null;
            default -> {
                if (format == null && output != null) {
                    throw new BilantException(
                            "-o " + output + " must end in .csv, .json, .xlsx or .html, or come with --format");
                }
                yield format == null ? Format.TABLE : format;
            }
        };
        if (format != null && format != implied) {
            throw new BilantException("--format " + format + " contradicts -o " + output);
        }
        return implied;
    }

    boolean wantsPage() {
        return output != null && OutputFile.extension(output).equals("html");
    }

    /** Refuses a period that runs backwards, and points out one that probably starts a day late. */
    static void checkPeriod(LocalDate from, String endOption, LocalDate end, Terminal terminal) {
        if (from.isAfter(end)) {
            throw new BilantException("--from " + from + " is after " + endOption + " " + end);
        }
        if (from.getDayOfMonth() == 1 && end.getDayOfMonth() == end.lengthOfMonth()) {
            terminal.notice("note: the period opens at the close of " + from + "; to include that day, give --from "
                    + from.minusDays(1));
        }
    }

    /** Reads the date of an option. */
    static final class IsoDate implements ITypeConverter<LocalDate> {
        @Override
        public LocalDate convert(String text) {
            try {
                return LocalDate.parse(text);
            } catch (DateTimeParseException e) {
                throw new TypeConversionException('"' + text + "\" is not a date of the form 2025-12-31");
            }
        }
    }
}
