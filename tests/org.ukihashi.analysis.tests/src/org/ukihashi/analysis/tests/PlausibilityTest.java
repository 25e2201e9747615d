package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ukihashi.analysis.tests.Models.assertWarns;
import static org.ukihashi.analysis.tests.Models.run;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ukihashi.analysis.ModelCheck;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.engine.Progress;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.validation.Finding;

/** Slips of a unit, a sign or a digit are named, by check and by a run alike, and the sound model gets no warning. */
class PlausibilityTest {
    private static final String MOORED =
            Models.PONTOON
                            .replace("<pontoonType ", "<pontoonType size=\"30 52 5.5\" ")
                            .replace("</mooringSet>", """
            <chain name="A" node="1" offset="0 26 -5" type="c" anchor="0 270 -40" length="255"/>
            <chain name="B" node="1" offset="0 -26 -5" type="c" anchor="0 -270 -40" length="255"/></mooringSet>
            """) + """
            <chainType name="c" weight="2500" axialStiffness="1.2e9"/><damping ratio="0.02"/>
            <environment name="e"><waves kind="jonswap" height="1.5" period="7" periodKind="Tp"/><current speed="0.5"/></environment>
            <case name="c" analysis="static" moorings="springs" environment="e"/>
            """;

    /** The girder weighs 12,850 kg/m, and the pontoon under its middle carries 5/8 of its 200 m and its own 7.2e6 kg. */
    private static final String FRAME = """
            <site depth="40"/>
            <frame modes="12"><section name="g" area="1" iy="5" iz="28" torsion="14" extraMass="5000"/>
            <node id="1" position="-100 0 8"/><node id="2" position="0 0 8"/><node id="3" position="100 0 8"/><node id="4" position="0 0 0"/>
            <beam id="1" from="1" to="2" section="g" divisions="5"/><beam id="2" from="2" to="3" section="g" divisions="5"/>
            <link leader="2" followers="4"/><mass nodes="4" mass="7.2e6"/><support nodes="1 3" dofs="ux uy uz rx"/></frame>
            <pontoonType name="box" coefficients="pontoon.1" size="30 52 5.5" volume="8580"/><pontoon name="P" type="box" node="4"/>
            <case name="c" analysis="static"/>
            """;

    @TempDir
    Path folder;

    private static List<String> warnings(Path model, String name) {
        List<String> ofRun = run(model, name).warnings();
        ModelCheck.of(ModelFile.load(model), Progress.NONE).forEach(finding -> assertWarns(ofRun, finding.message()));
        return ofRun;
    }

    private static void assertFoundByCheckAndRun(Path model, String key) {
        CaseResult result = run(model, "c");
        List<Finding> checked = ModelCheck.of(ModelFile.load(model), Progress.NONE);
        checked.forEach(finding -> assertWarns(result.warnings(), finding.message()));
        assertTrue(checked.stream().anyMatch(finding -> finding.key().equals(key)), checked::toString);
        assertTrue(
                result.findings().stream().anyMatch(finding -> finding.key().equals(key)), result.findings()::toString);
    }

    private static List<String> checked(Path model) {
        return ModelCheck.of(ModelFile.load(model), Progress.NONE).stream()
                .map(Finding::describe)
                .toList();
    }

    @Test
    void soundModelsGetNoWarning() {
        assertEquals(List.of(), warnings(Models.write(folder, MOORED), "c"));
        assertEquals(List.of(), warnings(Models.write(folder, FRAME), "c"));
    }

