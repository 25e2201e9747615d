package org.ukihashi.engine.stress;

import java.util.List;
import java.util.stream.IntStream;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.engine.response.RecordBlocks;
import org.ukihashi.engine.structure.Dof;

/** The stress of section forces that a simulation has recorded. The forces that go with an extreme are those of the same sample. */
public final class RecordedStress implements SectionStress {
    private final List<StressPoint> points;
    private final RecordBlocks record;
    private final int firstChannel;
    private final PointExtremes[] extremes;

    /** The sums of the products of the forces' deviations from their means. */
    private final double[][] products = new double[Dof.COUNT][Dof.COUNT];

    private int samples;

    private RecordedStress(List<StressPoint> points, RecordBlocks record, int firstChannel) {
        this.points = points;
        this.record = record;
        this.firstChannel = firstChannel;
        extremes = points.stream().map(PointExtremes::new).toArray(PointExtremes[]::new);
    }

    /**
     * The stress of many sections, in one pass through the record.
     *
     * @param forces the six section forces of each section in turn
     * @param points those of each section
     */
    public static List<SectionStress> of(ModalHistory history, List<Channel> forces, List<List<StressPoint>> points) {
        var record = new RecordBlocks(history, forces);
        List<RecordedStress> sections = IntStream.range(0, points.size())
                .mapToObj(s -> new RecordedStress(points.get(s), record, Dof.COUNT * s))
                .toList();
        record.scan(
                Dof.COUNT,
                (section, deviations, first, count) -> sections.get(section).add(deviations, first, count));
        return List.copyOf(sections);
    }

    private void add(double[][] deviations, int first, int count) {
        for (int i = 0; i < Dof.COUNT; i++) {
            for (int j = 0; j <= i; j++) {
                products[i][j] += Kernels.BEST.dot(deviations[i], 0, deviations[j], 0, count);
                products[j][i] = products[i][j];
            }
        }
        samples += count;
        for (PointExtremes point : extremes) {
            point.add(deviations, first, count, products);
        }
    }

    @Override
    public double[] meanForces() {
        return IntStream.range(0, Dof.COUNT)
                .mapToDouble(c -> record.mean(firstChannel + c))
                .toArray();
    }

    @Override
    public Range range(int point, int direction) {
        double[] weights = points.get(point).weights(direction);
        double mean = Matrices.dot(weights, meanForces());
        return new Range(
                mean,
                Math.sqrt(GaussianStress.variance(products, weights) / samples),
                mean - extremes[point].reach(direction, -1),
                mean + extremes[point].reach(direction, 1),
                0);
    }

    @Override
    public double[] concurrent(int point, int direction, int sign) {
        int sample = extremes[point].sample(direction, sign);
        return IntStream.range(0, Dof.COUNT)
                .mapToDouble(c -> record.at(firstChannel + c, sample))
                .toArray();
    }
}
