package org.bilant.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compares text with a committed file. {@code mvn verify -Drefresh} rewrites the files instead; review the diff. */
public final class Golden {
    private Golden() {}

    /** Fails unless {@code file} holds exactly {@code actual}. */
    public static void assertMatches(Path file, String actual) throws IOException {
        if (Boolean.getBoolean("refresh")) {
            Files.writeString(file, actual);
        }
        String expected = Files.exists(file) ? Files.readString(file) : "(no such file)";
        assertEquals(expected, actual, () -> file + " differs; if that is intended, run with -Drefresh");
    }
}
