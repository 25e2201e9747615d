package org.ukihashi.study.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.disk.DiskErrors;
import org.ukihashi.io.disk.EarlierFiles;
import org.ukihashi.io.disk.FileContent;
import org.ukihashi.io.disk.FileSet;
import org.ukihashi.io.disk.WholeFile;
import org.ukihashi.study.batch.Batch;
import org.ukihashi.study.batch.Stages;

/**
 * A study's stages as Slurm job arrays. The submitting process waits for each. A task runs the same study up to its stage, which costs little
 * since the earlier runs are in the folder, and then solves its block of that stage's runs.
 */
public final class ClusterStages {
    /** The command reaches the script as its arguments, so that nothing in it is read as shell syntax. */
    private static final String SCRIPT =
            "#!/bin/sh\nexec \"$@\" --task \"$SLURM_ARRAY_TASK_ID\" --threads \"${SLURM_CPUS_PER_TASK:-1}\"\n";

    private static final String SCRIPT_FILE = "stage.sh";
    private static final long LONGEST_PAUSE_MS = 10_000;

    /** Ends a task's study once its runs are solved. */
    public static final class TaskDone extends CancellationException {
        private static final long serialVersionUID = 1L;
    }

    private ClusterStages() {}

    /** Which of so many tasks solves a row of the batch with the given index. */
    private static int taskOf(List<Batch> batches, int batch, int row, int tasks) {
        double before = batches.stream().limit(batch).mapToDouble(Batch::work).sum()
                + batches.get(batch).work() * row / batches.get(batch).size();
        return (int) Math.min(
                tasks - 1,
                tasks * before / batches.stream().mapToDouble(Batch::work).sum());
    }

    /**
     * Submits each stage and waits for it. If the waiting is cancelled, so is the job.
     *
     * @param command starts the same study on a node. It gets the options --stage, --task and --threads.
     */
    public static Stages submitting(Path folder, int tasks, List<String> options, List<String> command) {
        Path jobs = folder.toAbsolutePath().normalize().resolve("slurm");
        var stage = new AtomicInteger();
        return (batches, threads, progress) -> {
            String number = Integer.toString(stage.getAndIncrement());
            List<Integer> needed = IntStream.range(0, batches.size())
                    .flatMap(b -> IntStream.range(0, batches.get(b).size())
                            .filter(row -> !batches.get(b).isFinished(row))
                            .map(row -> taskOf(batches, b, row, tasks)))
                    .distinct()
                    .sorted()
                    .boxed()
                    .toList();
            if (!needed.isEmpty()) {
                writeScript(jobs);
                await(
                        jobs,
                        Slurm.submit(
                                jobs,
                                needed,
                                "",
                                options,
                                Stream.of(List.of(SCRIPT_FILE), command, List.of("--stage", number))
                                        .flatMap(List::stream)
                                        .toList()),
                        needed.size(),
                        progress);
            }
        };
    }

    private static void writeScript(Path jobs) {
        try {
            new FileSet(
                            jobs,
                            () -> EarlierFiles.recognised(
                                    jobs,
                                    List.of(SCRIPT_FILE),
                                    file -> EarlierFiles.start(file, SCRIPT.length() + 1)
                                            .equals(SCRIPT)),
                            List.of())
                    .check(List.of(SCRIPT_FILE));
            Files.createDirectories(jobs);
            WholeFile.store(jobs.resolve(SCRIPT_FILE), FileContent.of(SCRIPT));
        } catch (IOException e) {
            throw new InputException("Cannot write to " + jobs + ": " + DiskErrors.reason(e) + ".", e);
        }
    }

    private static void await(Path jobs, Job job, int tasks, Progress progress) {
        try {
            long pause = 500;
            for (int left = tasks;
                    left > 0;
                    left = Slurm.queued(jobs, List.of(job)).size()) {
                progress.reached(1 - (double) left / tasks);
                Thread.sleep(pause);
                pause = Math.min(LONGEST_PAUSE_MS, pause + 100);
            }
        } catch (InterruptedException | CancellationException e) {
            Slurm.cancel(jobs, List.of(job));
            throw new CancellationException();
        }
    }

    /** The stages as one task sees them. It throws {@link TaskDone} after its own. */
    public static Stages ofTask(int ownStage, int task, int tasks) {
        var stage = new AtomicInteger();
        return (batches, threads, progress) -> {
            if (stage.getAndIncrement() == ownStage) {
                IntStream.range(0, batches.size())
                        .forEach(b -> batches.get(b)
                                .solve(row -> taskOf(batches, b, row, tasks) == task, threads, Progress.NONE));
                throw new TaskDone();
            }
        };
    }
}
