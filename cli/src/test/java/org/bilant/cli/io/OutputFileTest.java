package org.bilant.cli.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void anUnpublishedFileLeavesTheOldOneAndNothingElse() throws IOException {
        Path path = Files.writeString(folder.resolve("out.csv"), "old");
        try (OutputFile file = OutputFile.create(path)) {
            file.writer().append("new").flush();
        }
        assertThat(path).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @Test
    void publishingFollowsALinkAndKeepsPermissions() throws IOException {
        Path path = Files.writeString(folder.resolve("out.csv"), "old");
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
        try (OutputFile file = OutputFile.create(Files.createSymbolicLink(folder.resolve("link.csv"), path))) {
            file.writer().write("new");
            file.publish();
        }
        assertThat(path).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                .isEqualTo("rw-------");
    }

    @Test
    void refusesTheInputUnderAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("book.csv"), "data");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), input);
        assertThatThrownBy(() -> OutputFile.create(link, input)).hasMessageContaining("it is the input");
    }

    @Test
    void namesAMissingFolder() {
        assertThatThrownBy(() -> OutputFile.create(folder.resolve("none/out.csv")))
                .hasMessageEndingWith("none/out.csv: its folder does not exist");
    }
}
