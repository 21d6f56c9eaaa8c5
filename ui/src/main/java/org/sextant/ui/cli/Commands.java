package org.sextant.ui.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.sextant.domain.storage.StorageException;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.run.StudyRunner;
import org.sextant.reports.figure.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads a command line and carries it out. No failure shows a stack trace. */
@Command(
        name = "sextant",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Linear covariance trades for spacecraft navigation. With no command, starts the portal.")
public final class Commands {
    static final int BAD_INPUT = 2;
    private static final int OTHER_FAILURE = 1;
    private static final List<String> GENERAL_OPTIONS = List.of("-h", "--help", "-V", "--version");

    private Commands() {}

    /** Gives the exit status: 0 on success, 2 on bad input, 1 on any other failure. */
    public static int execute(String... arguments) {
        return execute(Terminal.ofThisProcess(), arguments);
    }

    static int execute(Terminal terminal, String... arguments) {
        CommandLine commands = new CommandLine(new Commands())
                .addSubcommand(new ServeCommand())
                .addSubcommand(new RunCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new BundleCommand(terminal))
                .addSubcommand(new InspectCommand(terminal))
                .addSubcommand(new ProposeCommand(terminal))
                .addSubcommand(new CandidatesCommand(terminal))
                .addSubcommand(new ExportCommand(terminal))
                .addSubcommand(new WorkbookCommand(terminal))
                .addSubcommand(new ImportTableCommand(terminal))
                .addSubcommand(new SchemaCommand(terminal))
                .addSubcommand(new WorkerCommand(terminal))
                .addSubcommand(new BackupCommand(terminal))
                .addSubcommand(new RestoreCommand(terminal))
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((problem, all) -> misused(problem, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, terminal));
        Stream.concat(Stream.of(commands), commands.getSubcommands().values().stream())
                .forEach(each -> each.getCommandSpec().version("Sextant " + StudyRunner.engineVersion()));
        try {
            return commands.execute(withDefaultCommand(arguments));
        } catch (OutOfMemoryError e) {
            terminal.warn("Sextant ran out of memory. Give it more, as in: java -Xmx4g -jar sextant.jar ...");
            return OTHER_FAILURE;
        }
    }

    private static String[] withDefaultCommand(String[] arguments) {
        boolean none =
                arguments.length == 0 || (arguments[0].startsWith("-") && !GENERAL_OPTIONS.contains(arguments[0]));
        return Stream.concat(
                        none ? Stream.of("serve") : Stream.empty(),
                        Stream.of(arguments).map(ServeCommand::inOwnWords))
                .toArray(String[]::new);
    }

    private static int misused(ParameterException problem, Terminal terminal) {
        CommandLine command = problem.getCommandLine();
        PrintWriter err = terminal.err();
        if (command.getParent() == null && problem instanceof UnmatchedArgumentException unmatched) {
            terminal.warn("'" + unmatched.getUnmatched().get(0) + "' is not a command. The commands are "
                    + Words.list(List.copyOf(command.getSubcommands().keySet())) + ".");
        } else {
            terminal.warn(String.valueOf(problem.getMessage()));
            UnmatchedArgumentException.printSuggestions(problem, err);
        }
        terminal.warn("For help: " + command.getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    private static int failed(Exception failure, Terminal terminal) {
        if (failure instanceof InvalidInputException invalid) {
            invalid.problems().forEach(problem -> terminal.warn(problem.toString()));
            terminal.warn("Found " + Words.count(invalid.problems().size(), "problem") + ".");
            return BAD_INPUT;
        }
        if (failure instanceof Refusal || failure instanceof StorageException) {
            terminal.warn(String.valueOf(failure.getMessage()));
            return BAD_INPUT;
        }
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        terminal.warn("Sextant stopped: " + cause);
        return OTHER_FAILURE;
    }
}
