package org.ukihashi.io.nastran;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.RigidBody;
import org.ukihashi.io.ModeCollector;

/**
 * The masses of a frame model at its grids: CONM2 in the basic system, and bars and beams lumped at their ends. They
 * need not be all of its mass, since whoever uses them tests that against the modes' generalised masses.
 */
public final class MassCards {
    /** The cards that are read for their mass alone. */
    static final List<String> NAMES = List.of("CONM2", "MAT1", "PBAR", "PBEAM");

    /** A property's material, area, and non-structural mass per length. */
    private record Section(int material, double area, double extra) {}

    private record Beam(int property, int first, int second) {}

    private final Map<Integer, double[][]> concentrated = new HashMap<>();
    private final Map<Integer, Double> densities = new HashMap<>();
    private final Map<Integer, Section> sections = new HashMap<>();
    private final List<Beam> beams = new ArrayList<>();

    /** Takes a card of any name, by a function that gives its data fields from 0 as numbers, or NaN for other text. */
    void add(String name, IntToDoubleFunction field) {
        IntFunction<Integer> whole = index -> (int) field.applyAsDouble(index);
        switch (name) {
            case "CONM2" -> {
                if (field.applyAsDouble(2) == 0) {
                    add(
                            concentrated,
                            whole.apply(1),
                            matrix(IntStream.range(0, 14).mapToDouble(field).toArray()));
                }
            }
            case "MAT1" -> densities.put(whole.apply(0), field.applyAsDouble(4));
            case "PBAR", "PBEAM" ->
                sections.put(
                        whole.apply(0),
                        new Section(
                                whole.apply(1),
                                field.applyAsDouble(2),
                                field.applyAsDouble(name.equals("PBAR") ? 6 : 7)));
            case "CBAR", "CBEAM" ->
                beams.add(new Beam(whole.apply(whole.apply(1) == 0 ? 0 : 1), whole.apply(2), whole.apply(3)));
            default -> {
                // Other cards carry no mass that is counted here.
            }
        }
    }

    /** A CONM2 about its grid. Its products of inertia enter the matrix with a minus sign. */
    public static double[][] matrix(double[] f) {
        double[][] matrix =
                RigidBody.massMatrix(f[3], new double[] {f[4], f[5], f[6]}, new double[] {f[8], f[10], f[13]});
        double[][] products = {{0, f[9], f[11]}, {f[9], 0, f[12]}, {f[11], f[12], 0}};
        for (int i = 0; i < 9; i++) {
            matrix[3 + i / 3][3 + i % 3] -= products[i / 3][i % 3];
        }
        return matrix;
    }

    private static void add(Map<Integer, double[][]> masses, int grid, double[][] matrix) {
        double[][] sum = masses.computeIfAbsent(grid, key -> new double[Dof.COUNT][Dof.COUNT]);
        for (int i = 0; i < Dof.COUNT * Dof.COUNT; i++) {
            sum[i / Dof.COUNT][i % Dof.COUNT] += matrix[i / Dof.COUNT][i % Dof.COUNT];
        }
    }

    /** Hands over the masses, given the positions of the grids that exist. */
    void copyTo(ModeCollector into, IntFunction<Optional<Vector3D>> positions) {
        Map<Integer, double[][]> masses = new HashMap<>();
        concentrated.forEach((grid, matrix) -> add(masses, grid, matrix));
        for (Beam beam : beams) {
            Section section = sections.getOrDefault(beam.property(), new Section(0, 0, 0));
            double length = positions
                    .apply(beam.first())
                    .flatMap(a -> positions.apply(beam.second()).map(a::distance))
                    .orElse(0.0);
            double half =
                    (densities.getOrDefault(section.material(), 0.0) * section.area() + section.extra()) * length / 2;
            if (half != 0) {
                IntStream.of(beam.first(), beam.second())
                        .forEach(grid -> add(masses, grid, RigidBody.massMatrix(half, new double[3], new double[3])));
            }
        }
        masses.forEach(into::putMass);
    }

    int size() {
        return concentrated.size() + densities.size() + sections.size() + beams.size();
    }
}
