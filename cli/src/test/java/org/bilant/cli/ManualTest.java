package org.bilant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.bilant.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples run, the manual's Java prints what it says, and its links lead somewhere. */
class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]+)[^)]*\\)");

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Checkout.file("examples"))) {
            return files.filter(file -> file.toString().endsWith(".bil"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleRuns(Path model) {
        Run run = Run.of("run", model);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).isNotEmpty();
    }

    @Test
    void everyLinkLeadsToAFileAndTheReadmeToEveryPage() throws IOException {
        List<Page> pages = Page.all();
        for (Page page : pages) {
            assertThat(links(page)).as("the links of " + page).allMatch(Files::exists);
        }
        assertThat(links(pages.get(0)))
                .containsAll(pages.stream().skip(1).map(Page::file).toList());
    }

    /** A page's Java blocks are the body of one method, and its {@code output} blocks are what that prints. */
    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/java.md", "docs/limits.md", "docs/tutorial-developer.md"})
    void theJavaOfAPagePrintsWhatItSays(String name, @TempDir Path classes) throws Exception {
        StringBuilder imports = new StringBuilder();
        StringBuilder body = new StringBuilder();
        StringBuilder expected = new StringBuilder();
        for (Page.Block block : new Page(Checkout.file(name), Files.readString(Checkout.file(name))).blocks()) {
            if (block.language().equals("java")) {
                block.text()
                        .lines()
                        .forEach(line -> (line.matches("import .*;") ? imports : body)
                                .append(line)
                                .append('\n'));
            } else if (block.language().equals("output")) {
                expected.append(block.text());
            }
        }
        Path source = Files.writeString(
                classes.resolve("Example.java"),
                imports + "public class Example { public static void run(java.io.PrintStream out) throws Exception {\n"
                        + body.toString().replace("System.out", "out").replace("\"examples", "\"../examples") + "}}");
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, printed, printed, "-proc:none", "-nowarn", "-encoding", "UTF-8", source.toString());
        assertThat(status).as(printed.toString(UTF_8)).isZero();
        printed.reset();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            loader.loadClass("Example")
                    .getMethod("run", PrintStream.class)
                    .invoke(null, new PrintStream(printed, true, UTF_8));
        }
        assertThat(printed.toString(UTF_8)).isNotEmpty().isEqualToNormalizingNewlines(expected.toString());
    }

    private static List<Path> links(Page page) {
        return LINK.matcher(page.text().replaceAll("(?s)```.*?```|`[^`\n]*`", ""))
                .results()
                .map(link -> page.file().resolveSibling(link.group(1)).normalize())
                .toList();
    }
}
