package org.ukihashi.ui.results;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ukihashi.analysis.describe.Layouts;
import org.ukihashi.analysis.input.Stays;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.concept.layout.Expansion;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.Stay;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.validation.Severity;
import org.ukihashi.ui.document.ModelDocument;

/**
 * A copy of an open model with its structure, from which any thread can make the bridge's layout before any case is solved.
 *
 * @param caseName the case whose moorings are wanted. Without such a case they are those of the first set.
 */
public record ModelAtRest(Bridge model, Structure structure, String caseName) {
    /** Empty while the structure is not known. */
    public static Optional<ModelAtRest> of(ModelDocument document) {
        return document.inspector()
                .structure()
                .map(structure -> new ModelAtRest(
                        ModelFile.copy(document.bridge()),
                        structure,
                        document.shownCase().name()));
    }

    /** The layout with the moorings in their shapes at rest, or an {@link InputException} that names the model's first error. */
    public Layout layout() {
        Expansion expansion = Expansion.of(model);
        expansion.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .findFirst()
                .ifPresent(finding -> {
                    throw new InputException("No picture while the model has an error: " + finding.describe());
                });
        Bridge plain = expansion.plain();
        Optional<Case> shown = plain.getCases().stream()
                .filter(each -> caseName.equals(each.getName()))
                .findFirst();
        try {
            return Layouts.of(
                    plain,
                    structure,
                    shown.isPresent()
                            ? shown.map(Case::getMoorings)
                            : plain.getMooringSets().stream().findFirst(),
                    Optional.empty());
        } catch (AnalysisException e) {
            throw new InputException("No picture, because a mooring has no shape at rest: " + e.getMessage(), e);
        }
    }

    /** The numbers of the elements that are stays. */
    public Set<Integer> stays() {
        return Stays.of(model).stream().map(Stay::getId).collect(Collectors.toSet());
    }
}
