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
    private static final int BUFFER_BYTES = 1 << 15;
    private static final int BYTES_OF_A_CELL = 40;

    // A CRC is a polynomial over the bits, with its constant term in the highest one.
    private static final long ONE = 1L << 31;
    private static final long POLYNOMIAL = 0xEDB8_8320L;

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
        CRC32 ofStart = new CRC32();
        ofStart.update(start);
        entry.setCrc(joined(ofStart.getValue(), checksum.getValue(), size));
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
            ByteArrayOutputStream out = new ByteArrayOutputStream(0);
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

    /** The CRC of A then B. Each further byte multiplies that of A by x^8, modulo the CRC's polynomial. */
    private static long joined(long ofA, long ofB, long lengthOfB) {
        long shifted = ofA;
        long power = ONE >>> Byte.SIZE;
        for (long rest = lengthOfB; rest > 0; rest >>>= 1) {
            shifted = (rest & 1) == 0 ? shifted : times(shifted, power);
            power = times(power, power);
        }
        return shifted ^ ofB;
    }

    private static long times(long a, long b) {
        long product = 0;
        long term = b;
        for (long bit = ONE; bit != 0; bit >>>= 1) {
            product ^= (a & bit) == 0 ? 0 : term;
            term = (term >>> 1) ^ ((term & 1) == 0 ? 0 : POLYNOMIAL);
        }
        return product;
    }

    @Override
    public void close() throws IOException {
        workers.close();
        compressed.close();
    }
}
