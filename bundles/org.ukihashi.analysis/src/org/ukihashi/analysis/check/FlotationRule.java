package org.ukihashi.analysis.check;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.analysis.build.mooring.Restraint;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Included;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.problem.FloatingHull;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.problem.Situation;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.engine.structure.RigidBody;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.Pontoon;

/**
 * The pontoons displace what the structure weighs. The solvers take weight and buoyancy to balance, so a mass in the
 * wrong units, or a hull too small for its load, would otherwise pass unseen.
 */
final class FlotationRule {
    /** Weight and buoyancy may differ by this share, which leaves room for rounded corners and for the moorings' pull. */
    private static final double TOLERANCE = 0.15;

    /** A stiffness in (rad/s)² that holds the rigid modes in which the weight does no work. */
    private static final double HOLD = 1e-6;

    private final Problem problem;
    private final Structure structure;
    private final List<PlacedHull> hulls;
    private final Water water;
    private final Findings findings;

    private FlotationRule(Problem problem, List<PlacedHull> hulls, Findings findings) {
        this.problem = problem;
        this.hulls = hulls;
        this.findings = findings;
        structure = problem.structure();
        water = problem.inputs().water();
    }

    static void check(Problem problem, List<PlacedHull> hulls, Findings findings) {

        if (hulls.isEmpty() || Included.of(problem.bridge()).addedMass()) {
            return;
        }
        if (problem.bridge().getPermanent() != null
                && problem.structure().bodies().isEmpty()) {
            checkDrafts(problem, findings);
            return;
        }
        var rule = new FlotationRule(problem, hulls, findings);
        if (!rule.structure.bodies().isEmpty()) {
            rule.checkBodies();
        } else if (rule.structure.participation().isPresent()) {
            rule.checkStructure(rule.structure.participation().get().vertical());
        } else {
            rule.checkModalMasses();
        }
    }

    private void checkBodies() {
        for (int b = 0; b < structure.bodies().size(); b++) {
            RigidBody body = structure.bodies().get(b);
            List<PlacedHull> carrying = hulls.stream()
                    .filter(hull -> hull.pontoon().getNode() == body.node())
                    .toList();
            double mass = IntStream.range(0, 3)
                    .mapToDouble(axis -> body.massMatrix()[axis][axis])
                    .max()
                    .orElseThrow();
            if (carrying.isEmpty() || mass == 0) {
                continue;
            }
            EObject element = problem.bridge().getRigidBodies().get(b);
            double most = water.density()
                    * carrying.stream()
                            .mapToDouble(hull -> hull.shape().mostVolume())
                            .sum();
            double least = water.density()
                    * carrying.stream()
                            .mapToDouble(hull -> hull.shape().leastVolume())
                            .sum();
            if (isTooHeavy(mass, most) || mass + pull(body.node()) < (1 - TOLERANCE) * least) {
                findings.add(CaseFinding.BODY_DOES_NOT_FLOAT_LEVEL, element, mass, range(least, most, mass));
            }
            if (carrying.size() == 1) {
                checkInertia(element, body, mass, carrying.get(0));
            }
        }
    }

    /** Members add buoyancy that is not counted here. */
    private boolean isTooHeavy(double mass, double displaced) {
        return mass > (1 + TOLERANCE) * displaced
                && problem.bridge().getMembers().isEmpty();
    }

    private static Cell range(double least, double most, double mass) {
        return Cell.of(
                "{0?|{1} }{2:3} kg", least == most, mass > most ? "at most" : "at least", mass > most ? most : least);
    }

    private void checkInertia(EObject element, RigidBody body, double mass, PlacedHull hull) {
        double span = hull.shape().span();
        double[][] matrix = body.massMatrix();
        double arm = Math.sqrt(matrix[0][4] * matrix[0][4] + matrix[1][5] * matrix[1][5] + matrix[2][3] * matrix[2][3])
                / mass;
        if (span > 0 && arm > 2.5 * span) {
            findings.add(CaseFinding.CENTRE_OF_GRAVITY_IMPLAUSIBLE, element, arm, span);
        }
        for (Dof dof : body.free()) {
            int i = dof.ordinal();
            // By the parallel-axis theorem, this part comes from the centre of gravity's distance from the axis.
            double transfer = IntStream.range(0, 3)
                    .mapToDouble(axis -> matrix[axis][i] * matrix[axis][i] / mass)
                    .sum();
            double gyration = Math.sqrt(Math.max(0, matrix[i][i] - transfer) / mass);
            if (dof.isRotation() && span > 0 && (gyration < 0.015 * hull.sizeAcross(dof) || gyration > 10 * span)) {
                findings.add(CaseFinding.GYRATION_IMPLAUSIBLE, element, dof.label(), gyration, span);
                return;
            }
        }
    }

