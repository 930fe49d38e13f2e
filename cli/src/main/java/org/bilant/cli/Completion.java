package org.bilant.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh, as a step of the build. */
public final class Completion {
    private Completion() {}

    /** The one argument is the file to write. */
    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of(arguments[0]), AutoComplete.bash("bilant", Main.commandLine("")));
    }
}
