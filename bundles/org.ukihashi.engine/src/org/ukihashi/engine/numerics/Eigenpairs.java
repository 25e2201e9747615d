package org.ukihashi.engine.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ukihashi.engine.AnalysisException;

/**
 * The eigenvalues of a symmetric problem in rising order, with their vectors.
 *
 * @param vectors one row for each eigenvalue; its largest entry is positive
 */
public record Eigenpairs(double[] values, double[][] vectors) {

    /** Solves A x = λ x, with vectors of unit length. */
    public static Eigenpairs of(double[][] symmetric) {
        var solver = DecompositionFactory_DDRM.eig(symmetric.length, true, true);
        if (!solver.decompose(new DMatrixRMaj(symmetric))) {
            throw new AnalysisException("The eigenvalue solution did not converge.");
        }
        List<Integer> order = IntStream.range(0, symmetric.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> solver.getEigenvalue(i).real))
                .toList();
        return new Eigenpairs(
                order.stream().mapToDouble(i -> solver.getEigenvalue(i).real).toArray(),
                order.stream()
                        .map(i -> Arrays.copyOf(solver.getEigenVector(i).data, symmetric.length))
                        .map(x -> Matrices.scaled(Math.signum(x[Matrices.peakIndex(x)]), x))
                        .toArray(double[][]::new));
    }

    /** Solves K x = λ M x with xᵀ M x = 1, or gives nothing if M is not positive definite. */
    public static Optional<Eigenpairs> of(double[][] stiffness, double[][] mass) {
        int size = mass.length;
        return Matrices.cholesky(mass).map(lower -> {
            double[][] inverse = lowerInverse(lower);
            double[][] reduced = new double[size][size];
            Matrices.addProjection(reduced, stiffness, Matrices.transpose(inverse, size));
            Eigenpairs pairs = of(Matrices.symmetric(reduced));
            return new Eigenpairs(pairs.values, Matrices.times(pairs.vectors, inverse));
        });
    }

    private static double[][] lowerInverse(double[][] lower) {
        var matrix = new DMatrixRMaj(lower);
        TriangularSolver_DDRM.invertLower(matrix.data, lower.length);
        return matrix.get2DData();
    }

    /** The matrix Σ f(λ) x xᵀ. */
    public double[][] map(DoubleUnaryOperator function) {
        double[][] result = new double[values.length][values.length];
        Matrices.addProjection(
                result, Matrices.diagonal(Arrays.stream(values).map(function).toArray()), vectors);
        return result;
    }
}
