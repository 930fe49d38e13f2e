package org.bilant.files.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.bilant.host.BilantException;
import org.jspecify.annotations.Nullable;

/** What the user says about a file, where the file itself leaves it open. */
public final class ReadOptions {
    /** The start of the name of an option that maps a column: {@code column.coupon} is the header of the coupons. */
    public static final String COLUMN = "column.";

    private static final Map<String, List<String>> CHOICES = Map.of(
            "decimal", List.of("point", "comma"),
            "dates", List.of("dmy", "mdy"),
            "rates", List.of("percent", "decimal"),
            "prices", List.of("percent", "decimal"),
            "figures", List.of("survivors", "death_rates"),
            "amounts", List.of("cumulative", "incremental"));

    private final Map<String, String> values;
    private final boolean commandLine;

    private ReadOptions(Map<String, String> values, boolean commandLine) {
        this.values = new TreeMap<>(values);
        this.commandLine = commandLine;
        this.values.replaceAll(this::checked);
    }

    /** Options that messages spell as a command's: {@code --dates dmy}. */
    public static ReadOptions ofCommand(Map<String, String> values) {
        return new ReadOptions(values, true);
    }

    /** Options that messages spell as a model's named arguments: {@code dates: "dmy"}. */
    public static ReadOptions ofModel(Map<String, String> values) {
        return new ReadOptions(values, false);
    }

    @Nullable
    String get(String name) {
        return values.get(name);
    }

    /** The header that the user gave for each column. */
    Map<String, String> columns() {
        Map<String, String> columns = new TreeMap<>();
        values.forEach((name, header) -> {
            if (name.startsWith(COLUMN)) {
                columns.put(name.substring(COLUMN.length()), header);
            }
        });
        return columns;
    }

    /** An option as the user would write it. */
    String spell(String name, String value) {
        if (commandLine) {
            return "--" + name + " " + (value.contains(" ") ? '"' + value + '"' : value);
        }
        return name + ": \"" + value + '"';
    }

    /** An option with each of its choices. */
    String spellChoices(String name) {
        return String.join(
                " or ",
                CHOICES.getOrDefault(name, List.of()).stream()
                        .map(choice -> spell(name, choice))
                        .toList());
    }

    /** The option that maps a column, as the user would write it. */
    String spellColumn(String column, String header) {
        return commandLine
                ? "--column " + column + "=\"" + header + '"'
                : "columns: { " + column + ": \"" + header + "\" }";
    }

    private String checked(String name, String value) {
        if (name.equals("currency")) {
            String code = Currencies.code(value);
            if (code == null) {
                throw new BilantException(spell(name, value) + " is not a currency code, such as EUR");
            }
            return code;
        }
        if (!CHOICES.containsKey(name)) {
            return value;
        }
        String choice = value.toLowerCase(Locale.ROOT);
        if (!CHOICES.get(name).contains(choice)) {
            throw new BilantException(spell(name, value) + " is not understood; write " + spellChoices(name));
        }
        return choice;
    }
}
