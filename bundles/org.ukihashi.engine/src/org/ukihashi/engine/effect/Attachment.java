package org.ukihashi.engine.effect;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.engine.structure.RigidMotion;

/**
 * The degrees of freedom on which an effect acts, as combinations of the structure's modes.
 *
 * @param rows [degree of freedom][mode]; must not be changed
 */
public record Attachment(double[][] rows) {
    /** For an effect that only observes the sea. */
    public static final Attachment NONE = new Attachment(new double[0][]);

    /** The six degrees of freedom of a node that the basis has, in global axes. */
    public static Attachment node(ModalBasis basis, int node) {
        return new Attachment(
                Matrices.transpose(Objects.requireNonNull(basis.shapes().get(node)), Dof.COUNT));
    }

    /** Several attachments, one after the other. */
    public static Attachment joined(List<Attachment> parts) {
        return new Attachment(
                parts.stream().flatMap(part -> Arrays.stream(part.rows)).toArray(double[][]::new));
    }

    public int size() {
        return rows.length;
    }

    /** Of six degrees of freedom: those of a point at the given offset in m, rigidly linked with small rotations. */
    public Attachment shifted(double[] offset) {
        return new Attachment(Matrices.times(RigidMotion.shift(offset), rows));
    }

    /** Of six degrees of freedom: the same in axes turned anticlockwise about Z by the angle in rad. */
    public Attachment turned(double angle) {
        return new Attachment(Matrices.times(RigidMotion.turn(angle), rows));
    }

    /** The one degree of freedom Σ weights[i] x[i]. */
    public Attachment along(double[] weights) {
        return new Attachment(new double[][] {Matrices.times(weights, rows)});
    }

    /** Of six degrees of freedom: the translations. */
    public Attachment translations() {
        return new Attachment(Arrays.copyOf(rows, 3));
    }
}
