package org.bilant.cli;

import java.util.List;
import org.bilant.host.DataRow;
import org.bilant.ledger.HoldingBuilder;

/** What a command says about each holding of a file. Many threads call it at once. */
interface BookReport {
    /** The name of its sheet in a workbook. */
    String title();

    /** The names of the columns, but for the currency, which is added where amounts do not show it. */
    List<String> columns();

    /** The rows for one holding, each a list that may be added to. Their amounts are in one currency. */
    List<List<Cell>> rows(HoldingBuilder holding, DataRow source);
}
