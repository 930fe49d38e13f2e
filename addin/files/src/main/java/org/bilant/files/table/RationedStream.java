package org.bilant.files.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A stream that fails once it has given more than its ration of bytes. */
final class RationedStream extends FilterInputStream {
    private final long ration;
    private long given;

    RationedStream(InputStream bytes, long ration) {
        super(bytes);
        this.ration = ration;
    }

    /** Starts a new ration. */
    void renew() {
        given = 0;
    }

    @Override
    public int read() throws IOException {
        int next = in.read();
        count(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = in.read(bytes, offset, length);
        count(Math.max(count, 0));
        return count;
    }

    private void count(int bytes) throws IOException {
        given += bytes;
        if (given > ration) {
            throw new IOException("more than " + ration + " bytes");
        }
    }
}
