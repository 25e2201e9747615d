package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.testing.TestData;

/**
 * Simulations of the pinned girder with fitted flutter derivatives. The references are the spectral case, which takes the derivatives
 * themselves, and the flutter speeds of aeroelastic/expected_girder.csv.
 */
class FlutterInTimeTest {
    private static final int ELEMENTS = 20;
    private static final List<String> CHANNELS = List.of(
            "z.mid",
            "theta.mid",
            "z.quarter",
            "theta.quarter",
            "z_acceleration.quarter",
            "element.1.a.My",
            "z_windward_edge.mid");

    @TempDir
    Path folder;

    /** The sway is slow and lightly damped, and scatters most from seed to seed, so a deck with drag takes more seeds. */
    @ParameterizedTest
    @CsvSource({
        "girder-plate,25,6",
        "girder-plate,80,6",
        "girder-measured,15,12",
        "girder-measured,25,12",
        "girder-measured,50,30",
        "girder-measured,75,30"
    })
    void simulatedDeviationsAgreeWithTheSpectralOnes(String name, double speed, int seeds) {
        DeckModel model = DeckModel.girder(folder, name, ELEMENTS);
        CaseResult spectral = model.run(speed, "analysis='spectral'");
        List<CaseResult> runs = IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> model.run(speed, "analysis='time' startUp='600' duration='3600' seed='" + seed + "'"))
                .toList();
        Map<String, Double> differences = new TreeMap<>();
        // The plate has no drag, and so does not sway.
        Stream.concat(CHANNELS.stream(), Stream.of("y.mid", "y.quarter").filter(channel -> !name.endsWith("plate")))
                .forEach(channel -> differences.put(
                        channel,
                        Math.sqrt(runs.stream()
                                                .mapToDouble(run -> Math.pow(
                                                        Models.row(run, channel).std(), 2))
                                                .average()
                                                .orElseThrow())
                                        / Models.row(spectral, channel).std()
                                - 1));

        System.out.println(name + " at " + speed + " m/s, time against frequency: " + differences);
        differences.forEach((channel, difference) -> assertEquals(0, difference, 0.05, channel));
    }

    @ParameterizedTest
    @CsvSource({"girder-plate,0.97", "girder-plate,1.03", "girder-measured,0.97", "girder-measured,1.03"})
    void aTwistDecaysBelowTheFlutterSpeedAndGrowsAboveIt(String name, double share) {
        double flutter = DeckModel.rows("expected_girder.csv").stream()
                .filter(row ->
                        row.get("case").equals(name) && row.get("quantity").equals("flutter_speed"))
                .mapToDouble(row -> TestData.number(row, "value"))
                .findFirst()
                .orElseThrow();
        CaseResult result = DeckModel.girder(folder, name, ELEMENTS)
                .analyser(
                        share * flutter,
                        "",
                        "analysis='time' duration='120'",
                        "<offset node='" + (ELEMENTS / 2 + 1) + "' dof='rx' value='0.01'/>")
                .run("c", Overrides.NONE, Progress.NONE);
        double[] twist = Models.series(result, "theta.mid");
        int quarter = twist.length / 4;
        double growth = Math.sqrt(
                StatUtils.variance(twist, 3 * quarter, quarter) / StatUtils.variance(twist, quarter, quarter));
        System.out.println(name + " at " + share + " of the flutter speed, growth in 60 s: " + growth);
        assertTrue(share < 1 ? growth < 0.7 : growth > 1.4, "The twist changes by the factor " + growth);
    }

    /** The plain path keeps the forces' memory at every node, and the tuned one in modes. */
    @ParameterizedTest
    @ValueSource(strings = {"girder-plate", "girder-measured"})
    void theTunedPathFollowsThePlainOne(String name) {
        Analyser analyser = DeckModel.girder(folder, name, ELEMENTS)
                .analyser(50, DeckModel.GUSTS + " heading='70'", "analysis='time' startUp='30' duration='200'", "");
        CaseResult plain = analyser.run("c", Overrides.NONE, CodePath.PLAIN, Progress.NONE);
        CaseResult tuned = analyser.run("c", Overrides.NONE, CodePath.TUNED, Progress.NONE);
        for (String channel : CHANNELS) {
            double[] expected = Models.series(plain, channel);
            double std = Math.sqrt(StatUtils.populationVariance(expected));
            assertTrue(std > 0, channel);
            assertArrayEquals(expected, Models.series(tuned, channel), 1e-6 * std, channel);
        }
    }
}
