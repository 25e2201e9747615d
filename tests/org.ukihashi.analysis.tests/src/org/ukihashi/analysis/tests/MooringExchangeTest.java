package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Chain;
import org.ukihashi.model.Segment;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.TestData;

/** Moorings to and from MoorDyn's files. The tensions are held against OpenFAST's MoorDyn driver, which the test runs. */
class MooringExchangeTest {
    /** A plain chain, and a leg of wire and chain with a buoy and a clump, on a body that is held away from the origin. */
    private static final String MODEL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <ukihashi:Bridge xmlns:ukihashi="urn:ukihashi:model:1" name="Two legs">
              <site depth="40"/>
              <rigidBody node="1" position="100 20 -1" mass="8.79e6" inertia="2e9 7e8 2.6e9" locked="ux uy rx ry rz"/>
              <chainType name="stud link" weight="2500" axialStiffness="1.2e9" dragDiameter="0.12" drag="2.4"/>
              <chainType name="wire" weight="330" axialStiffness="6e8" mass="42"/>
              <mooringSet name="legs">
                <spring name="hold" node="1" direction="0 0 1" stiffness="1e13"/>
                <chain name="plain" node="1" offset="15 26 -4.5" type="stud link" anchor="270 232 -40" length="250"/>
                <chain name="mixed" node="1" offset="-15 -26 -4.5" type="wire" anchor="-70 -192 -40" length="50">
                  <segment type="stud link" length="60" clump="-60000"/>
                  <segment type="stud link" length="139" clump="20000"/>
                </chain>
              </mooringSet>
              <case name="rest" analysis="static" moorings="legs"/>
            </ukihashi:Bridge>
            """;

    private static final String DRIVER = """
            MoorDyn driver input file
            The vessel stays at rest
            --- ENVIRONMENTAL CONDITIONS ---
            9.80665 Gravity
            1025 rhoW
            40 WtrDpth
            --- MOORDYN ---
            "lines.dat" MDInputFile
            "solved" OutRootName
            0.1 TMax
            0.01 dtC
            0 InputsMode
            "" InputsFile
            0 NumTurbines
            --- Initial Positions ---
            ref_X ref_Y surge_init sway_init heave_init roll_init pitch_init yaw_init
            (m) (m) (m) (m) (m) (rad) (rad) (rad)
            0 0 0 0 0 0 0 0
            END of driver input file
            """;

    @TempDir
    Path folder;

    private Path model() {
        return Models.put(folder.resolve("legs.ukihashi"), MODEL);
    }

    private Cli export(Path model, String caseName) {
        return Cli.succeed(
                "export", model, "--case", caseName, "--format", "moordyn", "--out", folder.resolve("lines.dat"));
    }

    @Test
    void moorDynFindsOurTensionsInTheExport() throws IOException, InterruptedException {
        Path model = model();
        assertTrue(export(model, "rest").out().contains("Left out are: hold."));
        assertTensions(Models.run(model, "rest"), "plain", "mixed");
    }

    /** One leg is typed by hand for both versions. MoorDyn solves that of version 2, and we import that of version 1. */
    @Test
    void weFindMoorDynsTensionInAnImport() throws IOException, InterruptedException {
        Path fixtures = TestData.checkout("tests/org.ukihashi.io.tests/fixtures/moordyn");
        Models.put(
                folder.resolve("lines.dat"),
                Models.replaced(
                                Models.read(fixtures.resolve("v2.dat")),
                                "Body1       15.0   0.0  -3.0",
                                "Vessel 15.0 0.0 -5.0",
                                "0.001  dtM",
                                "0.0005 dtM\n100 TmaxIC\n1e-3 threshIC",
                                "------- need",
                                "--- OUTPUTS ---\nFairTen2\nEND\n------- need")
                        .replaceFirst("(?s)-+ BODIES.*?(?=------- POINTS)", ""));
        Chain chain =
                imported(model(), fixtures.resolve("v1.dat"), "--node", "1").get(0);
        Bridge bridge = (Bridge) EcoreUtil.getRootContainer(chain);
        bridge.getMooringSets().get(0).getChains().add(chain);
        bridge.getMooringSets().remove(1);
        assertTensions(Models.run(bridge, "rest"), "line2");
    }

    /** Solves lines.dat in MoorDyn, whose output has the time and then the tension at each fairlead. */
    private void assertTensions(CaseResult ours, String... chains) throws IOException, InterruptedException {
        Path driver = OutsideProgram.find(
                Optional.ofNullable(System.getenv("UKIHASHI_OPENFAST"))
                        .map(named -> Path.of(named).resolveSibling("moordyn_driver")),
                "moordyn_driver",
                "OpenFAST's moordyn_driver is absent; put it on PATH or name OpenFAST in UKIHASHI_OPENFAST. .ci/openfast installs it.");
        Path log = OutsideProgram.run(driver, Models.put(folder.resolve("driver.inp"), DRIVER));
        Path output = folder.resolve("solved.MD.out");
        assertTrue(Files.exists(output), () -> Models.read(log));
        List<String> rows = Files.readAllLines(output);
        String[] last = rows.get(rows.size() - 1).strip().split("\\s+");
        for (int k = 0; k < chains.length; k++) {
            double theirs = Double.parseDouble(last[k + 1]);
            double tension = Models.row(ours, "mooring." + chains[k] + ".force").mean();
            System.out.println(chains[k] + ": " + tension + " N, and in MoorDyn " + theirs + " N");
            assertEquals(theirs, tension, 0.005 * theirs, chains[k]);
        }
    }

    /** The drag of the chain is 2.4 on 0.12 m in the model, and must stay so on whatever diameter. */
    @Test
    void anExportComesBackAsTheSameChains() {
        Path example = TestData.checkout("examples/moored-pontoon/pontoon.ukihashi");
        assertTrue(
                export(example, "periods").out().contains("Friction on the seabed is left out for: NE, NW, SW, SE."));
        Chain chain = imported(example, folder.resolve("lines.dat")).get(2);
        assertEquals(
                "1, -15 -26 -5.5, -170 -212 -40",
                chain.getNode() + ", " + chain.getOffset() + ", " + chain.getAnchor());
        assertEquals("stud_link", chain.getType().getName());
        assertEquals(2500, chain.getType().getWeight(), 1e-4);

        export(model(), "rest");
        List<Segment> segments = imported(model(), folder.resolve("lines.dat"), "--node", "1")
                .get(1)
                .getSegments();
        assertEquals(-60_000, segments.get(0).getClump(), 1e-3);
        assertEquals(20_000, segments.get(1).getClump(), 1e-3);
        assertEquals(
                2.4 * 0.12,
                segments.get(0).getType().getDrag() * segments.get(0).getType().getDragDiameter(),
                1e-8);
    }

    /** The figures are those of formats/moordyn/expected.csv, moved to the node at (100, 20, -1). */
    @Test
    void linesThatMeetAtBuoysBecomeOneChainEach() {
        List<Chain> chains = imported(model(), TestData.reference("formats/moordyn/v1_rm3_buoys.txt"), "--node", "1");
        assertEquals(
                List.of("line4", "line5", "line6"),
                chains.stream().map(Chain::getName).toList());
        Chain chain = chains.get(0);
        assertEquals("-3 0 -9, -167 20 -70", chain.getOffset() + ", " + chain.getAnchor());
        assertEquals(40, chain.getLength());
        assertEquals(1071.934, chain.getType().getWeight(), 1e-3);
        assertEquals(240, chain.getSegments().get(0).getLength());
        assertEquals(-172_525.9, chain.getSegments().get(0).getClump(), 0.1);
    }

    @Test
    void anImportNeverReplacesItsInputs() throws IOException {
        Path lines = Files.copy(
                TestData.checkout("tests/org.ukihashi.io.tests/fixtures/moordyn/v2.dat"), folder.resolve("v2.dat"));
        Path model = model();
        Cli.call("import", model, "--moorings", lines, "--node", 1, "--out", lines)
                .assertFails(2, "v2.dat");
        Cli.call("import", model, "--moorings", lines, "--node", 1, "--out", model)
                .assertFails(2, "legs.ukihashi");
        Cli.call("import", model, "--moorings", lines, "--node", 9, "--out", folder.resolve("a"))
                .assertFails(2, "node 9");
        Cli.call("import", model, "--moorings", lines, "--out", folder.resolve("a"))
                .assertFails(2, "no pontoon");
        assertEquals(MODEL, Files.readString(model));
    }

    private List<Chain> imported(Path model, Path lines, Object... options) {
        Path out = folder.resolve("imported.ukihashi");
        Cli.succeed(Stream.concat(Stream.of("import", model, "--moorings", lines, "--out", out), Stream.of(options))
                .toArray());
        return ModelFile.load(out).getMooringSets().get(1).getChains();
    }
}
