package org.ukihashi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.extremes.Gumbel;
import org.ukihashi.engine.extremes.Upcrossings;
import org.ukihashi.engine.extremes.WaveClimate;

/** Extreme values against closed forms and sampling. */
class ExtremesTest {
    /** Samples of a known law, drawn here by inverting it. */
    @Test
    void gumbelIsUnbiasedAndItsIntervalCoversAsOftenAsItSays() {
        var random = new Random(5);
        double truth = 10 - 2 * Math.log(-Math.log(0.9));
        double[] margins = Gumbel.margins(8, 0.9, 0.9);
        int trials = 20_000;
        double mean = 0;
        int[] misses = new int[2];
        for (int trial = 0; trial < trials; trial++) {
            Gumbel fit = Gumbel.fit(
                    random.doubles(8).map(u -> 10 - 2 * Math.log(-Math.log(u))).toArray());
            mean += fit.quantile(0.9) / trials;
            misses[0] += truth < fit.quantile(0.9) + margins[0] * fit.scale() ? 1 : 0;
            misses[1] += truth > fit.quantile(0.9) + margins[1] * fit.scale() ? 1 : 0;
        }
        assertEquals(truth, mean, 0.05);
        assertEquals(0.05, (double) misses[0] / trials, 0.007);
        assertEquals(0.05, (double) misses[1] / trials, 0.007);
    }

    /** With σ = 2 and √2, and u = exp(−x²/8), the count is 100 u + 20000 u², which is 1 at u = 0.005. */
    @Test
    void crossingsOfSeveralStatesAdd() {
        var states = new Upcrossings(
                new double[] {3, 3, 0}, new double[] {2, Math.sqrt(2), 0}, new double[] {100, 20_000, 0});
        assertEquals(3 + Math.sqrt(-8 * Math.log(0.005)), states.level(1), 1e-7);
        assertEquals(1, states.governing(8));
        assertEquals(0, states.governing(11));
        assertEquals(4, new Upcrossings(new double[] {1, 4}, new double[2], new double[2]).level(1));
    }

    /** Φ(−4) is 3.16712e-5. The top is Weibull's quantile at the median period, and the side the median height. */
    @Test
    void theContourPassesThroughTheKnownQuantiles() {
        var law = new WaveClimate(2, 1.5, 0.5, new double[] {1, 0.5, 0.5}, new double[] {0.05, 0.1, -0.5});
        double top = 0.5 + 2 * Math.pow(-Math.log(3.16712e-5), 1 / 1.5);
        assertEquals(top, law.contour(3.16712e-5, 0).height(), 1e-5);
        assertEquals(
                Math.exp(1 + 0.5 * Math.sqrt(top)), law.contour(3.16712e-5, 0).period(), 1e-4);
        double median = 0.5 + 2 * Math.pow(Math.log(2), 1 / 1.5);
        assertEquals(
                Math.exp(1 + 0.5 * Math.sqrt(median) + 4 * (0.05 + 0.1 * Math.exp(-0.5 * median))),
                law.contour(3.16712e-5, Math.PI / 2).period(),
                1e-4);
    }

    @Test
    void aFitToSampledSeasGivesTheirLawsContour() {
        var law = new WaveClimate(2, 1.5, 0.5, new double[] {1, 0.5, 0.5}, new double[] {0.05, 0.1, -0.5});
        var random = new Random(1);
        List<WaveClimate.Point> seas = random.doubles(200_000)
                .map(u -> 0.5 + 2 * Math.pow(-Math.log(u), 1 / 1.5))
                .mapToObj(h -> new WaveClimate.Point(
                        Math.rint(5 * h) / 5,
                        Math.exp(1 + 0.5 * Math.sqrt(h) + random.nextGaussian() * (0.05 + 0.1 * Math.exp(-0.5 * h)))))
                .toList();
        WaveClimate fitted = WaveClimate.fit(
                seas, DoubleStream.generate(() -> 1).limit(seas.size()).toArray());
        for (double angle : new double[] {-1, 0, 0.5, 1.2}) {
            assertEquals(
                    1,
                    fitted.contour(1e-5, angle).height()
                            / law.contour(1e-5, angle).height(),
                    0.02);
            assertEquals(
                    1,
                    fitted.contour(1e-5, angle).period()
                            / law.contour(1e-5, angle).period(),
                    0.03);
        }
        assertThrows(InputException.class, () -> WaveClimate.fit(seas.subList(0, 2), new double[] {1, 1}));
    }
}
