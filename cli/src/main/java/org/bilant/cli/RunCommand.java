package org.bilant.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.bilant.host.BilantException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bilant run MODEL}. */
@Command(description = "Evaluates a model: what it shows, its rules and its expectations.")
final class RunCommand implements Subcommand {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Option(names = "--format", paramLabel = "FORMAT", description = Format.HELP)
    @Nullable
    Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes to a .csv, .json or .txt file.")
    @Nullable
    Path output;

    @Override
    public int run(Terminal terminal) throws IOException {
        Format chosen = format != null ? format : output == null ? Format.TABLE : formatOf(output);
        RunResult run = RunResult.of(model, terminal);
        if (output == null) {
            write(run, chosen, terminal.out());
        } else {
            try (OutputFile file = OutputFile.create(output, model.file)) {
                write(run, chosen, file.writer());
                file.publish();
            }
        }
        if (output != null || chosen != Format.TABLE) {
            run.failures().forEach(failure -> terminal.notice(RunText.failure(failure)));
        }
        if (run.shown().isEmpty() && run.rules().isEmpty() && run.expectations().isEmpty()) {
            terminal.notice(model.file + " has nothing to show; add a `show`, a `rule` or an `expect`.");
        }
        return run.failures().isEmpty() ? DONE : FAILED;
    }

    private static Format formatOf(Path output) {
        return switch (OutputFile.extension(output)) {
            case "csv" -> Format.CSV;
            case "json" -> Format.JSON;
            case "txt", "" -> Format.TABLE;
            default -> throw new BilantException(output + ": the name must end in .csv, .json or .txt");
        };
    }

    private static void write(RunResult run, Format format, Writer out) throws IOException {
        switch (format) {
            case TABLE -> RunText.write(run, out);
            case CSV -> RunData.writeCsv(run, out);
            case JSON -> RunData.writeJson(run, out);
        }
    }
}
