package org.bilant.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A spreadsheet formula and its expected value, which was computed outside this project.
 *
 * @param id the name of the row
 * @param formula in en-US syntax, with its leading {@code =}
 * @param expected a number, an error value or an inline array such as <code>{1,2;3,4}</code>
 * @param tolerance the largest absolute difference allowed
 */
public record Case(String id, String formula, String expected, double tolerance) {
    /** The rows of the named files of the kit's {@code cases} folder, such as {@code "loans"}. */
    public static List<Case> load(String... names) {
        return Stream.of(names).flatMap(name -> parse(resource(name)).stream()).toList();
    }

    /** The rows of a tab-separated text whose first line is a header. */
    public static List<Case> parse(String text) {
        return text.lines()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> new Case(cells[0], cells[1], cells[2], Double.parseDouble(cells[3])))
                .toList();
    }

    /** Fails unless {@code actual}, written like {@link #expected}, has its shape and lies within the tolerance. */
    public void check(String actual) {
        String message = id + ": " + formula + " gave " + actual;
        List<String[]> wanted = rows(expected);
        List<String[]> got = rows(actual);
        assertEquals(wanted.size(), got.size(), message);
        for (int row = 0; row < wanted.size(); row++) {
            assertEquals(wanted.get(row).length, got.get(row).length, message);
            for (int column = 0; column < wanted.get(row).length; column++) {
                checkCell(wanted.get(row)[column], got.get(row)[column], message);
            }
        }
    }

    private void checkCell(String wanted, String got, String message) {
        if (wanted.startsWith("#") || got.startsWith("#")) {
            assertEquals(wanted, got, message);
        } else {
            assertEquals(Double.parseDouble(wanted), Double.parseDouble(got), tolerance, message);
        }
    }

    private static List<String[]> rows(String value) {
        return Arrays.stream(value.replaceAll("[{}]", "").split(";", -1))
                .map(row -> row.split(",", -1))
                .toList();
    }

    private static String resource(String name) {
        try (InputStream in = Case.class.getResourceAsStream("/cases/" + name + ".tsv")) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return id;
    }
}
