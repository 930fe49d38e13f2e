package org.bilant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.bilant.cli.io.Terminal;
import org.junit.jupiter.api.Test;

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
