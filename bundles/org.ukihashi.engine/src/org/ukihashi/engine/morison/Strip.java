package org.ukihashi.engine.morison;

import java.util.List;
import java.util.Map;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.ModalBasis;

/**
 * A short piece of a member, at which its load is taken. No array may be changed.
 *
 * @param position m
 * @param length the length that it stands for, m
 * @param low the height of that length's lower end, m
 * @param high the height of its upper end, m
 * @param normals two unit vectors across the member
 * @param weights for each of those, the motion along it as weights on the degrees of freedom of nodes
 */
public record Strip(
        double[] position,
        double length,
        double low,
        double high,
        double[][] normals,
        List<Map<Integer, double[]>> weights) {

    /** The strips' motions along their normals, two rows for each. */
    public static Attachment attachment(List<Strip> strips, ModalBasis basis) {
        return new Attachment(strips.stream()
                .flatMap(strip -> strip.weights.stream())
                .map(weights -> weights.entrySet().stream()
                        .map(node -> Matrices.times(basis.shapes().get(node.getKey()), node.getValue()))
                        .reduce((a, b) -> Matrices.plus(a, 1, b))
                        .orElseThrow())
                .toArray(double[][]::new));
    }
}
