package org.ukihashi.study.slurm;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.disk.DiskErrors;
import org.ukihashi.io.disk.FileContent;
import org.ukihashi.study.SweepRequest;

/**
 * What was submitted, as the folder {@code slurm} of a sweep keeps it.
 *
 * @param fingerprint that of the runs when they were submitted
 * @param tasks the number of tasks among which the rows are divided
 * @param limit what follows the tasks in sbatch's --array, such as %8; may be empty
 * @param options the user's own for sbatch
 * @param jobs the job and its resubmissions
 */
record Plan(SweepRequest request, String fingerprint, int tasks, String limit, List<String> options, List<Job> jobs) {
    /** What the key of a variable starts with. */
    private static final String VARIABLE = "set.";

    static final String FILE = "plan.properties";

    /** The first line of the file. */
    static final String TITLE = "What 'ukihashi slurm submit' was given";

    Plan withJob(Job job, List<String> usedOptions) {
        return new Plan(
                request,
                fingerprint,
                tasks,
                limit,
                usedOptions,
                Stream.concat(jobs.stream(), Stream.of(job)).toList());
    }

    /** The content of the file. */
    FileContent content() throws IOException {
        var values = new Properties();
        values.putAll(Map.of(
                "model",
                request.model().toAbsolutePath().toString(),
                "study",
                request.study(),
                "case",
                request.caseName(),
                "table",
                request.table().isEmpty()
                        ? ""
                        : Path.of(request.table()).toAbsolutePath().toString(),
                "grids",
                String.join("\n", request.grids()),
                "eachFailure",
                Boolean.toString(request.eachFailure()),
                "compact",
                Boolean.toString(request.compact()),
                "channels",
                request.channels(),
                "variant",
                request.design().variant()));
        request.design().variables().forEach((name, value) -> values.put(VARIABLE + name, value.toString()));
        values.putAll(Map.of(
                "fingerprint",
                fingerprint,
                "tasks",
                Integer.toString(tasks),
                "limit",
                limit,
                "options",
                String.join("\n", options),
                "jobs",
                jobs.stream().map(Job::line).collect(Collectors.joining("\n"))));
        var bytes = new ByteArrayOutputStream();
        values.store(bytes, TITLE);
        return FileContent.of(bytes.toByteArray());
    }

    static Plan read(Path folder) {
        try (InputStream in = Files.newInputStream(folder.resolve(FILE))) {
            var values = new Properties();
            values.load(in);
            UnaryOperator<String> text = key -> values.getProperty(key, "");
            Overrides design = Overrides.NONE.inVariant(text.apply("variant"));
            for (String key : values.stringPropertyNames()) {
                design = key.startsWith(VARIABLE)
                        ? design.setting(key.substring(VARIABLE.length()), Double.parseDouble(text.apply(key)))
                        : design;
            }
            return new Plan(
                    new SweepRequest(
                            Path.of(text.apply("model")),
                            text.apply("study"),
                            text.apply("case"),
                            text.apply("table"),
                            text.apply("grids").lines().toList(),
                            Boolean.parseBoolean(text.apply("eachFailure")),
                            text.apply("channels"),
                            design,
                            Boolean.parseBoolean(text.apply("compact"))),
                    text.apply("fingerprint"),
                    Integer.parseInt(text.apply("tasks")),
                    text.apply("limit"),
                    text.apply("options").lines().toList(),
                    text.apply("jobs")
                            .lines()
                            .flatMap(line -> Job.parse(line).stream())
                            .toList());
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    "Cannot read " + folder.resolve(FILE) + ": " + DiskErrors.reason(e)
                            + ". Name the folder that 'ukihashi slurm submit' was given with --out.",
                    e);
        }
    }
}
