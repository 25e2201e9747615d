package org.ukihashi.panel.mesh;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Water;

/** Looks for what would spoil a solution: wrong normals, gaps, and panels that are too large. */
public final class MeshChecks {
    /** A wave should be this many panel sides long. */
    private static final int PANELS_PER_WAVE = 5;
    /** The share of all directions in which a panel may see through the hull. */
    private static final double LEAK = 0.02;

    private static final int SAMPLES = 300;

    private MeshChecks() {}

    /** Throws an {@link InputException} for a mesh that cannot be solved, and gives warnings about one that can. */
    public static List<String> check(Mesh mesh, Water water, double highestOmega) {
        double lowest = mesh.extreme(2, -1);
        if (lowest < -water.depth() * (1 + Mesh.FLAT)) {
            throw new InputException("the mesh reaches " + Text.number(-lowest) + " m down, and the water is "
                    + Text.number(water.depth()) + " m deep.");
        }
        for (Panel panel : mesh.panels()) {
            if (mesh.mirroredInX() && panel.centre()[0] * mesh.panels().get(0).centre()[0] <= 0
                    || mesh.mirroredInY()
                            && panel.centre()[1] * mesh.panels().get(0).centre()[1] <= 0) {
                throw new InputException(
                        "the mesh is to be mirrored, but has panels in or on both sides of that plane, as at "
                                + place(panel.centre()) + ".");
            }
        }
        checkOrientation(mesh);
        if (mesh.volume() <= 0) {
            throw new InputException(
                    "the mesh's normals point into the hull: its volume is " + Text.number(mesh.volume())
                            + " m³. List each panel's corners anticlockwise as seen from the water.");
        }
        if (lowest > -water.depth() * (1 - Mesh.FLAT)) {
            checkClosure(mesh);
        }
        double side = mesh.panels().stream()
                .filter(panel -> Arrays.stream(panel.corners()).anyMatch(corner -> corner[2] > Mesh.FLAT * lowest))
                .mapToDouble(panel -> Math.sqrt(2) * panel.radius())
                .max()
                .orElse(0);
        double wavelength = 2 * Math.PI / water.wavenumber(highestOmega);
        if (wavelength >= PANELS_PER_WAVE * side) {
            return List.of();
        }
        double wavenumber = 2 * Math.PI / (PANELS_PER_WAVE * side);
        double resolved =
                Math.sqrt(water.gravity() * wavenumber * Math.tanh(wavenumber * water.depth())) / (2 * Math.PI);
        return List.of("The panels at the waterline, of up to " + Text.number(side, 2)
                + " m, are large for the shortest wave, of " + Text.number(wavelength, 2) + " m. Results above "
                + Text.number(resolved, 2) + " Hz are less accurate.");
    }

    /** Two panels that share an edge must run along it in opposite directions. */
    private static void checkOrientation(Mesh mesh) {
        double cell = 1e-2
                * Math.sqrt(
                        mesh.panels().stream().mapToDouble(Panel::area).min().orElseThrow());
        Set<List<Long>> edges = new HashSet<>();
        for (Panel panel : mesh.panels()) {
            double[][] corners = panel.corners();
            for (int i = 0; i < corners.length; i++) {
                List<Long> edge = DoubleStream.concat(
                                Arrays.stream(corners[i]), Arrays.stream(corners[(i + 1) % corners.length]))
                        .mapToObj(x -> Math.round(x / cell))
                        .toList();
                if (!edge.subList(0, 3).equals(edge.subList(3, 6)) && !edges.add(edge)) {
                    throw new InputException("the panel at " + place(panel.centre())
                            + " is there twice, or its normal is opposite to its neighbour's."
                            + " List each panel once, with its corners anticlockwise as seen from the water.");
                }
            }
        }
    }

    /** From any of its points, a closed hull and its image in the surface fill half of all directions. */
    private static void checkClosure(Mesh mesh) {
        List<Panel> whole = mesh.whole();
        int stride = Math.max(1, mesh.panels().size() / SAMPLES);
        double[] leaks = IntStream.range(0, mesh.panels().size() / stride)
                .parallel()
                .mapToDouble(sample -> {
                    double[] point = mesh.panels().get(sample * stride).centre();
                    double[] integrals = new double[2];
                    double angle = 0;
                    for (Panel panel : whole) {
                        for (int side = -1; side <= 1; side += 2) {
                            Rankine.integrate(panel, point[0], point[1], side * point[2], integrals);
                            angle += integrals[1];
                        }
                    }
                    return angle / (4 * Math.PI) + 0.5;
                })
                .toArray();
        if (Matrices.peak(leaks) > LEAK) {
            throw new InputException("the mesh has a gap, or a panel that faces inwards, near "
                    + place(mesh.panels()
                            .get(stride * Matrices.peakIndex(leaks))
                            .centre()) + ". The hull must be closed up to the waterline.");
        }
    }

    private static String place(double[] point) {
        return Arrays.stream(point).mapToObj(Text::number).collect(Collectors.joining(", ", "(", ") m"));
    }
}
