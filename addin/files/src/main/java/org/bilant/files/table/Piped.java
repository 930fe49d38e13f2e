package org.bilant.files.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.bilant.host.BilantException;

/** Copies what comes through a pipe, which need not ever end. */
final class Piped {
    private static final long LARGEST = 4L << 30;
    /** A character takes up to four bytes. Compressed data has a byte 10 or 13 far more often than this. */
    private static final long LONGEST_LINE = 4L * RawRow.HEAVIEST;

    private Piped() {}

    static void copy(InputStream pipe, OutputStream copy) throws IOException {
        byte[] block = new byte[1 << 16];
        long size = 0;
        long line = 0;
        for (int count = pipe.read(block); count >= 0; count = pipe.read(block)) {
            int end = count;
            while (end > 0 && block[end - 1] != '\n' && block[end - 1] != '\r') {
                end--;
            }
            line = end == 0 ? line + count : count - end;
            size += count;
            if (line > LONGEST_LINE) {
                throw new BilantException("a line is far too long for a table");
            }
            if (size > LARGEST) {
                throw new BilantException("more than 4 GB came through the pipe; save the table as a file");
            }
            copy.write(block, 0, count);
        }
    }
}
