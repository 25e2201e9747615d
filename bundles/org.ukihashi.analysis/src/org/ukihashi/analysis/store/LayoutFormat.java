package org.ukihashi.analysis.store;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.engine.structure.Geometry;

/** The group {@code /layout} of results.h5. */
final class LayoutFormat {
    private LayoutFormat() {}

    static void write(HdfOut out, Layout layout) {
        out.put("depth", layout.depth());
        out.integers("girder", layout.girder(), node -> node);

        Map<Integer, double[]> positions = new TreeMap<>(layout.geometry().positions());
        HdfOut nodes = out.group("nodes");
        nodes.integers("id", positions.keySet(), id -> id);
        nodes.matrix("position", positions.values(), position -> position);

        HdfOut elements = out.group("elements");
        elements.integers("id", layout.geometry().elements(), Geometry.Element::id);
        elements.padded(
                "nodes",
                layout.geometry().elements().stream()
                        .map(Geometry.Element::nodes)
                        .toArray(int[][]::new),
                int[]::new);

        HdfOut hulls = out.group("hulls");
        hulls.texts("name", layout.hulls(), Layout.Hull::name);
        hulls.integers("node", layout.hulls(), Layout.Hull::node);
        hulls.matrix("centre", layout.hulls(), Layout.Hull::centre);
        hulls.numbers("rotation", layout.hulls(), Layout.Hull::rotation);
        hulls.matrix("size", layout.hulls(), Layout.Hull::size);
        List<Layout.Skin> skins = layout.hulls().stream()
                .map(Layout.Hull::skin)
                .filter(skin -> skin.panels().length > 0)
                .distinct()
                .toList();
        if (!skins.isEmpty()) {
            hulls.integers("skin", layout.hulls(), hull -> skins.indexOf(hull.skin()));
        }
        out.groups("skins", skins, (group, skin) -> {
            group.cube("panels", skin.panels());
            group.integers("nodes", skin.nodes(), node -> node);
        });

        HdfOut moorings = out.group("moorings");
        moorings.texts("name", layout.moorings(), Layout.Line::name);
        moorings.texts("kind", layout.moorings(), Layout.Line::kind);
        moorings.integers("node", layout.moorings(), Layout.Line::node);
        moorings.cube(
                "points", layout.moorings().stream().map(Layout.Line::points).toArray(double[][][]::new));

        HdfOut arrows = out.group("arrows");
        arrows.texts("kind", layout.arrows(), Layout.Arrow::kind);
        arrows.texts("label", layout.arrows(), Layout.Arrow::label);
        arrows.numbers("heading", layout.arrows(), Layout.Arrow::heading);
    }

    static Layout read(HdfIn in) {
        HdfIn nodes = in.group("nodes");
        return new Layout(
                in.number("depth"),
                new Geometry(Rows.map(nodes.integers("id"), nodes.matrix("position")), elements(in.group("elements"))),
                IntStream.of(in.integers("girder")).boxed().toList(),
                hulls(in.group("hulls"), in.groups("skins", LayoutFormat::skin)),
                moorings(in.group("moorings")),
                arrows(in.group("arrows")));
    }

    private static List<Geometry.Element> elements(HdfIn in) {
        int[] ids = in.integers("id");
        int[][] nodes = in.padded("nodes", int[][]::new);
        return Rows.list(ids.length, i -> new Geometry.Element(ids[i], nodes[i]));
    }

    private static Layout.Skin skin(HdfIn in) {
        return new Layout.Skin(
                in.cube("panels"), IntStream.of(in.integers("nodes")).boxed().toList());
    }

    /** The dataset {@code skin} has each hull's place in {@code /layout/skins}, or −1. It is absent if no hull has panels. */
    private static List<Layout.Hull> hulls(HdfIn in, List<Layout.Skin> skins) {
        int[] places = in.integers("skin");
        List<String> names = in.texts("name");
        int[] nodes = in.integers("node");
        double[][] centres = in.matrix("centre");
        double[] rotations = in.numbers("rotation");
        double[][] sizes = in.matrix("size");
        return Rows.list(
                names.size(),
                i -> new Layout.Hull(
                        names.get(i),
                        nodes[i],
                        centres[i],
                        rotations[i],
                        sizes[i],
                        places.length == 0 || places[i] < 0 ? Layout.Skin.NONE : skins.get(places[i])));
    }

    private static List<Layout.Line> moorings(HdfIn in) {
        List<String> names = in.texts("name");
        List<String> kinds = in.texts("kind");
        int[] nodes = in.integers("node");
        double[][][] points = in.cube("points");
        return Rows.list(names.size(), i -> new Layout.Line(names.get(i), kinds.get(i), nodes[i], points[i]));
    }

    private static List<Layout.Arrow> arrows(HdfIn in) {
        List<String> kinds = in.texts("kind");
        List<String> labels = in.texts("label");
        double[] headings = in.numbers("heading");
        return Rows.list(kinds.size(), i -> new Layout.Arrow(kinds.get(i), labels.get(i), headings[i]));
    }
}