    /** The mass in kg whose weight equals the downward pull of lines and tendons at a node, in the set that pulls most. */
    private double pull(int node) {
        return problem.bridge().getMooringSets().stream()
                        .mapToDouble(set -> Situation.moorings(set).stream()
                                .filter(mooring -> mooring.getNode() == node)
                                .mapToDouble(this::pull)
                                .sum())
                        .max()
                        .orElse(0)
                / water.gravity();
    }

    private double pull(Mooring mooring) {
        try {
            return Restraint.of(mooring).pull(structure);
        } catch (ElementException cannotBeLaid) {
            // The cases that use this line report that.
            return 0;
        }
    }

    /**
     * Finds what each pontoon carries when weight and buoyancy both act. Supports take their share, and so do stiff spans
     * from a neighbour. Where a volume is known only within bounds, each bound is tried.
     *
     * @param participation φᵀ M r of each mode for a vertical translation r
     */
    private void checkStructure(double[] participation) {
        if (hulls.stream()
                .anyMatch(hull -> hull.isContinuous()
                        || !(hull.shape().waterplane() > 0)
                        || Double.isInfinite(hull.shape().mostVolume()))) {
            checkWholeMass(participation);
            return;
        }
        ModalBasis basis = structure.basis();
        double[][] stiffness = Matrices.diagonal(IntStream.range(0, basis.modeCount())
                .mapToDouble(m -> Math.max(HOLD, basis.eigenvalues()[m]) * basis.masses()[m])
                .toArray());
        double[][] heaves = new double[hulls.size()][];
        for (int i = 0; i < heaves.length; i++) {
            Pontoon pontoon = hulls.get(i).pontoon();
            double[][] rows = structure
                    .node(pontoon, pontoon.getNode())
                    .turned(Math.toRadians(pontoon.getRotation()))
                    .shifted(pontoon.getOffset().toArray())
                    .rows();
            heaves[i] = rows[Dof.UZ.ordinal()];
            if (!Included.of(problem.bridge()).hydrostatics()) {
                // Roll and pitch get the stiffness of a square waterplane, which only has to keep them upright.
                double area = hulls.get(i).shape().waterplane();
                double heave = water.density() * water.gravity() * area;
                Matrices.addProjection(
                        stiffness,
                        Matrices.diagonal(new double[] {0, 0, heave, heave * area / 12, heave * area / 12, 0}),
                        rows);
            }
        }
        double[] most = hulls.stream()
                .mapToDouble(hull -> water.density() * hull.shape().mostVolume())
                .toArray();
        double[] least = hulls.stream()
                .mapToDouble(hull -> water.density() * hull.shape().leastVolume())
                .toArray();
        double[] lifts = IntStream.range(0, least.length)
                .mapToDouble(i -> least[i] - pull(hulls.get(i).pontoon().getNode()))
                .toArray();
        double[] atMost = excess(stiffness, heaves, participation, most);
        double[] atLeast = excess(stiffness, heaves, participation, lifts);
        Comparator<Integer> bySinking = Comparator.comparingDouble(i -> atMost[i] / most[i]);
        Comparator<Integer> byRising = Comparator.comparingDouble(i -> -atLeast[i] / least[i]);
        IntStream.range(0, most.length)
                .boxed()
                .filter(i -> isTooHeavy(most[i] + atMost[i], most[i]))
                .max(bySinking)
                .ifPresent(i -> warn(
                        hulls.get(i), most[i] + atMost[i], atMost[i], range(least[i], most[i], most[i] + atMost[i])));
        IntStream.range(0, most.length)
                .boxed()
                .filter(i -> -atLeast[i] > TOLERANCE * least[i])
                .max(byRising)
                .ifPresent(i -> warn(hulls.get(i), least[i] + atLeast[i], atLeast[i], range(least[i], most[i], 0)));
    }

