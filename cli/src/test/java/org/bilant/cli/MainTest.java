package org.bilant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.bilant.cli.io.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @Test
    void printsItsVersion() {
        assertThat(Run.of("--version").out()).matches("bilant \\d+\\.\\d+\\.\\d+\n");
    }

    @Test
    void helpIsAResultButAMissingCommandIsAMistake() {
        Run help = Run.of("--help");
        assertThat(help.status()).isZero();
        assertThat(help.out()).contains("functions");
        assertThat(Run.of()).isEqualTo(new Run(2, "", help.out()));
        assertThat(Run.of("functions", "--help").out()).startsWith("Usage: bilant functions");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run m.bil",
                "run --set a=1 m.bil --set=b=2% --format CSV",
                "run m.bil -o out.html --format=json",
                "run m.bil --output=a=b.csv",
                "value b.csv --at 2025-12-31",
                "value --from=2024-02-29 b.csv --at=2025-12-31 -o=v.json --format JSON"
            })
    void readsTheUsualOptionsAsPicocliDoes(String line) {
        String[] words = line.split(" ", -1);
        Object parsed = Main.commandLine(words[0])
                .parseArgs(words)
                .subcommand()
                .commandSpec()
                .userObject();
        assertThat(QuickParser.parse(words))
                .usingRecursiveComparison()
                .ignoringFields("options.declared")
                .isEqualTo(parsed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run --set a=1",
                "run a.bil b.bil",
                "run m.bil --set",
                "run m.bil --set --help",
                "run m.bil --format xml",
                "run m.bil --format csv --format csv",
                "run m.bil --values-only",
                "run m.bil --debug --format csv",
                "value b.csv",
                "value b.csv --at 2025-02-30",
                "value b.csv --at 31.12.2025",
                "value b.csv --at 2025-12-31 --at 2024-12-31",
                "value b.csv --at 2025-12-31 --dates dmy"
            })
    void leavesTheRestToPicocli(String line) {
        assertThat(QuickParser.parse(line.split(" ", -1))).isNull();
    }

    @Test
    void suggestsTheCommandThatWasMeant() {
        Run run = Run.of("fuctions");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("fuctions", "Did you mean `functions`?");
    }

    @Test
    void showsAStackTraceOnlyOnRequest() {
        assertThat(Run.of("functions", "NOPE").err()).startsWith("error: ").hasLineCount(1);
        assertThat(Run.of("functions", "NOPE", "--debug").err()).contains("\tat org.bilant.cli");
    }

    @Test
    void spellsOutControlCharactersInMessages() {
        assertThat(Run.of("functions", "a\033[2Jb").err())
                .contains("a\\u001b[2Jb")
                .doesNotContain("\033");
    }

    @Test
    void endsQuietlyWhenTheReaderHasGone() {
        assertThat(writingFails("Broken pipe")).isEqualTo(new Run(141, "", ""));
    }

    @Test
    void reportsAFullDisk() {
        assertThat(writingFails("No space left on device"))
                .isEqualTo(new Run(2, "", "error: No space left on device\n"));
    }

    @Test
    void saysHowToGetMoreMemory() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, false);
        assertThat(Failures.report(new OutOfMemoryError(), terminal, false)).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("JAVA_OPTS=-Xmx").hasLineCount(1);
    }

    private static Run writingFails(String reason) {
        OutputStream out = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(reason);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Terminal(InputStream.nullInputStream(), out, err, false), "--version");
        return new Run(status, "", err.toString(UTF_8));
    }
}
