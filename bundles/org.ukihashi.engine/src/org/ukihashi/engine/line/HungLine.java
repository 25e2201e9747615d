package org.ukihashi.engine.line;

import java.util.Arrays;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.mooring.Catenary;
import org.ukihashi.engine.mooring.LineLaw;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.RigidMotion;

/**
 * A line as it is laid, with everything that its solvers need.
 *
 * @param channel the name of its tension at the fairlead
 */
public record HungLine(LineLaw.Placement placement, LineMesh mesh, LineWater water, double gravity, String channel) {
    /** Far enough below for no line to reach, m. */
    private static final double NO_BED = -1e9;

    LineReadings readings() {
        return new LineReadings(placement.name(), channel, mesh);
    }

    /** How far the fairlead moves with the six degrees of freedom of its node: [X, Y, Z][degree of freedom]. */
    double[][] toFairlead() {
        return Arrays.copyOf(RigidMotion.shift(placement.arm()), 3);
    }

    /** The same line with its fairlead moved, m. */
    LineLaw.Placement moved(double[] by) {
        double[] chord = Matrices.plus(placement.chord(), -1, by);
        if (chord[2] >= 0 && placement.line().seabed()) {
            throw new AnalysisException("the fairlead of line '" + placement.name() + "' has reached the seabed");
        }
        return new LineLaw.Placement(
                placement.name(),
                placement.line(),
                placement.arm(),
                chord,
                placement.armTurns(),
                placement.surface() - by[2]);
    }

    /** Its nodes on the catenary with the fairlead moved, m from where that was: [node][X, Y, Z]. */
    double[][] points(double[] by) {
        LineLaw.Placement moved = moved(by);
        return Arrays.stream(mesh.hung(moved, moved.atRest()))
                .map(point -> Matrices.plus(point, 1, by))
                .toArray(double[][]::new);
    }

    /** The lumped masses at rest in a current in m/s, with the fairlead moved. They differ a little from the catenary. */
    LineState settled(double[] by, double[] current, CodePath path) {
        // The bed lies so that the line, which sinks into it, is level with its anchor.
        var state = new LineState(
                mesh,
                points(by),
                placement.line().seabed() ? placement.chord()[2] + mesh.sinking : NO_BED,
                placement.surface(),
                LineKernel.of(path));
        Catenary catenary = moved(by).atRest();
        double length = mesh.reach[mesh.count];
        double string = Math.PI
                * Math.sqrt(catenary.horizontal()
                        / (length * Arrays.stream(mesh.mass[0]).sum()));
        state.settle(Math.max(string, 0.5 * Math.sqrt(gravity / length)), current);
        return state;
    }

    /** What the current adds to the steady force on the fairlead at zero displacement, N. */
    double[] currentForce() {
        double[] zero = new double[3];
        double[] flowing = new double[3];
        double[] still = new double[3];
        if (Matrices.peak(water.current()) > 0) {
            settled(zero, water.current(), CodePath.TUNED).forceOnFairlead(zero, flowing);
            settled(zero, zero, CodePath.TUNED).forceOnFairlead(zero, still);
        }
        return Matrices.plus(flowing, -1, still);
    }
}
