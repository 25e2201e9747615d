package org.ukihashi.ui.diagram;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.model.FrameNode;
import org.ukihashi.model.Named;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.value.Ids;

/** What the diagram calls an element, and how one is found by that. */
final class PartNames {
    private PartNames() {}

    /** Such as "Pontoon P7" or "Beam 1156". It tells a part that a layout makes from the others, also after an edit. */
    static String title(EObject element) {
        String kind = element instanceof FrameNode ? "Node" : Meta.label(element.eClass());
        EStructuralFeature id = element.eClass().getEStructuralFeature("id");
        if (element instanceof Named named) {
            return kind + " " + Schema.name(named);
        } else if (id != null) {
            return kind + " " + element.eGet(id);
        }
        return FrameScene.isStructural(element) ? kind + " at node " + new Ids(FrameScene.nodes(element)) : kind;
    }

    /** The element with this title or name, in any case of letters. */
    static Optional<EObject> find(List<EObject> elements, String words) {
        List<EObject> matches = elements.stream()
                .filter(element -> title(element).equalsIgnoreCase(words)
                        || element instanceof Named named && Schema.name(named).equalsIgnoreCase(words))
                .toList();
        return matches.stream()
                .filter(element ->
                        element instanceof Named named && Schema.name(named).equals(words))
                .findFirst()
                .or(() -> matches.stream().findFirst());
    }

    /** The number in "1157" or "node 1157". */
    static Optional<Integer> node(String words) {
        return Optional.of(words.replaceFirst("(?i)^node\\s*", ""))
                .filter(number -> number.matches("\\d{1,9}"))
                .map(Integer::valueOf);
    }
}
