package org.ukihashi.ui.diagram;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.MooringSet;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.edit.Edits;

/** Adds what the palette has placed to the model, with the mooring set and the type that it needs. */
final class NewElements {
    private NewElements() {}

    /** The classes on the palette that attach to a structure: the pontoon, and every kind of mooring in the schema. */
    static List<EClass> classes() {
        return Stream.concat(
                        Stream.of(BridgePackage.Literals.PONTOON),
                        Schema.children(BridgePackage.Literals.MOORING_SET).stream()
                                .map(Schema.Child::type)
                                .filter(BridgePackage.Literals.MOORING::isSuperTypeOf))
                .toList();
    }

    /** To be called inside a change of the document. */
    static void add(Scene scene, EObject element) {
        if (FrameScene.isStructural(element)) {
            NewFrameParts.add(scene, element);
            return;
        }
        Bridge bridge = scene.document.bridge();
        if (element instanceof Pontoon pontoon) {
            if (bridge.getPontoonTypes().isEmpty()) {
                throw new InputException(
                        "A pontoon needs a type. Choose Bridge > Import Coefficients first, or add one with panels on the Types page.");
            }
            pontoon.setName("P1");
        }
        for (EReference reference : element.eClass().getEAllReferences()) {
            if (reference.getEType() == BridgePackage.Literals.CHAIN_TYPE
                    && bridge.getChainTypes().isEmpty()) {
                addTo(bridge, BridgeFactory.eINSTANCE.createChainType());
            } else if (reference.getEType() == BridgePackage.Literals.FENDER_TYPE
                    && bridge.getFenderTypes().isEmpty()) {
                addTo(bridge, BridgeFactory.eINSTANCE.createFenderType());
            }
        }
        addTo(element instanceof Pontoon ? bridge : scene.moorings.orElseGet(() -> firstSet(bridge)), element);
    }

    /** Cases that were made before any mooring existed take the first set. */
    private static MooringSet firstSet(Bridge bridge) {
        MooringSet set = BridgeFactory.eINSTANCE.createMooringSet();
        set.setName("moorings");
        addTo(bridge, set);
        bridge.getCases().forEach(loadCase -> loadCase.setMoorings(set));
        return set;
    }

    static void addTo(EObject owner, EObject element) {
        Edits.add(
                new Group(
                        owner,
                        Schema.children(owner.eClass()).stream()
                                .filter(child -> child.type() == element.eClass())
                                .findFirst()
                                .orElseThrow()
                                .feature()),
                element);
    }
}
