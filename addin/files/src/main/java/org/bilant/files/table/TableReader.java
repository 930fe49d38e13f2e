package org.bilant.files.table;

import static org.bilant.files.table.ColumnPositions.ABSENT;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.bilant.columns.ColumnType;
import org.bilant.files.cells.RawRow;
import org.bilant.files.cells.ReadOptions;
import org.bilant.files.cells.Sheet;
import org.bilant.files.cells.Words;
import org.bilant.host.BilantException;
import org.jspecify.annotations.Nullable;

/** An open table, of which a survey has shown how it is written. Its rows stream, so memory does not grow with their number. */
public final class TableReader implements Closeable {
    private final FileSheets file;
    private final HeaderRow header;
    private final TableBody body;
    private final Consumer<ParsedRow> check;
    private final LocatedColumn[] columns;
    private final CellReader[] readers;
    private final ColumnPositions positions;
    private final @Nullable String currency;
    private final ShortMaturity maturities;
    private final int widest;
    private final int headed;
    private final Sides sides;
    private final Map<String, String> added = new LinkedHashMap<>();
    private Completion completion = (row, raw, partial) -> {};

    /** Adds values to a row once its cells are read. */
    @FunctionalInterface
    public interface Completion {
        /** Completes a row. It is {@code partial} if it need not describe a purchase, as that of a sale need not. */
        void complete(ParsedRow row, RawRow raw, boolean partial);
    }

    private TableReader(
            FileSheets file, HeaderRow header, Consumer<ParsedRow> check, ReadOptions options, Consumer<String> notices)
            throws IOException {
        this.file = file;
        this.header = header;
        this.check = check;
        this.body = new TableBody(header, options, notices);
        this.columns = header.columns().toArray(LocatedColumn[]::new);
        this.readers = new CellReader[columns.length];
        TableSurvey.Conventions written = body.conventions();
        for (int i = 0; i < readers.length; i++) {
            TableSurvey.Notation numbers = written.columns().get(i);
            readers[i] = new CellReader(
                    columns[i],
                    numbers.decimalMark(),
                    numbers.unmarkedShift(),
                    written.monthFirst(),
                    header.sheet().dates());
        }
        this.widest = written.widest();
        this.maturities = body.survey().maturities();
        this.sides = body.survey().sides();
        this.headed = HeaderCell.all(header.row()).stream()
                        .mapToInt(HeaderCell::index)
                        .max()
                        .orElse(0)
                + 1;
        this.currency = options.get(ParsedRow.CURRENCY);
        this.positions = new ColumnPositions(header.columns());
    }

