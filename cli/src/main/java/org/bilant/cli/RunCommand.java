package org.bilant.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.bilant.cli.export.ModelRun;
import org.bilant.cli.export.RunWorkbook;
import org.bilant.files.FileResolver;
import org.bilant.host.BilantException;
import org.bilant.workbook.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bilant run MODEL}. */
@Command(description = "Evaluates a model: what it shows, its rules and its expectations.")
final class RunCommand implements Subcommand {
    private static final int MOST_NAMED = 5;

    @Mixin
    ModelOptions model = new ModelOptions();

    @Option(names = "--format", paramLabel = "FORMAT", description = Format.HELP)
    @Nullable
    Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes to a .csv, .json, .txt, .xlsx or .html file.")
    @Nullable
    Path output;

    @Mixin
    WorkbookOptions workbook = new WorkbookOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        boolean toWorkbook = output != null && OutputFile.extension(output).equals("xlsx");
        boolean toPage = output != null && OutputFile.extension(output).equals("html");
        if ((toWorkbook || toPage) && format != null) {
            throw new BilantException("--format " + format + " contradicts -o " + output);
        }
        Spelling spelling = workbook.spelling(toWorkbook);
        Format chosen =
                format != null ? format : output == null || toWorkbook || toPage ? Format.TABLE : formatOf(output);
        RunResult run = RunResult.of(model, terminal);
        if (output == null) {
            write(run, chosen, terminal.out());
        } else {
            try (OutputFile file = OutputFile.create(output, model.file)) {
                if (toWorkbook) {
                    writeWorkbook(run, spelling, file, terminal);
                } else if (toPage) {
                    RunPage.write(run, file.writer());
                } else {
                    write(run, chosen, file.writer());
                }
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
            default -> throw new BilantException(output + ": the name must end in .csv, .json, .txt, .xlsx or .html");
        };
    }

    private static void writeWorkbook(RunResult run, @Nullable Spelling spelling, OutputFile file, Terminal terminal)
            throws IOException {
        String name = run.file().toString();
        ModelRun finished = new ModelRun(
                name,
                FileResolver.relativeTo(Path.of("")).source(name),
                FileResolver.relativeTo(run.file().resolveSibling("")),
                run.inputs().keySet(),
                run.evaluation(),
                run.shown(),
                run.rules(),
                run.expectations());
        List<String> values = RunWorkbook.write(finished, spelling, file.stream());
        if (!values.isEmpty()) {
            terminal.notice(
                    "note: no formula gives these, so they are written as values and will not follow the inputs: "
                            + String.join("; ", values.subList(0, Math.min(values.size(), MOST_NAMED)))
                            + (values.size() > MOST_NAMED ? "; and " + (values.size() - MOST_NAMED) + " more" : ""));
        }
    }

    private static void write(RunResult run, Format format, Writer out) throws IOException {
        switch (format) {
            case TABLE -> RunText.write(run, out);
            case CSV -> RunData.writeCsv(run, out);
            case JSON -> RunData.writeJson(run, out);
        }
    }
}
