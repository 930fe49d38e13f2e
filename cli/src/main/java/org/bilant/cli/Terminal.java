package org.bilant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.HexFormat;

/** The three standard streams of one run. Text is written in UTF-8, whatever the locale. */
final class Terminal {
    private final InputStream in;
    private final Writer out;
    private final PrintWriter err;
    private final boolean watched;

    /** @param watched whether standard error is a screen, on which progress may be drawn */
    Terminal(InputStream in, OutputStream out, OutputStream err, boolean watched) {
        this.in = in;
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8));
        this.watched = watched;
    }

    /** The streams of this process. {@code System.out} is passed over because it hides a failure to write. */
    static Terminal system() {
        return new Terminal(
                System.in, new FileOutputStream(FileDescriptor.out), System.err, Boolean.getBoolean("bilant.watched"));
    }

    InputStream in() {
        return in;
    }

    /** Standard output, buffered, and flushed when the command ends. Pass users' text through {@link #harmless}. */
    Writer out() {
        return out;
    }

    boolean isWatched() {
        return watched;
    }

    /** Writes lines to standard error. */
    void notice(String lines) {
        err.print(harmlessLines(lines) + "\n");
        err.flush();
    }

    /** Writes a failure to standard error. */
    void error(String message) {
        notice(message.startsWith("error") ? message : "error: " + message);
    }

    /** Replaces the last line of standard error, and leaves it open. */
    void redraw(String line) {
        err.print("\r" + harmless(line) + "\033[K");
        err.flush();
    }

    /** Text on one line, with whatever could steer a terminal or reorder the line spelled out as an escape. */
    static String harmless(String text) {
        return spellOut(text, false);
    }

    /** As {@link #harmless}, but keeps line feeds and tabs. */
    static String harmlessLines(String text) {
        return spellOut(text.replace("\r\n", "\n"), true);
    }

    /** Whether a character is a control, or overrides the direction of writing. */
    static boolean steers(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    /** The escape that Java and JSON share for a character. */
    static String escape(char c) {
        return switch (c) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> "\\u" + HexFormat.of().toHexDigits(c);
        };
    }

    private static String spellOut(String text, boolean keepLayout) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (steers(c) && !(keepLayout && (c == '\n' || c == '\t'))) {
                safe.append(escape(c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }
}
