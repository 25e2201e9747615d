package org.ukihashi.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ukihashi.analysis.finding.ElementPath;
import org.ukihashi.analysis.resolve.Resolved;
import org.ukihashi.analysis.result.Design;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.analysis.store.ModelValues;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.Named;
import org.ukihashi.model.file.ModelChecksum;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.internal.Variables;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.model.validation.Severity;

/** One design of a model, as a variant and the values of variables choose it. Any number of threads may use it. */
final class ChosenDesign {
    /** The model as it was given. All its designs share it, and lock it while they copy it. */
    private final Bridge source;

    /** The variant and the variables that choose this design. */
    private final Overrides choice;

    private final Resolved resolved;

    /** Works out the design, or throws an {@link InputException} that lists its errors. Nobody may change the source. */
    ChosenDesign(Bridge source, Overrides choice) {
        this.source = source;
        this.choice = choice;
        synchronized (source) {
            resolved = Resolved.of(source, choice.variant(), choice.variables());
        }
        List<String> errors = resolved.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(finding -> finding.describe() + (choice.changesDesign() ? " (With " + choice + ".)" : ""))
                .toList();
        if (!errors.isEmpty()) {
            throw new InputException(String.join("\n       ", errors));
        }
    }

    /** The design with the overrides' variant and variables on top of this one's. */
    ChosenDesign with(Overrides overrides) {
        return new ChosenDesign(source, choice.inDesign(overrides));
    }

    /** The name of the design that {@link #with} would give. */
    String nameWith(Overrides overrides) {
        return choice.inDesign(overrides).toString();
    }

    /** The design as plain elements, which the caller must not change. */
    Bridge plain() {
        return resolved.plain();
    }

    /** A copy of those, which the caller may change. */
    synchronized Bridge copy() {
        return ModelFile.copy(plain());
    }

    /** The warnings and advice of the model's own rules. */
    List<Finding> findings() {
        return resolved.findings();
    }

    /** The SHA-256 of what a case or a study depends on, with the overrides' variant and variables on top of this design's. */
    synchronized String checksum(Named subject, Overrides overrides) {
        Bridge model = resolved.design();
        if (overrides.changesDesign()) {
            Overrides other = choice.inDesign(overrides);
            synchronized (source) {
                model = ModelFile.copy(source);
            }
            Variables.choose(model, other.variant(), other.variables());
        }
        return ModelChecksum.of((Named) ElementPath.find(model, ElementPath.of(subject)));
    }

    /** What a result of this design records, given the checksum of its case or study and those of its files. */
    Provenance provenance(String modelChecksum, Overrides overrides, Map<String, String> files) {
        Bridge bridge = plain();
        List<Design.Value> variables = bridge.getVariables().stream()
                .map(variable -> new Design.Value(
                        variable.getName(),
                        variable.getValue(),
                        Objects.toString(variable.getUnit(), ""),
                        Objects.toString(variable.getDescription(), "")))
                .toList();
        return new Provenance(
                Provenance.currentVersion(),
                Objects.toString(bridge.getName(), ""),
                Objects.toString(bridge.getDescription(), ""),
                ModelFile.path(bridge).getFileName().toString(),
                modelChecksum,
                overrides.inDesign(choice).toString(),
                files,
                new Design(choice.variant(), variables),
                List.of());
    }

    /** The same record with the values of the model that a case used. */
    Provenance withValues(Provenance provenance, Case settings) {
        return provenance.withValues(ModelValues.of(resolved.design(), settings));
    }
}
