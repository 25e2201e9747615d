package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.fatigue.Rainflow;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.TestData;

/** The frame bridge's ship impact, moving force and lorries against the reference data's frame-bridge. */
class FrameBridgeTransitTest {
    private static final String IMPACT = "impact_history.csv";

    @TempDir
    static Path folder;

    private static Path model;
    private static Analyser analyser;

    @BeforeAll
    static void copyTheExample() {
        model = Models.put(
                folder.resolve("bridge.ukihashi"),
                Models.replaced(
                        Models.read(TestData.checkout("examples/frame-bridge/bridge.ukihashi")), "<impacts ", """
                <case name="calm" analysis="time" duration="1" geometricStiffness="false"/>
                <fatigue name="lorries" case="calm"><detail name="top" z="2.5" logIntercept="12"/><lorry name="one" axles="5e5" offset="3.5" perYear="1"/></fatigue>
                <impacts name="one" case="impact" pontoons="P3" headings="270"/>
                <impacts\s"""));
        analyser = Analyser.of(ModelFile.load(model));
    }

    @Test
    void theImpactMeetsTheReferenceAndItsEnergyBalances() {
        CaseResult result = analyser.run("impact", Overrides.NONE, Progress.NONE);
        assertEquals(List.of(), result.warnings());
        TransitReference.assertRows("expected.csv", "impact", 19, quantity -> TransitReference.value(result, quantity));
        // The reference's README: four contacts, the last until 10.5 s.
        assertEquals(4, TransitReference.table(result, "Contacts").rows().size());
        assertEquals(10.5, TransitReference.cell(result, "Contacts", 3, 1), 0.1);
        assertEquals(0, TransitReference.cell(result, "Balance of energy", 7, 2), 1e-3);
        List<Figure.Curve> energies = result.figures().stream()
                .filter(figure -> figure.title().equals("Energy"))
                .findFirst()
                .orElseThrow()
                .curves();
        for (String column : TransitReference.rows(IMPACT).get(0).keySet()) {
            if (column.endsWith("energy")) {
                Figure.Curve curve = energies.get(column.startsWith("bridge") ? 2 : 3);
                TransitReference.assertHistory(
                        IMPACT, column, new Polyline(curve.x(), Matrices.scaled(1e6, curve.y())), 1);
            } else if (!column.equals("time")) {
                TransitReference.assertHistory(
                        IMPACT,
                        column,
                        TransitReference.history(result, column.contains(".") ? column : "impact." + column),
                        column.startsWith("element") ? 3 : 1);
            }
        }
    }

    @Test
    void theMovingForceMeetsTheReference() {
        CaseResult result = analyser.run("moving-force", Overrides.NONE, Progress.NONE);
        assertEquals(List.of(), result.warnings());
        TransitReference.assertRows(
                "expected.csv", "moving-force", 12, quantity -> TransitReference.value(result, quantity));
        TransitReference.rows("moving_force_history.csv").get(0).keySet().stream()
                .skip(1)
                .forEach(column -> TransitReference.assertHistory(
                        "moving_force_history.csv",
                        column,
                        TransitReference.history(result, column),
                        column.startsWith("node") ? 1 : 3));
    }

    /**
     * The bridge is symmetric, so pontoon 7 answers as pontoon 3 does. With twice the speed and the yield force, the reference's
     * forces and motions double.
     */
    @Test
    void theMirroredImpactAtTwiceTheSpeedGivesTwiceTheReference() {
        CaseResult result = analyser.run(
                "impact",
                Overrides.NONE
                        .setting("ship_node", 7)
                        .setting("ship_heading", 270 - 9.54929659)
                        .setting("ship_speed", 10)
                        .setting("ship_f1", 4e7),
                Progress.NONE);
        assertEquals(2, Models.row(result, "impact.force").max() / 2.518501e7, 0.005);
        assertEquals(2, TransitReference.value(result, "node.7.uy.max_abs") / 2.776178, 0.005);
        assertEquals(2, TransitReference.value(result, "element.1.a.Mz.max_abs") / 1.392721e9, 0.01);
    }

    /** A heading of 270° in the axes of pontoon 3 is the reference's impact, whichever point of its line the ship touches. */
    @Test
    void theStudyRepeatsTheReferenceImpact() {
        Cli.succeed("study", model, "--study", "one");
        Map<String, String> row =
                TestData.rows(folder.resolve("bridge.results/one/impacts.csv")).get(0);
        assertEquals(1, TestData.number(row, "force") / 2.518501e7, 0.002);
        assertEquals(1, TestData.number(row, "crushing_energy") / 2.635704e7, 0.002);
        Map<String, String> moment = TestData.rows(folder.resolve("bridge.results/one/impact-extremes.csv")).stream()
                .filter(found -> "element.60.b.Mz".equals(found.get("channel")))
                .findFirst()
                .orElseThrow();
        assertEquals(1, Math.max(TestData.number(moment, "max"), -TestData.number(moment, "min")) / 1.392721e9, 0.005);
    }

    /** The reference's influence line is for a lane 3.5 m outwards, which is to the left. Its stress is My z / Iy. */
    @Test
    void aLorryDoesTheDamageOfTheReferenceInfluenceLine() {
        Cli.succeed("study", model, "--study", "lorries");
        double[] line = TransitReference.rows("influence_lines.csv").stream()
                .mapToDouble(row -> TestData.number(row, "element.28.a.My") * 5e5 * 2.5 / 4.5 / 1e6)
                .toArray();
        int peak = Matrices.peakIndex(line);
        double[] damage = {0};
        Rainflow.count(
                IntStream.rangeClosed(0, line.length)
                        .mapToDouble(i -> line[(peak + i) % line.length])
                        .toArray(),
                (range, cycles) -> damage[0] += cycles * Math.pow(range, 3) / 1e12);
        Map<String, String> row = TestData.rows(folder.resolve("bridge.results/lorries/fatigue.csv")).stream()
                .filter(found -> "element.28.a".equals(found.get("place")))
                .findFirst()
                .orElseThrow();
        assertEquals(1, TestData.number(row, "lorries_per_year") / damage[0], 0.002);
    }
}
