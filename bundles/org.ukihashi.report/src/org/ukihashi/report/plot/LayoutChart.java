package org.ukihashi.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Geometry;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Series;
import org.ukihashi.report.chart.Series.Style;
import org.ukihashi.report.chart.Window;

/** The bridge at rest as a drawing to scale, in m. Fenders, springs and arrows are symbols, sized to the drawing. */
public final class LayoutChart {
    /** A direction of view, by the global axes that run to the right and upwards. */
    public enum View {
        PLAN("Plan", 0, 1),
        ELEVATION("Elevation, looking towards +Y", 0, 2),
        SECTION("End view, looking towards −X", 1, 2);

        private final String title;
        private final int across;
        private final int up;

        View(String title, int across, int up) {
            this.title = title;
            this.across = across;
            this.up = up;
        }
    }

    /** A larger mesh is thinned to this many elements. */
    private static final int MOST_ELEMENTS = 1500;
    /** Hulls are drawn this share of their draft above the water, as the model does not give their freeboard. */
    private static final double FREEBOARD = 0.3;

    private final Layout layout;
    private final View view;
    private final List<Series> series = new ArrayList<>();
    private final List<Chart.Note> notes = new ArrayList<>();
    /** The size of a symbol, m. */
    private final double symbol;

    private LayoutChart(Layout layout, View view) {
        this.layout = layout;
        this.view = view;
        List<double[][]> all = new ArrayList<>(elements());
        all.add(positions(layout.girder()));
        all.add(bareNodes());
        layout.moorings().forEach(line -> all.add(line.points()));
        layout.hulls().forEach(hull -> all.add(outline(hull)));
        Window extent = Window.around(List.of(project("", Style.LINE, 0, all)));
        symbol = Math.max(extent.width(), 2 * extent.height()) / 80;
    }

    /** The drawing, with the given nodes marked and numbered in plan. */
    public static Chart of(Layout layout, View view, Collection<Integer> marked) {
        return of(layout, view, marked, List.of());
    }

    /** The same with Morison members, each to its diameter or as thick as can be seen. */
    public static Chart of(Layout layout, View view, Collection<Integer> marked, List<DrawnMember> members) {
        return new LayoutChart(layout, view).draw(marked, members);
    }

    private Chart draw(Collection<Integer> marked, List<DrawnMember> members) {
        boolean plan = view == View.PLAN;
        add(
                "Chain",
                Style.THIN,
                Palette.GREY,
                moorings("chain").map(Layout.Line::points).toList());
        add(
                "Anchor",
                Style.POINTS,
                Palette.GREY,
                moorings("chain")
                        .map(line -> new double[][] {line.points()[line.points().length - 1]})
                        .toList());
        add(
                "Pontoon",
                Style.POLYGONS,
                Palette.ORANGE,
                layout.hulls().stream().map(this::outline).toList());
        add(
                "Morison member",
                Style.POLYGONS,
                Palette.MEMBER,
                members.stream().flatMap(this::tubes).toList());
        add("", Style.LINE, Palette.INK, elements());
        add(
                "Node",
                Style.POINTS,
                Palette.INK,
                Stream.of(bareNodes()).map(at -> new double[][] {at}).toList());
        add("Girder", Style.THICK, Palette.INK, List.<double[][]>of(positions(layout.girder())));
        add(
                "Fender",
                Style.POLYGONS,
                Palette.VERMILION,
                moorings("fender").map(this::fender).toList());
        add(
                "Spring or other mooring",
                Style.LINE,
                Palette.GREEN,
                layout.moorings().stream()
                        .filter(line -> !List.of("chain", "fender").contains(line.kind()))
                        .map(this::spring)
                        .toList());
        add(
                "",
                Style.POINTS,
                Palette.ORANGE,
                layout.hulls().stream()
                        .filter(hull -> hull.size()[0] * hull.size()[1] == 0)
                        .map(hull -> new double[][] {hull.centre()})
                        .toList());
        if (plan) {
            label(marked);
            arrows();
        }
        Window bounds = Window.around(series);
        Window window = bounds.withX(bounds.left() - 3 * symbol, bounds.right() + 3 * symbol);
        window = plan ? window.withY(bounds.bottom() - symbol, bounds.top() + symbol) : flood(window);
        return new Chart(
                view.title, axis(view.across), axis(view.up), List.copyOf(series), List.copyOf(notes), window, true);
    }

