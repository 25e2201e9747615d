package org.ukihashi.concept.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.concept.chain.ChainProperties;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.mooring.Catenary;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.RigidMotion;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Chain;
import org.ukihashi.model.ClusterLine;
import org.ukihashi.model.MooringCluster;
import org.ukihashi.model.MooringSet;
import org.ukihashi.model.internal.Generated;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.model.validation.Severity;

/** Lays the lines of a layout's clusters, each with the length that gives its pretension. */
final class Clusters {
    /** The tautest line that is tried is this share of the straight distance to its anchor. */
    private static final double TAUTEST = 0.8;
    /** The slackest line that is tried lies along the seabed all the way, and has this share of its fairlead's height to spare. */
    private static final double SLACKEST = 0.99;
    /** Lengths are found to this many m. */
    private static final double PRECISION = 1e-4;

    private final Bridge bridge;
    private final Stations stations;
    private final List<Finding> findings;
    private final List<LayoutSummary.Laid> laid = new ArrayList<>();
    /** How many lines each pontoon has in each set so far. */
    private final Map<List<Object>, Integer> counts = new HashMap<>();

    private Clusters(Bridge bridge, Stations stations, List<Finding> findings) {
        this.bridge = bridge;
        this.stations = stations;
        this.findings = findings;
    }

    /** Adds the lines to their mooring sets, pontoon by pontoon. */
    static List<LayoutSummary.Laid> lay(Bridge bridge, Stations stations, List<Finding> findings) {
        var clusters = new Clusters(bridge, stations, findings);
        bridge.getLayout().getClusters().forEach(clusters::lay);
        return List.copyOf(clusters.laid);
    }

    /** The numbers of the pontoons that a cluster moors. */
    static List<Integer> moored(MooringCluster cluster, Stations stations) {
        return cluster.isSetEvery()
                ? Numbering.every(cluster.getEvery(), stations.spans())
                : cluster.getPontoons().values();
    }

    private void lay(MooringCluster cluster) {
        List<Hanging> lines = new ArrayList<>();
        for (ClusterLine line : cluster.getLines()) {
            try {
                lines.add(hang(line));
            } catch (InputException | AnalysisException e) {
                findings.add(new Finding(
                        Severity.ERROR, line, null, "no length can be found for it. " + e.getMessage(), "layout-line"));
            }
        }
        for (int pontoon : moored(cluster, stations)) {
            lines.forEach(line -> add(cluster.getSet(), pontoon, line));
        }
    }

    /** A line with the length in m of its top segment, solved at rest. It hangs alike on every pontoon. */
    private record Hanging(ClusterLine line, double length, Catenary rest) {}

    private void add(MooringSet set, int pontoon, Hanging hanging) {
        ClusterLine line = hanging.line();
        double direction = stations.direction(pontoon);
        double[] fairlead = RigidMotion.toGlobal(line.getFairlead().toArray(), direction);
        double[] lead = RigidMotion.toGlobal(
                new double[] {line.getRadius(), 0, -rise(line)}, direction + Math.toRadians(line.getAzimuth()));
        String name = Numbering.line(pontoon, counts.merge(List.of(set, pontoon), 1, Integer::sum) - 1);
        var chain = (Chain) Elements.add(
                set,
                "chain",
                "name",
                name,
                "node",
                pontoon,
                "offset",
                Elements.xyz(fairlead),
                "type",
                line.getType(),
                "anchor",
                Elements.xyz(Matrices.plus(Matrices.plus(stations.centre(pontoon), 1, fairlead), 1, lead)),
                "length",
                hanging.length());
        chain.getSegments().addAll(EcoreUtil.copyAll(line.getSegments()));
        if (line.isSetAnchorCapacity()) {
            chain.setAnchorCapacity(line.getAnchorCapacity());
        }
        Generated.mark(chain, line);
        Catenary rest = hanging.rest();
        laid.add(new LayoutSummary.Laid(
                Schema.name(set),
                name,
                pontoon,
                hanging.length(),
                rest.tension(),
                rest.vertical(),
                rest.groundedLength()));
    }

    /** The height of the fairlead above the anchor, m. */
    private double rise(ClusterLine line) {
        return line.getFairlead().z()
                + (line.isSetDepth() ? line.getDepth() : bridge.getSite().getDepth());
    }

    /** The tension falls as the line gets longer, so bisection finds the length. */
    private Hanging hang(ClusterLine line) {
        double others = line.getSegments().stream()
                .mapToDouble(org.ukihashi.model.Segment::getLength)
                .sum();
        double longest = line.getRadius() + SLACKEST * rise(line) - others;
        double shortest = Math.max(1, TAUTEST * Math.hypot(line.getRadius(), rise(line)) - others);
        if (longest <= shortest) {
            throw new InputException(Text.format(
                    "Its further segments are %.1f m long, which leaves nothing for the top one. Shorten them, or give a larger radius.",
                    others));
        }
        Hanging slack = hang(line, longest);
        Hanging taut = hang(line, shortest);
        if (line.getPretension() < slack.rest().tension()
                || line.getPretension() > taut.rest().tension()) {
            boolean low = line.getPretension() < slack.rest().tension();
            findings.add(new Finding(
                    Severity.WARNING,
                    line,
                    BridgePackage.Literals.CLUSTER_LINE__PRETENSION,
                    Text.format(
                                    "a pretension of %.1f kN cannot be reached, so the line is laid with %.1f kN. ",
                                    line.getPretension() / 1e3,
                                    (low ? slack : taut).rest().tension() / 1e3)
                            + (low
                                    ? "Its own weight gives that much when it hangs slack. Give more, in N, or a lighter line."
                                    : "It is then as short as it can be made. Give less, or a stiffer line."),
                    "layout-pretension"));
            return low ? slack : taut;
        }
        int halvings = (int) Math.ceil(Math.log(10 * (longest - shortest) / PRECISION) / Math.log(2));
        for (int i = 0; i < halvings; i++) {
            double middle = (shortest + longest) / 2;
            if (hang(line, middle).rest().tension() > line.getPretension()) {
                shortest = middle;
            } else {
                longest = middle;
            }
        }
        return hang(line, Math.rint(longest / PRECISION) * PRECISION);
    }

    private Hanging hang(ClusterLine line, double length) {
        var rest = new Catenary(ChainProperties.line(line.getType(), length, line.getSegments(), true));
        rest.solveCold(line.getRadius(), rise(line));
        return new Hanging(line, length, rest);
    }
}
