package org.ukihashi.analysis.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.analysis.build.mooring.ChainRestraint;
import org.ukihashi.analysis.build.mooring.DynamicLines;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.concept.chain.ChainProperties;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.line.LineDynamics;
import org.ukihashi.engine.mooring.Catenary;
import org.ukihashi.engine.mooring.LineLaw;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.io.export.Content;
import org.ukihashi.io.mooring.MooringSystem;
import org.ukihashi.io.mooring.MooringSystem.FlowCoefficients;
import org.ukihashi.io.mooring.MooringSystem.Line;
import org.ukihashi.io.mooring.MooringSystem.LineType;
import org.ukihashi.io.mooring.MooringSystem.Point;
import org.ukihashi.io.mooring.MooringSystem.Role;
import org.ukihashi.model.Chain;
import org.ukihashi.model.ChainType;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.Segment;

/** The chains of a case as lines between points, for a lumped-mass solver. Z counts from the case's water level. */
final class ExportedLines {
    /** The number of elements of a whole chain, and the least for one of its segments. */
    private static final int ELEMENTS = 40;

    private static final int LEAST_ELEMENTS = 4;

    /** The coefficient of added mass of a sphere. */
    private static final double SPHERE = 0.5;

    /** An anchor that is less than this above the seabed lies on it, m. */
    private static final double ON_SEABED = 0.05;

    private final Problem problem;
    private final Water water;
    private final List<Line> lines = new ArrayList<>();
    private int pointCount;

    private ExportedLines(Problem problem) {
        this.problem = problem;
        water = problem.sea().water();
    }

    static Content of(Problem problem, String origin) {
        List<Chain> chains = DynamicLines.chains(problem).toList();
        if (chains.isEmpty()) {
            throw new ElementException(
                    problem.settings(),
                    "its moorings have no chain to write. Choose a case whose mooring set has chains.");
        }
        return new ExportedLines(problem).content(chains, origin);
    }

    private Content content(List<Chain> chains, String origin) {
        List<String> notes = new ArrayList<>(
                List.of(
                        origin,
                        "Global axes and SI units, with Z up from the water level. The fairleads are where the structure is drawn."));
        for (Chain chain : chains) {
            int first = lines.size() + 1;
            add(chain);
            notes.add("Chain '" + chain.getName() + "' is line " + first
                    + (lines.size() > first ? " at the fairlead, down to line " + lines.size() : "") + ".");
        }
        // Each chain of the model rests at the level of its own anchor, and the other program has one level for all.
        List<Chain> grounded = chains.stream()
                .filter(chain -> placement(chain).atRest().groundedLength() > 0)
                .toList();
        double deepest = chains.stream().mapToDouble(this::anchorDepth).max().orElseThrow();
        double depth = chains.stream().anyMatch(Chain::isSeabed) ? deepest : Math.max(deepest, openWater(chains));
        note(
                notes,
                "Warning: the seabed is written as level, at " + Text.number(depth)
                        + " m. These chains rest on a higher one in the model, and will pull harder",
                grounded.stream().filter(chain -> anchorDepth(chain) < depth - ON_SEABED));
        note(
                notes,
                "Friction on the seabed is left out for",
                grounded.stream()
                        .filter(chain ->
                                new ChainRestraint(chain).types().stream().anyMatch(type -> type.getFriction() > 0)));
        note(
                notes,
                "Only chains are written. Left out are",
                problem.moorings().stream().filter(mooring -> !chains.contains(mooring)));
        return new Content.Moorings(
                notes,
                new MooringSystem(
                        List.copyOf(lines),
                        OptionalDouble.of(depth),
                        OptionalDouble.of(water.density()),
                        OptionalDouble.of(water.gravity())));
    }

