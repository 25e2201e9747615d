package org.ukihashi.analysis.stress;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ukihashi.analysis.solve.Solution;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.stress.SectionStress;
import org.ukihashi.engine.stress.StressPoint;

/**
 * The extremes of stress over all points of one section.
 *
 * @param greatest the greatest normal stress
 * @param least the least normal stress, which is the greatest compression
 * @param shear the shear stress that is greatest in size
 * @param vonMises the greatest von Mises stress
 */
public record GoverningStress(
        StressedSection section, Extreme greatest, Extreme least, Extreme shear, Extreme vonMises) {
    /**
     * One extreme.
     *
     * @param value Pa
     * @param range the statistics of that stress at the point, Pa
     * @param forces the six section forces that act with it, N and N m
     */
    public record Extreme(StressPoint point, double value, SectionStress.Range range, double[] forces) {}

    /** Those of each section of a solved case. */
    public static List<GoverningStress> of(Solution solution) {
        CaseStress stress = CaseStress.of(solution);
        return IntStream.range(0, stress.sections().size())
                .parallel()
                .mapToObj(s -> of(stress.sections().get(s), stress.stresses().get(s)))
                .toList();
    }

    private static GoverningStress of(StressedSection section, SectionStress stress) {
        List<StressPoint> points = section.points();
        SectionStress.Range[][] ranges = new SectionStress.Range[points.size()][StressPoint.DIRECTIONS];
        for (int p = 0; p < ranges.length; p++) {
            int point = p;
            Arrays.setAll(ranges[p], direction -> stress.range(point, direction));
        }
        return new GoverningStress(
                section,
                linear(points, stress, ranges, 0, 1),
                linear(points, stress, ranges, 0, -1),
                larger(
                        linear(points, stress, ranges, StressPoint.OF_SHEAR, 1),
                        linear(points, stress, ranges, StressPoint.OF_SHEAR, -1)),
                IntStream.range(0, points.size())
                        .mapToObj(p -> vonMises(points.get(p), p, stress, ranges[p]))
                        .reduce(GoverningStress::larger)
                        .orElseThrow());
    }

    private static Extreme larger(Extreme first, Extreme second) {
        return Math.abs(second.value()) > Math.abs(first.value()) ? second : first;
    }

    private static int best(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(value::applyAsDouble))
                .orElseThrow();
    }

    /** The extreme of normal or of shear stress, by its direction. */
    private static Extreme linear(
            List<StressPoint> points, SectionStress stress, SectionStress.Range[][] ranges, int direction, int sign) {
        int point = best(points.size(), p -> ranges[p][direction].reach(sign));
        SectionStress.Range range = ranges[point][direction];
        double scale = direction == StressPoint.OF_SHEAR ? 1 / StressPoint.ROOT_3 : 1;
        return new Extreme(
                points.get(point),
                scale * sign * range.reach(sign),
                new SectionStress.Range(
                        scale * range.mean(),
                        scale * range.std(),
                        scale * range.min(),
                        scale * range.max(),
                        range.period()),
                stress.concurrent(point, direction, sign));
    }

    /** The von Mises stress of the forces that go with the greatest component at a point. Its spread is that of this component. */
    private static Extreme vonMises(StressPoint point, int index, SectionStress stress, SectionStress.Range[] ranges) {
        int direction = best(ranges.length, k -> Math.max(ranges[k].reach(1), ranges[k].reach(-1)));
        SectionStress.Range range = ranges[direction];
        int sign = range.reach(1) >= range.reach(-1) ? 1 : -1;
        double[] forces = stress.concurrent(index, direction, sign);
        double mean = point.vonMises(stress.meanForces());
        double value = point.vonMises(forces);
        double fall = range.reach(-sign) + sign * range.mean();
        return new Extreme(
                point,
                value,
                new SectionStress.Range(mean, range.std(), Math.max(0, mean - fall), value, range.period()),
                forces);
    }

    /** The section's rows of a case's summary: normal, shear and von Mises stress, each at the point where it is greatest in size. */
    public List<ChannelStatistics> rows() {
        return List.of(row("normal", larger(greatest, least)), row("shear", shear), row("mises", vonMises));
    }

    private ChannelStatistics row(String kind, Extreme extreme) {
        SectionStress.Range range = extreme.range();
        return new ChannelStatistics(
                "element." + section.place() + "." + kind,
                "Pa",
                range.mean(),
                range.std(),
                range.min(),
                range.max(),
                range.period());
    }
}
