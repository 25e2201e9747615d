package org.ukihashi.ui.results;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.concept.layout.Expansion;
import org.ukihashi.model.Beam;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.FrameNode;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.Stay;
import org.ukihashi.model.internal.Generated;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.ui.document.FeNode;
import org.ukihashi.ui.document.ModelDocument;

/**
 * A part of the bridge that a result speaks of.
 *
 * @param name a pontoon's or a mooring's name, "beam 12" or "node 7"
 */
public record Part(String name) {
    public static Part beam(int id) {
        return new Part("beam " + id);
    }

    public static Part node(int id) {
        return new Part("node " + id);
    }

    /** The part that an element of the model is, if results speak of its kind. */
    public static Optional<Part> of(EObject element) {
        if (element instanceof Pontoon || element instanceof Mooring) {
            return Optional.of(new Part(Schema.name(element)));
        } else if (element instanceof Beam beam) {
            return Optional.of(beam(beam.getId()));
        } else if (element instanceof Stay stay) {
            return Optional.of(beam(stay.getId()));
        }
        return element instanceof FrameNode node ? Optional.of(node(node.getId())) : Optional.empty();
    }

    /** The beam of a channel of a section force, such as {@code element.12.a.My}. */
    public static Optional<Part> ofSection(String channel) {
        return channel.matches("element\\.\\d+\\..*")
                ? Optional.of(new Part("beam " + channel.split("\\.")[1]))
                : Optional.empty();
    }

    /** The parts that are selected. A part of a layout stands for all that it makes. */
    public static Set<Part> selected(ModelDocument document) {
        Bridge bridge = document.bridge();
        List<EObject> chosen = document.selected(EObject.class);
        Stream<EObject> made = bridge.getLayout() == null
                        || chosen.stream().noneMatch(element -> EcoreUtil.isAncestor(bridge.getLayout(), element))
                ? Stream.empty()
                : Schema.all(Expansion.plainOf(bridge)).stream()
                        .filter(element -> Generated.maker(element, bridge)
                                .filter(chosen::contains)
                                .isPresent());
        return Stream.concat(chosen.stream(), made)
                .flatMap(element -> of(element).stream())
                .collect(Collectors.toSet());
    }

    /**
     * Makes it the model's selection, and its main channels those that are plotted. A part that the model file does not
     * hold, because a layout or a data file makes it, is selected by its node.
     */
    public void select(ModelDocument document, Focus focus) {
        select(document, focus, "");
    }

    /** The same at a place such as "beam 12, node 13, top-left", which says which end of a beam is meant. */
    public void select(ModelDocument document, Focus focus, String place) {
        Optional<EObject> written = find(document.bridge(), focus.caseName());
        Optional<EObject> element = written.or(() -> find(Expansion.plainOf(document.bridge()), focus.caseName()));
        Optional<Beam> atFarEnd = element.filter(Beam.class::isInstance)
                .map(Beam.class::cast)
                .filter(beam -> place.contains("node " + beam.getTo() + ",")
                        || place.contains("element." + beam.getId() + ".b"));
        Optional<Integer> node = atFarEnd.map(Beam::getTo)
                .or(() -> element.flatMap(Part::nodeOf))
                .or(() -> number("node "))
                .or(() -> firstNodeOfBeam(document));
        written.<Object>map(own -> own)
                .or(() -> node.map(FeNode::new))
                .ifPresent(item -> document.select(List.of(item)));
        // Imported modes need not have section forces, so a beam of theirs shows its node's motions.
        element.ifPresent(focus::showChannelsOf);
        atFarEnd.ifPresent(beam -> focus.showChannels(focus.channels().stream()
                .map(channel -> channel.replace(".a.", ".b."))
                .toList()));
    }

    /** A mooring of the shown case's set goes before its namesake in another set. */
    private Optional<EObject> find(Bridge bridge, String caseName) {
        Stream<EObject> moorings = bridge.getCases().stream()
                .filter(each -> caseName.equals(each.getName()))
                .flatMap(each -> Stream.ofNullable(each.getMoorings()))
                .flatMap(set -> set.eContents().stream());
        return Stream.concat(moorings, Schema.all(bridge).stream())
                .filter(element -> of(element).filter(this::equals).isPresent())
                .findFirst();
    }

    private static Optional<Integer> nodeOf(EObject element) {
        return Stream.of("node", "from", "id")
                .map(element.eClass()::getEStructuralFeature)
                .filter(Objects::nonNull)
                .map(feature -> (Integer) element.eGet(feature))
                .findFirst();
    }

    private Optional<Integer> firstNodeOfBeam(ModelDocument document) {
        return number("beam ")
                .flatMap(id -> document.inspector().structure().stream()
                        .flatMap(structure -> structure.basis().geometry().elements().stream())
                        .filter(element -> element.id() == id)
                        .map(element -> element.nodes()[0])
                        .findFirst());
    }

    private Optional<Integer> number(String kind) {
        return name.matches(kind + "\\d{1,9}")
                ? Optional.of(Integer.valueOf(name.substring(kind.length())))
                : Optional.empty();
    }
}