    /** The depth for chains that touch no seabed: the site's, or in deep water one that none of them can reach, m. */
    private double openWater(List<Chain> chains) {
        return Double.isFinite(water.depth())
                ? water.depth()
                : chains.stream()
                        .mapToDouble(chain ->
                                anchorDepth(chain) + placement(chain).line().length())
                        .max()
                        .orElseThrow();
    }

    private static void note(List<String> notes, String words, Stream<? extends Mooring> moorings) {
        String names = moorings.map(Mooring::getName).collect(Collectors.joining(", "));
        if (!names.isEmpty()) {
            notes.add(words + ": " + names + ".");
        }
    }

    private double anchorDepth(Chain chain) {
        return problem.tide() - chain.getAnchor().z();
    }

    private LineLaw.Placement placement(Chain chain) {
        return new ChainRestraint(chain).placement(problem.structure(), problem.tide());
    }

    /** Adds a line for each segment, from the fairlead down. End A of each is the one towards the anchor. */
    private void add(Chain chain) {
        LineLaw.Placement placement = placement(chain);
        Catenary rest = placement.atRest();
        double[] chord = placement.chord();
        double span = Math.hypot(chord[0], chord[1]);
        double[] anchor = {chain.getAnchor().x(), chain.getAnchor().y(), -anchorDepth(chain)};
        double[] fairlead = Matrices.plus(anchor, -1, chord);
        List<ChainType> types = new ChainRestraint(chain).types();
        Point upper = bare(Role.FAIRLEAD, fairlead);
        double reach = 0;
        for (int s = 0; s < types.size(); s++) {
            Optional<Segment> next = chain.getSegments().stream().skip(s).findFirst();
            LineDynamics.Segment dynamics = DynamicLines.segment(types.get(s), next, water);
            double length = placement.line().segments().get(s).length();
            reach += length;
            Point lower;
            if (next.isPresent()) {
                double[] place = rest.pointAt(reach);
                double share = span > 0 ? place[0] / span : 0;
                lower = joint(
                        Matrices.plus(fairlead, 1, new double[] {share * chord[0], share * chord[1], -place[1]}),
                        next.get().getClump(),
                        dynamics);
            } else {
                lower = bare(Role.ANCHOR, anchor);
            }
            int elements = Math.max(LEAST_ELEMENTS, (int)
                    Math.round(ELEMENTS * length / placement.line().length()));
            lines.add(new Line(lines.size() + 1, type(types.get(s), dynamics), lower, upper, length, elements));
            upper = lower;
        }
    }

    private Point bare(Role role, double[] position) {
        return new Point(++pointCount, role, position, 0, 0, new FlowCoefficients(0, 0));
    }

    /** A joint with a weight in water in N. Its volume is that of a sphere with this weight and the model's inertia, where one exists. */
    private Point joint(double[] position, double weight, LineDynamics.Segment dynamics) {
        double excess = weight / water.gravity();
        double displaced = Math.max(Math.max(0, -excess), (dynamics.endMass() - excess) / (1 + SPHERE));
        double mass = excess + displaced;
        double addedMass = displaced > 0 ? Math.max(0, dynamics.endMass() - mass) / displaced : 0;
        return new Point(
                ++pointCount,
                Role.FREE,
                position,
                mass,
                displaced / water.density(),
                new FlowCoefficients(2 * dynamics.endDrag() / water.density(), addedMass));
    }

    /** The drag coefficients are referred to the diameter of equal volume, which need not be the model's drag diameter. */
    private LineType type(ChainType type, LineDynamics.Segment dynamics) {
        double diameter = Math.sqrt(4 * dynamics.displaced() / (Math.PI * water.density()));
        double scale = DynamicLines.diameter(type, water) / diameter;
        return new LineType(
                type.getName(),
                diameter,
                dynamics.mass(),
                ChainProperties.of(type).axialStiffness(),
                dynamics.damping(),
                new FlowCoefficients(scale * type.getDrag(), type.getAddedMass()),
                new FlowCoefficients(scale * type.getAxialDrag(), type.getAxialAddedMass()));
    }
}
