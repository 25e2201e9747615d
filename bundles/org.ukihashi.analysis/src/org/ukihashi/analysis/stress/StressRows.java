package org.ukihashi.analysis.stress;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.problem.Situation;
import org.ukihashi.analysis.solve.Solution;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.stress.SectionStress;
import org.ukihashi.engine.stress.StressPoint;

/**
 * The rows by which a study gets a run's stresses. Von Mises stress is the length of the vector (σ, √3 τ). A row holds the statistics of that
 * vector's component σ cos φ + √3 τ sin φ in one direction φ, in Pa. Each is linear in the section forces, so it takes them as they act together,
 * and loads can be factored and added direction by direction.
 */
public final class StressRows {
    /** The directions φ = π k / DIRECTIONS. A row's minimum stands for the opposite direction. */
    public static final int DIRECTIONS = StressPoint.DIRECTIONS;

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
        return StressedSection.of(situation).stream()
                .flatMap(section -> spots(section).stream())
                .toList();
    }

    private static List<Spot> spots(StressedSection section) {
        return section.points().stream()
                .map(point -> new Spot(
                        PREFIX + section.place() + "." + point.name(), section.beam(), section.nodes(), point.name()))
                .toList();
    }

    /** The rows of every spot of a solved case, direction by direction. They are totals, with the permanent state. */
    public static List<ChannelStatistics> of(Solution solution) {
        CaseStress stress = CaseStress.of(solution);
        return IntStream.range(0, stress.sections().size())
                .parallel()
                .boxed()
                .flatMap(s ->
                        rows(spots(stress.sections().get(s)), stress.stresses().get(s)))
                .toList();
    }

    private static Stream<ChannelStatistics> rows(List<Spot> spots, SectionStress stress) {
        return IntStream.range(0, spots.size() * DIRECTIONS).mapToObj(i -> {
            SectionStress.Range range = stress.range(i / DIRECTIONS, i % DIRECTIONS);
            return new ChannelStatistics(
                    spots.get(i / DIRECTIONS).row(i % DIRECTIONS),
                    "Pa",
                    range.mean(),
                    range.std(),
                    range.min(),
                    range.max(),
                    range.period());
        });
    }
}