    /**
     * Finds the table in a file, and surveys it.
     *
     * @param check notes the faults that only a comparison of a row's cells can show
     * @param notices told how the file was read, where that was not obvious
     * @throws BilantException if there is no such table in the file, or a convention stays ambiguous
     */
    public static TableReader open(
            Path file, TableLayout layout, Consumer<ParsedRow> check, ReadOptions options, Consumer<String> notices)
            throws IOException {
        FileSheets opened = FileSheets.open(file, options, notices);
        try {
            return open(opened, layout, check, options, notices);
        } catch (IOException | RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    /** The same for one sheet of a file, which the caller keeps open. */
    public static TableReader open(
            Path file, Sheet sheet, TableLayout layout, ReadOptions options, Consumer<String> notices)
            throws IOException {
        return open(FileSheets.of(file, sheet), layout, row -> {}, options, notices);
    }

    private static TableReader open(
            FileSheets file,
            TableLayout layout,
            Consumer<ParsedRow> check,
            ReadOptions options,
            Consumer<String> notices)
            throws IOException {
        List<Sheet> sheets = file.sheets();
        HeaderRow header = HeaderRow.find(sheets, layout, options);
        if (sheets.size() > 1 && !header.sheet().name().isEmpty()) {
            notices.accept(
                    "the table is on the sheet " + Words.quote(header.sheet().name()));
        }
        if (header.lines().size() > 1) {
            notices.accept("the header is on rows " + header.lines().get(0).number() + " to "
                    + header.row().number());
        } else if (header.row().number() > 1) {
            notices.accept("the header is on row " + header.row().number());
        }
        if (!layout.reportsUnusedColumns() && !header.unused().isEmpty()) {
            notices.accept("columns not used: " + HeaderCell.list(header.unused()));
        }
        return new TableReader(file, header, check, options, notices);
    }

    /** Where its bytes can be read again, until it is closed. */
    public Path content() {
        return file.content();
    }

    /** The number of rows of data; an estimate while {@link #isGuessed}. */
    public long size() {
        return body.size();
    }

    /** Whether only its first rows have been surveyed. The next {@link #scan} confirms that guess, or throws {@link WrongGuess}. */
    public boolean isGuessed() {
        return body.isGuessed();
    }

    /** Whether the file has a column. */
    public boolean has(String column) {
        return positions.has(column) || added.containsKey(column);
    }

    /** Where a column that is read is; null if it is not. */
    public @Nullable LocatedColumn find(String column) {
        int position = positions.of(column);
        return position == ABSENT ? null : header.columns().get(position);
    }

    /** Every cell of the header. */
    public List<HeaderCell> headers() {
        return HeaderCell.all(header.row());
    }

    /** The headers of the columns that are not read. */
    public List<HeaderCell> unused() {
        return header.unused();
    }

    /** The rows in which a column is empty, as in "3 rows, from row 7"; empty text if there is none. */
    public String emptyRows(String column) {
        int position = positions.of(column);
        return position == ABSENT ? "" : body.survey().emptyRows(position);
    }

    /** Whether a column that is read has anything in at least one row. */
    public boolean isFilled(String column) {
        int position = positions.of(column);
        return position != ABSENT && body.survey().isFilled(position);
    }

    /** Declares a column that {@link #completeRows} fills, with the header that it comes from, if any. */
    public void addColumn(String column, String source) {
        added.put(column, source);
    }

    /** The columns that were {@linkplain #addColumn added}, in order, each with its source. */
    public Map<String, String> added() {
        return added;
    }

    /** Sets what adds values to each row once its cells are read, before it is checked. Call it before reading rows. */
    public void completeRows(Completion step) {
        completion = step;
    }

    public List<LocatedColumn> columns() {
        return header.columns();
    }

    public Sides sides() {
        return sides;
    }

    /** Whether any row is, or may be, a sale or a call. */
    public boolean mayDispose() {
        return body.survey().mayDispose();
    }

    /** A cell as it is written; empty if the file lacks the column. */
    public String text(RawRow raw, String column) {
        int position = positions.of(column);
        return position == ABSENT ? "" : raw.text(header.columns().get(position).index());
    }

    /** Passes each row of data in turn to {@code visitor}, which may hand it to another thread to {@link #read}. */
    public void scan(Consumer<RawRow> visitor) throws IOException {
        body.scan(visitor);
    }

    /**
     * Shows each row of data to the watchers, and then runs {@code conclusion}. That happens now or, if the table
     * {@link #isGuessed}, during the next scan.
     */
    public void review(List<Consumer<RawRow>> watchers, Runnable conclusion) throws IOException {
        body.review(watchers, conclusion);
    }

    /** Passes on the rows of data for as long as {@code visitor} returns true. */
    public void scanWhile(Predicate<RawRow> visitor) throws IOException {
        header.sheet()
                .scan(row -> row.number() <= header.row().number()
                        || header.role(row) != HeaderRow.Role.DATA
                        || visitor.test(row));
    }

    /** Gives the cells of a row their types. Safe for many threads. */
    public ParsedRow read(RawRow raw) {
        return read(raw, column -> false);
    }

    /** The same, for a row that may leave some of the required columns empty. */
    public ParsedRow read(RawRow raw, Predicate<String> waived) {
        ParsedRow row = new ParsedRow(raw, header.columns(), positions);
        int stray = raw.nextFilled(headed);
        if (stray >= 0 || raw.width() > widest) {
            row.refuse((stray >= 0
                            ? Words.quote(raw.cell(stray)) + " is under no header"
                            : "it has more cells than the header")
                    + (header.sheet().name().isEmpty()
                            ? "; a value that holds the separator needs quotation marks"
                            : ""));
            return row;
        }
        for (int i = 0; i < columns.length; i++) {
            LocatedColumn located = columns[i];
            if (hasValue(raw, located)) {
                store(row, i, located, readers[i].read(raw));
            } else if (located.column().isRequired()
                    && !waived.test(located.column().name())) {
                row.refuse(located, "is empty");
            }
        }
        maturities.correct(raw, row);
        if (header.mayBeTotal(raw)) {
            row.refuse(Words.quote(raw.cell(raw.nextFilled(0))) + " may be a total; delete the row, or rename it");
        }
        row.defaultCurrency(currency);
        completion.complete(row, raw, waived.test("price"));
        check.accept(row);
        return row;
    }

    private boolean hasValue(RawRow raw, LocatedColumn located) {
        return raw.isPackedFigure(located.index())
                || !(raw.isEmpty(located.index())
                        || (header.declared()
                                ? MissingWords.saysUnknown(located, raw)
                                : MissingWords.saysNever(located, raw)));
    }

    private void store(ParsedRow row, int position, LocatedColumn located, Object value) {
        if (value instanceof CellReader.Refusal refusal) {
            row.refuse(located, refusal.reason());
            return;
        }
        if (header.declared()) {
            row.set(position, value);
            return;
        }
        if (value instanceof CellReader.Priced priced) {
            row.setCurrency(located, priced.currency());
            row.set(position, priced.amount());
        } else if (located.type() == ColumnType.CURRENCY) {
            row.setCurrency(located, value.toString());
        } else {
            row.set(position, value);
        }
        if (located.type() == ColumnType.AMOUNT && !located.header().unit().isEmpty()) {
            row.setCurrency(located, located.header().unit());
        }
    }

    /**
     * Every row, in memory.
     *
     * @throws BilantException with all the bad rows, if there are any
     */
    public List<ParsedRow> readAll() throws IOException {
        List<ParsedRow> all = new ArrayList<>();
        scan(raw -> all.add(read(raw).withoutText()));
        return requireNoBadRows(all);
    }

    /** Returns the rows, or throws with the problems of all the bad ones. */
    private static List<ParsedRow> requireNoBadRows(List<ParsedRow> rows) {
        List<ParsedRow> bad =
                rows.stream().filter(row -> !row.problems().isEmpty()).toList();
        if (!bad.isEmpty()) {
            StringBuilder message = new StringBuilder(bad.size() == 1 ? "1 bad row" : bad.size() + " bad rows");
            bad.forEach(row ->
                    row.problems().forEach(problem -> message.append("\n  ").append(problem)));
            throw new BilantException(message.toString());
        }
        return rows;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
