package org.ukihashi.engine.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ukihashi.engine.numerics.Matrices;

/** A modal matrix plus Σ Tᵀ A T over many effects, formed as one large product instead of many thin ones. */
final class Projections {
    private final double[][] start;
    // The rows of every T, and of every A T.
    private final List<double[]> left = new ArrayList<>();
    private final List<double[]> right = new ArrayList<>();

    Projections(double[][] start) {
        this.start = start;
    }

    /** Adds an effect's matrix A, in the degrees of freedom whose shapes are the rows of T. */
    void add(double[][] own, double[][] shapes) {
        if (!Matrices.isZero(own)) {
            left.addAll(Arrays.asList(shapes));
            right.addAll(Arrays.asList(Matrices.times(own, shapes)));
        }
    }

    double[][] sum() {
        double[][] sum = Matrices.copy(start);
        if (!left.isEmpty()) {
            double[][] shapes = Matrices.transpose(left.toArray(double[][]::new), start.length);
            Matrices.addProduct(sum, shapes, right.toArray(double[][]::new), start.length);
        }
        return sum;
    }
}
