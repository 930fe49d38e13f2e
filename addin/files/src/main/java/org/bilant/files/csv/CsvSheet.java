package org.bilant.files.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bilant.files.cells.Encodings;
import org.bilant.files.cells.RawRow;
import org.bilant.files.cells.ReadOptions;
import org.bilant.files.cells.Sheet;
import org.bilant.host.BilantException;

/**
 * A text file, split at one separator.
 *
 * @param padded whether spaces stand between separators and quotation marks, which takes a slower parser
 */
public record CsvSheet(Path file, Charset charset, char separator, boolean padded) implements Sheet {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\\uFEFF?\"?sep=([^\"\\r\\n])");
    private static final Pattern PADDED_QUOTE = Pattern.compile("[,;\\t|] +\"|\" +[,;\\t|\\r\\n]");
    private static final int SAMPLE_BYTES = 1 << 16;

    /** One sheet for each separator that the file might use. The one in which a header is found is then read. */
    public static List<Sheet> candidates(Path file, ReadOptions options, Consumer<String> notices) throws IOException {
        byte[] start = Encodings.start(file, SAMPLE_BYTES);
        if (start.length == 0) {
            throw new BilantException("the file is empty");
        }
        Charset charset = Encodings.of(file, options, notices);
        String sample = new String(start, charset);
        Matcher declared = SEPARATOR_LINE.matcher(sample);
        String separators = declared.lookingAt() ? declared.group(1) : SEPARATORS;
        String named = options.get("separator");
        if (named != null) {
            separators = named.equalsIgnoreCase("tab") ? "\t" : named;
            if (separators.length() != 1 || "\"\r\n".contains(separators)) {
                throw new BilantException(options.spell("separator", named) + " must give one character, or tab");
            }
        }
        boolean padded = PADDED_QUOTE.matcher(sample).find();
        char first = separators.charAt(0);
        return separators
                .chars()
                // The first is tried in any case, for a file of one column.
                .filter(separator -> separator == first || sample.indexOf(separator) >= 0)
                .<Sheet>mapToObj(separator -> new CsvSheet(file, charset, (char) separator, padded))
                .toList();
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public void scan(Predicate<RawRow> visitor) throws IOException {
        long line = 0;
        try (InputStream bytes = Files.newInputStream(file);
                CsvReader<RawRow> records = CsvReader.builder()
                        .fieldSeparator(separator)
                        .skipEmptyLines(false)
                        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .allowUnclosedQuote(false)
                        .trimWhitespacesAroundQuotes(padded)
                        .maxBufferSize(RawRow.MAX_CHARACTERS)
                        .build(new RowBuilder(), Encodings.reader(bytes, charset))) {
            for (RawRow row : records) {
                line = row.number();
                if (!visitor.test(row)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw new BilantException(
                    "row " + (line + 1) + " cannot be split into cells: a quotation mark is misplaced or never closed,"
                            + " or the row is far too long",
                    e);
        } catch (CharacterCodingException | UncheckedIOException e) {
            if (e instanceof UncheckedIOException && !(e.getCause() instanceof CharacterCodingException)) {
                throw e;
            }
            throw new BilantException(
                    "the file is not text in " + charset + "; save it as CSV in UTF-8, or as xlsx", e);
        }
    }
}
