package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.io.Formats;
import org.ukihashi.io.ModeOptions;

/** The frame solver against NASTRAN's results and the closed forms of beam theory. */
class FrameTest {
    private static final double EI = 2e11 * 1e-3;
    private static final String BEAM = """
            <site/>
            <frame modes="6">
              <section name="s" area="0.1" iy="1e-3" iz="1" torsion="1" elasticModulus="2e11" poisson="0.25" density="0" extraMass="500"/>
              <node id="1" position="0 0 0"/><node id="2" position="20 0 0"/>
              <beam id="1" from="1" to="2" section="s" divisions="20"/>
              <support nodes="1"/>
            </frame>
            <case name="c" analysis="modes"/>
            """;
    private static final String PINNED =
            "<support nodes=\"1\" dofs=\"ux uy uz rx\"/><support nodes=\"2\" dofs=\"uy uz\"/>";

    @TempDir
    Path folder;

    private CaseResult run(String... replacements) {
        return Models.run(Models.write(folder, Models.replaced(BEAM, replacements)), "c");
    }

    /** ω L² / √(EI/m) of a mode. */
    private static double root(CaseResult result, int mode) {
        return result.response().modes().get(mode).omega() * 400 / Math.sqrt(EI / 500);
    }

    @Test
    void cantileverFreeAndReleasedBeamsHaveTheirFrequencies() {
        assertEquals(3.51602, root(run(), 0), 1e-4);
        CaseResult free = run(
                "<support nodes=\"1\"/>",
                "",
                "modes=\"6\"",
                "modes=\"8\"",
                "extraMass",
                "extraPolarMass=\"1\" extraMass");
        assertEquals(0, root(free, 5), 1e-2);
        assertEquals(22.3733, root(free, 6), 1e-3);
        assertEquals(
                15.4182, root(run("nodes=\"1\"", "nodes=\"1-2\"", "divisions", "releaseTo=\"ry\" divisions"), 0), 1e-3);
    }

    /** ω² falls with 1 − P/Pe, and shear adds its flexibility 1/(G As) to that of bending. */
    @Test
    void axialForceAndShearSoftenABeam() {
        double euler = Math.PI * Math.PI * EI / 400;
        assertEquals(
                Math.PI * Math.PI * Math.sqrt(0.25),
                root(
                        run(
                                "<support nodes=\"1\"/>",
                                PINNED + "<preload nodes=\"2\" force=\"" + -0.75 * euler + " 0 0\"/>"),
                        0),
                2e-3);
        assertEquals(
                Math.PI * Math.PI / Math.sqrt(1 + euler / (8e10 * 2e-4)),
                root(run("<support nodes=\"1\"/>", PINNED, "torsion", "shearAreaZ=\"2e-4\" torsion"), 0),
                5e-3);
    }

    @Test
    void oneModeWithTheStaticCorrectionGivesTheStaticSolution() {
        CaseResult result = run(
                "modes=\"6\"",
                "modes=\"1\"",
                "<case name=\"c\" analysis=\"modes\"/>",
                "<environment name=\"e\"><load node=\"2\" force=\"0 0 -1000\"/></environment><case name=\"c\" analysis=\"static\" environment=\"e\"/><output nodes=\"2\"><stress name=\"top\" element=\"1\" z=\"0.1\"/></output>");
        assertEquals(-1000 * 8000 / (3 * EI), Models.row(result, "node.2.uz").mean(), 1e-8);
        assertEquals(20000 * 0.1 / 1e-3, Models.row(result, "top").mean(), 200);
    }

    /** The frame is read from bulk data, written as bulk data and read again. */
    @Test
    void bulkDataGivesNastransFrequencies() {
        double[] nastran = Formats.readModes(
                        Models.SEVEN_SPAN.resolveSibling("bridge.f06"), ModeOptions.DEFAULT, Progress.NONE)
                .toBasis(1, 1, warning -> {})
                .eigenvalues();
        for (String file : List.of("bridge.bdf", "written.bdf")) {
            Path model = Models.write(
                    folder,
                    "<site/><frame file=\"" + file + "\" units=\"m-kg-N\" modes=\"" + nastran.length
                            + "\"/><case name=\"c\" analysis=\"modes\"/>");
            List<NaturalMode> modes = Models.run(model, "c").response().modes();
            for (int m = 0; m < nastran.length; m++) {
                double omega = Math.sqrt(Math.max(0, nastran[m]));
                assertEquals(
                        omega,
                        modes.get(m).omega(),
                        Math.max(1e-4 * omega, omega < 1e-2 ? 1e-2 : 0),
                        file + ", mode " + (m + 1));
            }
            Cli.succeed(
                    "export",
                    model,
                    "--case",
                    "c",
                    "--format",
                    "nastran-frame",
                    "--out",
                    folder.resolve(file.equals("bridge.bdf") ? "written.bdf" : "again.bdf"));
        }
    }

    @Test
    void aCardThatCannotBeHonouredIsNamed() {
        Models.put(
                folder.resolve("plate.bdf"),
                "GRID,1,,0.,0.,0.\nGRID,2,,1.,0.,0.\nGRID,3,,1.,1.,0.\nCTRIA3,7,1,1,2,3\n");
        Cli call = Cli.call(
                "run",
                Models.write(
                        folder,
                        "<site/><frame file=\"plate.bdf\" units=\"m-kg-N\"/><case name=\"c\" analysis=\"modes\"/>"));
        assertEquals(2, call.status());
        assertTrue(call.err().contains("CTRIA3"), call.err());
    }

    /** Murakoshi and Fumoto's Table 1 gives GM; a bridge that the chains alone pull down stays near its waterline. */
    @ParameterizedTest
    @ValueSource(ints = {0, 900})
    void aGeneratedBridgeFloatsAndRuns(int radius) {
        Path model = folder.resolve("g.ukihashi");
        String out = Cli.succeed("generate", model, "--spans", 4, "--radius", radius, "--kg", 13.16)
                .out();
        assertEquals(30.57, Double.parseDouble(out.replaceAll("(?s).*axis\\s+(\\S+) m.*", "$1")), 0.031);
        Models.put(
                model,
                Models.replaced(Models.read(model), "<panels", "<panels panelSize=\"4\" frequencyStep=\"0.02\""));
        CaseResult result = Models.run(model, "spectral");
        assertTrue(result.response().modes().get(0).omega() > 0.1, "the bridge is stable");
        ChannelStatistics spectral = Models.row(result, "node.2.uz");
        assertEquals(0, spectral.mean(), 0.15);
        assertEquals(1, Models.row(Models.run(model, "storm"), "node.2.uz").std() / spectral.std(), 0.15);
        String studies = Cli.succeed("study", model).out();
        assertTrue(studies.contains("Study headings") && studies.contains("Study vehicle"), studies);
    }

    @ParameterizedTest
    @CsvSource({
        "--draft,0.5,alone weigh",
        "--pontoon-mass,1e6,do not balance",
        "--pontoon-height,5,no freeboard",
        "--kg,50,capsize",
        "--spans,2.5,whole number"
    })
    void aConceptThatWouldNotFloatIsRefused(String option, String value, String cause) {
        Cli call = Cli.call("generate", folder.resolve("g.ukihashi"), option, value);
        assertEquals(2, call.status());
        assertTrue(call.err().contains(cause), call.err());
        assertFalse(Files.exists(folder.resolve("g.ukihashi")));
    }
}
