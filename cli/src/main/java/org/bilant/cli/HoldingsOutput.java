package org.bilant.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bilant.cli.io.OutputFile;
import org.bilant.cli.io.Spool;
import org.bilant.cli.io.Terminal;
import org.bilant.columns.HoldingOption;
import org.bilant.columns.HoldingOptions;
import org.bilant.files.HoldingsFile;
import org.bilant.files.HoldingsReader;
import org.bilant.host.BilantException;
import org.bilant.report.ReportFormat;
import org.bilant.report.ReportWriter;

/**
 * Sends a report on a file of holdings to the terminal or to the file of {@code -o}. If a row is bad, nothing is
 * written.
 */
final class HoldingsOutput {
    /** Writes one command's report. */
    @FunctionalInterface
    interface Writing {
        void write(HoldingsFile holdings, ReportWriter writer, OutputStream out) throws IOException;
    }

    private final HoldingsOptions options;
    private final ReportFormat format;
    private final Terminal terminal;
    private final WatchedRows watched;

    HoldingsOutput(HoldingsOptions options, ReportFormat format, Terminal terminal) {
        this.format = format;
        this.options = options;
        this.terminal = terminal;
        watched = new WatchedRows(options.file, options.skipBad, terminal);
    }

    void write(HoldingsReader reader, ReportWriter writer, Writing report) throws IOException {
        HoldingsReader telling = reader.withNotices(watched::note);
        if (options.output == null) {
            telling.inOnePass(options.file, holdings -> print(holdings, writer, report));
            return;
        }
        try (OutputFile file = OutputFile.create(options.output, options.file)) {
            if (file.isDevice()) {
                // What has gone to a device cannot be taken back.
                try (HoldingsFile holdings = telling.open(options.file)) {
                    write(holdings, writer, report, file.stream());
                }
            } else {
                telling.inOnePass(options.file, holdings -> {
                    refuseToReplaceAnInput(holdings);
                    write(holdings, writer, report, file.emptied());
                });
            }
            file.publish();
        }
    }

    private void print(HoldingsFile holdings, ReportWriter writer, Writing report) throws IOException {
        if (format == ReportFormat.TEXT) {
            // Aligned text starts only after every row has been valued, so a bad row cannot cut it short.
            write(holdings, writer, report, terminal.bytes());
            return;
        }
        try (Spool spool = new Spool()) {
            write(holdings, writer, report, spool.stream());
            spool.copyTo(terminal.bytes());
        }
    }

    private void write(HoldingsFile holdings, ReportWriter writer, Writing report, OutputStream out)
            throws IOException {
        watched.watch(writer, holdings::size, told -> report.write(holdings, told, out));
    }

    /** The files that options name are known only once a profile has been read. */
    private void refuseToReplaceAnInput(HoldingsFile holdings) throws IOException {
        Path output = options.output;
        for (HoldingOption option : HoldingOptions.ALL) {
            String input = holdings.option(option.name()).orElse(null);
            if (option.form() == HoldingOption.Form.FILE
                    && input != null
                    && output != null
                    && Files.isRegularFile(output)
                    && Files.exists(Path.of(input))
                    && Files.isSameFile(Path.of(input), output)) {
                throw new BilantException(output + " is the file of --" + option.name() + "; give -o another name");
            }
        }
    }
}
