package org.bilant.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bilant.columns.HoldingOptions;
import org.bilant.columns.HoldingRows;
import org.bilant.columns.PlainRows;
import org.bilant.columns.TypedRow;
import org.bilant.files.cells.RawRow;
import org.bilant.files.cells.ReadOptions;
import org.bilant.files.table.OrderedWorkers;
import org.bilant.files.table.ParsedRow;
import org.bilant.files.table.TableReader;
import org.bilant.files.table.WrongGuess;
import org.bilant.files.trades.TradedBook;
import org.bilant.host.BilantException;
import org.bilant.host.DataRow;
import org.bilant.host.ValuationException;
import org.bilant.ledger.ExchangeRates;
import org.bilant.ledger.Holding;
import org.bilant.ledger.HoldingBuilder;
import org.bilant.ledger.PlainHolding;
import org.jspecify.annotations.Nullable;

/**
 * An open CSV, xlsx, xls or ods file with one holding on each row. Its rows stream, so a file of any length is read in little
 * memory. It can be read several times, by one thread at a time, and must not be changed while it is open.
 *
 * <pre>{@code
 * try (HoldingsFile book = HoldingsFile.open(Path.of("holdings.csv"))) {
 *     book.read(
 *             row -> row.valuation(LocalDate.of(2025, 12, 31)),
 *             valuation -> System.out.println(valuation.position().bookValue()),
 *             badRow -> System.err.println(badRow));
 * }
 * }</pre>
 */
public final class HoldingsFile implements Closeable {
    private static final int MOST_BAD_ROWS_HELD = 1000;

    private final Path path;
    private final TableReader table;
    private final HoldingRows holdings;
    /** Null if an option changes how the holdings are booked. */
    private final @Nullable PlainRows plainRows;

    private final List<String> notices;
    private final ReadOptions options;
    private final Optional<ExchangeRates> exchangeRates;
    /** What the options set on every holding. */
    private final Consumer<HoldingBuilder> settings;
    /** Null if each row stands alone. */
    private final @Nullable TradedBook traded;

    private Runnable whenConfirmed = () -> {};

    HoldingsFile(
            Path path,
            TableReader table,
            List<String> notices,
            ReadOptions options,
            Optional<ExchangeRates> exchangeRates,
            Consumer<HoldingBuilder> settings,
            @Nullable TradedBook traded) {
        this.path = path;
        this.table = table;
        this.holdings = HoldingRows.withColumns(table::has);
        boolean booksOtherwise = exchangeRates.isPresent()
                || HoldingOptions.ALL.stream()
                        .anyMatch(option -> option.setting() != null && options.get(option.name()) != null);
        this.plainRows = booksOtherwise ? null : new PlainRows(table::has);
        this.notices = notices;
        this.options = options;
        this.exchangeRates = exchangeRates;
        this.settings = settings;
        this.traded = traded;
    }

    /** Opens a file that needs no options. See {@link HoldingsReader#open}. */
    public static HoldingsFile open(Path file) throws IOException {
        return HoldingsReader.standard().open(file);
    }

    /** The path by which it was opened. */
    public Path path() {
        return path;
    }

    /** The rates of the options {@code reporting} and {@code fx}, for {@link org.bilant.ledger.HoldingValuation#in}. */
    public Optional<ExchangeRates> exchangeRates() {
        return exchangeRates;
    }

    /** The SHA-256 of this file and of each that an option names, in hexadecimal and by path. Each call reads them. */
    public Map<String, String> fingerprints() throws IOException {
        return Fingerprints.of(path, table.content(), options);
    }

    /** The value of an option, whether it was given to the reader or by a profile. Several values are on a line each. */
    public Optional<String> option(String name) {
        return HoldingOptions.named(name).map(option -> options.get(option.name()));
    }

    /** Every option, those of a profile included, as {@link HoldingsReader#withOptionSyntax} writes it. */
    public List<String> options() {
        return options.spelled();
    }

    /** The number of rows of data, bad ones and those of a file of trades included. Titles, totals and comments do not count. */
    public long size() {
        return traded == null ? table.size() : traded.size();
    }

    /**
     * Whether the file has a column, such as {@code market_price}, under any of the headers that are recognised for it.
     */
    public boolean hasColumn(String column) {
        return table.has(column) || (traded != null && traded.tradesHave(column));
    }

    /**
     * The columns whose text is only carried along, by the name for {@link HoldingRow#get}, each with its header in the
     * file. They are {@code name} and {@code issuer}; {@code keep.Sector} for a column "Sector" that the option
     * {@code keep} names; and the file's own figures, such as {@code file_accrued_interest}.
     */
    public Map<String, String> carriedColumns() {
        Map<String, String> carried = new LinkedHashMap<>(table.added());
        carried.values().removeIf(String::isEmpty);
        return carried;
    }

