package org.ukihashi.report.plot;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.engine.Text;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Series;

/** Readable names for the channels of one result, such as "Pontoon P7, sway" for {@code node.7.uy}. */
public final class ChannelLabels {
    private static final Map<String, String> MOTIONS = Map.of(
            "ux",
            "surge",
            "uy",
            "sway",
            "uz",
            "heave",
            "rx",
            "roll",
            "ry",
            "pitch",
            "rz",
            "yaw",
            "ax",
            "surge acceleration",
            "ay",
            "sway acceleration",
            "az",
            "heave acceleration");
    private static final Map<String, String> FORCES = Map.of(
            "N",
            "axial force",
            "Qy",
            "shear Qy",
            "Qz",
            "shear Qz",
            "Mx",
            "torque",
            "My",
            "moment My",
            "Mz",
            "moment Mz",
            "normal",
            "normal stress",
            "shear",
            "shear stress",
            "mises",
            "von Mises stress");
    private static final Map<String, String> WHOLE = Map.of(
            "wave.elevation",
            "Wave elevation at the origin",
            "wave.level",
            "Level of the long wave",
            "wind.u",
            "Gust along the wind",
            "wind.v",
            "Gust across the wind",
            "wind.w",
            "Vertical gust");
    private static final Pattern NODE = Pattern.compile("node\\.(\\d{1,9})\\.([ura][xyz])(_girder)?");
    private static final Pattern ELEMENT = Pattern.compile("element\\.(\\d{1,9})\\.(\\w+)\\.(\\w+)");
    private static final Pattern FAMILY =
            Pattern.compile("(line|pontoon|support|member|impact|ground|buckling|flutter|parametric|vehicle)\\.(.+)");

    /** A part that is turned by more than this from X, rad, does not sway along Y. */
    private static final double STRAIGHT = Math.toRadians(1);

    private final GirderPlaces girder;
    private final Map<Integer, String> pontoons = new HashMap<>();
    private final Map<String, String> moorings = new HashMap<>();
    private final Map<Integer, int[]> beams = new HashMap<>();
    private final boolean turned;

    public ChannelLabels(Layout layout) {
        girder = new GirderPlaces(layout);
        layout.hulls().forEach(hull -> pontoons.put(hull.node(), hull.name()));
        layout.moorings().forEach(line -> moorings.put(line.name(), line.kind()));
        layout.geometry().elements().stream()
                .filter(element -> element.nodes().length == 2)
                .forEach(element ->
                        beams.merge(element.id(), element.nodes(), (first, next) -> new int[] {first[0], next[1]}));
        List<double[]> line = layout.girder().stream()
                .filter(layout.geometry().positions()::containsKey)
                .map(layout.geometry().positions()::get)
                .toList();
        turned = layout.hulls().stream().anyMatch(hull -> Math.abs(Math.sin(hull.rotation())) > STRAIGHT)
                || IntStream.range(1, line.size())
                        .anyMatch(i -> Math.abs(line.get(i)[1] - line.get(i - 1)[1])
                                > STRAIGHT * Math.abs(line.get(i)[0] - line.get(i - 1)[0]));
    }

    /** The name of a channel. One that the model names keeps its own. */
    public String of(String channel) {
        Matcher node = NODE.matcher(channel);
        if (node.matches()) {
            return node(Integer.parseInt(node.group(1))) + ", " + motion(node.group(2), node.group(3) != null);
        }
        Matcher element = ELEMENT.matcher(channel);
        if (element.matches()) {
            return section(Integer.parseInt(element.group(1)), element.group(2)) + ", "
                    + FORCES.getOrDefault(element.group(3), element.group(3));
        }
        Matcher family = FAMILY.matcher(channel);
        if (family.matches()) {
            return capital(family.group(1)) + " "
                    + family.group(2).replaceFirst("\\.", ", ").replaceAll("[._]", " ");
        }
        return ChannelNames.mooring(channel)
                .map(name -> mooring(name) + ", force")
                .orElse(WHOLE.getOrDefault(channel, channel));
    }

    /** Such as "Pontoon P7", "Girder at 525 m" or "Node 9002". */
    public String node(int node) {
        return pontoons.containsKey(node)
                ? "Pontoon " + pontoons.get(node)
                : girder.distance(node).map(ChannelLabels::onGirder).orElse("Node " + node);
    }

    /** Such as "Chain C6a". */
    public String mooring(String name) {
        return capital(moorings.getOrDefault(name, "mooring")) + " " + name;
    }

    /** The chart with these channels' names in place of their ids, in its title and its legend. */
    public Chart relabelled(Chart chart, Collection<String> channels) {
        if (channels.isEmpty()) {
            return chart;
        }
        Pattern ids = Pattern.compile(channels.stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|")));
        UnaryOperator<String> named =
                text -> ids.matcher(text).replaceAll(id -> Matcher.quoteReplacement(of(id.group())));
        return new Chart(
                named.apply(chart.title()),
                chart.x(),
                chart.y(),
                chart.series().stream()
                        .map(series -> new Series(
                                named.apply(series.name()),
                                series.style(),
                                series.colour(),
                                series.x(),
                                series.y(),
                                series.base()))
                        .toList(),
                chart.notes(),
                chart.window(),
                chart.toScale(),
                chart.marks());
    }

    /** Channels are in global axes. On a curved or skew bridge those are not the part's own, so the name says which axis it is. */
    private String motion(String code, boolean inGirderAxes) {
        String words = MOTIONS.getOrDefault(code, code);
        if (inGirderAxes) {
            return words + " (girder's axes)";
        }
        return turned && code.charAt(1) != 'z'
                ? words + " (global " + Character.toUpperCase(code.charAt(1)) + ")"
                : words;
    }

    private String section(int element, String station) {
        int[] ends = beams.getOrDefault(element, new int[0]);
        boolean atEnd = station.equals("a") || station.equals("b");
        if (atEnd
                && ends.length == 2
                && IntStream.of(ends).allMatch(end -> girder.distance(end).isPresent())) {
            return onGirder(girder.distance(ends[station.equals("a") ? 0 : 1]).orElseThrow()) + ", beam " + element;
        }
        return "Beam " + element + ", "
                + (atEnd ? "end " + station : station.equals("mid") ? "middle" : station.replace("at", "at ") + " ‰");
    }

    private static String onGirder(double distance) {
        return "Girder at " + Text.number(distance, 4) + " m";
    }

    private static String capital(String word) {
        return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
