package org.ukihashi.concept.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.engine.structure.RigidMotion;
import org.ukihashi.model.BallastKind;
import org.ukihashi.model.Beam;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeLayout;
import org.ukihashi.model.Frame;
import org.ukihashi.model.LayoutHull;
import org.ukihashi.model.Permanent;
import org.ukihashi.model.PlateSection;
import org.ukihashi.model.PlateShape;
import org.ukihashi.model.SpanGroup;
import org.ukihashi.model.internal.Generated;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.model.validation.Severity;

/** Adds a layout's girder, piers, masses and supports to the model's frame, after the parts that were written by hand. */
final class FrameParts {
    private final Frame frame;
    private final Stations stations;
    private final Map<PlateSection, EObject> sections = new HashMap<>();

    private FrameParts(Frame frame, Stations stations) {
        this.frame = frame;
        this.stations = stations;
    }

    static void add(Bridge bridge, Stations stations, List<LayoutSummary.Floating> pontoons) {
        var parts = new FrameParts(bridge.getFrame(), stations);
        BridgeLayout layout = bridge.getLayout();
        for (PlateSection plates : layout.getSections()) {
            EObject section = PlateSections.addTo(parts.frame, plates);
            PlateSections.addStressPoints(section, plates);
            Generated.mark(section, plates);
            parts.sections.put(plates, section);
        }
        parts.addGirder();
        for (LayoutSummary.Floating pontoon : pontoons) {
            parts.addPier(pontoon.node());
            parts.addMasses(pontoon, bridge.getSite().getGravity());
        }
        parts.add(layout, "support", "nodes", Numbering.GIRDER);
        parts.add(
                layout,
                "support",
                "nodes",
                stations.girderNode(stations.spans()),
                "dofs",
                (layout.isSlidingEnd() ? "" : "ux ") + "uy uz rx ry rz");
    }

    /** Errors for the nodes and beams written by hand whose numbers the layout needs. */
    static List<Finding> collisions(Frame frame, Stations stations) {
        int lastNode = stations.girderNode(stations.spans());
        return Stream.concat(
                        frame.getNodes().stream()
                                .flatMap(node -> collision(node, "node", node.getId(), stations, lastNode)),
                        frame.getBeams().stream()
                                .flatMap(beam -> collision(beam, "beam", beam.getId(), stations, lastNode - 1)))
                .toList();
    }

    private static Stream<Finding> collision(EObject element, String kind, int id, Stations stations, int last) {
        return id >= 1 && id < stations.spans() || id >= Numbering.GIRDER && id <= last
                ? Stream.of(new Finding(
                        Severity.ERROR,
                        element,
                        element.eClass().getEStructuralFeature("id"),
                        "the layout makes a " + kind + " " + id + " too. It takes the numbers 1 to "
                                + (stations.spans() - 1) + " and " + Numbering.GIRDER + " to " + last
                                + ", so give this one another.",
                        "layout-collision"))
                : Stream.empty();
    }

    private EObject add(EObject maker, String kind, Object... attributes) {
        EObject element = Elements.add(frame, kind, attributes);
        Generated.mark(element, maker);
        return element;
    }

    private EObject section(PlateSection plates) {
        return Objects.requireNonNull(sections.get(plates));
    }

    private void addGirder() {
        int node = Numbering.GIRDER;
        add(stations.group(1), "node", "id", node, "position", Elements.xyz(stations.girder(1, 0)));
        for (int span = 1; span <= stations.spans(); span++) {
            SpanGroup group = stations.group(span);
            for (int beam = 1; beam <= stations.beamsPerSpan(); beam++) {
                add(group, "node", "id", node + 1, "position", Elements.xyz(stations.girder(span, beam)));
                add(group, "beam", "id", node, "from", node, "to", node + 1, "section", section(group.getGirder()));
                node++;
            }
        }
    }

    private void addPier(int pontoon) {
        SpanGroup group = stations.group(pontoon);
        add(group, "node", "id", pontoon, "position", Elements.xyz(stations.centre(pontoon)));
        var pier = (Beam) add(
                group,
                "beam",
                "id",
                pontoon,
                "from",
                pontoon,
                "to",
                stations.girderNode(pontoon),
                "section",
                section(group.getPier()));
        if (group.getPier().getShape() == PlateShape.BOX) {
            pier.setYAxis(Elements.xyz(RigidMotion.toGlobal(new double[] {0, 1, 0}, stations.direction(pontoon))));
        }
    }

    /** The hull, then its ballast. A frame that counts its weight in its geometric stiffness also gets the lift that bears that weight. */
    private void addMasses(LayoutSummary.Floating pontoon, double gravity) {
        int node = pontoon.node();
        LayoutHull hull = stations.group(node).getHull();
        // A permanent state that levels the real frame finds all the ballast itself.
        Permanent permanent = ((Bridge) frame.eContainer()).getPermanent();
        boolean levelled = permanent != null && permanent.getBallast() == BallastKind.LEVEL;
        for (HullForm.Block block : levelled ? List.of(pontoon.hull()) : List.of(pontoon.hull(), pontoon.ballast())) {
            if (block.mass() > 0) {
                Generated.mark(Ballasting.form(hull).addMass(frame, node, stations.direction(node), block), hull);
            }
        }
        if (frame.isWeight()) {
            double mass = pontoon.carried()
                    + pontoon.hull().mass()
                    + pontoon.ballast().mass();
            add(hull, "preload", "nodes", node, "force", Elements.xyz(0, 0, Math.rint(gravity * mass)));
        }
    }
}