    /**
     * Sentences that say what was assumed or left out in reading the file. Show them to whoever signs off the figures.
     */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    /**
     * Reads every row, and works on the rows on all cores. Each row gives either one result or one bad row. These are
     * passed on in the order of the file, on the calling thread, so the two consumers need no locking. If a consumer
     * throws, the reading stops with that exception.
     *
     * <p>A row that is a sale or a call gives no result of its own: it is in the holdings of the lots that it takes. If one
     * row of an id that has sales cannot be read, all the rows of that id are bad. A file of trades follows the book.
     *
     * @param work is given each row that was read without a fault, on any thread. If it throws a
     *     {@link BilantException}, the row counts as bad.
     * @param results is given what {@code work} returns
     * @param badRows is given each row that cannot be read or valued
     * @throws BilantException if the rest of the file cannot be split into rows
     */
    public <T> void read(
            Function<? super HoldingRow, ? extends T> work,
            Consumer<? super T> results,
            Consumer<? super BadRow> badRows)
            throws IOException {
        if (traded != null) {
            traded.read(new TradedBook.Visitor() {
                @Override
                public Runnable lot(DataRow cells, HoldingBuilder holding) {
                    T result = work.apply(new HoldingRow(cells, holding.build()));
                    return () -> results.accept(result);
                }

                @Override
                public Runnable bad(long number, List<String> problems) {
                    return () -> badRows.accept(new BadRow(number, problems));
                }
            });
            return;
        }
        if (table.isGuessed()) {
            readAndConfirm(work, results, badRows);
        } else {
            readRows(work, results, badRows);
        }
    }

    /** Has {@code step} run once it is sure how the file is written, which it may be already. */
    void whenConfirmed(Runnable step) {
        whenConfirmed = step;
        if (!table.isGuessed()) {
            step.run();
        }
    }

    /** A row may be bad only under a wrong guess, so nothing is said until the whole file has been seen. */
    private <T> void readAndConfirm(
            Function<? super HoldingRow, ? extends T> work,
            Consumer<? super T> results,
            Consumer<? super BadRow> badRows)
            throws IOException {
        List<BadRow> held = new ArrayList<>();
        readRows(work, results, bad -> {
            if (held.size() == MOST_BAD_ROWS_HELD) {
                throw new WrongGuess();
            }
            held.add(bad);
        });
        whenConfirmed.run();
        held.forEach(badRows);
    }

    private <T> void readRows(
            Function<? super HoldingRow, ? extends T> work,
            Consumer<? super T> results,
            Consumer<? super BadRow> badRows)
            throws IOException {
        int threads = Runtime.getRuntime().availableProcessors();
        try (OrderedWorkers<RawRow> workers =
                new OrderedWorkers<>(threads, batch -> process(batch, work, results, badRows))) {
            table.scan(row -> workers.add(row, row.footprint()));
            workers.finish();
        }
    }

    /** Does the work on a batch of rows, and returns the step that passes their outcomes on. */
    private <T> Runnable process(
            List<RawRow> batch,
            Function<? super HoldingRow, ? extends T> work,
            Consumer<? super T> results,
            Consumer<? super BadRow> badRows) {
        List<T> done = new ArrayList<>(batch.size());
        @Nullable BadRow[] refused = new BadRow[batch.size()];
        for (int i = 0; i < refused.length; i++) {
            ParsedRow row = table.read(batch.get(i));
            try {
                if (row.problems().isEmpty()) {
                    done.add(work.apply(holdingRow(row)));
                    continue;
                }
            } catch (BilantException e) {
                row.refuse(e);
            }
            refused[i] = new BadRow(row.number(), row.problems());
        }
        return () -> {
            int next = 0;
            for (BadRow bad : refused) {
                if (bad == null) {
                    results.accept(done.get(next++));
                } else {
                    badRows.accept(bad);
                }
            }
        };
    }

    private HoldingRow holdingRow(ParsedRow row) {
        PlainHolding plain = plain(row);
        return plain == null ? new HoldingRow(row, holding(row)) : new HoldingRow(row, plain, () -> holding(row));
    }

    private @Nullable PlainHolding plain(ParsedRow row) {
        try {
            return plainRows == null ? null : plainRows.holding(row);
        } catch (ValuationException noYield) {
            // Building the holding reports it, in the same words as for any other row.
            return null;
        }
    }

    private Holding holding(ParsedRow row) {
        HoldingRows columns = row.hasAddedValues() ? HoldingRows.ANY : holdings;
        return columns.holding(new TypedRow(row), settings).build();
    }

    /** Releases the file, and deletes the temporary copy of one that came through a pipe. */
    @Override
    public void close() throws IOException {
        try (table) {
            if (traded != null) {
                traded.close();
            }
        }
    }
}
