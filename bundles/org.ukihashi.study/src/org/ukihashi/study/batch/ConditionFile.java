package org.ukihashi.study.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.metocean.MetoceanFiles;
import org.ukihashi.io.metocean.MetoceanTable;
import org.ukihashi.io.text.DataTable;
import org.ukihashi.io.text.MemoryBudget;
import org.ukihashi.io.text.TextFile;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.PeriodKind;
import org.ukihashi.model.Site;
import org.ukihashi.model.Sweep;
import org.ukihashi.model.Variable;
import org.ukihashi.study.finding.StudyFinding;

/**
 * A table of conditions as a file: a plain list, a scatter diagram as a list or a matrix, or a hindcast.
 *
 * @param understood gives its columns as they were read
 */
public record ConditionFile(Conditions conditions, Shares shares, Supplier<MetoceanTable> understood) {
    /** A sentence that names the columns for shares of the time. */
    public static final String SHARE_CHOICES =
            "A column of shares is called " + String.join(", ", ConditionShares.WEIGHTS) + ".";

    /** Where the rows' shares of the time come from. */
    public enum Shares {
        /** The file gives them. */
        GIVEN,
        /** The rows are moments in time, each as likely as any other. */
        HINDCAST,
        /** The file says nothing of time, and they are equal. */
        NONE
    }

    /** The kind of period that a name such as Tp stands for. */
    public static Optional<PeriodKind> periodKind(String name) {
        return PeriodKind.VALUES.stream()
                .filter(kind -> kind.getLiteral().equalsIgnoreCase(name))
                .findFirst();
    }

    /**
     * Reads the file, and warns of what it passes over. The shares add up to 1.
     *
     * @param element names the file, and is what the findings are about
     * @param site ties compass bearings to the model's axes
     */
    public static ConditionFile read(Path file, EObject element, Site site, Consumer<Finding> findings) {
        String name = file.getFileName() + ": ";
        Consumer<String> warnings = words -> findings.accept(StudyFinding.TABLE_PART_UNUSED.about(element, words));
        ConditionFile read = MetoceanFiles.read(file)
                .map(record -> {
                    record.warnings().forEach(warnings);
                    return new ConditionFile(
                            new SeaRecord(record, element, site, words -> warnings.accept(name + words))
                                    .conditions(file),
                            Shares.HINDCAST,
                            () -> record);
                })
                .orElseGet(() -> readTable(file, element, site, warnings));

        double total =
                read.conditions.rows().stream().mapToDouble(Condition::share).sum();
        if (!(total > 0 && Double.isFinite(total))) {
            throw new InputException(file + ": no row has any values and a share of the time above zero.");
        }
        warnOfBreaking(read.conditions.rows(), file, element, findings);
        return new ConditionFile(
                new Conditions(
                        read.conditions.columns(),
                        read.conditions.rows().stream()
                                .map(row -> new Condition(row.label(), row.overrides(), row.share() / total))
                                .toList()),
                read.shares,
                read.understood);
    }

    private static ConditionFile readTable(Path file, EObject element, Site site, Consumer<String> warnings) {
        String text = TextFile.read(file);
        long lines = text.chars().filter(c -> c == '\n').count();
        if (lines > Conditions.MOST + 1) {
            throw new InputException(
                    file + " has " + lines + " lines, and the limit is " + Conditions.MOST + " and a header.");
        }
        new MemoryBudget(file, "Use fewer rows").take(Conditions.ROW_BYTES * lines);
        DataTable table = DataTable.parse(
                file.toString(),
                ScatterMatrix.labelled(text, words -> warnings.accept(file.getFileName() + ": " + words)));
        // The other studies judge one design in its seas.
        List<Variable> variables = element instanceof Sweep && element.eContainer() instanceof Bridge bridge
                ? bridge.getVariables()
                : List.of();
        ConditionFile read =
                ScatterMatrix.read(table, file).orElseGet(() -> new ConditionList(table, site, variables, file).read());
        table.warnings().forEach(warnings);
        return read;
    }

    /** No wave is higher than a seventh of its length in deep water, which is 1.56 T² m (Michell's limit). */
    private static void warnOfBreaking(List<Condition> rows, Path file, EObject element, Consumer<Finding> findings) {
        List<Condition> steep = rows.stream()
                .filter(row -> row.overrides().value(Quantity.HS).orElse(0)
                        > 1.56
                                / 7
                                * Math.pow(
                                        row.overrides().value(Quantity.PERIOD).orElse(Double.POSITIVE_INFINITY), 2))
                .toList();
        if (!steep.isEmpty()) {
            findings.accept(StudyFinding.SEAS_TOO_STEEP.about(
                    element,
                    String.valueOf(file.getFileName()),
                    steep.size(),
                    steep.get(0).describe()));
        }
    }

    /** Makes a condition, and words any refusal of its values as one of the table's row. */
    static Condition atRow(DataTable table, int row, Supplier<Condition> condition) {
        try {
            return condition.get();
        } catch (InputException e) {
            throw table.error(row, String.valueOf(e.getMessage()).replace("--", ""));
        }
    }
}
