package org.bilant.bench.book;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.file.Path;

/** Splits a CSV file into cells and writes them again, with the library that Bilant reads with. It parses no value. */
public final class CopyCsv {
    private CopyCsv() {}

    public static void main(String[] arguments) throws IOException {
        try (CsvReader<CsvRecord> in = CsvReader.builder().ofCsvRecord(Path.of(arguments[0]));
                CsvWriter out =
                        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(Path.of(arguments[1]))) {
            for (CsvRecord row : in) {
                out.writeRecord(row.getFields());
            }
        }
    }
}
