package org.bilant.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bilant.cli.io.Format;
import org.bilant.cli.io.OutputFile;
import org.bilant.cli.io.Progress;
import org.bilant.cli.io.Terminal;
import org.bilant.host.BilantException;
import org.bilant.workbook.Spelling;
import org.bilant.workbook.WorkbookFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bilant calc BOOK -o OUT} and {@code bilant calc BOOK --check}. */
@Command(description = "Recalculates a workbook, and stores or checks the results.")
final class CalcCommand implements Subcommand {
    private static final List<String> KINDS = List.of("xlsx", "xlsm", "xls", "xlsb", "ods", "csv", "json", "html");
    private static final String STRICT = "with --strict, every formula must be evaluated";

    @Parameters(paramLabel = "BOOK", description = "An .xlsx, .xlsm, .xls or .ods workbook. It is only read.")
    Path book = Path.of("");

    /** What is required unless the workbook is only checked. */
    static final class Destination {
        @Option(
                names = {"-o", "--output"},
                required = true,
                paramLabel = "OUT",
                description = "The recalculated workbook, in the format of BOOK.")
        Path file = Path.of("");
    }

    @ArgGroup(exclusive = false)
    @Nullable
    Destination destination;

    @Option(names = "--check", description = "Writes nothing, and fails if a stored result differs from the new one.")
    boolean check;

    @Option(names = "--set", paramLabel = "CELL=VALUE", description = "First changes a cell, as in Sheet1!B2=4%%.")
    List<String> assignments = new ArrayList<>();

    @Option(
            names = "--names",
            paramLabel = "SPELLING",
            description = "Respells Bilant's functions for a program: plain, libreoffice or excel.")
    @Nullable
    Spelling spelling;

    @Option(names = "--strict", description = "Fails, and writes nothing, if a formula cannot be evaluated.")
    boolean strict;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "csv or json: the summary as data, on standard output.")
    Format format = Format.TABLE;

    @Override
    public int run(Terminal terminal) throws IOException {
        if (destination == null && !check) {
            throw new BilantException("Missing required option: '--output=OUT'; or give --check, which writes nothing");
        }
        try (Progress progress = new Progress(terminal, () -> 0, System::nanoTime);
                WorkbookFile workbook = WorkbookFile.read(
                        book, (step, share) -> progress.show(step.name().toLowerCase(Locale.ROOT), share))) {
            return destination == null || check
                    ? check(workbook, progress, terminal)
                    : write(workbook, destination.file, progress, terminal);
        }
    }

    private int check(WorkbookFile workbook, Progress progress, Terminal terminal) throws IOException {
        CalcSummary summary = recalculate(workbook);
        progress.erase();
        summary.write(format, terminal);
        if (!summary.isUnchanged()) {
            terminal.error("the results that " + book + " stores are not those of a recalculation");
            return FAILED;
        }
        if (strict && !summary.isComplete()) {
            terminal.error(STRICT);
            return FAILED;
        }
        if (format == Format.TABLE) {
            terminal.notice(
                    "No stored result differs" + (summary.isComplete() ? "." : ", of those that were evaluated."));
        }
        return DONE;
    }

    private int write(WorkbookFile workbook, Path output, Progress progress, Terminal terminal) throws IOException {
        requireSameKind(workbook.extension(), output);
        try (OutputFile file = OutputFile.create(output, book)) {
            CalcSummary summary = recalculate(workbook);
            boolean isRefused = strict && !summary.isComplete();
            if (!isRefused) {
                workbook.write(file.stream());
                file.publish();
            }
            progress.erase();
            summary.write(format, terminal);
            if (isRefused) {
                terminal.error(STRICT + "; " + output + " was not written");
            }
            return isRefused ? FAILED : DONE;
        }
    }

    private CalcSummary recalculate(WorkbookFile workbook) {
        assignments.forEach(assignment -> assign(workbook, assignment));
        if (spelling != null) {
            workbook.respell(spelling);
        }
        return new CalcSummary(workbook.recalculate());
    }

    /** Excel refuses a file whose name promises another format than it has. */
    private void requireSameKind(String kind, Path output) {
        String wanted = OutputFile.extension(output);
        if (KINDS.contains(wanted) && !wanted.equals(kind) && !wanted.equals(OutputFile.extension(book))) {
            throw new BilantException(
                    "calc keeps a workbook's format: " + book + " is an ." + kind + " file, but -o names " + output);
        }
    }

    private static void assign(WorkbookFile workbook, String assignment) {
        // A sheet's name, in quotes, may itself hold an equals sign.
        int equals = assignment.indexOf('=', assignment.startsWith("'") ? assignment.indexOf("'!") : 0);
        if (equals < 1) {
            throw new BilantException("--set takes CELL=VALUE, such as Sheet1!B2=4%, but is `" + assignment + "`");
        }
        try {
            workbook.set(assignment.substring(0, equals), assignment.substring(equals + 1));
        } catch (BilantException e) {
            throw new BilantException("--set " + assignment + ": " + e.getMessage(), e);
        }
    }
}
