package org.bilant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** An HTML report, read without a browser. */
record Report(Run run, Path file, String html) {
    /** Runs a command that must write {@code report.html} in the folder. */
    static Report of(Path folder, Object... arguments) throws IOException {
        Path file = folder.resolve("report.html");
        List<Object> all = new ArrayList<>(List.of(arguments));
        all.addAll(List.of("-o", file));
        Run run = Run.of(all.toArray());
        assertThat(run.status()).as(run.err()).isLessThan(2);
        return new Report(run, file, Files.readString(file));
    }

    static Report ofModel(Path folder, String model) throws IOException {
        return of(folder, "run", Files.writeString(folder.resolve("model.bil"), model));
    }

    /** The words of the page, with one space for any markup between them. */
    String text() {
        return html.substring(html.indexOf("<body>"), html.indexOf("</main>"))
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ");
    }

    /** The data of each chart. */
    List<String> charts() {
        return found("<figure data-chart='([^']*)'", html);
    }

    /** The heights of the points of a series, in the first chart that has it. */
    List<Double> heights(String series) {
        String points = found("\"name\":\"" + series + "\",\"points\":\\[(.*?\\])\\]", html)
                .get(0);
        return found(",([^,\\]]+)\\]", points).stream().map(Double::valueOf).toList();
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
