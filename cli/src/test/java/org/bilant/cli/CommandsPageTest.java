package org.bilant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.bilant.testkit.Checkout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples in the manual of the command line run. */
class CommandsPageTest {
    private static final Pattern WORD = Pattern.compile("'[^']*'|\\S+");

    static List<String> examples() throws IOException {
        return Files.readAllLines(Checkout.file("docs/cli.md")).stream()
                .filter(line -> line.startsWith("bilant "))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleRuns(String line, @TempDir Path folder) {
        List<Object> arguments = new ArrayList<>();
        for (String word :
                WORD.matcher(line).results().skip(1).map(MatchResult::group).toList()) {
            if (!arguments.isEmpty() && arguments.get(arguments.size() - 1).equals("-o")) {
                arguments.add(folder.resolve(word));
            } else {
                arguments.add(word.startsWith("examples/") ? Checkout.file(word) : word.replace("'", ""));
            }
        }
        Run run = Run.of(arguments.toArray());
        assertThat(run.status()).as(run.err()).isZero();
    }
}