    private void label(Collection<Integer> marked) {
        for (Layout.Hull hull : layout.hulls()) {
            Window box = Window.around(List.of(project("", Style.LINE, 0, List.<double[][]>of(outline(hull)))));
            String name = hull.name() + (marked.contains(hull.node()) ? ", node " + hull.node() : "");
            notes.add(new Chart.Note(name, box.right(), hull.centre()[1] + symbol / 2));
        }
        List<Integer> others = marked.stream()
                .filter(node -> layout.hulls().stream().noneMatch(hull -> hull.node() == node))
                .toList();
        add(
                "Reported node",
                Style.POLYGONS,
                Palette.BLUE,
                Stream.of(positions(marked)).map(this::diamond).toList());
        for (int node : others) {
            for (double[] at : positions(List.of(node))) {
                notes.add(new Chart.Note(String.valueOf(node), at[0] + symbol / 2, at[1] - 1.8 * symbol));
            }
        }
        moorings("chain").forEach(line -> {
            double[] anchor = line.points()[line.points().length - 1];
            notes.add(new Chart.Note(
                    line.name(), anchor[0], anchor[1] - (anchor[1] < line.points()[0][1] ? 1.6 * symbol : 0)));
        });
    }

    /** Side by side, each coming at the drawing from outside it. */
    private void arrows() {
        Window bounds = Window.around(series);
        double length = 5 * symbol;
        for (int i = 0; i < layout.arrows().size(); i++) {
            Layout.Arrow arrow = layout.arrows().get(i);
            double[] along = {Math.cos(arrow.heading()), Math.sin(arrow.heading()), 0};
            double[] centre = {(bounds.left() + bounds.right()) / 2, (bounds.bottom() + bounds.top()) / 2, 0};
            double tip = -symbol
                    - Math.min(bounds.width() / 2 / Math.abs(along[0]), bounds.height() / 2 / Math.abs(along[1]));
            double aside = (i - (layout.arrows().size() - 1) / 2.0) * 3 * symbol;
            double neck = tip - 1.6 * symbol;
            double[][] shape = {
                {tip, 0},
                {neck, 0.8},
                {neck, 0.25},
                {tip - length, 0.25},
                {tip - length, -0.25},
                {neck, -0.25},
                {neck, -0.8}
            };
            String name = arrow.kind().isEmpty()
                    ? ""
                    : arrow.kind().substring(0, 1).toUpperCase(Locale.ROOT)
                            + arrow.kind().substring(1);
            int colour = arrow.kind().equals("waves")
                    ? Palette.MID_BLUE
                    : arrow.kind().equals("current") ? Palette.PURPLE : Palette.GREEN;
            add(
                    name + ": " + arrow.label(),
                    Style.POLYGONS,
                    colour,
                    List.<double[][]>of(Stream.of(shape)
                            .map(p -> step(centre, along, p[0], aside + p[1] * symbol))
                            .toArray(double[][]::new)));
        }
    }

    /** Puts the water and the seabed behind the drawing, and returns the window that includes them. */
    private Window flood(Window window) {
        double reach = 10 * Math.max(window.width(), window.height());
        boolean showsSeabed = layout.depth() < window.width() - window.bottom();
        double bottom = Math.min(window.bottom(), showsSeabed ? -layout.depth() : 0) - symbol / 2;
        double[] x = {window.left() - reach, window.right() + reach};
        double bed = -Math.min(layout.depth(), reach);
        series.addAll(
                0,
                List.of(
                        new Series("", Style.BAND, Palette.WATER, x, new double[2], new double[] {bed, bed}),
                        new Series(
                                "", Style.BAND, Palette.SAND, x, new double[] {bed, bed}, new double[] {-reach, -reach
                                }),
                        new Series("", Style.THIN, Palette.MID_BLUE, x, new double[2])));
        return window.withY(bottom, Math.max(0, window.top()) + symbol / 2);
    }

    private List<double[][]> elements() {
        List<Geometry.Element> elements = layout.geometry().elements();
        int stride = 1 + elements.size() / MOST_ELEMENTS;
        return IntStream.iterate(0, i -> i < elements.size(), i -> i + stride)
                .mapToObj(i -> elements.get(i).nodes())
                .map(nodes -> IntStream.range(0, nodes.length > 2 ? nodes.length + 1 : nodes.length)
                        .mapToObj(i -> nodes[i % nodes.length])
                        .toList())
                .map(this::positions)
                .toList();
    }

    /** The nodes of a structure of which nothing else would be drawn. */
    private double[][] bareNodes() {
        boolean bare = layout.geometry().elements().isEmpty()
                && layout.girder().isEmpty()
                && layout.hulls().isEmpty();
        return positions(layout.geometry().positions().keySet().stream()
                .sorted()
                .limit(bare ? MOST_ELEMENTS : 0)
                .toList());
    }

    private double[][] positions(Collection<Integer> nodes) {
        Map<Integer, double[]> positions = layout.geometry().positions();
        return nodes.stream().filter(positions::containsKey).map(positions::get).toArray(double[][]::new);
    }

    private Stream<Layout.Line> moorings(String kind) {
        return layout.moorings().stream().filter(line -> line.kind().equals(kind));
    }

