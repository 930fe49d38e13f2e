package org.bilant.libreoffice;

import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bilant.testkit.Case;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs bilant.oxt in a real LibreOffice, and has it calculate workbooks that store no results. */
class ExtensionTest {
    private static final String CALC_PREFIX = "BILANT.";

    @TempDir
    static Path folder;

    private static Office office;

    /** Not before all, where a missing LibreOffice would leave the tests unreported rather than skipped. */
    @BeforeEach
    void install() throws IOException, InterruptedException {
        Office.assumePresent();
        if (office == null) {
            office = Office.withExtension(folder);
        }
    }

    @Test
    void getsEveryCaseRight() throws Exception {
        List<Case> cases = Case.load("life", "claims").stream()
                .filter(CaseBook::usesOurFunctions)
                .toList();
        CaseBook book = new CaseBook(cases, Map.of(), false);
        check(book, calculatedByCalc(book));
    }

    private static Path calculatedByCalc(CaseBook book) throws IOException, InterruptedException {
        return office.save(book.write(newFile(), CALC_PREFIX), "xlsx");
    }

    private static Path newFile() throws IOException {
        return Files.createTempDirectory(folder, "book").resolve("book.xlsx");
    }

    private static void check(CaseBook book, Path file) throws IOException {
        assertAll(book.results(file).entrySet().stream()
                .map(result -> () -> result.getKey().check(result.getValue())));
    }
}
