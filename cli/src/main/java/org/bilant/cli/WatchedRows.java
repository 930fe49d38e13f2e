package org.bilant.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import org.bilant.cli.io.Progress;
import org.bilant.cli.io.Terminal;
import org.bilant.host.BilantException;
import org.bilant.report.BadRowsException;
import org.bilant.report.ReportWriter;

/** Shows the progress, the notices and the bad rows of a pass over a file on the terminal. */
record WatchedRows(Path file, boolean skipBad, Terminal terminal) {
    static final String SKIP_BAD = "Leave out bad rows, and list them, instead of stopping.";

    /** Writes a report. */
    @FunctionalInterface
    interface Pass {
        void write(ReportWriter writer) throws IOException;
    }

    /** Makes the pass over a file, with a writer that tells the terminal. Its size may be an estimate until the pass ends. */
    void watch(ReportWriter writer, LongSupplier rows, Pass pass) throws IOException {
        String prefix = (skipBad ? "left out: " : "error: ") + file + ": ";
        try (Progress progress = new Progress(terminal, rows, System::nanoTime)) {
            ReportWriter watched = writer.withNotices(this::note)
                    .withProgress(progress::reach)
                    .withBadRows(row -> row.problems().forEach(problem -> terminal.notice(prefix + problem)));
            pass.write(skipBad ? watched.skippingBadRows() : watched);
        } catch (BadRowsException e) {
            // Each bad row has been listed already.
            long size = rows.getAsLong();
            throw new BilantException(
                    e.count() + " of " + size + (size == 1 ? " row " : " rows ") + (e.count() == 1 ? "is" : "are")
                            + " bad, so nothing was written"
                            + (e.count() == size ? "" : "; --skip-bad goes on with the rest"),
                    e);
        }
    }

    void note(String notice) {
        terminal.notice("note: " + file + ": " + notice);
    }
}
