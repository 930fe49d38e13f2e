package org.bilant.cli;

import org.bilant.cli.io.Terminal;

/** Runs the usual commands on the examples, so that a launcher can archive the classes that they load. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Takes the folder of the examples. */
    public static void main(String[] arguments) {
        Terminal terminal = Terminal.system();
        String examples = arguments[0];
        // The last -- makes the run go through the parser of options, which other commands need.
        Main.run(terminal, "run", examples + "/bond.bil", "--format", "table", "--");
        Main.run(terminal, "run", examples + "/bond.bil");
        Main.run(terminal, "value", examples + "/insurer/holdings.csv", "--at", "2025-12-31", "--format", "csv");
    }
}
