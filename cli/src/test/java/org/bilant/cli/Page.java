package org.bilant.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bilant.testkit.Checkout;

/** A page of the manual. */
record Page(Path file, String text) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)(?:\\bas `([\\w.-]+)`:\\n\\n)?^```(\\w+)\\n(.*?)^```");

    /** A fenced block; {@code savedAs} is null unless the page tells the reader to save it. */
    record Block(String savedAs, String language, String text) {}

    static List<Page> all() throws IOException {
        List<Page> pages = new ArrayList<>();
        try (Stream<Path> files = Files.list(Checkout.file("docs"))) {
            for (Path file : Stream.concat(Stream.of(Checkout.file("README.md")), files.sorted())
                    .toList()) {
                if (file.toString().endsWith(".md")) {
                    pages.add(new Page(file, Files.readString(file)));
                }
            }
        }
        return pages;
    }

    static List<Page> withBlocksOf(String language) throws IOException {
        return all().stream()
                .filter(page -> page.text.contains("```" + language + "\n"))
                .toList();
    }

    List<Block> blocks() {
        return BLOCK.matcher(text)
                .results()
                .map(block -> new Block(block.group(1), block.group(2), block.group(3)))
                .toList();
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }
}
