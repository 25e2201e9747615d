package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.model.file.ModelFile;

/**
 * The tuned simulation in wind and waves, with its gusts in modes and its condensed step. The reference is the plain path,
 * which sums cosines at every point of the girder and forms each product of the step's equation.
 */
class TunedPathTest {
    private static final List<String> CHANNELS =
            List.of("node.136.uy", "node.136.az", "node.136.rx", "node.2.uz", "mooring.C3c.force", "wind.u", "wind.w");

    @TempDir
    Path folder;

    /** The section's slopes make both damping and stiffness full matrices. */
    private Analyser gale(String settings) {
        return Analyser.of(ModelFile.load(Models.sevenSpan(
                folder,
                "<output",
                "<case name=\"c\" analysis=\"time\" moorings=\"nonlinear\" environment=\"gale\" drift=\"newman\""
                        + " duration=\"200\" startUp=\"30\" " + settings + "/><output")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "integrator=\"wilson\"", "beta=\"0.3\""})
    void windAndWavesFollowThePlainPath(String settings) {
        Analyser analyser = gale(settings);
        CaseResult plain = analyser.run("c", Overrides.NONE, CodePath.PLAIN, Progress.NONE);
        CaseResult tuned = analyser.run("c", Overrides.NONE, CodePath.TUNED, Progress.NONE);
        for (String channel : CHANNELS) {
            double[] expected = Models.series(plain, channel);
            double std = Math.sqrt(StatUtils.populationVariance(expected));
            assertTrue(std > 0, channel);
            assertArrayEquals(expected, Models.series(tuned, channel), 1e-6 * std, channel);
            assertEquals(std, Models.row(tuned, channel).std(), 1e-6 * std, channel);
        }
    }

    @Test
    void theNumberOfThreadsChangesNoDigit() throws Exception {
        Analyser analyser = gale("");
        List<List<ChannelStatistics>> summaries = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            var pool = new ForkJoinPool(threads);
            summaries.add(pool.submit(() -> analyser.run("c", Overrides.NONE, Progress.NONE))
                    .get()
                    .summary());
            pool.shutdown();
        }
        assertEquals(summaries.get(0), summaries.get(1));
    }
}
