package org.ukihashi.analysis.build.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.input.Stays;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.problem.FloatingHull;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.statics.HeldFrame;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.RigidBody;
import org.ukihashi.model.BallastKind;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Stay;

/**
 * Finds the ballast that floats each pontoon level at its draft, and the pretensions that keep chosen nodes at their height. They act on
 * each other, so each step solves for all of them together, by least squares on their influence matrix.
 */
final class Levelling {
    /** The ballast's centre keeps within this share of the way to the hull's side. */
    private static final double WITHIN = 0.9;
    /** A node within this of its height is level, m. */
    private static final double LEVEL = 1e-3;

    private final Bridge bridge;
    private final Structure structure;
    private final List<FloatingHull> hulls;
    /** By pontoon: the mass in kg, and its first moments in x and y, kg m. */
    private final Map<String, double[]> ballast = new LinkedHashMap<>();

    private final Map<Integer, Double> pretensions = new TreeMap<>();
    /** By pontoon or stay, how many of its unknowns are still free: three, the mass alone, or none. */
    private final Map<EObject, Integer> free = new HashMap<>();

    private final Findings findings = new Findings();

    /** Something that can be adjusted: its loads by node per unit, and what takes the change. */
    private record Unknown(Map<Integer, double[]> load, DoubleConsumer change) {}

    Levelling(Bridge bridge, Structure structure, List<FloatingHull> hulls) {
        this.bridge = bridge;
        this.structure = structure;
        this.hulls = hulls;
        hulls.forEach(hull -> ballast.put(hull.name(), new double[3]));
        Stays.of(bridge).forEach(stay -> pretensions.put(stay.getId(), stay.getPretension()));
    }

    Map<Integer, Double> pretensions() {
        return Map.copyOf(pretensions);
    }

    /** A pontoon's ballast in kg, and its first moments in x and y, kg m. */
    double[] moments(FloatingHull hull) {
        return ballast.getOrDefault(hull.name(), new double[3]).clone();
    }

    /** The same mass, and the x and y of its centre in m. */
    private double[] ballast(FloatingHull hull) {
        double[] moments = ballast.getOrDefault(hull.name(), new double[3]);
        return Math.abs(moments[0]) < 1
                ? new double[3]
                : new double[] {moments[0], moments[1] / moments[0], moments[2] / moments[0]};
    }

    private boolean ballasts() {
        return bridge.getPermanent().getBallast() == BallastKind.LEVEL;
    }

    private List<Integer> levelNodes() {
        return bridge.getPermanent().getLevelNodes() == null
                ? List.of()
                : bridge.getPermanent().getLevelNodes().values();
    }

    /** The frame with the ballast and the stays' moduli as they stand. The ballast is a layer of water on the keel. */
    Frame appliedTo(Frame frame) {
        Map<Integer, double[][]> masses = new TreeMap<>(frame.masses());
        for (FloatingHull hull : ballasts() ? hulls : List.<FloatingHull>of()) {
            double[] found = ballast(hull);
            double area = hull.fullness() * hull.whole().area();
            double depth = found[0] / (bridge.getSite().getDensity() * area);
            double[] plan =
                    Matrices.scaled(found[0] / hull.whole().area(), hull.whole().ownInertia());
            double thickness = found[0] * depth * depth / 12;
            double[][] aboutWaterLine = RigidBody.massMatrix(
                    found[0],
                    new double[] {found[1], found[2], depth / 2 - hull.shape().draft()},
                    new double[] {plan[0] + thickness, plan[1] + thickness, plan[0] + plan[1]});
            double[][] sum =
                    Matrices.copy(masses.getOrDefault(hull.pontoon().getNode(), new double[Dof.COUNT][Dof.COUNT]));
            Matrices.addProjection(sum, aboutWaterLine, WaterAndMoorings.waterLine(hull, structure));
            masses.put(hull.pontoon().getNode(), sum);
        }
        Map<Integer, Frame.Beam> bars = Stays.of(bridge).stream()
                .collect(Collectors.toMap(
                        Stay::getId,
                        stay -> Stays.bar(stay, frame.nodes(), pretensions.getOrDefault(stay.getId(), 0.0))));
        return new Frame(
                frame.nodes(),
                frame.beams().stream()
                        .map(beam -> bars.getOrDefault(beam.id(), beam))
                        .toList(),
                masses,
                frame.springs(),
                frame.links(),
                frame.supports(),
                frame.lumped(),
                frame.couplings());
    }

    /** Takes one step towards level from an equilibrium, and says whether that changed anything of note. */
    boolean step(HeldFrame.Rest rest, BeamSections beams) {
        Map<Integer, Double> before = pretensions();
        double moved = adjust(rest, beams, ballasts(), true);
        Set<Map.Entry<EObject, Integer>> freeBefore =
                Set.copyOf(Map.copyOf(free).entrySet());
        if (ballasts()) {
            hulls.forEach(this::keepWithinHull);
        }
        for (Stay stay : Stays.of(bridge)) {
            if (pretensions.getOrDefault(stay.getId(), 0.0) <= 0) {
                pretensions.put(stay.getId(), before.getOrDefault(stay.getId(), 0.0));
                free.put(stay, 0);
                findings.add(CaseFinding.STAY_CANNOT_LEVEL, stay, before.getOrDefault(stay.getId(), 0.0));
            }
        }
        return moved > 1e-7 || !free.entrySet().equals(freeBefore);
    }

