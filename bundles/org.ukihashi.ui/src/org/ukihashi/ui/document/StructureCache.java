package org.ukihashi.ui.document;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.analysis.input.Inputs;
import org.ukihashi.analysis.input.NamedFiles;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Site;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.internal.ValueText;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.model.validation.Severity;
import org.ukihashi.ui.Wording;

/** Reads a model's structure again only when something that shapes it has changed. */
final class StructureCache {
    /** The parts of a model that are known to leave its geometry alone. */
    private static final Set<String> UNRELATED = Set.of(
            "damping",
            "plotSets",
            "pontoonTypes",
            "pontoons",
            "fenderTypes",
            "chainTypes",
            "mooringSets",
            "environments",
            "cases",
            "output",
            "windSections",
            "windAreas");

    /** The structure, or else a note that says why there is none. */
    record Reading(Optional<Structure> structure, String note) {}

    private String key = "";
    private Reading last = new Reading(Optional.empty(), "");

    synchronized Reading read(Bridge bridge, List<Finding> findings, Progress progress) {
        List<EObject> parts = bridge.eContents().stream()
                .filter(part -> !UNRELATED.contains(part.eContainmentFeature().getName()))
                .toList();
        if (parts.stream().allMatch(Site.class::isInstance)) {
            return new Reading(
                    Optional.empty(),
                    "The model has no structure yet. Choose Bridge > Import Modes, place a frame node from the palette, or add a rigid body on the Structure page.");
        }
        Optional<Finding> fault = findings.stream()
                .filter(finding ->
                        finding.severity() == Severity.ERROR && EcoreUtil.isAncestor(parts, finding.element()))
                .findFirst();
        if (fault.isPresent()) {
            return new Reading(
                    Optional.empty(), Wording.describe(fault.get().element()) + ": " + Wording.of(fault.get()));
        }
        var now = new StringBuilder();
        for (EObject part : parts) {
            Schema.all(part)
                    .forEach(element -> Schema.attributes(element.eClass())
                            .forEach(feature ->
                                    now.append(ValueText.of(element, feature)).append('\n')));
            NamedFiles.of(part).forEach(file -> now.append(Stamps.of(file)));
        }
        if (!key.contentEquals(now)) {
            try {
                last = new Reading(Optional.of(new Inputs(bridge).structure(progress)), "");
            } catch (InputException | AnalysisException e) {
                last = new Reading(Optional.empty(), Wording.of(String.valueOf(e.getMessage())));
            }
            key = now.toString();
        }
        return last;
    }
}
