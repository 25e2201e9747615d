package org.ukihashi.engine.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.element.FrameElement;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;

/**
 * A frame's sparse stiffness K and mass M, with the factor L of K + σM = L Lᵀ. The shift makes that matrix regular in
 * spite of rigid-body modes, and L⁻¹ M L⁻ᵀ is symmetric with eigenvalues 1/(λ + σ), which are zero where there is no mass.
 */
final class FrameMatrices {
    /** The values of σ that are tried, (rad/s)². A floating frame without its buoyancy may need one beyond the first. */
    private static final double[] SHIFTS = {1, 30, 1000};
    /** A pivot that has lost all but this share of its diagonal belongs to a mechanism. */
    private static final double MECHANISM = 1e-14;

    final Equations equations;
    final StiffJoints joints;
    final double shift;
    private final DMatrixSparseCSC stiffness;
    private final DMatrixSparseCSC mass;
    private final DMatrixSparseCSC factor;

    /** A matrix on some nodes, six rows for each. */
    record Part(int[] nodes, double[][] matrix) {}

    FrameMatrices(Frame frame) {
        this(frame, SHIFTS);
    }

    /** With the first of the given values of σ that makes the matrix regular, or an {@link InputException}. */
    FrameMatrices(Frame frame, double... shifts) {
        List<Part> masses = new ArrayList<>();
        List<Part> stiffnesses = new ArrayList<>();
        List<Part> geometric = new ArrayList<>();
        List<FrameElement.Tie> ties = new ArrayList<>();
        List<StiffJoints.Candidate> candidates = new ArrayList<>();
        FrameElements.of(frame).forEachOrdered(element -> {
            int[] nodes = element.nodes();
            double[][] elastic = element.stiffness();
            StiffJoints.Candidate.of(stiffnesses.size(), element, elastic).ifPresent(candidates::add);
            stiffnesses.add(new Part(nodes, elastic));
            element.mass().ifPresent(matrix -> masses.add(new Part(nodes, matrix)));
            element.geometricStiffness().ifPresent(matrix -> geometric.add(new Part(nodes, matrix)));
            element.tie().ifPresent(ties::add);
        });
        List<int[]> connections = stiffnesses.stream().map(Part::nodes).toList();
        stiffnesses.addAll(geometric);
        new TreeMap<>(frame.masses()).forEach((node, matrix) -> masses.add(new Part(new int[] {node}, matrix)));

        Map<Integer, double[]> activity = activity(frame, stiffnesses, masses);
        joints = new StiffJoints(candidates, ties, frame.supports().keySet());
        joints.byElement().forEach((index, joint) -> stiffnesses.set(index, relative(stiffnesses.get(index), joint)));
        equations = new Equations(
                frame, connections, ties, activity, joints.byElement().values());
        stiffness = assemble(equations, stiffnesses);
        mass = assemble(equations, masses);
        if (mass.nz_length == 0) {
            throw new InputException(
                    "no mass of the frame is free to move. Give it a density or a mass, or free a support.");
        }
        int tried = 0;
        Optional<DMatrixSparseCSC> found = factorised(shifts[0]);
        while (found.isEmpty() && ++tried < shifts.length) {
            found = factorised(shifts[tried]);
        }
        factor = found.orElseThrow(
                () -> new InputException("the frame has buckled, or can move with neither stiffness nor mass, most at "
                        + equations.name(weakest(shifted(shifts[0])))
                        + ". Check its supports, releases and axial forces."));
        shift = shifts[tried];
    }

    /** By node, a positive number for each degree of freedom that has stiffness or mass. */
    static Map<Integer, double[]> activity(Frame frame, List<Part> stiffnesses, List<Part> masses) {
        Map<Integer, double[]> activity = new TreeMap<>();
        frame.nodes().keySet().forEach(node -> activity.put(node, new double[Dof.COUNT]));
        Stream.concat(stiffnesses.stream(), masses.stream())
                .forEach(part -> IntStream.range(0, part.matrix().length)
                        .forEach(i -> activity.get(part.nodes()[i / Dof.COUNT])[i % Dof.COUNT] +=
                                Math.abs(part.matrix()[i][i])));
        return activity;
    }

