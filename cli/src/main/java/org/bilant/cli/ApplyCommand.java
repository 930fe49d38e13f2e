package org.bilant.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bilant.Model;
import org.bilant.cli.io.Format;
import org.bilant.cli.io.OutputFile;
import org.bilant.cli.io.Spool;
import org.bilant.cli.io.Terminal;
import org.bilant.files.InputFile;
import org.bilant.files.InputReader;
import org.bilant.files.ModelFile;
import org.bilant.host.BilantException;
import org.bilant.host.InputException;
import org.bilant.report.ReportFormat;
import org.bilant.report.ReportWriter;
import org.bilant.report.RowsReport;
import org.bilant.report.table.Counts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bilant apply MODEL ROWS}. */
@Command(description = "Evaluates a model on each row of a file, whose columns set its inputs.")
final class ApplyCommand implements Subcommand {
    @Mixin
    ModelOptions model = new ModelOptions();

    @Parameters(index = "1", paramLabel = "ROWS", description = "A CSV, xlsx, xls or ods file.")
    Path rows = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes to a .csv, .json, .txt or .xlsx file.")
    @Nullable
    Path output;

    @Option(
            names = "--output-name",
            paramLabel = "NAME",
            description =
                    "A name of the model, or an expression, to write. By default, all its plain values and rules.")
    List<String> outputs = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "csv (the default), table or json.")
    @Nullable
    Format format;

    @Option(names = "--skip-bad", description = WatchedRows.SKIP_BAD)
    boolean skipBad;

    @Option(
            names = "--column",
            paramLabel = "NAME=HEADER",
            description = "The header under which an input is, as in born=\"Date of birth\".")
    Map<String, String> columns = new LinkedHashMap<>();

    private long failed;

    @Override
    public void addOptions(CommandSpec command) {
        model.tables.declareIn(command);
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        boolean unsaid = format == null
                && (output == null || OutputFile.extension(output).isEmpty());
        ReportFormat written = unsaid ? ReportFormat.CSV : Format.ofReport(output, format);
        ModelFile compiled = model.compile(terminal);
        WatchedRows watched = new WatchedRows(rows, skipBad, terminal);
        try (OutputFile file = output == null ? null : OutputFile.create(output, model.filesWith(rows));
                InputFile input = reader(compiled.model(), terminal)
                        .withNotices(watched::note)
                        .open(rows)) {
            if (output != null && file != null) {
                write(input, written, watched, file.stream());
                // Only now is it known which of its own files the model reads.
                OutputFile.refuseIfAmong(output, compiled.filesRead());
                file.publish();
            } else {
                try (Spool spool = new Spool()) {
                    write(input, written, watched, spool.stream());
                    spool.copyTo(terminal.bytes());
                }
            }
            if (failed > 0) {
                terminal.out().flush();
                terminal.notice(
                        "A rule failed in " + Counts.of(failed) + " of " + Counts.of(input.size(), "row") + ".");
            }
        } catch (InputException e) {
            throw new BilantException(
                    model.file + ": " + e.getMessage() + "; give it with --set " + e.input() + "=VALUE", e);
        }
        return failed == 0 ? DONE : FAILED;
    }

    private InputReader reader(Model compiled, Terminal terminal) {
        InputReader reader = InputReader.of(compiled)
                .withInputs(model.inputs(compiled, terminal))
                .withOptionSyntax(HoldingsOptions::asFlag);
        for (Map.Entry<String, String> option : model.tables.given().entrySet()) {
            reader = reader.withOption(option.getKey(), option.getValue());
        }
        for (Map.Entry<String, String> column : columns.entrySet()) {
            reader = reader.withColumn(column.getKey(), column.getValue());
        }
        return reader;
    }

    private void write(InputFile input, ReportFormat written, WatchedRows watched, OutputStream out)
            throws IOException {
        RowsReport all = RowsReport.of(input);
        RowsReport report = outputs.isEmpty() ? all : all.withOutputs(outputs);
        watched.watch(ReportWriter.of(written), input::size, writer -> failed = writer.write(report, out));
    }
}
