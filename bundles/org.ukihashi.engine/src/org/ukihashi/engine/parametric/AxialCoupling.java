package org.ukihashi.engine.parametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.numerics.Eigenpairs;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.ModalBasis;

/**
 * How a frame's modes give its beams tension, and how that tension stiffens the modes. A tension N adds N ∫(v′² + w′²) dx to a shape's
 * stiffness. That integral is held as a sum of squares, so no matrix is kept for each beam. The arrays must not be changed.
 *
 * @param tensions [beam][mode], the mean tension in N per modal coordinate
 * @param slopes [term][mode]; the squares of a beam's terms add up to the integral, m
 * @param beams the index of the beam of each term
 */
public record AxialCoupling(double[][] tensions, double[][] slopes, int[] beams) {
    /** An eigenvalue of a beam's geometric stiffness below this share of the greatest is that of a motion with no slope. */
    private static final double ROUNDING = 1e-11;

    /** That of a frame in its modes. */
    public static AxialCoupling of(BeamSections frame, ModalBasis basis) {
        List<double[]> slopes = new ArrayList<>();
        IntStream.Builder beams = IntStream.builder();
        for (int b = 0; b < frame.frame().beams().size(); b++) {
            Frame.Spring unit = frame.geometricStiffness(b, 1);
            double[][] ends = Attachment.joined(Arrays.stream(unit.nodes())
                            .mapToObj(node -> Attachment.node(basis, node))
                            .toList())
                    .rows();
            Eigenpairs terms = Eigenpairs.of(Matrices.symmetric(unit.stiffness()));
            for (int t = 0; t < terms.values().length; t++) {
                if (terms.values()[t] > ROUNDING * Matrices.peak(terms.values())) {
                    slopes.add(Matrices.times(Matrices.scaled(Math.sqrt(terms.values()[t]), terms.vectors()[t]), ends));
                    beams.add(b);
                }
            }
        }
        Map<List<Double>, double[][]> forces = new HashMap<>();
        basis.sectionForces()
                .forEach(section ->
                        forces.put(List.of((double) section.element(), section.station()), section.values()));
        // Where two elements meet, the basis holds the forces of the first, so each element's own are those at its
        // second end.
        double[][] tensions = frame.frame().beams().stream()
                .map(beam -> Objects.requireNonNull(forces.get(List.of((double) beam.id(), beam.stations()[1]))))
                .map(values -> Arrays.stream(values).mapToDouble(six -> six[0]).toArray())
                .toArray(double[][]::new);
        return new AxialCoupling(
                tensions, slopes.toArray(double[][]::new), beams.build().toArray());
    }

    /** The stiffness φᵀ Kg φ that a unit tension in each beam adds to each shape, as [shape][beam], for shapes as [shape][mode]. */
    public double[][] stiffening(double[][] shapes) {
        double[][] stiffening = new double[shapes.length][tensions.length];
        if (shapes.length > 0 && slopes.length > 0) {
            double[][] terms = Matrices.times(shapes, Matrices.transpose(slopes, shapes[0].length));
            for (int s = 0; s < shapes.length; s++) {
                for (int t = 0; t < beams.length; t++) {
                    stiffening[s][beams[t]] += terms[s][t] * terms[s][t];
                }
            }
        }
        return stiffening;
    }
}
