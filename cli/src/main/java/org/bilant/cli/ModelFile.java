package org.bilant.cli;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bilant.Bilant;
import org.bilant.Model;
import org.bilant.host.BilantException;

/** Compiles a model from its file. */
final class ModelFile {
    private ModelFile() {}

    static Model compile(Path file) {
        return Bilant.compiler()
                .withResolver(path -> read(file.resolveSibling(path)))
                .compile(file.toString(), read(file));
    }

    private static String read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BilantException(file + ": no such file");
        }
        try {
            return Files.readString(file);
        } catch (CharacterCodingException e) {
            throw new BilantException(file + " is not text in UTF-8", e);
        } catch (IOException e) {
            throw new BilantException("cannot read " + file, e);
        }
    }
}
