package org.bilant.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void showsOnlyOnceTheWorkIsLong() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal screen = new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, true);
        AtomicLong clock = new AtomicLong();
        try (Progress progress = new Progress(screen, () -> 4000, clock::get)) {
            progress.reach(1000);
            assertThat(err.size()).isZero();
            clock.set(2_000_000_000);
            progress.reach(2000);
        }
        assertThat(err.toString(UTF_8)).contains("50%, 2,000 rows").endsWith("\r\033[K");
    }
}
