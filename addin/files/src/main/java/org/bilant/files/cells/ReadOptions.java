package org.bilant.files.cells;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.bilant.columns.HoldingOption;
import org.bilant.columns.HoldingOptions;
import org.bilant.host.BilantException;
import org.jspecify.annotations.Nullable;

/** The options by which the user says how a file is written, for whatever cannot be worked out from the file itself. */
public final class ReadOptions {
    /** The start of the name of an option that maps a column: {@code column.coupon} is the header of the coupons. */
    public static final String COLUMN = "column.";

    /** The choices of the options that files of holdings do not have. */
    private static final Map<String, List<String>> OTHER_CHOICES = Map.of(
            "figures", List.of("survivors", "death_rates"),
            "ages", List.of("entry", "attained"),
            "amounts", List.of("cumulative", "incremental"));

    private static final int LARGEST_PROFILE = 1 << 20;

    private final Map<String, String> values;
    private final BinaryOperator<String> syntax;
    private final FileLocator locator;
    private final boolean allowsGuess;

    /** {@code syntax} writes an option's name and value as the user would, for the messages that suggest it. */
    public ReadOptions(Map<String, String> values, BinaryOperator<String> syntax) {
        this(values, syntax, Path::of);
    }

    /** The same, with a way to find the files that options name. */
    public ReadOptions(Map<String, String> values, BinaryOperator<String> syntax, FileLocator locator) {
        this(values, syntax, locator, false);
    }

    private ReadOptions(
            Map<String, String> values, BinaryOperator<String> syntax, FileLocator locator, boolean allowsGuess) {
        this.allowsGuess = allowsGuess;
        this.values = new TreeMap<>(values);
        this.syntax = syntax;
        this.locator = locator;
        this.values.replaceAll(this::checked);
    }

    /** These options together with those of their profile. Where both give one, the profile's yields or comes first. */
    public ReadOptions withProfile() throws IOException {
        String name = get("profile");
        if (name == null) {
            return this;
        }
        try (InputStream in = Files.newInputStream(locator.locate(name))) {
            byte[] bytes = in.readNBytes(LARGEST_PROFILE + 1);
            if (bytes.length > LARGEST_PROFILE) {
                throw new BilantException("this is too large to be a profile");
            }
            Map<String, String> all = Profile.parse(
                    Encodings.decode(bytes, notice -> {}),
                    path -> Path.of(name).resolveSibling(path).toString());
            values.forEach((option, value) ->
                    all.merge(option, value, (earlier, later) -> repeats(option) ? joined(earlier, later) : later));
            return new ReadOptions(all, syntax, locator);
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new BilantException("the profile " + name + ": no such file", e);
        } catch (BilantException e) {
            throw new BilantException("the profile " + name + ": " + e.getMessage(), e);
        }
    }

    /** Other options, with this syntax and this way to find files: those for a file of trades or of rates, say. */
    public ReadOptions replacedBy(Map<String, String> others) {
        return new ReadOptions(others, syntax, locator);
    }

    /**
     * These options for a caller that can start again. How a long text file is written may then be guessed from its start, and
     * confirmed while its rows are read. Options that are made from these allow no guess.
     */
    public ReadOptions guessing() {
        return new ReadOptions(values, syntax, locator, true);
    }

    public boolean allowsGuess() {
        return allowsGuess;
    }

    private static boolean repeats(String name) {
        return HoldingOptions.named(name).filter(HoldingOption::repeats).isPresent();
    }

    /** The values of an option that repeats are kept as the lines of one text. */
    public static String joined(String earlier, String later) {
        return earlier + "\n" + later;
    }

    /** Every option that is given, by name. */
    public Map<String, String> given() {
        return Collections.unmodifiableMap(values);
    }

    /** Every option that is given, as the user would write it. One that repeats comes once for each value. */
    public List<String> spelled() {
        return values.keySet().stream()
                .flatMap(name -> (repeats(name) ? all(name) : List.of(values.getOrDefault(name, "")))
                        .stream().map(value -> spell(name, value)))
                .toList();
    }

    /** Whether an option that takes no value is given. */
    public boolean isSet(String name) {
        return "true".equals(get(name));
    }

    /** The values of an option that repeats, in order. */
    public List<String> all(String name) {
        return values.getOrDefault(name, "").lines().toList();
    }

    /** The values of an option that is written NAME=VALUE. Of two for one name, the later counts. */
    public Map<String, String> pairs(String name) {
        Map<String, String> pairs = new LinkedHashMap<>();
        all(name)
                .forEach(
                        pair -> pairs.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1)));
        return pairs;
    }

    /** The file that an option names, which must exist; null if the option is not given. */
    public @Nullable Path file(String name) throws IOException {
        String path = get(name);
        if (path == null) {
            return null;
        }
        try {
            Path file = locator.locate(path);
            if (!Files.exists(file)) {
                throw new NoSuchFileException(path);
            }
            return file;
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new BilantException(spell(name, path) + ": no such file", e);
        }
    }

    @Nullable
    public String get(String name) {
        return values.get(name);
    }

    /** The header that the user gave for each column. */
    public Map<String, String> columns() {
        Map<String, String> columns = new TreeMap<>();
        values.forEach((name, header) -> {
            if (name.startsWith(COLUMN)) {
                columns.put(name.substring(COLUMN.length()), header);
            }
        });
        return columns;
    }

    /** An option as the user would write it. */
    public String spell(String name, String value) {
        return syntax.apply(name, value);
    }

    /** An option with each of its choices. */
    public String spellChoices(String name) {
        return String.join(
                " or ",
                choices(name).stream().map(choice -> spell(name, choice)).toList());
    }

    /** The option that maps a column, as the user would write it. */
    public String spellColumn(String column, String header) {
        return spell(COLUMN + column, header);
    }

    private String checked(String name, String value) {
        if (name.equals("currency")) {
            String code = Currencies.code(value);
            if (code == null) {
                throw new BilantException(spell(name, value) + " is not a currency code, such as EUR");
            }
            return code;
        }
        HoldingOption.Form form =
                HoldingOptions.named(name).map(HoldingOption::form).orElse(HoldingOption.Form.TEXT);
        if (form == HoldingOption.Form.PAIRS) {
            value.lines().filter(pair -> pair.indexOf('=') < 1).findFirst().ifPresent(pair -> {
                throw new BilantException(spell(name, pair) + " is not understood; write " + spell(name, "NAME=VALUE"));
            });
        }
        if (choices(name).isEmpty()) {
            return value;
        }
        String choice = value.toLowerCase(Locale.ROOT);
        if (!choices(name).contains(choice)) {
            throw new BilantException(spell(name, value) + " is not understood; write " + spellChoices(name));
        }
        return choice;
    }

    private static List<String> choices(String name) {
        return HoldingOptions.named(name)
                .map(option -> option.form() == HoldingOption.Form.FLAG ? List.of("true", "false") : option.choices())
                .orElse(OTHER_CHOICES.getOrDefault(name, List.of()));
    }
}
