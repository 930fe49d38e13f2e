package org.bilant.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.bilant.files.BadRow;
import org.bilant.files.HoldingRow;
import org.bilant.files.HoldingsFile;
import org.bilant.report.book.FigureChecks;
import org.bilant.report.book.HoldingsPass;

/**
 * Goes through a file for one report, passes its bad rows and its progress to the listeners, and fails if bad rows may
 * not be skipped.
 */
final class CheckedPass implements HoldingsPass {
    /** What a {@link ReportWriter} was told about bad rows, and whom it tells about its work. */
    record Settings(boolean skipBadRows, Consumer<String> notices, Consumer<BadRow> badRows, LongConsumer progress) {}

    private final HoldingsFile file;
    private final Settings settings;
    private final FigureChecks checks;
    private final List<String> notices = new ArrayList<>();
    private final RowTally tally;

    CheckedPass(HoldingsFile file, LocalDate closing, Settings settings) {
        this.checks = new FigureChecks(file, closing);
        this.file = file;
        this.settings = settings;
        this.tally = new RowTally(settings);
    }

    @Override
    public HoldingsFile file() {
        return file;
    }

    @Override
    public <T> void run(Function<HoldingRow, T> work, Sink<T> sink) throws IOException {
        read(
                row -> {
                    T result = work.apply(row);
                    checks.add(row);
                    return result;
                },
                result -> {
                    sink.accept(result);
                    tally.advance();
                },
                tally::refuse);
        tally.finish(file.path(), file.size(), this::notice);
        checks.report(this::notice);
    }

    @Override
    public <T> void repeat(Function<HoldingRow, T> work, Sink<T> sink) throws IOException {
        read(work, sink, alreadyReported -> {});
    }

    @Override
    public void notice(String sentence) {
        notices.add(sentence);
        settings.notices().accept(sentence);
    }

    @Override
    public List<String> notices() {
        return Stream.concat(file.notices().stream(), notices.stream()).toList();
    }

    @Override
    public List<String> leftOut() {
        return tally.leftOut();
    }

    @Override
    public long badRows() {
        return tally.bad();
    }

    private <T> void read(Function<HoldingRow, T> work, Sink<T> sink, Consumer<BadRow> badRows) throws IOException {
        UncheckedSink.feed(sink, results -> file.read(work, results, badRows));
    }
}
