package org.ukihashi.engine.element;

import java.util.Optional;

/** A mass matrix in global axes that joins several nodes, and has no stiffness. */
public record MassElement(int[] nodes, double[][] matrix) implements FrameElement {
    @Override
    public double[][] stiffness() {
        return new double[matrix.length][matrix.length];
    }

    @Override
    public Optional<double[][]> mass() {
        return Optional.of(matrix);
    }
}
