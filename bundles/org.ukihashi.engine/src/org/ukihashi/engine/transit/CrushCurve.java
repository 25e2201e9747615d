package org.ukihashi.engine.transit;

import java.util.stream.IntStream;

/**
 * The force between a ship's bow and the structure. It follows a curve while the bow is crushed, unloads and reloads elastically,
 * and never pulls: F = max(0, min(k (δ − δp), curve(δ))), where δp is the permanent indentation so far.
 *
 * @param indentations m, rising from 0
 * @param forces N at each indentation, from 0; the curve goes on along its last slope
 * @param unloading the stiffness k, N/m
 */
public record CrushCurve(double[] indentations, double[] forces, double unloading) {
    /** The force in N, positive in compression, at an indentation in m of a bow that has the given permanent one. */
    public double force(double indentation, double permanent) {
        int piece = 0;
        while (piece < indentations.length - 2 && indentation > indentations[piece + 1]) {
            piece++;
        }
        double crushing = forces[piece] + slope(piece) * (indentation - indentations[piece]);
        return Math.max(0, Math.min(unloading * (indentation - permanent), crushing));
    }

    private double slope(int piece) {
        return (forces[piece + 1] - forces[piece]) / (indentations[piece + 1] - indentations[piece]);
    }

    /** The greatest slope of the curve, N/m. */
    public double steepest() {
        return IntStream.range(0, indentations.length - 1)
                .mapToDouble(this::slope)
                .max()
                .orElseThrow();
    }

    /** The indentation of the last point, m. */
    public double end() {
        return indentations[indentations.length - 1];
    }

    /** The energy that the bow gives back when it unloads from a force in N, J. */
    public double elasticEnergy(double force) {
        return force * force / (2 * unloading);
    }
}
