package org.ukihashi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Convolution;
import org.ukihashi.engine.numerics.Convolution.Entry;

/** The running convolutions against their double sum, written out here. */
class ConvolutionTest {
    private static final int STEPS = 500;

    private final Noise noise = new Noise(7);

    private List<Entry> entries(int length) {
        return List.of(
                new Entry(0, 0, noise.vector(length)),
                new Entry(0, 1, noise.vector(length)),
                new Entry(2, 1, noise.vector(length)));
    }

    /** Pushes noise through a count of convolutions in step, each for its own number of steps. */
    private void check(List<Entry> entries, Supplier<Convolution> source, int count, IntUnaryOperator steps) {
        List<Convolution> convolutions = Stream.generate(source).limit(count).toList();
        List<double[][]> inputs =
                Stream.generate(() -> noise.matrix(STEPS, 3)).limit(count).toList();
        for (int k = 0; k < STEPS; k++) {
            for (int c = 0; c < count; c++) {
                if (k < steps.applyAsInt(c)) {
                    double[] expected = {1, 2, 3};
                    double[] sum = expected.clone();
                    for (Entry entry : entries) {
                        for (int j = 0; j < entry.weights().length && j <= k; j++) {
                            expected[entry.row()] += entry.weights()[j] * inputs.get(c)[k - j][entry.column()];
                        }
                    }
                    convolutions.get(c).push(inputs.get(c)[k], sum);
                    assertArrayEquals(expected, sum, 1e-11);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "TUNED,5,1",
        "TUNED,129,1",
        "TUNED,192,2",
        "TUNED,333,1",
        "TUNED,1,6",
        "TUNED,2,6",
        "TUNED,33,6",
        "TUNED,34,7",
        "TUNED,128,6",
        "TUNED,333,38",
        "PLAIN,333,2"
    })
    void eachEqualsItsDoubleSum(CodePath path, int length, int count) {
        List<Entry> entries = entries(length);
        check(entries, Convolution.prepare(entries, 3, path), count, c -> STEPS);
    }

    @Test
    void someMayStopAndOthersStartAfterwards() {
        List<Entry> entries = entries(200);
        Supplier<Convolution> source = Convolution.prepare(entries, 3, CodePath.TUNED);
        check(entries, source, 8, c -> 100 * c);
        check(entries, source, 7, c -> STEPS);
    }
}
