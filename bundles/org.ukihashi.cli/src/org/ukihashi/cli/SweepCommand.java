package org.ukihashi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.sweep.Sweep;
import org.ukihashi.analysis.sweep.SweepTable;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.file.ModelFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ukihashi sweep}: one case over a table or a grid of conditions. */
@Command(
        name = "sweep",
        description = "Solves one case for many seas, currents or seeds. Start it again to resume.",
        sortOptions = false)
@NonNullByDefault({})
final class SweepCommand implements Callable<Integer> {
    private static final int MOST_MESSAGES = 20;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MODEL", description = "The model file (*.ukihashi).")
    private Path model;

    @Option(names = "--case", required = true, paramLabel = "NAME", description = "The case.")
    private String name;

    @Option(
            names = "--table",
            paramLabel = "CSV",
            description = "A row for each run, with columns named like run's overrides.")
    private Path file;

    @Option(
            names = "--grid",
            paramLabel = "NAME=FIRST:LAST:STEP",
            description = "Repeats every run for these values of an override; may be given for several.")
    private List<String> grids = List.of();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Where sweep.csv and the finished runs go.")
    private Path out;

    @Mixin
    private ThreadsOption threads;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        if (file == null && grids.isEmpty()) {
            throw new InputException("Say what to vary, with --table or --grid.");
        }
        SweepTable table =
                file == null ? SweepTable.SINGLE : SweepTable.read(file, warning -> err.println("warning: " + warning));
        for (String grid : grids) {
            table = table.times(
                    grid.replaceFirst("=.*", ""),
                    NumberOptions.range("--grid", grid.substring(grid.indexOf('=') + 1), 1));
        }
        var bar = new ProgressBar(err, 1);
        Sweep.Outcome outcome =
                new Sweep(Analyser.of(ModelFile.load(model)), name, table, out).run(threads.count(), bar.piece(0));
        bar.clear();
        outcome.warnings().entrySet().stream()
                .limit(MOST_MESSAGES)
                .forEach(own -> err.println("warning (" + own.getValue() + " of the runs): " + own.getKey()));
        if (outcome.warnings().size() > MOST_MESSAGES) {
            err.println("warning: there are " + (outcome.warnings().size() - MOST_MESSAGES) + " more warnings.");
        }
        int status = Main.DONE;
        for (Map.Entry<Integer, RuntimeException> failure : outcome.failures().entrySet()) {
            err.print("run " + failure.getKey() + " (" + table.overrides(failure.getKey() - 1) + "): ");
            int own = Main.report(failure.getValue(), err);
            status = status == Main.DONE ? own : Math.min(status, own);
        }
        spec.commandLine()
                .getOut()
                .println("Runs: " + table.rows().size() + ". Solved now: " + outcome.solved() + ". Failed: "
                        + outcome.failures().size() + ".");
        spec.commandLine().getOut().println("Table: " + outcome.table());
        return status;
    }
}
