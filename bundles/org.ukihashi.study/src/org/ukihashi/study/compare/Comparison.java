package org.ukihashi.study.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ukihashi.analysis.describe.AnalysisNames;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.analysis.store.StudyFolder;
import org.ukihashi.engine.InputException;
import org.ukihashi.study.common.Shown;

/** Some results of cases beside the first of them, the baseline. The command line and the workbench both show this. */
public final class Comparison {
    private final List<Compared> results;
    private final Columns columns;
    private final InputDifferences inputs;
    private final Changes changes;
    private final ModePairs modes;

    private Comparison(List<Compared> results) {
        this.results = results;
        columns = new Columns(results);
        inputs = new InputDifferences(columns);
        changes = new Changes(results);
        modes = new ModePairs(results);
    }

    /** Reads two or more folders of case results, or throws an {@link InputException}. */
    public static Comparison of(List<Path> folders) {
        if (folders.size() < 2) {
            throw new InputException("A comparison needs two or more folders of results, the baseline first.");
        }
        List<Compared> results = new ArrayList<>();
        for (Path folder : folders) {
            if (StudyFolder.exists(folder)) {
                throw new InputException(folder
                        + " holds a study, and only the results of cases can be compared. Name a case's folder.");
            }
            results.add(new Compared(results.size() + 1, folder, ResultFolder.read(folder)));
        }
        return new Comparison(List.copyOf(results));
    }

    /** The results, the baseline first. */
    public List<Compared> results() {
        return results;
    }

    /** Why the results may not be comparable, and their own warnings. */
    public List<String> warnings() {
        return Stream.concat(inputs.warnings().stream(), Comparability.warnings(results).stream())
                .toList();
    }

    /** Which result is which. */
    public Table key() {
        return Shown.table(
                "Results",
                "The first is the baseline, from which all changes are counted.",
                List.of("Result", "Analysis", "Model", "Folder"),
                results.stream()
                        .map(each -> List.of(
                                each.label(),
                                AnalysisNames.of(each.result().analysis()),
                                each.result().provenance().modelFile(),
                                each.folder().toString()))
                        .toList());
    }

    /** A table for each sort of input that differs; none if no difference is on record. */
    public List<Table> inputs() {
        return inputs.tables();
    }

    /** The largest changes, in order; without rows if nothing changed by more than round-off. */
    public Table largestChanges() {
        return changes.largest(columns);
    }

    /** The largest value of each quantity, wherever it occurs. */
    public Table largestValues() {
        return changes.governing(columns);
    }

    /** The natural periods, paired by shape. */
    public Table periods() {
        return modes.table();
    }

    /** The names of the channels whose spectra and RAOs are worth overlaying. */
    public List<String> plotted() {
        return changes.plotted();
    }

    /** The rows of compare.csv. */
    List<Reading> readings() {
        return Stream.concat(changes.all().stream(), modes.readings().stream()).toList();
    }
}
