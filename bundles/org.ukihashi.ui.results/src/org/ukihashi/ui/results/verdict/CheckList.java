package org.ukihashi.ui.results.verdict;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.analysis.store.StudyFolder;
import org.ukihashi.engine.Text;
import org.ukihashi.study.design.DesignBaseline;
import org.ukihashi.study.design.StoredCheck;
import org.ukihashi.ui.Wording;
import org.ukihashi.ui.results.Sheet;

/**
 * A design's checks beside those of its baseline.
 *
 * @param baseline the pinned checks; none if nothing is pinned
 * @param baselineNote the baseline's verdict, and how the variables differ from its own
 */
record CheckList(List<StoredCheck> checks, List<StoredCheck> baseline, String baselineNote) {
    /** Reads the design's folder, so it is not for the UI thread. */
    static CheckList read(Path folder, StudyResult result) {
        Path pinned = DesignBaseline.folder(folder);
        if (!StudyFolder.exists(pinned)) {
            return new CheckList(StoredCheck.read(folder), List.of(), "");
        }
        StudyResult before = StudyFolder.read(pinned);
        String changes = result.provenance().design().variables().stream()
                .flatMap(now -> before.provenance().design().variables().stream()
                        .filter(then -> then.name().equals(now.name()) && then.value() != now.value())
                        .map(then -> (now.name() + " " + Text.number(then.value(), 6) + " → "
                                        + Text.number(now.value(), 6) + " " + now.unit())
                                .strip()))
                .collect(Collectors.joining(", "));
        boolean same =
                before.provenance().modelChecksum().equals(result.provenance().modelChecksum());
        return new CheckList(
                StoredCheck.read(folder),
                StoredCheck.read(pinned),
                "Baseline: " + before.headlines().get(0).get(1).toLowerCase(Locale.ROOT) + ". "
                        + (!changes.isEmpty()
                                ? "Changed since: " + changes + "."
                                : same ? "It is of the same model." : "The model has changed since, but no variable."));
    }

    /** The check that a row of a {@link #sheet} shows. */
    StoredCheck of(String key) {
        return checks.get(Integer.parseInt(key));
    }

    /** The highest utilisation of each kind of check, or of each kind at each part. Failures come first, and then the checks that were not made. */
    Sheet sheet(boolean everyPart) {
        Function<StoredCheck, String> group = check -> check.kind()
                + (!check.isMade()
                        ? " " + check.governing()
                        : everyPart ? " " + check.part().orElse(check.where()) : "");
        Map<String, Double> pinned = baseline.stream()
                .filter(StoredCheck::isMade)
                .collect(Collectors.toMap(group, StoredCheck::utilisation, Math::max));
        Set<String> seen = new HashSet<>();
        List<String> headings = new ArrayList<>(List.of("Result", "Utilisation", "Check", "Where", "Governing"));
        if (!baseline.isEmpty()) {
            headings.addAll(2, List.of("Baseline", "Change"));
        }
        return new Sheet(
                headings,
                IntStream.range(0, checks.size())
                        .boxed()
                        .filter(i -> seen.add(group.apply(checks.get(i))))
                        .sorted(Comparator.comparingInt(
                                i -> checks.get(i).fails() ? 0 : checks.get(i).isMade() ? 2 : 1))
                        .map(i -> row(i, pinned.getOrDefault(group.apply(checks.get(i)), Double.NaN)))
                        .toList());
    }

    private Sheet.Row row(int index, double before) {
        StoredCheck check = checks.get(index);
        List<String> cells = new ArrayList<>(List.of(
                check.fails() ? "FAILS" : check.isMade() ? "passes" : "not checked",
                shown(check.utilisation()),
                check.kind(),
                check.where(),
                check.isMade() ? check.governing() : Wording.of(check.governing())));
        double[] values =
                DoubleStream.generate(() -> Double.NaN).limit(cells.size() + 2).toArray();
        values[1] = check.utilisation();
        if (!baseline.isEmpty()) {
            values[2] = before;
            values[3] = check.utilisation() - before;
            cells.addAll(
                    2,
                    List.of(
                            shown(before),
                            Double.isNaN(values[3])
                                    ? ""
                                    : Math.abs(values[3]) < 0.005 ? "0.00" : Text.format("%+.2f", values[3])));
        }
        return new Sheet.Row(String.valueOf(index), cells, values);
    }

    /** Two decimals, rounded up as in the report, so that a check that fails never reads 1.00. */
    static String shown(double utilisation) {
        return Double.isNaN(utilisation) ? "" : Text.format("%.2f", Math.ceil(100 * utilisation - 1e-9) / 100 + 0.0);
    }
}
