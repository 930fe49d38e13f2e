package org.bilant.report.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.bilant.files.table.OrderedWorkers;
import org.bilant.report.table.TextBytes;

/**
 * The rows of one sheet, written and compressed on all cores, and kept in a temporary file until the sheet is complete.
 *
 * <p>Each batch of rows is compressed on its own and ends on a whole byte, so the batches put end to end are one valid
 * Deflate stream. The start of the sheet is compressed last, because it holds the widths of the columns.
 */
final class StreamedRows implements Closeable {
    private static final String END_OF_ROWS = "</sheetData>";
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int BYTES_OF_A_CELL = 40;

    private final FileChannel compressed;
    private final OrderedWorkers<RowsXml.Row> workers;
    private final CRC32 checksum = new CRC32();
    private long size;

    StreamedRows() throws IOException {
        compressed = FileChannel.open(
                Files.createTempFile("bilant-", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        workers = new OrderedWorkers<>(Runtime.getRuntime().availableProcessors(), this::encode);
    }

    /** Adds a row whose texts have about so many characters. */
    void add(RowsXml.Row row, int characters) {
        workers.add(row, characters + BYTES_OF_A_CELL * row.cells().size());
    }

    /** Writes a sheet into the zip: the XML that POI wrote for it, with these rows after any that it has. */
    void writeSheet(String entryName, String sheet, ZipArchiveOutputStream zip) throws IOException {
        workers.finish();
        String opened = sheet.replace("<sheetData/>", "<sheetData>" + END_OF_ROWS);
        int split = opened.lastIndexOf(END_OF_ROWS);
        byte[] start = opened.substring(0, split).getBytes(UTF_8);
        byte[] end = opened.substring(split).getBytes(UTF_8);
        append(ByteBuffer.wrap(end), deflated(ByteBuffer.wrap(end), true));
        byte[] compressedStart = deflated(ByteBuffer.wrap(start), false);

        ZipArchiveEntry entry = new ZipArchiveEntry(entryName);
        entry.setMethod(ZipEntry.DEFLATED);
        entry.setSize(start.length + size);
        entry.setCompressedSize(compressedStart.length + compressed.size());
        // A CRC is linear: that of A then B follows from those of A then zeros, of the zeros, and of B.
        entry.setCrc(checksumWithZeros(start) ^ checksumWithZeros(new byte[0]) ^ checksum.getValue());
        List<InputStream> parts =
                List.of(new ByteArrayInputStream(compressedStart), Channels.newInputStream(compressed.position(0)));
        zip.addRawArchiveEntry(entry, new SequenceInputStream(Collections.enumeration(parts)));
    }

    private Runnable encode(List<RowsXml.Row> rows) {
        TextBytes plain = RowsXml.of(rows);
        byte[] deflated = deflated(plain.view(), false);
        return () -> append(plain.view(), deflated);
    }

    private void append(ByteBuffer plain, byte[] deflated) {
        size += plain.remaining();
        checksum.update(plain);
        try {
            Channels.newOutputStream(compressed).write(deflated);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] deflated(ByteBuffer plain, boolean last) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try {
            deflater.setInput(plain);
            if (last) {
                deflater.finish();
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            byte[] buffer = new byte[BUFFER_BYTES];
            int length;
            do {
                length = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
                out.write(buffer, 0, length);
            } while (length == buffer.length);
            return out.toByteArray();
        } finally {
            deflater.end();
        }
    }

    /** The CRC of these bytes, followed by as many zeros as have been appended. */
    private long checksumWithZeros(byte[] bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes);
        byte[] zeros = new byte[BUFFER_BYTES];
        for (long left = size; left > 0; left -= zeros.length) {
            sum.update(zeros, 0, (int) Math.min(left, zeros.length));
        }
        return sum.getValue();
    }

    @Override
    public void close() throws IOException {
        workers.close();
        compressed.close();
    }
}
