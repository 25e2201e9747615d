package org.ukihashi.analysis.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.model.PontoonType;

/** The channels of the supports' reactions and of how the pontoons float. Their weights are on the coordinates of the given structure. */
public final class RestChannels {
    /** The last part of the names of a support's channels: three forces, and then three moments. */
    public static final List<String> REACTIONS = List.of("fx", "fy", "fz", "mx", "my", "mz");

    private static final double[] NONE = {};

    private RestChannels() {}

    /** Every channel of a structure, with the reactions and the hulls' ones that the model asks for. */
    public static List<Channel> withThoseOf(
            Channels outputs, Situation situation, Structure structure, UnaryOperator<double[][]> toModes) {
        List<Channel> more = new ArrayList<>();
        structure.atRest().grounds().forEach((node, ground) -> {
            double[][] rows =
                    ground.reaction(Attachment.node(structure.basis(), node)).rows();
            IntStream.range(0, rows.length)
                    .forEach(i -> more.add(Channel.ofDisplacement(reaction(node, i), i < 3 ? "N" : "N m", rows[i])));
        });
        boolean permanent = situation.bridge().getPermanent() != null;
        for (FloatingHull hull : situation.hulls()) {
            PontoonType type = hull.pontoon().getType();
            double draft = hull.shape().draft() + situation.tide();
            if (permanent || type.isSetHeight() || !type.getCompartments().isEmpty()) {
                double[][] rows = hull.waterLine(structure).rows();
                more.add(new Channel(name(hull, "draft"), "m", draft, Matrices.scaled(-1, rows[2]), NONE, NONE));
                more.add(Channel.ofDisplacement(name(hull, "heel"), "rad", rows[3]));
                more.add(Channel.ofDisplacement(name(hull, "trim"), "rad", rows[4]));
            }
            List<Channel> corners = type.isSetHeight() ? corners(hull, structure) : List.of();
            IntStream.range(0, corners.size())
                    .forEach(i -> more.add(new Channel(
                            name(hull, "freeboard." + (i + 1)),
                            "m",
                            type.getHeight() - draft,
                            corners.get(i).displacement(),
                            NONE,
                            NONE)));
        }
        return Stream.concat(outputs.all(toModes).stream(), inModes(more, toModes).stream())
                .toList();
    }

    /** The name of a reaction, by its index from fx to mz. */
    public static String reaction(int node, int index) {
        return "support." + node + "." + REACTIONS.get(index);
    }

    /** The name of one of a pontoon's channels. */
    public static String name(FloatingHull hull, String quantity) {
        return "pontoon." + hull.name() + "." + quantity;
    }

    /** The rise of the four corners of each hull in turn, m. */
    public static List<Channel> corners(Situation situation, Structure structure, UnaryOperator<double[][]> toModes) {
        return inModes(
                situation.hulls().stream()
                        .flatMap(hull -> corners(hull, structure).stream())
                        .toList(),
                toModes);
    }

    private static List<Channel> corners(FloatingHull hull, Structure structure) {
        Attachment waterLine = hull.waterLine(structure);
        List<double[]> corners = hull.shape().planCorners();
        return IntStream.range(0, corners.size())
                .mapToObj(i -> Channel.ofDisplacement(
                        name(hull, "corner." + (i + 1)),
                        "m",
                        waterLine.shifted(corners.get(i)).rows()[2]))
                .toList();
    }

    private static List<Channel> inModes(List<Channel> channels, UnaryOperator<double[][]> toModes) {
        double[][] weights = channels.isEmpty()
                ? new double[0][]
                : toModes.apply(channels.stream().map(Channel::displacement).toArray(double[][]::new));
        return IntStream.range(0, weights.length)
                .mapToObj(i -> new Channel(
                        channels.get(i).name(),
                        channels.get(i).unit(),
                        channels.get(i).offset(),
                        weights[i],
                        NONE,
                        NONE))
                .toList();
    }

    /** The same channel with a further constant. */
    public static Channel shifted(Channel channel, double by) {
        return by == 0
                ? channel
                : new Channel(
                        channel.name(),
                        channel.unit(),
                        channel.offset() + by,
                        channel.displacement(),
                        channel.velocity(),
                        channel.acceleration(),
                        channel.ground(),
                        channel.direct(),
                        channel.loads());
    }
}
