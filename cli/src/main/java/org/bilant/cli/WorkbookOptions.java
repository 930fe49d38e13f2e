package org.bilant.cli;

import org.bilant.cli.io.OutputForm;
import org.bilant.host.BilantException;
import org.bilant.workbook.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code run} and {@code value} write a workbook. */
final class WorkbookOptions {
    @Option(names = "--values-only", description = "In a workbook, writes no formulas: for readers without the add-in.")
    boolean valuesOnly;

    @Option(
            names = "--names",
            paramLabel = "SPELLING",
            description = "In a workbook, spells Bilant's functions for excel (the default), libreoffice or plain.")
    @Nullable
    Spelling names;

    /** The spelling of the formulas, or null for none. The options are refused where they would do nothing. */
    @Nullable
    Spelling spelling(OutputForm form) {
        if (form != OutputForm.WORKBOOK && (valuesOnly || names != null)) {
            throw new BilantException((valuesOnly ? "--values-only" : "--names") + " needs -o FILE.xlsx");
        }
        if (valuesOnly && names != null) {
            throw new BilantException("--names spells the formulas, and --values-only writes none");
        }
        return valuesOnly ? null : names == null ? Spelling.EXCEL : names;
    }
}
