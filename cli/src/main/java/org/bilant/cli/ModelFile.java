package org.bilant.cli;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.bilant.Bilant;
import org.bilant.Model;
import org.bilant.files.FileResolver;

/** Compiles a model from its file. It may read whatever its user may, by paths relative to its own folder. */
final class ModelFile {
    private ModelFile() {}

    /** How each file was read is said once on standard error, however often the model asks for it. */
    static Model compile(Path file, Terminal terminal) {
        Set<String> told = ConcurrentHashMap.newKeySet();
        Consumer<String> notices = notice -> {
            if (told.add(notice)) {
                terminal.notice(Terminal.harmless(notice));
            }
        };
        String source =
                FileResolver.relativeTo(Path.of("")).withNotices(notices).source(file.toString());
        return Bilant.compiler()
                .withResolver(FileResolver.relativeTo(file.resolveSibling("")).withNotices(notices))
                .compile(file.toString(), source);
    }
}
