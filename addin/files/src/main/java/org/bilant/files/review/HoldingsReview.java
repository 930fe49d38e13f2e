package org.bilant.files.review;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.bilant.columns.FileColumn;
import org.bilant.files.cells.RawRow;
import org.bilant.files.cells.ReadOptions;
import org.bilant.files.cells.Words;
import org.bilant.files.table.DefaultValues;
import org.bilant.files.table.HeaderCell;
import org.bilant.files.table.NamedLayout;
import org.bilant.files.table.ParsedRow;
import org.bilant.files.table.TableLayout;
import org.bilant.files.table.TableReader;
import org.jspecify.annotations.Nullable;

/** Opens a file of holdings, and accounts for each of its columns. */
public final class HoldingsReview {
    private HoldingsReview() {}

    /**
     * Opens a file as {@link TableReader#open} does. Its rows also have the user's defaults, the columns that are only
     * carried along, and a price and a nominal where the file gives a cost or a quantity.
     *
     * @throws org.bilant.host.BilantException also if a column that is not read could change a figure
     */
    public static TableReader open(
            Path file,
            List<FileColumn> declared,
            Consumer<ParsedRow> check,
            ReadOptions options,
            Consumer<String> notices)
            throws IOException {
        return open(file, declared, null, check, options, notices);
    }

    /**
     * The same for a file of trades, which shares the book's options. A header that they name need not be in this file.
     *
     * @param ofTrades adapts the layout of a book; null for a book itself
     */
    public static TableReader open(
            Path file,
            List<FileColumn> declared,
            @Nullable UnaryOperator<TableLayout> ofTrades,
            Consumer<ParsedRow> check,
            ReadOptions options,
            Consumer<String> notices)
            throws IOException {
        Map<String, Object> defaults = DefaultValues.of(declared, options);
        TableLayout layout = new HoldingsLayout(NamedLayout.of(declared), defaults.keySet());
        // The notices wait, since the file may have to be opened again.
        HeldNotices said = new HeldNotices(notices);
        HeaderCell side;
        try {
            TableReader table =
                    TableReader.open(file, ofTrades == null ? layout : ofTrades.apply(layout), check, options, said);
            boolean kept = false;
            try {
                side = Files.isRegularFile(file) ? SideByCells.find(table, options) : null;
                if (side == null) {
                    review(
                            table,
                            declared,
                            defaults,
                            ofTrades == null ? options : applying(table, options),
                            ofTrades == null,
                            said);
                    kept = true;
                    return table;
                }
                said.discard();
                said.accept("column " + Words.quote(side.text())
                        + " is read as the `side`, since each of its cells is one");
            } finally {
                if (!kept) {
                    table.close();
                }
            }
        } finally {
            said.release();
        }
        Map<String, String> sided = new HashMap<>(options.given());
        sided.put(ReadOptions.COLUMN + "side", side.text());
        return open(file, declared, ofTrades, check, options.replacedBy(sided), notices);
    }

    private static void review(
            TableReader table,
            List<FileColumn> declared,
            Map<String, Object> defaults,
            ReadOptions options,
            boolean book,
            Consumer<String> notices)
            throws IOException {
        List<HeaderCell> ignored = HoldingsLayout.ignored(table.headers(), options);
        List<HeaderCell> unread = new ArrayList<>(table.unused());
        unread.removeAll(ignored);
        CarriedColumns carried = new CarriedColumns(declared, table.headers(), unread, options);
        defaults.keySet().forEach(name -> table.addColumn(name, ""));
        carried.found().forEach((name, header) -> table.addColumn(name, header.text()));
        PurchaseAmounts amounts = new PurchaseAmounts(table, options);
        OpeningValues openings = new OpeningValues(table, options);
        IndexedRows indexed = new IndexedRows(table, options, book, notices);
        Factors factors = new Factors(table, options);
        boolean carries = !carried.found().isEmpty();
        table.completeRows((row, raw, partial) -> {
            if (carries) {
                carried.addTo(row, raw);
            }
            if (!defaults.isEmpty()) {
                defaults.forEach(row::putIfEmpty);
            }
            indexed.complete(row, partial);
            factors.check(row);
            amounts.complete(row, partial);
            openings.complete(row, partial);
            factors.apply(row);
        });

        List<HeaderCell> passedOver = new ArrayList<>(unread);
        passedOver.removeAll(carried.found().values());
        // Keeping a column does not waive it.
        unread.removeAll(carried.understood());
        ColumnGuard guard = new ColumnGuard(table, unread, options);
        FirstPeriods periods = new FirstPeriods(table);
        List<Consumer<RawRow>> watchers = new ArrayList<>();
        if (guard.needsRows()) {
            watchers.add(guard::look);
        }
        if (periods.needsRows()) {
            watchers.add(periods::look);
        }
        table.review(watchers, () -> {
            List<String> assumed = new ArrayList<>();
            guard.conclude(assumed::add);
            noteUnread(table, passedOver, ignored, options, notices);
            Assumptions.note(declared, table, defaults, options, notices);
            periods.note(options, notices);
            openings.note(table, notices);
            indexed.note(notices);
            factors.note(notices);
            assumed.forEach(notices);
        });
    }

    private static void noteUnread(
            TableReader table,
            List<HeaderCell> passedOver,
            List<HeaderCell> ignored,
            ReadOptions options,
            Consumer<String> notices) {
        if (!passedOver.isEmpty()) {
            notices.accept("columns not used: " + list(passedOver));
        }
        if (!ignored.isEmpty()) {
            notices.accept("columns ignored as asked: " + list(ignored));
        }
        for (String header : options.all("ignore")) {
            if (options.get("trades") == null
                    && NamedLayout.named(header, table.headers()).isEmpty()) {
                notices.accept("there is no column " + Words.quote(header) + " to ignore");
            }
        }
    }

    /** The options, without those that name a header which the table lacks. */
    private static ReadOptions applying(TableReader table, ReadOptions options) {
        Predicate<String> there =
                header -> !NamedLayout.named(header, table.headers()).isEmpty();
        Map<String, String> kept = new HashMap<>(options.given());
        kept.entrySet()
                .removeIf(option -> option.getKey().startsWith(ReadOptions.COLUMN) && !there.test(option.getValue()));
        for (String name : List.of("keep", "ignore")) {
            kept.put(name, options.all(name).stream().filter(there).collect(Collectors.joining("\n")));
        }
        return options.replacedBy(kept);
    }

    private static String list(List<HeaderCell> headers) {
        return String.join(
                ", ", headers.stream().map(header -> Words.quote(header.text())).toList());
    }
}
