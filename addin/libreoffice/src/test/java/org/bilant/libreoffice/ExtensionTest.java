package org.bilant.libreoffice;

import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bilant.testkit.Case;
import org.bilant.testkit.Checkout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs bilant.oxt in a real LibreOffice, and has it calculate workbooks that store no results. */
class ExtensionTest {
    private static final String CALC_PREFIX = "BILANT.";

    /** Flows in A and times in B, with a blank row; in C, flows with a text; in D, a rate and its text; Z is blank. */
    private static final Map<String, Object> DATA =
            Map.of("A1", 10, "B1", 1, "A3", 110, "B3", 2, "C1", 10, "C2", "n/a", "C3", 110, "D1", 0.05, "D2", "0.05");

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
        CaseBook book = everyCase();
        check(book, calculatedByCalc(book));
    }

    @Test
    void readsCellsAndRanges() throws Exception {
        CaseBook book = new CaseBook(own("cells"), DATA, false);
        check(book, calculatedByCalc(book));
    }

    @Test
    void followsTheDocumentsDateSystem() throws Exception {
        // Here 43889 is 29 February 2024, which is 60 days into a year of 366.
        Case accrued = new Case("1904", "=XACCRUED(Data!A1,DATE(2030,12,31),0.0366)", "0.6", 1e-12);
        CaseBook book = new CaseBook(List.of(accrued), Map.of("A1", 43889), true);
        check(book, calculatedByCalc(book));
    }

    private static CaseBook everyCase() {
        List<Case> cases =
                Case.load("arguments", "balance", "claims", "dated", "life", "loans", "published", "simulations");
        return new CaseBook(cases, Map.of(), false);
    }

    private static List<Case> own(String name) throws IOException {
        return Case.parse(Files.readString(Checkout.file("addin/libreoffice/src/test/resources/" + name + ".tsv")));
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
