package org.ukihashi.engine.line;

import static org.ukihashi.engine.line.NodeTable.ALONG;
import static org.ukihashi.engine.line.NodeTable.AXIAL_MOBILITY;
import static org.ukihashi.engine.line.NodeTable.BED_DAMPING;
import static org.ukihashi.engine.line.NodeTable.BED_STIFFNESS;
import static org.ukihashi.engine.line.NodeTable.COLUMNS;
import static org.ukihashi.engine.line.NodeTable.DAMPING;
import static org.ukihashi.engine.line.NodeTable.DRAG;
import static org.ukihashi.engine.line.NodeTable.DRAG_ACROSS;
import static org.ukihashi.engine.line.NodeTable.DRAG_ALONG;
import static org.ukihashi.engine.line.NodeTable.FLOW;
import static org.ukihashi.engine.line.NodeTable.GIVEN;
import static org.ukihashi.engine.line.NodeTable.LENGTH;
import static org.ukihashi.engine.line.NodeTable.MOBILITY;
import static org.ukihashi.engine.line.NodeTable.POSITION;
import static org.ukihashi.engine.line.NodeTable.STIFFNESS;
import static org.ukihashi.engine.line.NodeTable.TANGENT;
import static org.ukihashi.engine.line.NodeTable.TENSION;
import static org.ukihashi.engine.line.NodeTable.VELOCITY;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The sub-step with the Vector API, one row of the {@link NodeTable} at a time. Each loop is a method of its own and calls no helper,
 * because the compiler keeps vectors in registers only where it can inline everything.
 *
 * <p>The nodes that follow the last row are those of the first, one lane on. Beyond the two ends of the line that reads another column, which
 * does no harm: the last place has no element, and the fairlead does not move by itself.
 */
