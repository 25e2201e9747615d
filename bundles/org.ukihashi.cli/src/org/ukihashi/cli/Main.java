package org.ukihashi.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code ukihashi} command: picks the subcommand and turns failures into a message and an exit status. */
@Command(
        name = "ukihashi",
        description = "Analyses a floating bridge in waves, wind and current, and checks its design.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            InspectCommand.class,
            RunCommand.class,
            SweepCommand.class,
            DesignCommand.class,
            StudyCommand.class,
            ConvergeCommand.class,
            SlurmCommand.class,
            CompareCommand.class,
            CheckCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            PeaksCommand.class,
            GenerateCommand.class,
            ExpandCommand.class,
            PanelCommand.class,
            DriftCommand.class,
            ServeCommand.class,
            WorkbenchCommand.class
        })
public final class Main {
    /** Exit status: done. */
    static final int DONE = 0;
    /** Exit status: a bug. */
    static final int BUG = 1;
    /** Exit status: bad usage or input. */
    static final int BAD_INPUT = 2;
    /** Exit status: the analysis failed. */
    static final int FAILED = 3;

    /** The same without the subcommands, which take a noticeable time to prepare. */
    @Command(name = "ukihashi", mixinStandardHelpOptions = true, scope = CommandLine.ScopeType.INHERIT)
    private static final class Bare {}

    private Main() {}

    /** A parser for the command that the arguments name, or else for all. */
    private static CommandLine parser(String[] arguments) {
        String first = arguments.length == 0 ? "" : arguments[0];
        for (Class<?> command :
                Objects.requireNonNull(Main.class.getAnnotation(Command.class)).subcommands()) {
            if (first.matches("[a-z]+") && command.getSimpleName().equalsIgnoreCase(first + "Command")) {
                return new CommandLine(new Bare()).addSubcommand(new CommandLine(command));
            }
        }
        return new CommandLine(arguments.length == 1 && first.equals("--version") ? new Bare() : new Main());
    }

    /** Runs one command and returns its exit status. Results go to {@code out}, all else to {@code err}. */
    public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        var line = parser(arguments)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err));
        line.getCommandSpec().version("Ukihashi " + Provenance.currentVersion());
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            return report(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** The exit status that goes with a failure. */
    static int status(Throwable failure) {
        return failure instanceof InputException ? BAD_INPUT : failure instanceof AnalysisException ? FAILED : BUG;
    }

    /** Prints a failure and returns the exit status that goes with it. */
    static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof InputException || failure instanceof AnalysisException) {
            err.println("error: " + failure.getMessage());
            return status(failure);
        }
        if (failure instanceof OutOfMemoryError) {
            err.println("error: out of memory. Shorten the record, use fewer threads, or allow more with"
                    + " JAVA_OPTS=-Xmx8g.");
            return FAILED;
        }
        err.println("error: this is a bug in Ukihashi. Please report it with the lines below.");
        failure.printStackTrace(err);
        return BUG;
    }
}
