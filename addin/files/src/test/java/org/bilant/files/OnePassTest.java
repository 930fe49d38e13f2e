package org.bilant.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.bilant.host.BilantException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever follows the rows from which the guess is made, one pass must come to what two passes do. */
class OnePassTest {
    private static final String HEADER = "id;settlement;maturity;coupon;price;nominal;Coupon type;issued\n";

    @TempDir
    Path folder;

    /** What a job has seen: in all its runs what was published, and in its last run the results. */
    private static final class Seen {
        final List<String> told = new ArrayList<>();
        final List<Object> results = new ArrayList<>();
        int runs;

        void read(HoldingsFile book) throws IOException {
            runs++;
            results.clear();
            book.read(
                    row -> List.of(
                            row.id(), row.valuation(LocalDate.of(2025, 12, 31)).position()),
                    results::add,
                    bad -> told.add(bad.toString()));
            results.add(book.size());
            results.add(book.notices());
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        the same throughout       | A;2024-03-04;2030-01-02;3%;99.5;1000;;    | B;2024-05-06;2031-01-02;4%;101;2000;;           |    1 | 1 | assumed
        a larger rate             | A;2024-03-04;2030-01-02;3;99.5;1000;;     | B;2024-05-06;2031-01-02;7.5;101;2000;;          |    1 | 1 | 7.5 is 7.5%
        a total                   | A;2024-03-04;2030-01-02;3%;99.5;1000;;    | Total;;;;;3000000;;                             |    1 | 1 | left out as a total
        a bad row                 | A;2024-03-04;2030-01-02;3%;99.5;1000;;    | B;2024-05-06;2031-02-30;4%;101;2000;;           |    1 | 1 | not a day
        a first period            | A;2024-03-04;2030-01-02;3%;99.5;1000;;    | B;2024-05-06;2031-01-02;4%;101;2000;;2024-04-01 |    1 | 1 | a short first period
        a long way of bad rows    | A;2024-03-04;2030-01-02;3%;99.5;1000;;    | B;2024-05-06;2031-02-30;4%;101;2000;;           | 1500 | 2 | not a day
        rates that are per cent   | A;2024-03-04;2030-01-02;0.05;99.5;1000;;  | B;2024-05-06;2031-01-02;4;101;2000;;            |    1 | 2 | as percentages
        rates in doubt            | A;2024-03-04;2030-01-02;0.05;99.5;1000;;  | B;2024-05-06;2031-01-02;0.5;101;2000;;          |    1 | 1 | may be 0.5%
        the month first           | A;03.04.2024;01.02.2030;3%;99.5;1000;;    | B;05.26.2024;01.31.2031;4%;101;2000;;           |    1 | 2 | month first
        dates in doubt at first   | A;03/04/2024;01/02/2030;3%;99.5;1000;;    | B;26/05/2024;31/01/2031;4%;101;2000;;           |    1 | 1 | day first
        a decimal comma           | A;2024-03-04;2030-01-02;3%;99;1000;;      | B;2024-05-06;2031-01-02;4,5%;101,5;2.000;;      |    1 | 2 | decimal comma
        a sale                    | A;2024-03-04;2030-01-02;3%;99.5;1000;;    | A;2025-05-06;2030-01-02;3%;101;-500;;           |    1 | 2 | assumed
        a floater                 | A;2024-03-04;2030-01-02;3%;99.5;1000;;    | B;2024-05-06;2031-01-02;4%;101;2000;Floating;   |    1 | 1 | Floating
        an accent of Windows      | A;2024-03-04;2030-01-02;3%;99.5;1000;;    | Bé;2024-05-06;2031-01-02;4%;101;2000;;          |    1 | 2 | Windows-1252
        an end without separator  | A;2024-03-04;2030-01-02;3%;99.5;1000;;;   | B;2024-05-06;2031-01-02;4%;101;2000;;           |    1 | 2 | more cells
        a quotation mark          | A;2024-03-04;2030-01-02;3%;99.5;1000;;    | "B;2024-05-06;2031-01-02;4%;101;2000;;          |    1 | 1 | cannot be split
        """)
    void theOutcomeIsThatOfTwoPasses(String what, String early, String late, int lateRows, int runs, String said)
            throws IOException {
        String text = HEADER + (early + "\n").repeat(3000) + (late + "\n").repeat(lateRows);
        Path file = Files.writeString(folder.resolve("book.csv"), text, ISO_8859_1);

        Seen twice = new Seen();
        try (HoldingsFile book = reader(twice).open(file)) {
            twice.read(book);
        } catch (BilantException e) {
            twice.told.add(e.getMessage());
        }
        Seen once = new Seen();
        try {
            reader(once).inOnePass(file, once::read);
            assertThat(once.results).isEqualTo(twice.results);
        } catch (BilantException e) {
            once.told.add(e.getMessage());
        }

        assertThat(once.told).isEqualTo(twice.told).anyMatch(sentence -> sentence.contains(said));
        assertThat(once.runs).isEqualTo(runs);
    }

    private static HoldingsReader reader(Seen seen) {
        return HoldingsReader.standard().withNotices(seen.told::add);
    }
}
