package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.TestData;

/** The example flutter/girder.ukihashi, which is a frame, against the case girder-plate of the reference aeroelastic/expected_girder.csv. */
class FlutterExampleTest {
    private static final Path EXAMPLE = TestData.checkout("examples/flutter/girder.ukihashi");
    private static final Map<String, String> CHANNELS = Map.of(
            "sd.z.mid",
            "mid.heave",
            "sd.theta.mid",
            "mid.twist",
            "sd.z.quarter",
            "node.2.uz",
            "sd.theta.quarter",
            "node.2.rx",
            "sd.z_acceleration.quarter",
            "node.2.az",
            "sd.z_windward_edge.mid",
            "mid.edge",
            "sd.vertical_moment.quarter",
            "element.2.a.My");

    private final Analyser example = Analyser.of(ModelFile.load(EXAMPLE));
    private final Map<String, CaseResult> results = new HashMap<>();

    private CaseResult run(String name, double speed) {
        return results.computeIfAbsent(name + speed, key -> {
            CaseResult result = example.run(
                    name,
                    speed > 0 ? Overrides.NONE.with(Overrides.Quantity.WIND, speed) : Overrides.NONE,
                    Progress.NONE);
            assertEquals(List.of(), result.warnings(), key);
            return result;
        });
    }

    @Test
    void itGivesTheReferenceWithNoWarning() {
        ReferenceRows.assertMet("expected_girder.csv", "girder-plate", (quantity, speed) -> {
            String[] name = quantity.split("\\.");
            return switch (name[0]) {
                case "sd" ->
                    Models.row(run("buffeting", speed), Objects.requireNonNull(CHANNELS.get(quantity)))
                            .std();
                // The second mode in y lies between z1 and theta1.
                case "frequency", "damping" ->
                    DeckModel.branch(
                            run("flutter", speed),
                            List.of("y1", "z1", "y2", "theta1").indexOf(name[1]) + 1,
                            speed,
                            name[0].equals("frequency"));
                default ->
                    Models.row(run("flutter", 0), quantity.replace('_', '.')).mean();
            };
        });
    }

    @Test
    void itsSimulationIsNearItsSpectralCase() {
        for (String channel : List.of("mid.heave", "mid.twist")) {
            assertEquals(
                    1,
                    Models.row(run("buffeting-time", 0), channel).std()
                            / Models.row(run("buffeting", 0), channel).std(),
                    0.05,
                    channel);
        }
    }

    /** A plate takes no force from the gusts along the wind, so the deck is given drag here. */
    @ParameterizedTest
    @CsvSource({
        "length,550,mid.heave",
        "intensity_w,0.06,mid.heave",
        "scale_w,40,mid.heave",
        "decay_w,3,mid.twist",
        "intensity_u,0.12,node.3.uy",
        "scale_u,100,node.3.uy",
        "decay_u,5,node.3.uy"
    })
    void everyVariableActs(String variable, double value, String channel, @TempDir Path folder) {
        Analyser dragged = Analyser.of(ModelFile.load(Models.put(
                folder.resolve("girder.ukihashi"),
                Models.replaced(Models.read(EXAMPLE), "liftSlope=", "drag=\"1\" liftSlope="))));
        double changed = Models.row(
                        dragged.run("buffeting", Overrides.NONE.setting(variable, value), Progress.NONE), channel)
                .std();
        double usual = Models.row(dragged.run("buffeting", Overrides.NONE, Progress.NONE), channel)
                .std();
        assertTrue(usual > 0 && Math.abs(changed / usual - 1) > 0.02, usual + " becomes " + changed);
    }
}
