package org.ukihashi.analysis.stress;

import java.util.List;
import org.ukihashi.analysis.problem.Situation;

/**
 * The rows by which a study gets a run's stresses. Von Mises stress is the length of the vector (σ, √3 τ). A row holds the statistics of that
 * vector's component σ cos φ + √3 τ sin φ in one direction φ, in Pa. Each is linear in the section forces, so it takes them as they act together,
 * and loads can be factored and added direction by direction.
 */
public final class StressRows {
    /** The directions φ = π k / DIRECTIONS. A row's minimum stands for the opposite direction. */
    public static final int DIRECTIONS = 8;

    /** What all these rows start with. A measure asks for them with the pattern {@code stress.*}. */
    public static final String PREFIX = "stress.";

    /**
     * One stress point at one end of one element.
     *
     * @param name what its rows start with
     * @param beam the number of its beam
     * @param nodes the element's two nodes, that at this end first
     * @param point the name of the point in its section
     */
    public record Spot(String name, int beam, int[] nodes, String point) {
        /** The name of the row of the direction with the given index. */
        public String row(int direction) {
            return name + "." + direction;
        }
    }

    private StressRows() {}

    /** Every spot of a structure; none if it is no frame, or no section has stress points. */
    public static List<Spot> spots(Situation situation) {
        throw new UnsupportedOperationException();
    }
}
