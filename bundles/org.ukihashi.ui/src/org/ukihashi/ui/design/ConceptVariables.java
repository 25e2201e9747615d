package org.ukihashi.ui.design;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.concept.BridgeGenerator;
import org.ukihashi.concept.Concept;
import org.ukihashi.concept.Concept.Figure;
import org.ukihashi.concept.layout.Elements;
import org.ukihashi.engine.Text;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeLayout;
import org.ukihashi.model.ClusterLine;
import org.ukihashi.model.MooringCluster;
import org.ukihashi.model.value.Xyz;
import org.ukihashi.ui.edit.Values;

/** Ties the main dimensions of a generated bridge to variables, so that one number resizes all that depends on it. */
public final class ConceptVariables {
    private final Bridge bridge;

    private ConceptVariables(Bridge bridge) {
        this.bridge = bridge;
    }

    /** For the model that {@link BridgeGenerator#withLayout} made of the concept. Its values stay as they are. */
    public static void addTo(Bridge bridge, Concept concept) {
        var variables = new ConceptVariables(bridge);
        Map<String, Figure> figures = new LinkedHashMap<>();
        figures.put("span", Figure.SPAN);
        figures.put("girder_width", Figure.GIRDER_WIDTH);
        figures.put("girder_depth", Figure.GIRDER_DEPTH);
        figures.put("plate", Figure.PLATE);
        figures.put("girder_height", Figure.PIER_HEIGHT);
        figures.put("pier_diameter", Figure.PIER_DIAMETER);
        figures.put("pontoon_length", Figure.PONTOON_LENGTH);
        figures.put("pontoon_width", Figure.PONTOON_WIDTH);
        figures.put("pontoon_height", Figure.PONTOON_HEIGHT);
        figures.put("draft", Figure.DRAFT);
        figures.forEach((name, figure) -> Elements.add(
                bridge,
                "variable",
                "name",
                name,
                "value",
                concept.get(figure),
                "unit",
                figure.unit,
                "description",
                figure == Figure.PLATE ? "Thickness of the girder's plates, with stiffeners" : figure.label));
        variables.tie(concept);
    }

    private void tie(Concept concept) {
        BridgeLayout layout = bridge.getLayout();
        set(layout.getSpans().get(0), "length", "span");
        set(layout.getSpans().get(0).getGirder(), "width", "girder_width", "depth", "girder_depth", "plate", "plate");
        set(layout.getSpans().get(0).getPier(), "diameter", "pier_diameter");
        set(layout.getLevels().get(0), "height", "girder_height");
        set(layout.getHulls().get(0), "height", "pontoon_height");
        set(bridge.getWindSections().get(0), "width", "girder_width", "height", "girder_depth");
        set(
                bridge.getPontoonTypes().get(0),
                "size",
                "pontoon_width pontoon_length draft",
                "dragAreas",
                "(pontoon_length * draft) (pontoon_width * draft) 0");
        for (MooringCluster cluster : layout.getClusters()) {
            for (ClusterLine line : cluster.getLines()) {
                Xyz corner = line.getFairlead();
                set(
                        line,
                        "fairlead",
                        edge(corner.x(), "pontoon_width", concept.get(Figure.PONTOON_WIDTH)) + " "
                                + edge(corner.y(), "pontoon_length", concept.get(Figure.PONTOON_LENGTH)) + " -draft");
            }
        }
    }

    /** A coordinate that keeps its distance from the pontoon's nearer side. */
    private static String edge(double coordinate, String side, double size) {
        double inset = Math.rint(1e4 * (size / 2 - Math.abs(coordinate))) / 1e4;
        return "(" + (coordinate < 0 ? "-" : "") + side + " / 2"
                + (inset == 0 ? "" : (coordinate < 0 ? " + " : " - ") + Text.number(inset, 10)) + ")";
    }

    private static void set(EObject element, String... featuresAndTexts) {
        for (int i = 0; i < featuresAndTexts.length; i += 2) {
            Values.set(element, element.eClass().getEStructuralFeature(featuresAndTexts[i]), featuresAndTexts[i + 1]);
        }
    }
}
