package org.ukihashi.analysis.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ukihashi.analysis.build.ProblemBuilder;
import org.ukihashi.analysis.build.statics.SteadyLoads;
import org.ukihashi.analysis.build.statics.WaterAndMoorings;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.input.PermanentState;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.problem.FloatingHull;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.solve.Equilibrium;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.ModalBasis;

/**
 * The steady forces on the whole frame, each along X, Y and Z in N. They are summed apart from the solution's own equations.
 *
 * @param weight with the dead loads of the permanent state
 * @param buoyancy of that state, at the design drafts
 * @param others the case's own loads, and the change of buoyancy
 */
public record Balance(double[] weight, double[] buoyancy, double[] others, double[] moorings, double[] supports) {
    /** The forces may fail to balance by this share of the largest. */
    private static final double TOLERANCE = 1e-3;

    /** That of a frame whose reactions are known. */
    public static Optional<Balance> of(Equilibrium equilibrium) {
        Problem problem = equilibrium.problem();
        Structure structure = problem.structure();
        if (structure.atRest().grounds().isEmpty() || WaterAndMoorings.hasContinuousPontoon(problem.bridge())) {
            return Optional.empty();
        }
        // On a basis of the three translations, the modal force of an effect is its resultant.
        Map<Integer, double[][]> shapes = new HashMap<>();
        structure
                .basis()
                .shapes()
                .keySet()
                .forEach(node -> shapes.put(node, Arrays.copyOf(Matrices.identity(Dof.COUNT), 3)));
        Problem rigid = ProblemBuilder.rebuild(
                problem,
                structure.withBasis(new ModalBasis(
                        new double[3], new double[3], shapes, structure.basis().geometry(), List.of())));
        double[][] forces =
                equilibrium.system().steadyForces(equilibrium.linear().position());
        double[] loads = new double[3];
        double[] moorings = new double[3];
        for (int e = 0; e < forces.length; e++) {
            Effect effect = rigid.effects().get(e);
            double[] sum = rigid.forces().moorings().stream().anyMatch(mooring -> mooring == effect) ? moorings : loads;
            Kernels.BEST.addCombination(forces[e], effect.attachment().rows(), sum, 0, sum.length);
        }
        double[] dry = equilibrium.system().toDry(equilibrium.linear().position());
        double[] supports = new double[3];
        structure.atRest().grounds().forEach((node, ground) -> {
            double[] held = Matrices.times(
                    ground.stiffness(),
                    Matrices.times(
                            dry,
                            Objects.requireNonNull(structure.basis().shapes().get(node))));
            Arrays.setAll(supports, axis -> supports[axis] - held[axis]);
        });
        Optional<PermanentState> permanent = structure.atRest().permanent();
        double[] weight = permanent
                .map(state -> SteadyLoads.permanent(problem.bridge(), structure.asFrame(), state.pretensions())
                        .resultant())
                .orElse(new double[3]);
        Water water = problem.inputs().water();
        double[] buoyancy = {
            0,
            0,
            permanent.isEmpty()
                    ? 0
                    : water.density()
                            * water.gravity()
                            * problem.hulls().stream()
                                    .mapToDouble(FloatingHull::volume)
                                    .sum()
        };
        return Optional.of(new Balance(
                weight, buoyancy, Matrices.plus(Matrices.plus(loads, -1, weight), -1, buoyancy), moorings, supports));
    }

    private Stream<double[]> parts() {
        return Stream.of(weight, buoyancy, others, moorings, supports);
    }

    /** The sum of all, which should be zero. */
    public double[] residual() {
        return parts().reduce(new double[3], (sum, part) -> Matrices.plus(sum, 1, part));
    }

    /** The largest of the forces, N. */
    public double largest() {
        return parts().mapToDouble(Matrices::peak).max().orElse(0);
    }

    /** Warns if the sum is not zero. Loads that balance each other, as a temperature's do, leave rounding of a few newtons. */
    void check(Problem problem, Findings findings) {
        if (Matrices.peak(residual()) > TOLERANCE * largest() + 10) {
            findings.add(CaseFinding.OUT_OF_BALANCE, problem.settings(), Matrices.peak(residual()), largest());
        }
    }
}