    /** The mass in kg that each pontoon displaces by sinking, when the given masses are displaced at its draft. */
    private double[] excess(double[][] stiffness, double[][] heaves, double[] participation, double[] displaced) {
        double[] load =
                Matrices.scaled(water.gravity(), Matrices.plus(Matrices.times(displaced, heaves), -1, participation));
        double[] rises = Matrices.times(heaves, Matrices.solve(stiffness, load).orElse(new double[load.length]));
        return IntStream.range(0, rises.length)
                .mapToDouble(
                        i -> -rises[i] * water.density() * hulls.get(i).shape().waterplane())
                .toArray();
    }

    private void warn(PlacedHull hull, double carried, double excess, Cell displaced) {
        findings.add(
                CaseFinding.PONTOON_OFF_DRAFT,
                hull.pontoon(),
                carried,
                displaced,
                excess > 0 ? "sink" : "rise",
                Math.abs(excess) / (water.density() * hull.shape().waterplane()));
    }

    /** Supports may carry much of the weight, so only a gross mismatch counts here. */
    private void checkWholeMass(double[] participation) {
        double mass = IntStream.range(0, participation.length)
                .mapToDouble(m ->
                        participation[m] * participation[m] / structure.basis().masses()[m])
                .sum();
        double most = water.density()
                * hulls.stream().mapToDouble(hull -> hull.shape().mostVolume()).sum();
        double least = water.density()
                * hulls.stream().mapToDouble(hull -> hull.shape().leastVolume()).sum();
        if (isTooHeavy(mass / 2, most) || mass > 0 && mass < least / 2) {
            findings.add(CaseFinding.MASS_DISAGREES_WITH_HULLS, hulls.get(0).pontoon(), mass, range(least, most, mass));
        }
    }

    /** Without the FE model's masses, the mass that a vertical blow on a pontoon meets tells whether its units are right. */
    private void checkModalMasses() {
        Optional<PlacedHull> known = hulls.stream()
                .filter(hull -> !hull.isContinuous() && hull.shape().leastVolume() > 0)
                .min(Comparator.comparingDouble(this::heaveMass));
        known.ifPresent(hull -> {
            double mass = heaveMass(hull);
            double most = water.density() * hull.shape().mostVolume();
            double least = water.density() * hull.shape().leastVolume();
            if (mass < least / 30 || mass > 200 * most && mass < 1e5 * most) {
                findings.add(
                        CaseFinding.MODAL_MASS_IMPLAUSIBLE,
                        problem.bridge().getModes(),
                        mass,
                        hull.pontoon().getName(),
                        range(least, most, mass));
            }
        });
    }

    private double heaveMass(PlacedHull hull) {
        double[] heave =
                structure.node(hull.pontoon(), hull.pontoon().getNode()).rows()[Dof.UZ.ordinal()];
        return 1
                / IntStream.range(0, heave.length)
                        .mapToDouble(
                                m -> heave[m] * heave[m] / structure.basis().masses()[m])
                        .sum();
    }

    /** A permanent state finds the real drafts. The coefficients hold only near the design draft. */
    private static void checkDrafts(Problem problem, Findings findings) {
        Map<Integer, double[]> motion =
                problem.structure().atRest().permanent().orElseThrow().rest().motion();
        ToDoubleFunction<FloatingHull> rise =
                hull -> Objects.requireNonNull(motion.get(hull.pontoon().getNode()))[Dof.UZ.ordinal()];
        ToDoubleFunction<FloatingHull> share =
                hull -> Math.abs(rise.applyAsDouble(hull)) / hull.shape().draft();
        problem.hulls().stream()
                .filter(hull -> share.applyAsDouble(hull) > TOLERANCE)
                .max(Comparator.comparingDouble(share))
                .ifPresent(hull -> findings.add(
                        CaseFinding.FLOATS_OFF_DRAFT,
                        hull.pontoon(),
                        hull.shape().draft() - rise.applyAsDouble(hull),
                        hull.shape().draft()));
    }
}
