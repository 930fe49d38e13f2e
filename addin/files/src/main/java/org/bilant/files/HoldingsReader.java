package org.bilant.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bilant.columns.HoldingOption;
import org.bilant.columns.HoldingOptions;
import org.bilant.columns.HoldingRows;
import org.bilant.columns.TypedRow;
import org.bilant.files.cells.ReadOptions;
import org.bilant.files.layouts.ExchangeRateFile;
import org.bilant.files.layouts.TableLoader;
import org.bilant.files.review.HeldNotices;
import org.bilant.files.table.TableReader;
import org.bilant.files.table.WrongGuess;
import org.bilant.files.trades.TradedBook;
import org.bilant.host.BilantException;
import org.bilant.ledger.Accounts;
import org.bilant.ledger.ExchangeRates;
import org.bilant.ledger.HoldingBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Opens files of holdings with options. Most files need none, and {@link HoldingsFile#open} is enough for them.
 * Immutable, and safe for many threads.
 *
 * <pre>{@code
 * HoldingsFile book = HoldingsReader.standard()
 *         .withOption("dates", "dmy")
 *         .withColumn("coupon", "Taux brut")
 *         .open(Path.of("export.csv"));
 * }</pre>
 */
public final class HoldingsReader {
    private static final String SINCE = "since";
    private static final HoldingsReader STANDARD =
            new HoldingsReader(Map.of(), HoldingsReader::asJava, notice -> {}, null);

    private final Map<String, String> options;
    private final BinaryOperator<String> optionSyntax;
    private final Consumer<String> notices;
    private final @Nullable Accounts accounts;

    private HoldingsReader(
            Map<String, String> options,
            BinaryOperator<String> optionSyntax,
            Consumer<String> notices,
            @Nullable Accounts accounts) {
        this.options = options;
        this.optionSyntax = optionSyntax;
        this.notices = notices;
        this.accounts = accounts;
    }

    /** A reader that works out every convention from the file itself. */
    public static HoldingsReader standard() {
        return STANDARD;
    }

    /**
     * This reader, with one more option. The value is checked when a file is opened. An option that can be given several
     * times, such as {@code account}, keeps its earlier values. One that takes no value is given "true".
     *
     * @param name an option from the manual's page on data files, such as {@code currency}, {@code dates} or
     *     {@code sheet}
     * @throws BilantException if there is no option of that name
     */
    public HoldingsReader withOption(String name, String value) {
        HoldingOption option = HoldingOptions.named(name).orElseThrow(() -> {
            List<String> known =
                    HoldingOptions.ALL.stream().map(HoldingOption::name).toList();
            return new BilantException(
                    "there is no option \"" + name + "\"; the options are " + String.join(", ", known));
        });
        String earlier = options.get(option.name());
        return with(option.name(), option.repeats() && earlier != null ? ReadOptions.joined(earlier, value) : value);
    }

    /**
     * This reader, for a period that starts at the close of {@code from}. A capitalisation reserve has its opening balance
     * then, unless the option {@code reserve_date} says otherwise, so earlier sales do not move it.
     */
    public HoldingsReader since(LocalDate from) {
        return with(SINCE, from.toString());
    }

    /** This reader, told under which header a column is: {@code withColumn("coupon", "Taux brut")}. */
    public HoldingsReader withColumn(String column, String header) {
        return with(ReadOptions.COLUMN + column, header);
    }

    /** This reader, giving every holding these names for the accounts of its journal. */
    public HoldingsReader withAccounts(Accounts names) {
        return new HoldingsReader(options, optionSyntax, notices, names);
    }

    /**
     * This reader, passing each of a file's {@link HoldingsFile#notices} to {@code listener} as it arises, even if
     * opening then fails.
     */
    public HoldingsReader withNotices(Consumer<String> listener) {
        return new HoldingsReader(options, optionSyntax, listener, accounts);
    }

    /**
     * This reader, with messages that suggest an option in your own program's syntax. A command line might turn
     * {@code ("dates", "dmy")} into {@code --dates dmy}. By default, messages suggest the call of {@link #withOption}
     * or {@link #withColumn}.
     *
     * @param syntax is given the option's name and value. For the header of a column, the name is like
     *     {@code column.coupon}.
     */
    public HoldingsReader withOptionSyntax(BinaryOperator<String> syntax) {
        return new HoldingsReader(options, syntax, notices, accounts);
    }

    /**
     * Opens a CSV, xlsx, xls or ods file, and reads it through once to work out how its numbers, rates and dates are written.
     *
     * @throws BilantException if an option's value is wrong, if the file has no table of holdings, or if a convention
     *     stays ambiguous. The message then names the option that settles it.
     */
    public HoldingsFile open(Path file) throws IOException {
        return open(file, readOptions(), notices);
    }

    /** What is done with an open file. */
    @FunctionalInterface
    public interface Job {
        void run(HoldingsFile book) throws IOException;
    }

    /**
     * Opens a file, runs a job that reads it, and closes it. The outcome is that of {@link #open}, but a long CSV file is
     * usually read only once. How it is written is guessed from its first rows, and checked while the job reads them all.
     *
     * <p>If the guess was wrong, the job is stopped by an exception and <b>runs again</b>. It must therefore start afresh each
     * time, and publish nothing before its first {@link HoldingsFile#read} has returned. Until then the file's size is an
     * estimate, and its notices and bad rows are held back.
     */
    public void inOnePass(Path file, Job job) throws IOException {
        ReadOptions reading = readOptions();
        if (!(allowsGuess(file, reading) && runOnGuess(file, reading, job))) {
            try (HoldingsFile book = open(file, reading, notices)) {
                job.run(book);
            }
        }
    }

    /** A pipe cannot be opened again, and other files or a reserve tie the rows of a book together. */
    private static boolean allowsGuess(Path file, ReadOptions reading) {
        return Files.isRegularFile(file)
                && Stream.of("trades", "fixings", "fx", "capitalisation_reserve")
                        .allMatch(option -> reading.get(option) == null);
    }

    /** Returns whether the job is done. If it is not, no listener has been told anything. */
    private boolean runOnGuess(Path file, ReadOptions reading, Job job) throws IOException {
        HeldNotices held = new HeldNotices(notices);
        try (HoldingsFile book = open(file, reading.guessing(), held)) {
            book.whenConfirmed(held::release);
            job.run(book);
        } catch (WrongGuess | BilantException e) {
            // A real fault of the file is met again, and reported then.
            if (held.isReleased()) {
                throw e;
            }
        }
        return held.isReleased();
    }

    private ReadOptions readOptions() throws IOException {
        return dated(new ReadOptions(options, optionSyntax).withProfile());
    }

    private HoldingsFile open(Path file, ReadOptions reading, Consumer<String> listener) throws IOException {
        Consumer<HoldingBuilder> settings = settings(reading);
        try {
            return open(
                    file,
                    reading,
                    listener,
                    accounts == null ? settings : settings.andThen(holding -> holding.accounts(accounts)));
        } catch (BilantException e) {
            throw new BilantException(file + ": " + e.getMessage(), e);
        }
    }

    /** Opens a file for Java, the command line or a model. Its messages do not name the file. */
    static HoldingsFile open(Path file, ReadOptions reading, Consumer<String> notices, Consumer<HoldingBuilder> given)
            throws IOException {
        List<String> noted = new ArrayList<>();
        Consumer<String> note = notices.andThen(noted::add);
        Optional<ExchangeRates> rates = ExchangeRateFile.read(reading, note);
        Consumer<HoldingBuilder> settings =
                rates.isEmpty() ? given : given.andThen(holding -> holding.reporting(rates.get()));
        TableReader table = TableLoader.openHoldings(file, reading, note);
        if (table.size() == 0) {
            note.accept("there is no holding under the header");
        }
        try {
            TradedBook traded = TradedBook.isNeeded(table, reading)
                    ? TradedBook.open(
                            file, table, reading, row -> HoldingRows.ANY.holding(new TypedRow(row), settings), note)
                    : null;
            return new HoldingsFile(file, table, noted, reading, rates, settings, traded);
        } catch (IOException | RuntimeException e) {
            table.close();
            throw e;
        }
    }

    /** What the options set on every holding. */
    static Consumer<HoldingBuilder> settings(ReadOptions reading) {
        Consumer<HoldingBuilder> all = holding -> {};
        for (HoldingOption option : HoldingOptions.ALL) {
            String value = reading.get(option.name());
            try {
                if (value != null && option.setting() != null) {
                    all = all.andThen(option.setting().apply(value));
                }
            } catch (BilantException e) {
                throw new BilantException(reading.spell(option.name(), "").strip() + " " + e.getMessage(), e);
            }
        }
        return all;
    }

    /** Turns the date of {@link #since} into the option that needs it. */
    private static ReadOptions dated(ReadOptions reading) {
        Map<String, String> all = new HashMap<>(reading.given());
        String since = all.remove(SINCE);
        if (since != null && all.containsKey("capitalisation_reserve")) {
            all.putIfAbsent("reserve_date", since);
        }
        return reading.replacedBy(all);
    }

    private HoldingsReader with(String name, String value) {
        Map<String, String> more = new HashMap<>(options);
        more.put(name, value);
        return new HoldingsReader(Map.copyOf(more), optionSyntax, notices, accounts);
    }

    static String asJava(String name, String value) {
        String call = name.startsWith(ReadOptions.COLUMN)
                ? "withColumn(\"" + name.substring(ReadOptions.COLUMN.length())
                : "withOption(\"" + name;
        return call + "\", \"" + value + "\")";
    }
}
