package org.ukihashi.ui.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.Combination;
import org.ukihashi.model.DesignEnvelope;
import org.ukihashi.model.Drivability;
import org.ukihashi.model.RigidBody;
import org.ukihashi.model.Screening;
import org.ukihashi.model.Sweep;
import org.ukihashi.model.WindStability;
import org.ukihashi.ui.document.Group;

/** The values with which a new element makes sense at once. Nothing that only its designer can know is filled in. */
final class Starters {
    /** By the element's class. */
    private static final Map<String, Map<String, String>> VALUES = Map.of(
            "Waves",
            Map.of("kind", "jonswap", "height", "1", "period", "6", "periodKind", "Tp"),
            "Case",
            Map.of("analysis", "static"),
            "ChainType",
            Map.of("weight", "2500", "axialStiffness", "1.2e9"),
            "Variation",
            Map.of("quantity", "heading", "values", "30 60 90"),
            "Variable",
            Map.of("value", "1"),
            "Crossing",
            Map.of("speeds", "80"));

    private Starters() {}

    /** Fills in an element that is in the model already. */
    static void fill(EObject element) {
        VALUES.getOrDefault(element.eClass().getName(), Map.of()).forEach((name, value) -> set(element, name, value));
        for (EReference reference : element.eClass().getEAllReferences()) {
            if (!reference.isContainment() && !reference.isMany() && !element.eIsSet(reference)) {
                firstChoice(element, reference).ifPresent(target -> element.eSet(reference, target));
            }
        }
        if (element instanceof RigidBody body && body.eContainer() instanceof Bridge bridge) {
            body.setNode(1
                    + bridge.getRigidBodies().stream()
                            .mapToInt(RigidBody::getNode)
                            .max()
                            .orElse(0));
        } else if (element instanceof Sweep) {
            Edits.add(
                    new Group(element, BridgePackage.Literals.SWEEP__VARIATIONS),
                    BridgeFactory.eINSTANCE.createVariation());
        } else if (element instanceof Combination && element.eContainer() instanceof DesignEnvelope envelope) {
            set(element, "factors", "1 ".repeat(envelope.getGroups().size()));
        }
    }

    private static Optional<EObject> firstChoice(EObject element, EReference reference) {
        if ("loadCase".equals(reference.getName())) {
            List<Analysis> suitable = element instanceof Drivability || element instanceof Screening
                    ? List.of(Analysis.SPECTRAL)
                    : element instanceof WindStability
                            ? List.of(Analysis.FLUTTER)
                            : List.of(Analysis.SPECTRAL, Analysis.TIME);
            return suitable.stream()
                    .flatMap(analysis ->
                            Values.targets(element, reference).stream().filter(target -> isSea(target, analysis)))
                    .findFirst();
        }
        boolean wanted = reference.isRequired()
                || element instanceof Case && reference != BridgePackage.Literals.CASE__DAMPING_FROM;
        return wanted ? Values.targets(element, reference).stream().findFirst() : Optional.empty();
    }

    private static boolean isSea(EObject target, Analysis analysis) {
        return target instanceof Case own
                && own.getAnalysis() == analysis
                && own.getEnvironment() != null
                && (analysis == Analysis.FLUTTER
                        || !own.getEnvironment().getWaves().isEmpty());
    }

    private static void set(EObject element, String feature, String value) {
        Values.set(element, element.eClass().getEStructuralFeature(feature), value);
    }
}