    /** Ends the search at an equilibrium, and gives what it could not reach. Ballast that is not applied is worked out for the report. */
    List<org.ukihashi.analysis.result.Finding> finish(HeldFrame.Rest rest, BeamSections beams) {
        if (!ballasts()) {
            adjust(rest, beams, true, false);
        }
        hulls.stream()
                .filter(hull ->
                        ballasts() && ballast(hull)[0] > bridge.getSite().getDensity() * hull.volume())
                .forEach(hull -> findings.add(CaseFinding.BALLAST_OVERFLOWS, hull.pontoon(), ballast(hull)[0]));
        ToDoubleFunction<Integer> rise =
                node -> Objects.requireNonNull(rest.motion().get(node))[2];
        levelNodes().stream()
                .max(Comparator.comparingDouble(node -> Math.abs(rise.applyAsDouble(node))))
                .filter(node -> Math.abs(rise.applyAsDouble(node)) > LEVEL)
                .ifPresent(node -> findings.add(
                        CaseFinding.NODES_NOT_LEVEL, bridge.getPermanent(), node, rise.applyAsDouble(node)));
        return findings.list();
    }

    /** Gives the largest motion in m that the change takes away. */
    private double adjust(HeldFrame.Rest rest, BeamSections beams, boolean ofHulls, boolean ofStays) {
        List<Unknown> unknowns = new ArrayList<>();
        List<ToDoubleFunction<Map<Integer, double[]>>> conditions = new ArrayList<>();
        double gravity = bridge.getSite().getGravity();
        for (FloatingHull hull : ofHulls ? hulls : List.<FloatingHull>of()) {
            double[][] rows = WaterAndMoorings.waterLine(hull, structure);
            int node = hull.pontoon().getNode();
            double reach = Math.sqrt(hull.whole().area()) / 2;
            // How far the water line rises, and its slopes along x and along y.
            double[][] rises = {rows[2], Matrices.scaled(-1, rows[4]), rows[3]};
            for (int i = 0; i < free.getOrDefault(hull.pontoon(), 3); i++) {
                int term = i;
                unknowns.add(new Unknown(
                        Map.of(node, Matrices.scaled(-gravity, rises[i])),
                        change -> Objects.requireNonNull(ballast.get(hull.name()))[term] += change));
                conditions.add(motion -> (term == 0 ? 1 : reach) * Matrices.dot(rises[term], motion.get(node)));
            }
        }
        if (ofStays) {
            Stays.of(bridge).stream()
                    .filter(stay -> stay.isTuned() && !free.containsKey(stay))
                    .forEach(stay -> unknowns.add(new Unknown(
                            beams.atNodes(SteadyLoads.pretension(beams, stay.getId(), 1)),
                            change -> pretensions.merge(stay.getId(), change, Double::sum))));
            for (int node : levelNodes()) {
                structure.node(bridge.getPermanent(), node);
                conditions.add(motion -> Objects.requireNonNull(motion.get(node))[2]);
            }
        }
        if (unknowns.isEmpty()) {
            return 0;
        }
        Function<Map<Integer, double[]>, double[]> misses = motion -> conditions.stream()
                .mapToDouble(condition -> condition.applyAsDouble(motion))
                .toArray();
        double[][] columns = unknowns.stream()
                .map(unknown -> misses.apply(rest.equations().motion(unknown.load())))
                .toArray(double[][]::new);
        double[] scales = Arrays.stream(columns)
                .mapToDouble(column -> Matrices.norm(column) > 0 ? 1 / Matrices.norm(column) : 0)
                .toArray();
        Arrays.setAll(columns, j -> Matrices.scaled(scales[j], columns[j]));
        double[] changes = Matrices.leastSquares(columns, misses.apply(rest.motion()));
        IntStream.range(0, changes.length).forEach(j -> unknowns.get(j).change().accept(-scales[j] * changes[j]));
        return Matrices.peak(Matrices.times(changes, columns));
    }

    private void keepWithinHull(FloatingHull hull) {
        double[] moments = Objects.requireNonNull(ballast.get(hull.name()));
        if (moments[0] < 0) {
            // A kilogram in a thousand of the displacement is within what anyone knows of the weights.
            if (-moments[0] > 1e-3 * bridge.getSite().getDensity() * hull.volume()) {
                findings.add(CaseFinding.TOO_HEAVY_FOR_BALLAST, hull.pontoon(), -moments[0]);
            }
            Arrays.fill(moments, 0);
            free.put(hull.pontoon(), 0);
        }
        for (int axis = 0; axis < 2; axis++) {
            DoubleSummaryStatistics extent = hull.shape().extent(axis);
            double kept = Math.max(
                    WITHIN * extent.getMin() * moments[0],
                    Math.min(WITHIN * extent.getMax() * moments[0], moments[1 + axis]));
            if (Math.abs(kept - moments[1 + axis]) * bridge.getSite().getGravity()
                    > 1e-3 * Math.abs(hull.stiffness()[1 - axis])) {
                findings.add(CaseFinding.BALLAST_OUTSIDE_HULL, hull.pontoon(), moments[0]);
            }
            if (kept != moments[1 + axis]) {
                moments[1 + axis] = kept;
                free.merge(hull.pontoon(), 1, Math::min);
            }
        }
    }
}