    private double[][] outline(Layout.Hull hull) {
        double[] along = {Math.cos(hull.rotation()), Math.sin(hull.rotation()), 0};
        double[][] corners = Stream.of(new int[][] {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}})
                .map(sign -> step(hull.centre(), along, sign[0] * hull.size()[0] / 2, sign[1] * hull.size()[1] / 2))
                .toArray(double[][]::new);
        if (view == View.PLAN) {
            return corners;
        }
        var span = Stream.of(corners).mapToDouble(corner -> corner[view.across]).summaryStatistics();
        double keel = hull.centre()[2] - hull.size()[2];
        double deck = hull.centre()[2] + FREEBOARD * hull.size()[2];
        double from = span.getMin();
        double to = span.getMax();
        return new double[][] {{from, from, keel}, {to, to, keel}, {to, to, deck}, {from, from, deck}};
    }

    /** A rectangle for each straight piece of a member, or a circle where that is seen from its end. */
    private Stream<double[][]> tubes(DrawnMember member) {
        double[][] corners = positions(member.nodes());
        double radius = Math.max(member.diameter() / 2, symbol / 4);
        return IntStream.range(1, corners.length).mapToObj(i -> {
            double[] along = Matrices.plus(corners[i], -1, corners[i - 1]);
            double length = Math.hypot(along[view.across], along[view.up]);
            if (length < radius / 10) {
                double[] across = Matrices.identity(3)[view.across];
                return IntStream.range(0, 16)
                        .mapToObj(k -> inView(
                                corners[i],
                                across,
                                radius * Math.cos(k * Math.PI / 8),
                                radius * Math.sin(k * Math.PI / 8)))
                        .toArray(double[][]::new);
            }
            return Stream.of(new int[][] {{0, 1}, {1, 1}, {1, -1}, {0, -1}})
                    .map(side -> inView(corners[i - 1], along, side[0], side[1] * radius / length))
                    .toArray(double[][]::new);
        });
    }

    private double[][] fender(Layout.Line line) {
        return symbol(line, new double[][] {{0.2, 0}, {1.3, 0.6}, {1.3, -0.6}});
    }

    private double[][] spring(Layout.Line line) {
        return symbol(line, new double[][] {
            {0, 0},
            {0.8, 0},
            {1, 0.35},
            {1.4, -0.35},
            {1.8, 0.35},
            {2.2, -0.35},
            {2.4, 0},
            {2.8, 0},
            {2.8, 0.5},
            {2.8, -0.5}
        });
    }

    /** A shape in symbol sizes along and across a mooring's direction; nothing if that points out of the page. */
    private double[][] symbol(Layout.Line line, double[][] shape) {
        double[] start = line.points()[0];
        double[] along = new double[3];
        Arrays.setAll(along, i -> line.points()[line.points().length - 1][i] - start[i]);
        double length = Math.hypot(along[view.across], along[view.up]);
        if (length < 0.2) {
            return new double[0][];
        }
        return Stream.of(shape)
                .map(p -> inView(start, along, p[0] * symbol / length, p[1] * symbol / length))
                .toArray(double[][]::new);
    }

    private double[][] diamond(double[] at) {
        double half = symbol / 2.2;
        return new double[][] {
            {at[0] + half, at[1]}, {at[0], at[1] + half}, {at[0] - half, at[1]}, {at[0], at[1] - half}
        };
    }

    private double[] inView(double[] from, double[] along, double forwards, double left) {
        double[] point = from.clone();
        point[view.across] += forwards * along[view.across] - left * along[view.up];
        point[view.up] += forwards * along[view.up] + left * along[view.across];
        return point;
    }

    /** The point that lies forwards along a horizontal direction, and to the left of it. */
    private static double[] step(double[] from, double[] along, double forwards, double left) {
        return new double[] {
            from[0] + forwards * along[0] - left * along[1], from[1] + forwards * along[1] + left * along[0], from[2]
        };
    }

    /** Only the plan has a legend. */
    private void add(String name, Style style, int colour, List<double[][]> shapes) {
        if (shapes.stream().anyMatch(shape -> shape.length > 0)) {
            series.add(project(view == View.PLAN ? name : "", style, colour, shapes));
        }
    }

    private Series project(String name, Style style, int colour, List<double[][]> shapes) {
        return new Series(name, style, colour, coordinate(shapes, view.across), coordinate(shapes, view.up));
    }

    private static double[] coordinate(List<double[][]> shapes, int axis) {
        return shapes.stream()
                .flatMapToDouble(shape -> DoubleStream.concat(
                        Stream.of(shape).mapToDouble(point -> point[axis]), DoubleStream.of(Double.NaN)))
                .toArray();
    }

    private static Axis axis(int index) {
        return new Axis("XYZ".substring(index, index + 1), "m");
    }
}
