package org.bilant.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bilant.host.Resolver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileResolverTest {
    private static final String OUTSIDE = "outside the folder";

    @TempDir
    Path top;

    private Path root;

    @BeforeEach
    void layOutFolders() throws IOException {
        root = Files.createDirectories(top.resolve("models/sub")).getParent();
        Files.writeString(root.resolve("sub/a.bil"), "let a = 1");
        Path other =
                Files.writeString(Files.createDirectory(top.resolve("models2")).resolve("b.bil"), "let b = 2");
        Files.createSymbolicLink(root.resolve("inner"), root.resolve("sub"));
        Files.createSymbolicLink(root.resolve("file.bil"), other);
        Files.createSymbolicLink(root.resolve("folder"), top.resolve("models2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sub/a.bil", "sub/../sub/a.bil", "inner/a.bil"})
    void readsWithinItsFolder(String path) {
        assertThat(FileResolver.confinedTo(root).source(path)).isEqualTo("let a = 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../models2/b.bil", "sub/../../models2/b.bil", "file.bil", "folder/b.bil", "folder/none"})
    void noPathOrLinkLeadsOut(String path) {
        Resolver files = FileResolver.confinedTo(root);
        assertThatThrownBy(() -> files.source(path)).hasMessageContaining(OUTSIDE);
        assertThatThrownBy(() -> files.rows("flows", path, Map.of())).hasMessageContaining(OUTSIDE);
    }

    @Test
    void anAbsolutePathOutsideIsReadOnlyForTrustedModels() {
        String path = top.resolve("models2/b.bil").toString();
        assertThatThrownBy(() -> FileResolver.confinedTo(root).source(path)).hasMessageContaining(OUTSIDE);
        assertThat(FileResolver.relativeTo(root).source(path)).isEqualTo("let b = 2");
    }

    @Test
    void namesWhatIsMissing() {
        assertThatThrownBy(() -> FileResolver.confinedTo(root).source("sub/none.bil"))
                .hasMessage("sub/none.bil: no such file");
        assertThatThrownBy(() -> FileResolver.relativeTo(root).source("sub")).hasMessageContaining("a folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
    void readsAModelInAnyUsualEncoding(Charset charset) throws IOException {
        Files.writeString(root.resolve("c.bil"), "show \"Échéance €\": 1", charset);
        List<String> notices = new ArrayList<>();
        assertThat(FileResolver.confinedTo(root).withNotices(notices::add).source("c.bil"))
                .isEqualTo("show \"Échéance €\": 1");
        assertThat(notices).hasSize(charset.name().equals("windows-1252") ? 1 : 0);
    }
}
