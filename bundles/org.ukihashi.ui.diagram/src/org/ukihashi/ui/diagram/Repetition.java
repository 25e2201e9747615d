package org.ukihashi.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.value.Ids;
import org.ukihashi.ui.edit.Edits;

/** Repeats pontoons and moorings at other nodes along the bridge. */
public final class Repetition {
    /** Nodes within this height of one another, m, are taken to be of one kind, such as the feet of the piers. */
    private static final double LEVEL = 0.01;

    private final Scene scene;
    private final List<EObject> originals;

    Repetition(Scene scene) {
        this.scene = scene;
        originals = scene.document.selected(EObject.class).stream()
                .filter(element ->
                        (element instanceof Pontoon || element instanceof Mooring) && scene.has(node(element)))
                .toList();
        if (originals.stream().map(Repetition::node).distinct().count() != 1) {
            throw new InputException("Select the pontoon or the moorings of one node, to repeat them at other nodes.");
        }
    }

    /** For moorings of a pontoon, the other pontoons' nodes; otherwise the nodes at the same height that have none. */
    public Ids suggestedNodes() {
        int own = node(originals.get(0));
        boolean toPontoons = pontoonAt(own).isPresent() && originals.stream().noneMatch(Pontoon.class::isInstance);
        return new Ids(scene.geometry.positions().keySet().stream()
                .filter(node -> node != own && scene.moves(node))
                .filter(node -> toPontoons
                        ? pontoonAt(node).isPresent()
                        : pontoonAt(node).isEmpty() && Math.abs(scene.node(node)[2] - scene.node(own)[2]) < LEVEL)
                .sorted()
                .toList());
    }

    /** Makes the copies as one step. Anchors move with the node, and moorings turn as far as the pontoon there does. */
    public void at(Ids nodes) {
        List<EObject> copies = new ArrayList<>();
        scene.document.change(
                "Repeat Along the Bridge",
                () -> nodes.values().forEach(node -> originals.forEach(original -> copies.add(copy(original, node)))));
        scene.document.select(copies);
    }

    private EObject copy(EObject original, int node) {
        if (!scene.has(node)) {
            throw new InputException("Node " + node + " is not in the structure. Nothing was repeated.");
        }
        int own = node(original);
        double turn = pontoonAt(own)
                .flatMap(from -> pontoonAt(node).map(to -> to.getRotation() - from.getRotation()))
                .orElse(0.0);
        EObject copy = Edits.duplicate(original);
        copy.eSet(copy.eClass().getEStructuralFeature("node"), node);
        for (String feature : copy instanceof Mooring && turn != 0
                ? List.of("offset", "direction", "secondDirection")
                : List.<String>of()) {
            Scene.vector(copy, feature)
                    .ifPresent(vector -> Gestures.set(copy, feature, Scene.turned(vector.toArray(), turn)));
        }
        Scene.vector(copy, "anchor")
                .ifPresent(anchor -> Gestures.set(
                        copy,
                        "anchor",
                        Scene.plus(
                                scene.node(node),
                                Scene.turned(Matrices.plus(anchor.toArray(), -1, scene.node(own)), turn))));
        return copy;
    }

    private Optional<Pontoon> pontoonAt(int node) {
        return scene.pontoons().stream()
                .filter(pontoon -> pontoon.getNode() == node)
                .findFirst();
    }

    private static int node(EObject element) {
        return element instanceof Pontoon pontoon ? pontoon.getNode() : ((Mooring) element).getNode();
    }
}