    /** A box of 400 m by 4 m has a radius of gyration of about 0.3 of its width about its long axis, and 0.29 of its length about the others. */
    @ParameterizedTest
    @CsvSource({
        "0, 1.3e7 1.2e11 1.2e11, false",
        "90, 1.2e11 1.3e7 1.2e11, false",
        "0, 1.3e4 1.2e11 1.2e11, true",
        "0, 1.3e7 1.2e8 1.2e11, true",
        "90, 1.3e7 1.2e11 1.2e11, true"
    })
    void aRadiusOfGyrationIsJudgedByTheSizeAcrossItsAxis(int rotation, String inertia, boolean doubtful) {
        Path model = Models.write(
                folder,
                Models.replaced(
                        MOORED,
                        "30 52 5.5",
                        "400 4 5.5",
                        "2e9 7e8 2.6e9",
                        inertia,
                        "<pontoon ",
                        "<pontoon rotation=\"" + rotation + "\" "));
        assertEquals(
                doubtful,
                ModelCheck.of(ModelFile.load(model), Progress.NONE).stream()
                        .anyMatch(finding -> finding.key().equals("gyration-implausible")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mass="8.79e6"         | mass="8790"                     | body-does-not-float-level
            mass="8.79e6"         | mass="8.79e7"                   | body-does-not-float-level
            2e9 7e8 2.6e9         | 2e6 7e5 2.6e6                   | gyration-implausible
            depth="40"            | depth="40" density="1.025"      | water-density-implausible
            depth="40"            | depth="40" gravity="32.2"       | gravity-implausible
            depth="40"            | depth="40" airDensity="1250"    | air-density-implausible
            depth="40"            | depth="5"                       | hull-aground
            ratio="0.02"          | ratio="0.5"                     | damping-implausible
            size="30 52 5.5"      | size="20 30 5.5"                | size-disagrees-with-coefficients
            0 270 -40             | 0 270 -60                       | anchor-under-seabed
            0 270 -40             | 0 270 -20                       | anchor-above-seabed
            length="255"          | length="290" seabed="false"     | line-through-seabed
            axialStiffness="1.2e9"| axialStiffness="1.2e6"          | line-too-soft
            weight="2500"         | weight="2.5"                    | line-too-light
        weight="2500"         | weight="2500" friction="70"     | friction-implausible
        length="255"          | length="2550"                   | line-too-long
        0 26 -5               | 0 126 -5                        | fairlead-off-hull
        1.2 1.2 0             | 120 1.2 0                       | drag-coefficient-implausible
        0 0 -1.5              | 0 0 -150                        | centre-of-gravity-implausible
        height="1.5"          | height="15"                     | waves-too-steep
            name="e"              | name="e" tide="15"              | tide-implausible
            analysis="static"     | analysis="static" startUp="60"  | unused-value
            """)
    void aSlipInAMooredPontoonIsNamed(String sound, String slip, String expected) {
        Path model = Models.write(folder, Models.replaced(MOORED, sound, slip));
        assertFoundByCheckAndRun(model, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mass="7.2e6"     | mass="7.2e3"                           | pontoon-off-draft
            mass="7.2e6"     | mass="1.2e7"                           | pontoon-off-draft
            node="4"/>       | node="2"/>                             | pontoon-at-wrong-height
            extraMass="5000" | extraMass="5000" elasticModulus="2.1e8" | modulus-implausible
        extraMass="5000" | extraMass="5000" density="7.85"        | material-density-implausible
            <case            | <pontoon name="Q" type="box" node="4"/><case | hulls-overlap
            """)
    void aSlipInAFrameIsNamed(String sound, String slip, String expected) {
        assertFoundByCheckAndRun(Models.write(folder, Models.replaced(FRAME, sound, slip)), expected);
    }

    @ParameterizedTest
    @CsvSource({"mm-t-N, units of the FE model", "m-t-kN, would sink"})
    void theWrongUnitsOfAnFeModelAreNamed(String units, String expected) {
        assertWarns(checked(Models.sevenSpan(folder, "m-kg-N", units)), expected);
    }

    @Test
    void aFindingReachesTheReportTheStoredResultAndAStudyButNoOtherCase() {
        Path model = Models.write(folder, MOORED + """
            <case name="t" analysis="time" moorings="springs" environment="e" duration="100" startUp="20" ramp="30"/>
            <sweep name="s" case="t"><vary quantity="seed" values="1"/></sweep>""");
        String finding = "ramp is 30 s";
        assertTrue(Cli.succeed("run", model, "--case", "t").err().contains(finding));
        assertTrue(Models.read(folder.resolve("model.results/t/report.html")).contains(finding));
        assertWarns(ResultFolder.read(folder.resolve("model.results/t")).warnings(), finding);
        assertTrue(Cli.succeed("study", model).err().contains(finding));
        assertEquals(List.of(), run(model, "c").warnings());
    }

    @Test
    void impossibleHeightsGetTheirOwnMessage() {
        Path model = Models.write(folder, MOORED);
        Cli.call("run", model, "--hs", "1e200").assertFails(2, "its height is 1e200 m");
        Cli negative = Cli.call("run", model, "--hs", "-1");
        assertEquals(
                "error: --hs is -1.0, and must be zero or more.", negative.err().strip());
        assertTrue(Cli.succeed("run", model, "--hs", "15").err().contains("too steep to exist"));
    }
}
