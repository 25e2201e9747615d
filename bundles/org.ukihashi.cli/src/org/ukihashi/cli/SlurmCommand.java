package org.ukihashi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.engine.InputException;
import org.ukihashi.report.StudyReport;
import org.ukihashi.study.slurm.ClusterSweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ukihashi slurm}: a sweep as a job array. */
@Command(name = "slurm", description = "Runs a sweep as a Slurm job array.")
@NonNullByDefault({})
final class SlurmCommand {
    private static final String FOLDER = "The folder that submit was given with --out.";
    private static final String SBATCH = "An option for sbatch, such as --sbatch=--time=2:00:00; may be repeated.";

    @Spec
    private CommandSpec spec;

    @Command(
            name = "submit",
            description = "Submits a sweep. Runs that the folder has already are not repeated.",
            sortOptions = false)
    int submit(
            @Mixin SweepOptions sweep,
            @Option(
                            names = "--tasks",
                            paramLabel = "N",
                            defaultValue = "100",
                            description = "The most tasks to divide the runs among; 100 if left out.")
                    int tasks,
            @Option(
                            names = "--at-once",
                            paramLabel = "N",
                            defaultValue = "0",
                            description = "The most tasks that may run at a time.")
                    int atOnce,
            @Option(names = "--sbatch", paramLabel = "OPTION", description = SBATCH) List<String> options) {
        if (tasks < 1 || atOnce < 0) {
            throw new InputException("--tasks and --at-once must be at least 1.");
        }
        return tell(new ClusterSweep(sweep.out()).submit(sweep.request(), tasks, atOnce, checked(options), launcher()));
    }

    @Command(name = "status", description = "Counts the finished, failed and waiting runs.")
    int status(@Parameters(paramLabel = "DIR", description = FOLDER) Path folder) {
        ClusterSweep.Status status = new ClusterSweep(folder).status();
        PrintWriter out = spec.commandLine().getOut();
        out.println("Runs: " + status.runs() + ". Finished: " + status.finished() + ". Failed: "
                + status.failed().size() + ". Stopped: " + status.lost() + ". Queued: "
                + (status.runs() - status.finished() - status.failed().size() - status.lost()) + ".");
        out.println("Tasks in the queue: " + status.queue().size()
                + status.queue().values().stream()
                        .collect(Collectors.groupingBy(
                                state -> state.toLowerCase(Locale.ROOT), TreeMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .map(own -> ", " + own.getValue() + " " + own.getKey())
                        .collect(Collectors.joining())
                + ".");
        if (status.lost() > 0) {
            out.println("The logs of stopped tasks are in " + folder.resolve("slurm")
                    + ". 'ukihashi slurm resubmit' runs what they left.");
        }
        new StudyOutput(spec)
                .list(
                        "warning",
                        status.failed().entrySet().stream()
                                .map(own -> "run " + own.getKey() + " failed: " + own.getValue())
                                .toList());
        return Main.DONE;
    }

    @Command(name = "cancel", description = "Cancels the tasks in the queue. Finished runs stay.")
    int cancel(@Parameters(paramLabel = "DIR", description = FOLDER) Path folder) {
        spec.commandLine().getOut().println("Tasks cancelled: " + new ClusterSweep(folder).cancel() + ".");
        return Main.DONE;
    }

    @Command(name = "resubmit", description = "Submits again the runs that failed or were stopped.")
    int resubmit(
            @Parameters(paramLabel = "DIR", description = FOLDER) Path folder,
            @Option(names = "--sbatch", paramLabel = "OPTION", description = SBATCH) List<String> options) {
        return tell(new ClusterSweep(folder).resubmit(checked(options), launcher()));
    }

    @Command(name = "collect", description = "Writes sweep.csv and the report from the finished runs.")
    int collect(@Parameters(paramLabel = "DIR", description = FOLDER) Path folder) {
        return new StudyOutput(spec)
                .print(folder, progress -> new ClusterSweep(folder).collect(StudyReport::html, progress));
    }

    @Command(name = "task", hidden = true, description = "Solves one task's runs. The job script calls this.")
    int task(
            @Parameters(paramLabel = "DIR") Path folder,
            @Parameters(paramLabel = "INDEX") int index,
            @Mixin ThreadsOption threads) {
        PrintWriter err = spec.commandLine().getErr();
        return new ClusterSweep(folder)
                .task(index, threads.count()).entrySet().stream()
                        .mapToInt(failure -> {
                            err.print("run " + failure.getKey() + ": ");
                            return Main.report(failure.getValue(), err);
                        })
                        .min()
                        .orElse(Main.DONE);
    }

    static List<String> checked(List<String> options) {
        List<String> given = options == null ? List.of() : options;
        given.stream().filter(option -> !option.matches("-.+")).findFirst().ifPresent(option -> {
            throw new InputException("--sbatch is '" + option
                    + "', and must be one whole option of sbatch, such as --sbatch=--partition=short.");
        });
        return given;
    }

    static Path launcher() {
        String script = System.getProperty("ukihashi.launcher");
        if (script == null) {
            throw new InputException(
                    "The tasks start Ukihashi by its script 'ukihashi'. Submit them through that script.");
        }
        return Path.of(script);
    }

    private int tell(Optional<ClusterSweep.Submission> submission) {
        spec.commandLine()
                .getOut()
                .println(submission
                        .map(own -> "Submitted job " + own.job() + ". Tasks: " + own.tasks() + ".")
                        .orElse("Nothing to submit: every run is finished or queued."));
        return Main.DONE;
    }
}
