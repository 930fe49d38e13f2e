package org.bilant.cli.io;

import java.util.function.LongSupplier;
import org.bilant.report.table.Counts;

/** A progress bar on standard error. It shows only on a screen, and only once the work has proved long. */
public final class Progress implements AutoCloseable {
    private static final long FIRST_DRAWN_AFTER = 700_000_000;
    private static final long REDRAWN_AFTER = 100_000_000;
    private static final int WIDTH = 30;

    private final Terminal terminal;
    private final LongSupplier total;
    private final LongSupplier nanoseconds;
    private long due;

    /** A bar for work on so many rows. That number may be an estimate, and change. */
    public Progress(Terminal terminal, LongSupplier total, LongSupplier nanoseconds) {
        this.terminal = terminal;
        this.total = total;
        this.nanoseconds = nanoseconds;
        this.due = nanoseconds.getAsLong() + FIRST_DRAWN_AFTER;
    }

    /** Sets the number of rows that are done. Once they all are, the bar is erased. */
    public void reach(long rows) {
        long all = total.getAsLong();
        if (rows >= all) {
            terminal.erase();
        } else if (isDue()) {
            draw((double) rows / (double) all, 100 * rows / all + "%, " + Counts.of(rows, "row"));
        }
    }

    /** Shows work that has steps in place of rows: what is being done, and what share of it is, from 0 to 1. */
    public void show(String activity, double share) {
        if (isDue()) {
            draw(share, (int) (100 * share) + "% " + activity);
        }
    }

    private boolean isDue() {
        return terminal.isWatched() && nanoseconds.getAsLong() - due >= 0;
    }

    private void draw(double share, String caption) {
        int filled = (int) (WIDTH * share);
        terminal.redraw("[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + caption);
        due = nanoseconds.getAsLong() + REDRAWN_AFTER;
    }

    /** Takes the bar off its line, so that a result can have it. */
    public void erase() {
        terminal.erase();
    }

    @Override
    public void close() {
        erase();
    }
}
