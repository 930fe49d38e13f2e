package org.bilant.cli.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import org.bilant.host.BilantException;

/**
 * The file of {@code -o}. It is written under a temporary name and renamed by {@link #publish}, so that a run that
 * fails or is stopped leaves the old file whole and nothing else behind.
 */
public final class OutputFile implements AutoCloseable {
    private final Path target;
    private final Path draft;
    private final FileChannel channel;
    private final OutputStream stream;
    private final Writer writer;

    private OutputFile(Path target, Path draft) throws IOException {
        this.target = target;
        this.draft = draft;
        this.channel = FileChannel.open(draft, StandardOpenOption.WRITE);
        this.stream = new BufferedOutputStream(naming(target, Channels.newOutputStream(channel)), 1 << 15);
        this.writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    /** Starts to write {@code path}, which must be none of the command's {@code inputs}. */
    public static OutputFile create(Path path, Path... inputs) throws IOException {
        if (!Files.exists(path)) {
            return beside(path.toAbsolutePath(), path);
        }
        if (Files.isDirectory(path)) {
            throw refusal(path, "it is a folder");
        }
        if (!Files.isRegularFile(path)) {
            return new OutputFile(path, path);
        }
        refuseIfAmong(path, List.of(inputs));
        if (!Files.isWritable(path)) {
            throw refusal(path, "permission denied");
        }
        OutputFile file = beside(path.toRealPath(), path);
        if (Files.getFileAttributeView(path, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(file.draft, Files.getPosixFilePermissions(path));
        }
        return file;
    }

    /** Refuses to write {@code path} if it is one of the inputs, under whatever name. */
    public static void refuseIfAmong(Path path, Collection<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.isRegularFile(path) && Files.exists(input) && Files.isSameFile(input, path)) {
                throw refusal(path, "it is the input; give -o another name");
            }
        }
    }

    /** The end of a file's name after its last point, in lower case; empty if there is none. */
    public static String extension(Path path) {
        String name = String.valueOf(path.getFileName());
        int point = name.lastIndexOf('.');
        return point < 0 ? "" : name.substring(point + 1).toLowerCase(Locale.ROOT);
    }

    private static OutputFile beside(Path target, Path asGiven) throws IOException {
        Path folder = target.getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw refusal(asGiven, "its folder does not exist");
        }
        Path draft = folder.resolve(
                ".bilant-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        // This also runs when the process is interrupted or terminated.
        draft.toFile().deleteOnExit();
        try {
            return new OutputFile(target, Files.createFile(draft));
        } catch (AccessDeniedException e) {
            throw refusal(asGiven, "permission denied in its folder");
        }
    }

    /** The system's message for a full disk does not say which file it stopped. */
    private static OutputStream naming(Path target, OutputStream file) {
        return new FilterOutputStream(file) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                try {
                    file.write(bytes, from, length);
                } catch (IOException e) {
                    throw new IOException("cannot write " + target + ": " + e.getMessage(), e);
                }
            }
        };
    }

    private static BilantException refusal(Path path, String reason) {
        return new BilantException("cannot write " + path + ": " + reason);
    }

    /** For bytes. */
    public OutputStream stream() {
        return stream;
    }

    /** The same, after what has been written so far is dropped. A {@linkplain #isDevice device} cannot do that. */
    public OutputStream emptied() throws IOException {
        stream.flush();
        channel.truncate(0);
        return stream;
    }

    /** For text, in UTF-8. */
    public Writer writer() {
        return writer;
    }

    /** Puts the finished file in place. */
    public void publish() throws IOException {
        writer.close();
        if (!isDevice()) {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Discards the file, unless it has been published. */
    @Override
    public void close() throws IOException {
        try {
            stream.close();
        } finally {
            if (!isDevice()) {
                Files.deleteIfExists(draft);
            }
        }
    }

    /** A device or a named pipe cannot be replaced, so it is written directly. */
    public boolean isDevice() {
        return draft.equals(target);
    }
}
