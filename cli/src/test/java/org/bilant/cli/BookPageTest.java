package org.bilant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bonds are bought at par on a coupon date, so every figure can be had by hand. */
class BookPageTest {
    private static final String HEADER =
            "id,settlement,maturity,coupon,price,nominal,currency,frequency,market_price\n";
    private static final String BOND = "a,2023-12-31,2027-12-31,4%,100,1000,EUR,1,101\n";

    @TempDir
    Path folder;

    private Path book(String rows) throws IOException {
        return Files.writeString(folder.resolve("book.csv"), HEADER + rows);
    }

    @Test
    void keepsCurrenciesApartAndLeadsFromOpeningToClosing() throws IOException {
        Path book = book(BOND + """
                b,2025-12-31,2026-12-31,2%,100,500,EUR,1,99
                repaid,2023-12-31,2025-12-31,5%,100,200,EUR,1,
                later,2026-12-31,2030-12-31,5%,100,9000,EUR,1,
                c,2023-12-31,2026-12-31,1%,100,300,CHF,1,100
                """);
        Report report = Report.of(folder, "value", book, "--from", "2024-12-31", "--at", "2025-12-31");
        assertThat(report.text())
                .doesNotContain("Left out")
                .containsSubsequence(
                        "Valuation at 2025-12-31",
                        "Amortised cost 1,500.00 EUR",
                        "Market value 1,505.00 EUR",
                        "Amortised cost 300.00 CHF",
                        "Nominal outstanding 1,500.00 Amortised cost over the nominal 0.00",
                        "Amortised cost at 2024-12-31 1,200.00",
                        "Purchases 500.00",
                        "Interest income 50.00 Cash received -250.00",
                        "Carrying amount at 2025-12-31 1,500.00");
        assertThat(report.charts()).hasSize(4);
        assertThat(report.heights("Coupons")).containsExactly(50.0, 40.0);
        assertThat(report.heights("Repayments")).containsExactly(500.0, 1000.0);
    }

    @Test
    void saysWhatItsFiguresLeaveOut() throws IOException {
        Path book = book(BOND + BOND.replace(",101", ",") + BOND.replace("2027-12-31", "soon"));
        assertThat(Report.of(folder, "value", book, "--at", "2025-12-31", "--skip-bad")
                        .text())
                .contains("as bad: 1 of the file&#39;s 3 rows", "for want of a market price: 1 holding.");
    }

    @Test
    void aBadRowLeavesTheOldReport() throws IOException {
        Path old = Files.writeString(folder.resolve("old.html"), "old");
        Run run = Run.of("value", book(BOND + BOND.replace("2027-12-31", "soon")), "--at", "2025-12-31", "-o", old);
        assertThat(run.status()).isEqualTo(2);
        assertThat(old).hasContent("old");
    }

    @Test
    void aLargeBookIsSummedWholeAndListedInPart() throws IOException {
        Report report = Report.of(folder, "value", book(BOND.repeat(20_000)), "--at", "2025-12-31");
        assertThat(report.text())
                .contains(
                        "Amortised cost 20,000,000.00 EUR",
                        "first 1,000 of 20,000 rows are listed, but the totals cover them all",
                        "The 6 largest of 20,000 holdings");
        assertThat(report.heights("Coupons")).containsExactly(800_000.0, 800_000.0);
        assertThat(report.html().length()).isLessThan(1_000_000);
    }

    @Test
    void anEmptyBookSaysSo() throws IOException {
        assertThat(Report.of(folder, "value", book(""), "--at", "2025-12-31").text())
                .contains("0 holdings");
    }

    @Test
    void aJournalHasNoReport() throws IOException {
        Path page = folder.resolve("journal.html");
        Run run = Run.of("journal", book(BOND), "--from", "2024-12-31", "--to", "2025-12-31", "-o", page);
        assertThat(run.err()).contains("only `run` and `value` write an .html report");
        assertThat(page).doesNotExist();
    }
}