final class VectorLineKernel implements LineKernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int ROW = COLUMNS * LANES;

    private long moves;

    private VectorLineKernel() {}

    static LineKernel create() {
        return new VectorLineKernel();
    }

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public void pull(LineState line) {
        double[] a = line.nodes.values;
        for (int i = a.length - ROW, next = 1; i >= 0; next = i, i -= ROW) {
            DoubleVector dx = DoubleVector.fromArray(SPECIES, a, next + POSITION * LANES)
                    .sub(DoubleVector.fromArray(SPECIES, a, i + POSITION * LANES));
            DoubleVector dy = DoubleVector.fromArray(SPECIES, a, next + (POSITION + 1) * LANES)
                    .sub(DoubleVector.fromArray(SPECIES, a, i + (POSITION + 1) * LANES));
            DoubleVector dz = DoubleVector.fromArray(SPECIES, a, next + (POSITION + 2) * LANES)
                    .sub(DoubleVector.fromArray(SPECIES, a, i + (POSITION + 2) * LANES));
            DoubleVector length = dx.fma(dx, dy.fma(dy, dz.mul(dz).add(TINY))).sqrt();
            DoubleVector inverse = DoubleVector.broadcast(SPECIES, 1.0).div(length);
            DoubleVector vx = DoubleVector.fromArray(SPECIES, a, next + VELOCITY * LANES)
                    .sub(DoubleVector.fromArray(SPECIES, a, i + VELOCITY * LANES));
            DoubleVector vy = DoubleVector.fromArray(SPECIES, a, next + (VELOCITY + 1) * LANES)
                    .sub(DoubleVector.fromArray(SPECIES, a, i + (VELOCITY + 1) * LANES));
            DoubleVector vz = DoubleVector.fromArray(SPECIES, a, next + (VELOCITY + 2) * LANES)
                    .sub(DoubleVector.fromArray(SPECIES, a, i + (VELOCITY + 2) * LANES));
            DoubleVector viscous =
                    vx.fma(dx, vy.fma(dy, vz.mul(dz))).mul(DoubleVector.fromArray(SPECIES, a, i + DAMPING * LANES));
            DoubleVector stretch = length.sub(DoubleVector.fromArray(SPECIES, a, i + LENGTH * LANES));
            DoubleVector elastic = stretch.add(stretch.abs())
                    .mul(DoubleVector.fromArray(SPECIES, a, i + STIFFNESS * LANES)
                            .mul(0.5));
            viscous.fma(inverse, elastic).intoArray(a, i + TENSION * LANES);
            dx.mul(inverse).intoArray(a, i + TANGENT * LANES);
            dy.mul(inverse).intoArray(a, i + (TANGENT + 1) * LANES);
            dz.mul(inverse).intoArray(a, i + (TANGENT + 2) * LANES);
        }
    }

    @Override
    public void move(LineState line, double step) {
        if (moves++ % line.mesh.dragSteps == 0) {
            drag(line.nodes.values);
        }
        advance(line.nodes.values, line.bed, step);
    }

    private static void drag(double[] a) {
        for (int i = 0, before = a.length - ROW - 1; i < a.length; before = i, i += ROW) {
            DoubleVector qx = DoubleVector.fromArray(SPECIES, a, i + TANGENT * LANES)
                    .add(DoubleVector.fromArray(SPECIES, a, before + TANGENT * LANES))
                    .mul(0.5);
            DoubleVector qy = DoubleVector.fromArray(SPECIES, a, i + (TANGENT + 1) * LANES)
                    .add(DoubleVector.fromArray(SPECIES, a, before + (TANGENT + 1) * LANES))
                    .mul(0.5);
            DoubleVector qz = DoubleVector.fromArray(SPECIES, a, i + (TANGENT + 2) * LANES)
                    .add(DoubleVector.fromArray(SPECIES, a, before + (TANGENT + 2) * LANES))
                    .mul(0.5);
            DoubleVector rx = DoubleVector.fromArray(SPECIES, a, i + FLOW * LANES)
                    .sub(DoubleVector.fromArray(SPECIES, a, i + VELOCITY * LANES));
            DoubleVector ry = DoubleVector.fromArray(SPECIES, a, i + (FLOW + 1) * LANES)
                    .sub(DoubleVector.fromArray(SPECIES, a, i + (VELOCITY + 1) * LANES));
            DoubleVector rz = DoubleVector.fromArray(SPECIES, a, i + (FLOW + 2) * LANES)
                    .sub(DoubleVector.fromArray(SPECIES, a, i + (VELOCITY + 2) * LANES));
            DoubleVector axial = rx.fma(qx, ry.fma(qy, rz.mul(qz)));
            DoubleVector nx = rx.sub(axial.mul(qx));
            DoubleVector ny = ry.sub(axial.mul(qy));
            DoubleVector nz = rz.sub(axial.mul(qz));
            DoubleVector across = nx.fma(nx, ny.fma(ny, nz.mul(nz)))
                    .sqrt()
                    .mul(DoubleVector.fromArray(SPECIES, a, i + DRAG_ACROSS * LANES));
            DoubleVector lengthwise =
                    axial.abs().mul(axial).mul(DoubleVector.fromArray(SPECIES, a, i + DRAG_ALONG * LANES));
            qx.intoArray(a, i + ALONG * LANES);
            across.fma(nx, lengthwise.mul(qx)).intoArray(a, i + DRAG * LANES);
            qy.intoArray(a, i + (ALONG + 1) * LANES);
            across.fma(ny, lengthwise.mul(qy)).intoArray(a, i + (DRAG + 1) * LANES);
            qz.intoArray(a, i + (ALONG + 2) * LANES);
            across.fma(nz, lengthwise.mul(qz)).intoArray(a, i + (DRAG + 2) * LANES);
        }
    }

    private static void advance(double[] a, double bed, double step) {
        DoubleVector steps = DoubleVector.broadcast(SPECIES, step);
        for (int i = 0, before = a.length - ROW - 1; i < a.length; before = i, i += ROW) {
            DoubleVector z = DoubleVector.fromArray(SPECIES, a, i + (POSITION + 2) * LANES);
            DoubleVector vz = DoubleVector.fromArray(SPECIES, a, i + (VELOCITY + 2) * LANES);
            DoubleVector spring = DoubleVector.broadcast(SPECIES, bed)
                    .sub(z)
                    .mul(DoubleVector.fromArray(SPECIES, a, i + BED_STIFFNESS * LANES));
            DoubleVector damped = spring.sub(vz.mul(DoubleVector.fromArray(SPECIES, a, i + BED_DAMPING * LANES)));
            DoubleVector onset = spring.mul(ONSET);
            // Twice the lesser of the two, and then four times its positive part. Java's min and max are several times
            // slower.
            DoubleVector lesser = damped.add(onset).sub(damped.sub(onset).abs());
            DoubleVector push = lesser.add(lesser.abs()).mul(0.25);
            DoubleVector below = DoubleVector.fromArray(SPECIES, a, i + TENSION * LANES);
            DoubleVector above =
                    DoubleVector.fromArray(SPECIES, a, before + TENSION * LANES).neg();
            DoubleVector fx = below.fma(
                    DoubleVector.fromArray(SPECIES, a, i + TANGENT * LANES),
                    above.fma(
                            DoubleVector.fromArray(SPECIES, a, before + TANGENT * LANES),
                            DoubleVector.fromArray(SPECIES, a, i + DRAG * LANES)
                                    .add(DoubleVector.fromArray(SPECIES, a, i + GIVEN * LANES))));
            DoubleVector fy = below.fma(
                    DoubleVector.fromArray(SPECIES, a, i + (TANGENT + 1) * LANES),
                    above.fma(
                            DoubleVector.fromArray(SPECIES, a, before + (TANGENT + 1) * LANES),
                            DoubleVector.fromArray(SPECIES, a, i + (DRAG + 1) * LANES)
                                    .add(DoubleVector.fromArray(SPECIES, a, i + (GIVEN + 1) * LANES))));
            DoubleVector fz = below.fma(
                    DoubleVector.fromArray(SPECIES, a, i + (TANGENT + 2) * LANES),
                    above.fma(
                            DoubleVector.fromArray(SPECIES, a, before + (TANGENT + 2) * LANES),
                            DoubleVector.fromArray(SPECIES, a, i + (DRAG + 2) * LANES)
                                    .add(DoubleVector.fromArray(SPECIES, a, i + (GIVEN + 2) * LANES))
                                    .add(push)));
            DoubleVector qx = DoubleVector.fromArray(SPECIES, a, i + ALONG * LANES);
            DoubleVector qy = DoubleVector.fromArray(SPECIES, a, i + (ALONG + 1) * LANES);
            DoubleVector qz = DoubleVector.fromArray(SPECIES, a, i + (ALONG + 2) * LANES);
            DoubleVector mobility =
                    DoubleVector.fromArray(SPECIES, a, i + MOBILITY * LANES).mul(steps);
            DoubleVector more = fx.fma(qx, fy.fma(qy, fz.mul(qz)))
                    .mul(DoubleVector.fromArray(SPECIES, a, i + AXIAL_MOBILITY * LANES)
                            .mul(steps));
            DoubleVector ux = more.fma(qx, mobility.fma(fx, DoubleVector.fromArray(SPECIES, a, i + VELOCITY * LANES)));
            ux.intoArray(a, i + VELOCITY * LANES);
            ux.fma(steps, DoubleVector.fromArray(SPECIES, a, i + POSITION * LANES))
                    .intoArray(a, i + POSITION * LANES);
            DoubleVector uy =
                    more.fma(qy, mobility.fma(fy, DoubleVector.fromArray(SPECIES, a, i + (VELOCITY + 1) * LANES)));
            uy.intoArray(a, i + (VELOCITY + 1) * LANES);
            uy.fma(steps, DoubleVector.fromArray(SPECIES, a, i + (POSITION + 1) * LANES))
                    .intoArray(a, i + (POSITION + 1) * LANES);
            DoubleVector uz = more.fma(qz, mobility.fma(fz, vz));
            uz.intoArray(a, i + (VELOCITY + 2) * LANES);
            uz.fma(steps, z).intoArray(a, i + (POSITION + 2) * LANES);
        }
    }
}
