package org.ukihashi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.report.StudyReport;
import org.ukihashi.study.Studies;
import org.ukihashi.study.common.StudyOutcome;
import picocli.CommandLine.Model.CommandSpec;

/** Runs a study with a progress bar, and prints how it went. */
final class StudyOutput {
    private static final int MOST_MESSAGES = 20;

    private final PrintWriter out;
    private final PrintWriter err;

    StudyOutput(CommandSpec spec) {
        out = spec.commandLine().getOut();
        err = spec.commandLine().getErr();
    }

    /** Returns the exit status. */
    int run(Analyser analyser, String name, Path folder, int threads) {
        list("note", Studies.notice(analyser, name, folder).stream().toList());
        return print(folder, progress -> Studies.run(analyser, name, folder, threads, StudyReport::html, progress));
    }

    /** Does the work that fills the folder, and returns the exit status. */
    int print(Path folder, Function<Progress, StudyOutcome> work) {
        var bar = new ProgressBar(err, 1);
        StudyOutcome outcome;
        try {
            outcome = work.apply(bar.piece(0));
        } finally {
            bar.clear();
        }
        StudyResult result = outcome.result();
        list("error", result.failures());
        outcome.failures().stream()
                .filter(cause -> Main.status(cause) == Main.BUG)
                .findFirst()
                .ifPresent(bug -> Main.report(bug, err));
        var table = new TextTable("Study " + result.name(), result.kind(), "");
        result.headlines().forEach(headline -> table.add("  " + headline.get(0), headline.get(1), headline.get(2)));
        table.print(out);
        out.flush();
        list("warning", result.warnings());
        if (outcome.runs() > 0) {
            out.println("Runs: " + outcome.runs() + ". Solved now: " + outcome.solved() + ". Failed: "
                    + outcome.failures().size() + ".");
        }
        out.println("Table: " + folder.resolve(result.files().get(0)));
        out.println("Report: " + folder.resolve("report.html"));
        out.flush();
        return outcome.failures().stream().mapToInt(Main::status).min().orElse(Main.DONE);
    }

    /** Prints the first messages of a kind, and how many more there are. */
    void list(String kind, List<String> messages) {
        messages.stream().limit(MOST_MESSAGES).forEach(message -> err.println(kind + ": " + message));
        if (messages.size() > MOST_MESSAGES) {
            err.println(kind + ": and " + (messages.size() - MOST_MESSAGES) + " more.");
        }
        err.flush();
    }
}