    /** The stiffness of a part with its leader held, which is all that the relative motion meets. */
    private static Part relative(Part part, StiffJoints.Joint joint) {
        int first = part.nodes()[0] == joint.follower() ? 0 : Dof.COUNT;
        return new Part(
                new int[] {joint.relative()},
                Arrays.stream(part.matrix(), first, first + Dof.COUNT)
                        .map(row -> Arrays.copyOfRange(row, first, first + Dof.COUNT))
                        .toArray(double[][]::new));
    }

    private DMatrixSparseCSC shifted(double by) {
        DMatrixSparseCSC sum = CommonOps_DSCC.add(1, stiffness, by, mass, null, null, null);
        sum.sortIndices(null);
        return sum;
    }

    private Optional<DMatrixSparseCSC> factorised(double by) {
        DMatrixSparseCSC sum = shifted(by);
        var cholesky = new CholeskyUpLooking_DSCC();
        boolean regular = cholesky.decompose(sum)
                && IntStream.range(0, size())
                        .allMatch(i -> Math.pow(cholesky.getL().get(i, i), 2) > MECHANISM * sum.get(i, i));
        return regular ? Optional.of(cholesky.getL()) : Optional.empty();
    }

    /** The product with L⁻¹ A L⁻ᵀ, where A is the sum of the given matrices. */
    UnaryOperator<double[]> reduced(List<Frame.Spring> parts) {
        DMatrixSparseCSC matrix = assemble(
                equations,
                parts.stream()
                        .map(part -> new Part(part.nodes(), part.stiffness()))
                        .toList());
        return y -> reduce(
                CommonOps_DSCC.mult(matrix, DMatrixRMaj.wrap(size(), 1, expand(y)), new DMatrixRMaj(size(), 1)).data);
    }

    static DMatrixSparseCSC assemble(Equations equations, List<Part> parts) {
        var entries = new DMatrixSparseTriplet(equations.count(), equations.count(), 16);
        parts.forEach(part -> equations.add(entries, part.nodes(), part.matrix()));
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
        CommonOps_DSCC.duplicatesAdd(matrix, null);
        matrix.sortIndices(null);
        return matrix;
    }

    /** The equation that gives way most under a load on all of them. */
    private int weakest(DMatrixSparseCSC matrix) {
        DMatrixSparseCSC eased = matrix.copy();
        IntStream.range(0, size()).forEach(i -> eased.set(i, i, matrix.get(i, i) * (1 + 1e-10) + 1e-20));
        var solver = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
        var motion = new DMatrixRMaj(size(), 1);
        if (solver.setA(eased)) {
            solver.solve(new DMatrixRMaj(new Random(1).doubles(size()).toArray()), motion);
        }
        return Matrices.peakIndex(motion.data);
    }

    int size() {
        return equations.count();
    }

    /** L⁻¹ f. */
    double[] reduce(double[] load) {
        double[] result = load.clone();
        TriangularSolver_DSCC.solveL(factor, result);
        return result;
    }

    /** L⁻ᵀ y. */
    double[] expand(double[] reduced) {
        double[] result = reduced.clone();
        TriangularSolver_DSCC.solveTranL(factor, result);
        return result;
    }

    /** M x. */
    double[] inertia(double[] motion) {
        var result = new DMatrixRMaj(size(), 1);
        return CommonOps_DSCC.mult(mass, DMatrixRMaj.wrap(size(), 1, motion), result).data;
    }

    /** L⁻¹ M L⁻ᵀ y. */
    double[] operate(double[] reduced) {
        return reduce(inertia(expand(reduced)));
    }

    /** The size that rounding gives to xᵀ K x, by equation. */
    double[] rounding(double[] motion) {
        return IntStream.range(0, size())
                .mapToDouble(i -> 1e-15 * Math.abs(stiffness.get(i, i)) * motion[i] * motion[i])
                .toArray();
    }
}
