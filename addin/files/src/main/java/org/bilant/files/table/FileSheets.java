package org.bilant.files.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.bilant.files.cells.Encodings;
import org.bilant.files.cells.ReadOptions;
import org.bilant.files.cells.Sheet;
import org.bilant.files.cells.Workbook;
import org.bilant.files.csv.CsvSheet;
import org.bilant.files.ods.OdsFile;
import org.bilant.files.xls.XlsFile;
import org.bilant.files.xlsx.XlsxFile;
import org.bilant.host.BilantException;

/** The raw sheets of an open file, whose format is known by its first bytes. */
public final class FileSheets implements Closeable {
    private static final String ZIP = "504b0304";
    private static final String OLD_OFFICE = "d0cf11e0";
    /** Many banks' sites send such a file under the name of an .xls workbook. */
    private static final Pattern MARKUP = Pattern.compile("(?i)\\uFEFF?\\s*<(html|!doctype html|table|\\?xml)[\\s>]");

    private final Deque<Closeable> resources;
    private final Path content;
    private final List<Sheet> sheets;

    private FileSheets(Deque<Closeable> resources, Path content, List<Sheet> sheets) {
        this.resources = resources;
        this.content = content;
        this.sheets = sheets;
    }

    public static FileSheets open(Path file, ReadOptions options, Consumer<String> notices) throws IOException {
        Deque<Closeable> resources = new ArrayDeque<>();
        try {
            Path content = rereadable(file, resources);
            return new FileSheets(resources, content, sheets(content, options, notices, resources));
        } catch (IOException | RuntimeException e) {
            release(resources);
            throw e;
        }
    }

    /** One sheet of a file that the caller keeps open. */
    static FileSheets of(Path file, Sheet sheet) {
        return new FileSheets(new ArrayDeque<>(), file, List.of(sheet));
    }

    /** A workbook's visible sheets, or the one that the options name. A text file gives one for each possible separator. */
    public List<Sheet> sheets() {
        return sheets;
    }

    /** The file itself, or a copy of what came through a pipe. */
    Path content() {
        return content;
    }

    @Override
    public void close() throws IOException {
        release(resources);
    }

    private static Path rereadable(Path file, Deque<Closeable> resources) throws IOException {
        if (Files.isRegularFile(file)) {
            return file;
        }
        if (Files.isDirectory(file)) {
            throw new BilantException("this is a folder, not a file");
        }
        try (InputStream piped = Files.newInputStream(file)) {
            Path copy = Files.createTempFile("bilant-", ".tmp");
            copy.toFile().deleteOnExit();
            resources.push(() -> Files.deleteIfExists(copy));
            try (OutputStream out = Files.newOutputStream(copy)) {
                PipeCopy.copy(piped, out);
            }
            return copy;
        }
    }

    private static List<Sheet> sheets(
            Path file, ReadOptions options, Consumer<String> notices, Deque<Closeable> resources) throws IOException {
        String signature = HexFormat.of().formatHex(Encodings.start(file, 4));
        if (!signature.equals(ZIP) && !signature.equals(OLD_OFFICE)) {
            if (MARKUP.matcher(new String(Encodings.start(file, 200), StandardCharsets.UTF_8))
                    .lookingAt()) {
                throw new BilantException("this is a web page or XML, whatever its name;"
                        + " open it in a spreadsheet program, and save it as xlsx or CSV");
            }
            return CsvSheet.candidates(file, options, notices);
        }
        Workbook workbook = signature.equals(OLD_OFFICE)
                ? XlsFile.open(file)
                : OdsFile.isOne(file) ? OdsFile.open(file) : XlsxFile.open(file);
        resources.push(workbook);
        return workbook.candidates(options);
    }

    private static void release(Deque<Closeable> resources) throws IOException {
        while (!resources.isEmpty()) {
            resources.pop().close();
        }
    }
}
