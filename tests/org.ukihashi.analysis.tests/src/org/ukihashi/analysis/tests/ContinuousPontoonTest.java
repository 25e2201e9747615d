package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.testing.TestData;

/** A pontoon whose computed coefficients follow the structure's modes. */
class ContinuousPontoonTest {
    @TempDir
    Path folder;

    private Path stored() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(".panels"))) {
            return files.filter(file -> file.toString().endsWith(".1"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static String coarseExample() {
        return Models.replaced(
                Models.read(TestData.checkout("examples/continuous-pontoon/bridge.ukihashi")),
                "panelSize=\"3\"",
                "panelSize=\"5\"",
                "\"2.5\"",
                "\"15\"");
    }

    /** A stiff continuous pontoon on its elastic modes is the rigid hull; a flexible one agrees between the domains. */
    @Test
    void aContinuousPontoonRunsLikeAnyOther() throws IOException {
        String text = coarseExample();
        Path model = Models.put(folder.resolve("m.ukihashi"), text);
        CaseResult spectral = Models.run(model, "spectral");
        Path stored = stored();
        var written = Files.getLastModifiedTime(stored);
        CaseResult time = Models.run(model, "time");
        assertEquals(written, Files.getLastModifiedTime(stored));
        for (String channel : List.of("node.11.uz", "node.6.uy", "element.10.b.My")) {
            assertEquals(
                    1,
                    Models.row(time, channel).std()
                            / Models.row(spectral, channel).std(),
                    0.04,
                    channel);
        }

        String stiff = Models.replaced(
                text,
                "3.4e10",
                "3.4e15",
                "modes=\"14\"",
                "modes=\"2\"",
                "\"ux uy uz rx\"",
                "\"ux uy rx\"",
                "\"uy uz rx\"",
                "\"uy rx\"",
                "lastFrequency=\"0.3\"",
                "lastFrequency=\"0.3\" frequencyStep=\"0.02\"");
        CaseResult elastic = Models.run(Models.put(model, stiff), "spectral");
        CaseResult rigid =
                Models.run(Models.put(model, Models.replaced(stiff, " flexibleNodes=\"1-21\"", "")), "spectral");
        for (String channel : List.of("node.11.uz", "node.11.ry")) {
            assertEquals(
                    1,
                    Models.row(elastic, channel).std()
                            / Models.row(rigid, channel).std(),
                    0.005,
                    channel);
        }
    }

    /**
     * An even load q bends a simply supported beam by 5qL⁴/384EI. Here q is the solver's sway drift over the length, which
     * in these short beam waves is near the ½ρg a² of a wall. The hull lies along Y, so that its axes are not the global ones.
     */
    @Test
    void meanDriftBendsItLikeAnEvenLoad() throws IOException {
        String text = Models.replaced(
                coarseExample().replaceAll("position=\"(-?\\d+) 0 0\"", "position=\"0 $1 0\""),
                "uz rx\"",
                "uz ry\"",
                "\"uy uz ry\"",
                "\"ux uz ry\"",
                "node=\"11\"/>",
                "node=\"11\" rotation=\"90\"/>",
                "panelSize=\"5\" firstFrequency=\"0.02\"",
                "panelSize=\"3\" firstFrequency=\"0.28\"",
                "kind=\"jonswap\" height=\"1.2\" period=\"8\" periodKind=\"Tp\" heading=\"75\"",
                "kind=\"regular\" height=\"1\" period=\"3.44828\" heading=\"180\"",
                "analysis=\"spectral\"",
                "analysis=\"static\"");
        Path model = Models.put(folder.resolve("m.ukihashi"), text);
        double bend = Models.row(Models.run(model, "spectral"), "node.11.ux").mean();
        double perMetre = HullChecks.load(HullChecks.read(stored()).meanDrift().orElseThrow(), 1, Math.PI / 2, 1)
                        .getReal()
                / 400;
        assertEquals(1, perMetre / (0.5 * 1025 * 9.80665), 0.1);
        assertEquals(-1, bend / (5 * 0.25 * perMetre * Math.pow(400, 4) / (384 * 3.4e10 * 1900)), 0.015);
        Models.put(model, text.replace("\"mean\"", "\"newman\""));
        assertTrue(assertThrows(InputException.class, () -> Models.run(model, "spectral"))
                .getMessage()
                .contains("Set drift to 'mean'"));
    }

    /** A grillage of 40 by 20 m with a node every 5 m, under a mat that draws 0.05 m, in waves of 0.14 Hz from 30°. */
    private CaseResult mat(double modulus, int modes, String flexible) {
        var frame = new StringBuilder();
        for (int n = 0; n < 45; n++) {
            frame.append(Text.format("<node id='%d' position='%d %d 0'/>", n + 1, n % 9 * 5 - 20, n / 9 * 5 - 10));
        }
        for (int n = 1; n <= 45; n++) {
            String beam = "<beam id='%d' from='%d' to='%d' section='s'/>";
            frame.append(n % 9 > 0 ? Text.format(beam, n, n, n + 1) : "")
                    .append(n <= 36 ? Text.format(beam, 100 + n, n, n + 9) : "");
        }
        return Models.run(Models.write(folder, Text.format("""
                <site/>
                <frame modes="%d" staticCorrection="false">
                  <section name="s" area="0.1" iy="1e-3" iz="1e-3" torsion="1e-3" elasticModulus="%s" poisson="0.3" density="1079"/>
                  %s<support nodes="1-45" dofs="ux uy rz"/>
                </frame>
                <pontoonType name="mat" size="40 20 0.05" stiffnessIncludesWeight="true">
                  <panels panelSize="2" firstFrequency="0.13" lastFrequency="0.15" headingStep="30" %s/>
                </pontoonType>
                <pontoon name="P" type="mat" node="23"/>
                <environment name="e"><waves kind="regular" height="2" period="7" heading="30"/></environment>
                <case name="c" analysis="rao" environment="e" firstFrequency="0.14" lastFrequency="0.14" frequencyStep="0.01"/>
                """, modes, modulus, frame, flexible)), "c");
    }

    /** A limp, light mat is the water's surface, exp(−ik(x cos β + y sin β)). A stiff one is the rigid hull, which is far from that. */
    @Test
    void aLimpMatRidesTheWaveAndAStiffOneIsTheRigidHull() {
        String flexible = "flexibleNodes='1-45' mat='true'";
        CaseResult limp = mat(1e7, 40, flexible);
        CaseResult stiff = mat(1e15, 3, flexible);
        CaseResult rigid = mat(1e15, 3, "");
        double k = Math.pow(2 * Math.PI * 0.14, 2) / 9.80665;
        for (int n : new int[] {0, 8, 12, 22, 25, 40, 44}) {
            String channel = "node." + (n + 1) + ".uz";
            Complex surface = new Complex(0, -k * ((n % 9 * 5 - 20) * Math.sqrt(0.75) + (n / 9 * 5 - 10) * 0.5)).exp();
            assertEquals(0, Models.rao(limp, channel)[0].subtract(surface).abs(), 0.05, channel);
            assertEquals(
                    0,
                    Models.rao(stiff, channel)[0]
                            .subtract(Models.rao(rigid, channel)[0])
                            .abs(),
                    0.002,
                    channel);
        }
        assertTrue(Models.rao(stiff, "node.23.uz")[0].subtract(1).abs() > 0.2);
    }
}
