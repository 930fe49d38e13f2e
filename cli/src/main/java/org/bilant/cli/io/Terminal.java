package org.bilant.cli.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.PushbackInputStream;
import java.io.Writer;
import org.bilant.report.table.SafeText;

/** The three standard streams of one run. Text is written in UTF-8, whatever the locale. */
public final class Terminal {
    private final InputStream in;
    private final OutputStream bytes;
    private final Writer out;
    private final PrintWriter err;
    private final boolean watched;
    private boolean lineIsOpen;

    /** @param watched whether standard error is a screen, on which progress may be drawn */
    public Terminal(InputStream in, OutputStream out, OutputStream err, boolean watched) {
        this.in = in;
        this.bytes = out;
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8));
        this.watched = watched;
    }

    /** The streams of this process. {@code System.out} is not used, because it hides a failure to write. */
    public static Terminal system() {
        return new Terminal(
                System.in, new FileOutputStream(FileDescriptor.out), System.err, Boolean.getBoolean("bilant.watched"));
    }

    /** Standard input: in UTF-8, or in the UTF-16 with a byte-order mark that Windows programs write. */
    public BufferedReader lines() throws IOException {
        PushbackInputStream input = new PushbackInputStream(in);
        int first = input.read();
        if (first >= 0) {
            input.unread(first);
        }
        // Neither byte of that mark occurs in UTF-8.
        return new BufferedReader(new InputStreamReader(input, first >= 0xFE ? UTF_16 : UTF_8));
    }

    /** Standard input as it is. */
    public InputStream input() {
        return in;
    }

    /** Standard output, buffered, and flushed when the command ends. Pass users' text through {@link SafeText}. */
    public Writer out() {
        return out;
    }

    /**
     * Standard output without a buffer, for a report that is already encoded. What {@link #out} holds is written first.
     */
    public OutputStream bytes() throws IOException {
        out.flush();
        return bytes;
    }

    boolean isWatched() {
        return watched;
    }

    /** Writes lines to standard error. */
    public void notice(String lines) {
        erase();
        err.print(SafeText.lines(lines) + "\n");
        err.flush();
    }

    /** Writes a failure to standard error. */
    public void error(String message) {
        notice(message.startsWith("error") ? message : "error: " + message);
    }

    /** Replaces the last line of standard error, and leaves it open. */
    void redraw(String line) {
        err.print("\r" + SafeText.line(line) + "\033[K");
        err.flush();
        lineIsOpen = !line.isEmpty();
    }

    /** Clears what {@link #redraw} has left. */
    void erase() {
        if (lineIsOpen) {
            redraw("");
        }
    }
}
