package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.solve.Equilibrium;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.aeroelastic.Root;
import org.ukihashi.engine.aeroelastic.Stability;
import org.ukihashi.engine.aeroelastic.StabilitySearch;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.DerivativeSource;
import org.ukihashi.model.WindSection;
import org.ukihashi.model.file.ModelFile;

/** The search in groups of modes against the same equations with all modes at once, on a floating bridge with flat-plate derivatives. */
class StabilitySearchTest {
    @TempDir
    Path folder;

    @Test
    void groupsOfModesGiveWhatAllModesGive() {
        Bridge bridge = ModelFile.load(Models.sevenSpan(
                folder,
                "<output",
                "<case name=\"f\" analysis=\"flutter\" moorings=\"linear\" environment=\"gale\"/><output"));
        WindSection section = bridge.getWindSections().get(0);
        section.setDerivatives(DerivativeSource.FLAT_PLATE);
        Equilibrium still =
                Equilibrium.of(Analyser.of(bridge).problem("f", Overrides.NONE, Progress.NONE), Optional.empty());
        double[] speeds =
                IntStream.rangeClosed(0, 40).mapToDouble(k -> 15.0 * k).toArray();
        IntFunction<Stability> search = group -> new StabilitySearch(
                        still.linear(),
                        still.modes(),
                        still.problem().forces().wind().orElseThrow().onBridge(),
                        group)
                .through(speeds, List.of(), Progress.NONE);
        assertTrue(still.modes().size() > 32, "modes: " + still.modes().size());
        Stability whole = search.apply(still.modes().size());
        Stability grouped = search.apply(8);
        assertEquals(List.of(), whole.lost());
        assertEquals(
                1,
                grouped.flutter().orElseThrow().root().speed()
                        / whole.flutter().orElseThrow().root().speed(),
                0.005);
        for (int m = 0; m < still.modes().size(); m++) {
            Root exact = whole.branches().get(m).get(2);
            assertEquals(
                    exact.damping(),
                    grouped.branches().get(m).get(2).damping(),
                    0.05 * exact.damping(),
                    "mode " + (m + 1));
        }
    }
}
