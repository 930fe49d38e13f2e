package org.bilant.files.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bilant.host.BilantException;
import org.jspecify.annotations.Nullable;

/** An open table whose conventions are settled. Its rows stream, so memory does not grow with their number. */
public final class TableReader implements Closeable {
    private static final String ZIP = "504b0304";
    private static final String OLD_OFFICE = "d0cf11e0";

    private final Deque<Closeable> resources;
    private final Header header;
    private final Consumer<Row> check;
    private final List<CellReader> readers;
    private final Map<String, Integer> positions = new HashMap<>();
    private final @Nullable String currency;
    private final long rows;
    private final int widest;
    private final int headed;

    private TableReader(
            Deque<Closeable> resources,
            Header header,
            Consumer<Row> check,
            ReadOptions options,
            Consumer<String> notices)
            throws IOException {
        this.resources = resources;
        this.header = header;
        this.check = check;
        Survey survey = new Survey(header);
        header.scanBody(survey::add);
        this.readers = survey.conclude(options, notices);
        this.rows = survey.rows();
        this.widest = survey.widest();
        this.headed = Heading.all(header.row()).stream()
                        .mapToInt(Heading::index)
                        .max()
                        .orElse(0)
                + 1;
        this.currency = options.get(Row.CURRENCY);
        header.slots().forEach(slot -> positions.put(slot.column().name(), positions.size()));
    }

    /**
     * Opens a file of holdings.
     *
     * @param notices told how the file was read, where that was not obvious
     * @throws BilantException if there is no such table in the file, or a convention stays ambiguous
     */
    public static TableReader holdings(Path file, ReadOptions options, Consumer<String> notices) throws IOException {
        return open(file, Layouts.holdings(), Layouts::checkHolding, options, notices);
    }

    /** @param check notes the faults that lie between the cells of a row */
    static TableReader open(
            Path file, Layout layout, Consumer<Row> check, ReadOptions options, Consumer<String> notices)
            throws IOException {
        Deque<Closeable> resources = new ArrayDeque<>();
        try {
            List<Sheet> sheets = sheets(rereadable(file, resources), options, notices, resources);
            Header header = Header.find(sheets, layout, options);
            if (sheets.size() > 1 && !header.sheet().name().isEmpty()) {
                notices.accept("the table is on the sheet "
                        + Words.quote(header.sheet().name()));
            }
            if (header.row().number() > 1) {
                notices.accept("the header is on row " + header.row().number());
            }
            if (!header.unused().isEmpty()) {
                notices.accept("columns not used: " + Heading.list(header.unused()));
            }
            return new TableReader(resources, header, check, options, notices);
        } catch (IOException | RuntimeException e) {
            release(resources);
            throw e;
        }
    }

    /** The file itself, or a copy of what comes through a pipe. */
    private static Path rereadable(Path file, Deque<Closeable> resources) throws IOException {
        if (Files.isRegularFile(file)) {
            return file;
        }
        if (Files.isDirectory(file)) {
            throw new BilantException("this is a folder, not a file");
        }
        try (InputStream piped = Files.newInputStream(file)) {
            Path copy = Files.createTempFile("bilant-", ".tmp");
            copy.toFile().deleteOnExit();
            resources.push(() -> Files.deleteIfExists(copy));
            try (OutputStream out = Files.newOutputStream(copy)) {
                Piped.copy(piped, out);
            }
            return copy;
        }
    }

    private static List<Sheet> sheets(
            Path file, ReadOptions options, Consumer<String> notices, Deque<Closeable> resources) throws IOException {
        String signature = HexFormat.of().formatHex(Encodings.start(file, 4));
        if (signature.equals(OLD_OFFICE)) {
            throw new BilantException(
                    "this is an old .xls workbook, or one with a password; save it as plain xlsx or as CSV");
        }
        if (!signature.equals(ZIP)) {
            return CsvSheet.candidates(file, options, notices);
        }
        Workbook workbook = Workbook.open(file);
        resources.push(workbook);
        return workbook.candidates(options);
    }

    /** The number of rows of data. */
    public long size() {
        return rows;
    }

    /** Whether the file has a column. */
    public boolean has(String column) {
        return positions.containsKey(column);
    }

    List<Slot> slots() {
        return header.slots();
    }

    /** Passes each row of data in turn to {@code visitor}, which may hand it to another thread to {@link #read}. */
    public void scan(Consumer<RawRow> visitor) throws IOException {
        header.scanBody(row -> {
            if (header.role(row) == Header.Role.DATA) {
                visitor.accept(row);
            }
        });
    }

    /** Gives the cells of a row their types. Safe for many threads. */
    public Row read(RawRow raw) {
        Row row = new Row(raw, header.slots(), positions);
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
        for (int i = 0; i < readers.size(); i++) {
            Slot slot = header.slots().get(i);
            Object cell = raw.cell(slot.index());
            if (!"".equals(cell)) {
                store(row, i, slot, readers.get(i).read(cell));
            } else if (slot.column().isRequired()) {
                row.refuse(slot, "is empty");
            }
        }
        if (header.mayBeTotal(raw)) {
            row.refuse(Words.quote(raw.cell(raw.nextFilled(0))) + " may be a total; delete the row, or rename it");
        }
        row.defaultCurrency(currency);
        check.accept(row);
        return row;
    }

    private static void store(Row row, int position, Slot slot, Object value) {
        if (value instanceof CellReader.Refusal refusal) {
            row.refuse(slot, refusal.reason());
            return;
        }
        if (value instanceof CellReader.Priced priced) {
            row.setCurrency(slot, priced.currency());
            row.set(position, priced.amount());
        } else if (slot.type() == Column.Type.CURRENCY) {
            row.setCurrency(slot, value.toString());
        } else {
            row.set(position, value);
        }
        if (slot.type() == Column.Type.AMOUNT && !slot.heading().unit().isEmpty()) {
            row.setCurrency(slot, slot.heading().unit());
        }
    }

    /**
     * Every row, in memory.
     *
     * @throws BilantException with all the bad rows, if there are any
     */
    List<Row> readAll() throws IOException {
        List<Row> all = new ArrayList<>();
        scan(raw -> all.add(read(raw).withoutText()));
        return sound(all);
    }

    /** The rows, if none has a problem. */
    static List<Row> sound(List<Row> rows) {
        List<Row> bad = rows.stream().filter(row -> !row.problems().isEmpty()).toList();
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
        release(resources);
    }

    private static void release(Deque<Closeable> resources) throws IOException {
        while (!resources.isEmpty()) {
            resources.pop().close();
        }
    }
}
