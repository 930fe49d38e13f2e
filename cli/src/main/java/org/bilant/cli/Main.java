package org.bilant.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bilant.cli.io.Terminal;
import org.bilant.report.version.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the command line. */
public final class Main {
    /** The commands, in the order of the help. Each has a case in {@link #create}. */
    private static final List<String> COMMANDS = List.of(
            "run",
            "check",
            "explain",
            "apply",
            "eval",
            "calc",
            "value",
            "journal",
            "functions",
            "fmt",
            "lsp",
            "install",
            "serve",
            "site");

    static {
        // Log4j, which POI logs through, complains on standard error unless it is given a provider.
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.setProperty("log4j2.simplelogLevel", "OFF");
        // picocli would otherwise look up, by reflection, converters that no command uses.
        System.setProperty("picocli.converters.excludes", "java.(sql|time|nio).*");
        System.setProperty("picocli.disable.closures", "true");
        // POI's temporary files must not outlive a run that is stopped.
        System.setProperty("poi.delete.tmp.files.on.exit", "true");
        System.setProperty("java.awt.headless", "true");
    }

    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] arguments) {
        System.exit(run(Terminal.system(), arguments));
    }

    /** Runs one command and returns its exit status. Every failure is reported on the terminal, never thrown. */
    static int run(Terminal terminal, String... arguments) {
        try {
            int status = execute(terminal, arguments);
            terminal.out().flush();
            return status;
        } catch (ParameterException e) {
            return reportUsage(e, terminal);
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            return Failures.report(e, terminal, List.of(arguments).contains("--debug"));
        }
    }

    // A switch, so that a command's class is loaded only when it is asked for.
    private static Object create(String name) {
        return switch (name) {
            case "run" -> new RunCommand();
            case "check" -> new CheckCommand();
            case "explain" -> new ExplainCommand();
            case "apply" -> new ApplyCommand();
            case "value" -> new ValueCommand();
            case "journal" -> new JournalCommand();
            case "eval" -> new EvalCommand();
            case "calc" -> new CalcCommand();
            case "functions" -> new FunctionsCommand();
            case "fmt" -> new FmtCommand();
            case "lsp" -> new LspCommand();
            case "install" -> new InstallCommand();
            case "serve" -> new ServeCommand();
            case "site" -> new SiteCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static int execute(Terminal terminal, String[] arguments) throws IOException {
        Subcommand quick = QuickParser.parse(arguments);
        if (quick != null) {
            return quick.run(terminal);
        }
        CommandLine line = commandLine(arguments.length == 0 ? "" : arguments[0]);
        ParseResult top = line.parseArgs(arguments);
        ParseResult parsed = top.hasSubcommand() ? top.subcommand() : top;
        if (top.isVersionHelpRequested()) {
            terminal.out().write("bilant " + Version.read() + "\n");
        } else if (top.isUsageHelpRequested() || parsed.isUsageHelpRequested()) {
            terminal.out().write(parsed.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
            if (parsed.commandSpec().userObject() instanceof Subcommand command) {
                terminal.out().write(command.helpFooter());
            }
        } else if (parsed.commandSpec().userObject() instanceof Subcommand command) {
            return command.run(terminal);
        } else {
            terminal.notice(line.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
            return Subcommand.BAD_INPUT;
        }
        return Subcommand.DONE;
    }

    /** The parser of one command or, if {@code invoked} names none, of all. */
    static CommandLine commandLine(String invoked) {
        CommandSpec top = CommandSpec.create().name("bilant");
        top.usageMessage()
                .description("Values loans, bonds and an insurer's balance sheet.")
                .footer("%nExit status: 0 done; 1 a rule or an expectation failed; 2 bad usage or input.");
        top.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        CommandLine line = new CommandLine(withCommonOptions(top));
        for (String name : COMMANDS.contains(invoked) ? List.of(invoked) : COMMANDS) {
            CommandSpec command = CommandSpec.forAnnotatedObject(create(name));
            ((Subcommand) command.userObject()).addOptions(command);
            line.addSubcommand(name, withCommonOptions(command));
        }
        return line.registerConverter(Path.class, Path::of)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false);
    }

    private static CommandSpec withCommonOptions(CommandSpec command) {
        command.usageMessage().sortOptions(false).abbreviateSynopsis(true).width(100);
        return command.addOption(OptionSpec.builder("--debug")
                        .description("Show the stack trace of a failure.")
                        .build())
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build());
    }

    private static int reportUsage(ParameterException mistake, Terminal terminal) {
        terminal.error(String.valueOf(mistake.getMessage()));
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            terminal.notice("Did you mean `" + unmatched.getSuggestions().get(0) + "`?");
        }
        terminal.notice("See `" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        return Subcommand.BAD_INPUT;
    }
}
