package org.bilant.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bilant.testkit.ApiListing;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands and options that scripts rely on stay. */
class ApiTest {
    @Test
    void theCommandLineIsAsListed() throws IOException {
        List<String> lines = new ArrayList<>();
        Main.commandLine("").getSubcommands().forEach((name, command) -> {
            for (ArgSpec argument : command.getCommandSpec().args()) {
                for (String word : argument instanceof OptionSpec option
                        ? List.of(option.names())
                        : List.of(argument.paramLabel())) {
                    String line = "bilant " + name + " " + word;
                    lines.add(line + " takes " + argument.arity() + (argument.required() ? ", and is required" : ""));
                    if (argument.type().isEnum()) {
                        argument.completionCandidates().forEach(value -> lines.add(line + " may be " + value));
                    }
                }
            }
        });
        ApiListing.assertListed("cli", lines);
    }
}
