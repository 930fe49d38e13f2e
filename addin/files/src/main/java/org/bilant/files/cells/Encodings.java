package org.bilant.files.cells;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bilant.host.BilantException;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of a text file. */
public final class Encodings {
    private static final int BLOCK = 1 << 16;
    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final int LONGEST_DECLARATION = 100;
    /**
     * Finds the encoding that an XML file declares. UTF-16 is ignored: a file in UTF-16 would not match this pattern,
     * so the declaration must be wrong.
     */
    private static final Pattern XML_DECLARATION =
            Pattern.compile("(?i)<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf-?16)([a-z][\\w.-]*)");

    private Encodings() {}

    /**
     * The encoding that the user names; or else the one that a byte-order mark shows; or else one in which all the
     * file's bytes are valid. A guess takes UTF-8 if the start is valid, since reading the rest would show a fault.
     */
    public static Charset of(Path file, ReadOptions options, Consumer<String> notices) throws IOException {
        String named = options.get("encoding");
        if (named != null) {
            try {
                return Charset.forName(named);
            } catch (IllegalArgumentException e) {
                throw new BilantException(
                        "there is no encoding " + Words.quote(named) + "; try UTF-8 or windows-1252", e);
            }
        }
        Charset wide = wideEncoding(start(file, 4));
        if (wide != null) {
            return wide;
        }
        if (isUtf8(file, options)) {
            return StandardCharsets.UTF_8;
        }
        notices.accept("not UTF-8, so read as Windows-1252; if letters look wrong, name the encoding, as in "
                + options.spell("encoding", "windows-1250"));
        return Charset.forName("windows-1252");
    }

    /** The text of a whole file, without its byte-order mark. */
    public static String decode(byte[] bytes, Consumer<String> notices) {
        Charset charset = Objects.requireNonNullElse(wideEncoding(bytes), StandardCharsets.UTF_8);
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            notices.accept("not " + charset + ", so read as Windows-1252");
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    /** The text of an XML document, in the encoding that its first bytes show or declare. */
    public static Reader ofXml(InputStream document) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(document, LONGEST_DECLARATION);
        byte[] start = bytes.readNBytes(LONGEST_DECLARATION);
        bytes.unread(start);
        Charset charset = wideEncoding(start);
        Matcher declared = XML_DECLARATION.matcher(new String(start, StandardCharsets.ISO_8859_1));
        if (charset == null && declared.lookingAt() && Charset.isSupported(declared.group(1))) {
            charset = Charset.forName(declared.group(1));
        }
        return reader(bytes, Objects.requireNonNullElse(charset, StandardCharsets.UTF_8));
    }

    /** The text after any byte-order mark. Bytes that do not fit the encoding are an error, never replaced. */
    public static Reader reader(InputStream bytes, Charset charset) throws IOException {
        PushbackReader text = new PushbackReader(new InputStreamReader(bytes, charset.newDecoder()));
        int first = text.read();
        if (first >= 0 && first != BYTE_ORDER_MARK) {
            text.unread(first);
        }
        return text;
    }

    /** UTF-16 or UTF-32, if the first bytes show one of them. */
    private static @Nullable Charset wideEncoding(byte[] start) {
        if (start.length < 4) {
            return null;
        }
        int first = ByteBuffer.wrap(start).getInt();
        if (first == 0xFFFE0000 || first == 0x0000FEFF) {
            return Charset.forName("UTF-32");
        }
        // Without a byte-order mark, UTF-16 is recognised by the zero byte in each Latin letter.
        if (first >>> 16 == 0xFFFE || (start[0] != 0 && start[1] == 0 && start[3] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return first >>> 16 == 0xFEFF || (start[0] == 0 && start[1] != 0 && start[2] == 0)
                ? StandardCharsets.UTF_16BE
                : null;
    }

    /** The first bytes of a file. */
    public static byte[] start(Path file, int count) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return bytes.readNBytes(count);
        }
    }

    private static boolean isUtf8(Path file, ReadOptions options) throws IOException {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
        CharBuffer chars = CharBuffer.allocate(BLOCK);
        long faults = 0;
        long firstFault = 0;
        long continuationBytes = 0;
        try (FileChannel channel = FileChannel.open(file)) {
            for (boolean last = false; !last; bytes.compact()) {
                last = channel.read(bytes) < 0;
                bytes.flip();
                CoderResult result;
                do {
                    int from = bytes.position();
                    result = decoder.decode(bytes, chars.clear(), last);
                    continuationBytes += bytes.position() - from - chars.position();
                    if (result.isError()) {
                        firstFault = faults++ == 0 ? channel.position() - bytes.remaining() : firstFault;
                        bytes.position(bytes.position() + result.length());
                    }
                } while (result.isError());
                if (faults == 0 && options.allowsGuess()) {
                    return true;
                }
            }
        }
        if (faults > 0 && continuationBytes >= faults) {
            throw new BilantException(
                    "row " + lineAt(file, firstFault) + " is not UTF-8, though other text in the file is;"
                            + " save the file again in one encoding, or name it, as in "
                            + options.spell("encoding", "windows-1252"));
        }
        return faults == 0;
    }

    private static long lineAt(Path file, long offset) throws IOException {
        long line = 1;
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
            for (long at = 0; at < offset; at++) {
                line += bytes.read() == '\n' ? 1 : 0;
            }
        }
        return line;
    }
}
