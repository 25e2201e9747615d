package org.ukihashi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.engine.response.RecordSummary;

/** The statistics of a record against Commons Math's, of sums that are written out here. */
class RecordSummaryTest {
    private static final int MODES = 101;
    private static final int SAMPLES = 4300;
    private static final double STEP = 0.25;

    /** The larger count of channels is formed in single precision. */
    @ParameterizedTest
    @CsvSource({"70,1e-12", "2101,3e-7"})
    void everyChannelHasTheStatisticsOfItsHistory(int count, double tolerance) {
        var noise = new Noise(5);
        double[][] record = noise.matrix(MODES, SAMPLES);
        // Two modes that nearly agree, one at rest, and one that moves little about a large mean.
        record[1] = Matrices.plus(record[0], 1e-6, record[1]);
        Arrays.fill(record[2], 0.3);
        Arrays.setAll(record[3], k -> 1e4 + record[3][k]);
        double[][] weights = noise.matrix(count, MODES);
        weights[0] = Arrays.copyOf(new double[] {1, -1}, MODES);
        weights[1] = Arrays.copyOf(new double[] {0, 0, 7}, MODES);
        weights[2] = new double[MODES];
        weights[3] = Matrices.scaled(1e60, weights[3]);
        weights[4] = Matrices.scaled(1e-60, weights[4]);
        // Equal sums are formed once.
        weights[9] = weights[6].clone();
        List<Channel> channels = Arrays.stream(weights)
                .map(own -> Channel.ofDisplacement("x", "m", own))
                .toList();

        List<ChannelStatistics> rows = RecordSummary.of(
                new ModalHistory(0, STEP, record, new double[MODES][SAMPLES], Map.of()),
                channels,
                Map.of(),
                Progress.NONE);

        assertEquals(new ChannelStatistics("x", "m", 0, 0, 0, 0, 0), rows.get(2));
        assertEquals(0, rows.get(1).std());
        assertEquals(2.1, rows.get(1).max(), 1e-15);
        IntStream.range(0, count)
                .filter(c -> c != 1 && c != 2 && (c < 40 || c % 37 == 0 || c == count - 1))
                .forEach(c -> check(weights[c], record, rows.get(c), tolerance));
    }

    private static void check(double[] weights, double[][] record, ChannelStatistics row, double tolerance) {
        double[] series = new double[SAMPLES];
        for (int m = 0; m < MODES; m++) {
            for (int k = 0; k < SAMPLES; k++) {
                series[k] += weights[m] * record[m][k];
            }
        }
        double mean = StatUtils.mean(series);
        double std = Math.sqrt(StatUtils.populationVariance(series));
        long crossings = IntStream.range(1, SAMPLES)
                .filter(k -> series[k - 1] < mean && series[k] >= mean)
                .count();
        assertEquals(mean, row.mean(), 1e-9 * std);
        assertEquals(std, row.std(), tolerance * std);
        assertEquals(StatUtils.min(series), row.min(), 1e-10 * std);
        assertEquals(StatUtils.max(series), row.max(), 1e-10 * std);
        assertEquals((SAMPLES - 1) * STEP / crossings, row.period(), 1e-12);
    }
}
