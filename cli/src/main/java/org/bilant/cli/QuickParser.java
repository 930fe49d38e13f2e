package org.bilant.cli;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.function.BiPredicate;
import org.bilant.cli.io.Format;
import org.jspecify.annotations.Nullable;

/**
 * Reads the usual forms of {@code bilant run} and {@code bilant value} without picocli, which takes longer to load than a small
 * model takes to run: its class files are too old for class-data sharing. Whatever is unusual or wrong is left to picocli.
 */
final class QuickParser {
    private QuickParser() {}

    /** The command; null unless it has one file, and no options but --set, --at, --from, --format and --output. */
    static @Nullable Subcommand parse(String[] arguments) {
        return switch (arguments.length == 0 ? "" : arguments[0]) {
            case "run" -> run(arguments);
            case "value" -> value(arguments);
            default -> null;
        };
    }

    private static @Nullable RunCommand run(String[] arguments) {
        RunCommand run = new RunCommand();
        Path model = file(arguments, (option, text) -> set(run, option, text));
        if (model == null) {
            return null;
        }
        run.model.file = model;
        return run;
    }

    private static boolean set(RunCommand run, String option, String text) {
        if (option.equals("--set")) {
            run.model.settings.add(text);
        } else if (isOutput(option) && run.output == null) {
            run.output = Path.of(text);
        } else if (option.equals("--format") && run.format == null && format(text) != null) {
            run.format = format(text);
        } else {
            return false;
        }
        return true;
    }

    private static @Nullable ValueCommand value(String[] arguments) {
        ValueCommand value = new ValueCommand();
        Path holdings = file(arguments, (option, text) -> set(value, option, text));
        if (holdings == null || value.at.equals(LocalDate.MIN)) {
            return null;
        }
        value.options.file = holdings;
        return value;
    }

    private static boolean set(ValueCommand value, String option, String text) {
        LocalDate date = date(text);
        if (option.equals("--at") && date != null && value.at.equals(LocalDate.MIN)) {
            value.at = date;
        } else if (option.equals("--from") && date != null && value.from == null) {
            value.from = date;
        } else if (isOutput(option) && value.options.output == null) {
            value.options.output = Path.of(text);
        } else if (option.equals("--format") && value.format == null && format(text) != null) {
            value.format = format(text);
        } else {
            return false;
        }
        return true;
    }

    /** Passes each option with its value to {@code options}, and gives the one other word. Null if any is not accepted. */
    private static @Nullable Path file(String[] arguments, BiPredicate<String, String> options) {
        Path file = null;
        int next = 1;
        while (next < arguments.length) {
            String word = arguments[next++];
            if (!word.startsWith("-") && file == null) {
                file = Path.of(word);
                continue;
            }
            int equals = word.indexOf('=');
            String text = equals > 0 ? word.substring(equals + 1) : next < arguments.length ? arguments[next++] : "";
            if (text.isEmpty()
                    || text.startsWith("-")
                    || !options.test(equals > 0 ? word.substring(0, equals) : word, text)) {
                return null;
            }
        }
        return file;
    }

    private static boolean isOutput(String option) {
        return option.equals("-o") || option.equals("--output");
    }

    private static @Nullable Format format(String text) {
        for (Format format : Format.values()) {
            if (format.name().equalsIgnoreCase(text)) {
                return format;
            }
        }
        return null;
    }

    /** The JDK's own parser of dates is slow to load, too. */
    private static @Nullable LocalDate date(String text) {
        try {
            return text.matches("\\d{4}-\\d\\d-\\d\\d")
                    ? LocalDate.of(
                            Integer.parseInt(text, 0, 4, 10),
                            Integer.parseInt(text, 5, 7, 10),
                            Integer.parseInt(text, 8, 10, 10))
                    : null;
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }
}
