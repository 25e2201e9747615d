package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.model.file.ModelFile;

/** What a progress bar is told. */
class ProgressTest {
    @TempDir
    Path folder;

    @Test
    void thePanelSolverHasAShareOnlyWhenItRuns() {
        Path model = Models.write(folder, """
                <site/>
                <rigidBody node="1" mass="410e3" inertia="4e6 4e6 7e6" locked="ux uy rx ry rz"/>
                <pontoonType name="box" size="10 10 4">
                  <panels panelSize="2" firstFrequency="0.02" lastFrequency="0.3" frequencyStep="0.02"/>
                </pontoonType>
                <pontoon name="P" type="box" node="1"/>
                <environment name="e"><waves kind="regular" height="1" period="8"/></environment>
                <case name="c" analysis="time" environment="e" startUp="100" duration="900"/>
                """);
        assertTrue(reported(model, false).stream().anyMatch(share -> share > 0.25));
        List<Double> again = reported(model, true);
        assertTrue(again.stream().anyMatch(share -> share > 0.1 && share < 0.3), again.toString());
    }

    /** The shares that are reported while the coefficients are, or are not yet, on the disk. */
    private List<Double> reported(Path model, boolean stored) {
        List<Double> shares = new CopyOnWriteArrayList<>();
        Analyser.of(ModelFile.load(model)).run("c", Overrides.NONE, share -> {
            String[] files = folder.resolve(".panels").toFile().list((parent, name) -> name.endsWith(".1"));
            if (stored == (files != null && files.length > 0)) {
                shares.add(share);
            }
        });
        return shares;
    }
}
