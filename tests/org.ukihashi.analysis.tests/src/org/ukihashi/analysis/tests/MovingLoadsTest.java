package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.build.transit.TransitFinding;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Fatigue;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.study.common.StudyRun;
import org.ukihashi.study.fatigue.FatigueStudy;
import org.ukihashi.testing.TestData;

/** Vehicles, lorries and the tide on the pinned beam of the reference's closed forms: 100 m, 10 t/m, I = 1 m⁴ and E = 210 GPa. */
class MovingLoadsTest {
    private static final String VEHICLE = "<vehicle name=\"v\" axles=\"5e5\" speed=\"40\"/>";
    private static final String BEAM = """
            <site gravity="9.81"/>
            <frame modes="6">
              <section name="g" area="1" iy="1" iz="2" torsion="1" density="0" extraMass="1e4" extraPolarMass="1e4"/>
              <node id="1" position="0 0 0"/><node id="2" position="50 0 0"/><node id="3" position="100 0 0"/>
              <beam id="1" from="1" to="2" section="g" divisions="5"/><beam id="2" from="2" to="3" section="g" divisions="5"/>
              <support nodes="1 3" dofs="ux uy uz rx"/>
            </frame>
            <environment name="e">VEHICLE</environment>
            <case name="c" analysis="time" environment="e" duration="2.5"/>
            <case name="calm" analysis="time" duration="1"/>
            <output girder="1 2 3"/>
            """.replace("VEHICLE", VEHICLE);
    private static final String DAMPED = "<damping ratio=\"0.05\"/><environment ";
    private static final String FATIGUE = """
            <fatigue name="s" case="calm" designLife="50" designFactor="2"><detail name="d" z="1" logIntercept="12"/>
            <lorry name="l" axles="1e5 1e5" spacings="10" perYear="1e6"/></fatigue><output\s""";

    @TempDir
    Path folder;

    private Path beam(String... replacements) {
        return Models.write(folder, Models.replaced(BEAM, replacements));
    }

    private CaseResult run(String... replacements) {
        return Models.run(beam(replacements), "c");
    }

    private CaseResult crawl(String attributes, String... replacements) {
        return Models.run(
                Models.write(
                        folder,
                        Models.replaced(
                                Models.replaced(
                                        BEAM,
                                        "axles=\"5e5\" speed=\"40\"",
                                        attributes,
                                        "\"2.5\"",
                                        "\"2000\" timeStep=\"0.5\" recordStep=\"0.5\"",
                                        "<environment ",
                                        DAMPED),
                                replacements)),
                "c");
    }

    @Test
    void theMovingForceMeetsItsClosedForm() {
        CaseResult fast = run();
        assertEquals(List.of(), fast.warnings());
        CaseResult slow = crawl("axles=\"5e5\" speed=\"0.05\"");
        TransitReference.assertRows(
                "closed_form.csv",
                "moving-force",
                2,
                quantity -> -Models.row(quantity.startsWith("static") ? slow : fast, "node.2.uz")
                        .min());
    }

    /** Statics: PL/4 under the load, which sags, and a twist of P e L/(4 GJ) that lowers the left side. */
    @Test
    void oneModeAndTheCorrectionGiveTheStaticMomentShearAndTwist() {
        CaseResult result = crawl("axles=\"5e5\" speed=\"0.05\" offset=\"2\"", "modes=\"6\"", "modes=\"1\"");
        assertEquals(-5e5 * 25, Models.row(result, "element.1.b.My").min(), 1e4);
        // At 45 m the force stands in the middle of the division that ends at midspan.
        assertEquals(
                -5e5 * 45 / 2,
                TransitReference.history(result, "element.1.b.My").held(900),
                1e4);
        assertEquals(
                5e5 * 0.45,
                Math.abs(TransitReference.history(result, "element.1.b.Qz").held(900)),
                500);
        assertEquals(
                -5e5 * 2 * 25 / (210e9 / 2.6), Models.row(result, "node.2.rx").min(), 1e-6);
    }

    /** After 1000 s the axles of 100 and 300 kN stand at 50 and 55 m, and those of the second vehicle at 70 and 75 m. */
    @Test
    void aConvoyFromTheFarEndHasTheMomentOfItsAxles() {
        CaseResult result = crawl("axles=\"1e5 3e5\" spacings=\"5\" speed=\"-0.05\" count=\"2\" headway=\"20\"");
        assertEquals(
                -(1e5 * (50 + 30) + 3e5 * (45 + 25)) / 2,
                TransitReference.history(result, "element.1.b.My").held(1000),
                1e4);
    }

    @Test
    void aVehicleThatIsAlreadyOnTheRoadStartsInEquilibrium() {
        CaseResult result = crawl("axles=\"5e5\" speed=\"0.05\" time=\"-900\"");
        assertEquals(
                -5e5 * 45 / 2,
                TransitReference.history(result, "element.1.b.My").held(0),
                100);
        assertEquals(-5e5 * 25, Models.row(result, "element.1.b.My").min(), 1e4);
    }

    /** The girder and its pontoon are linear, so the response to both loads is the sum of those to each. The plain path must agree too. */
    @Test
    void aVehicleInWavesAddsToThem() {
        String waves = "<waves kind=\"regular\" height=\"0.1\" period=\"7\" heading=\"0\"/>";
        Map<String, String> loads = Map.of("waves", waves, "vehicle", VEHICLE, "both", waves + VEHICLE);
        Analyser analyser = Analyser.of(ModelFile.load(Models.write(
                folder,
                StudyBench.BRIDGE
                        + loads.entrySet().stream()
                                .map(load -> """
                <environment name="NAME">LOAD</environment>
                <case name="NAME" analysis="time" environment="NAME" drag="false" startUp="10" duration="10" timeStep="0.005" recordStep="0.01"/>
                """.replace("NAME", load.getKey()).replace("LOAD", load.getValue()))
                                .collect(Collectors.joining()))));
        BiFunction<String, CodePath, double[]> moment = (name, path) ->
                Models.series(analyser.run(name, Overrides.NONE, path, Progress.NONE), "element.5.b.My");
        double[] ofWaves = moment.apply("waves", CodePath.TUNED);
        double[] ofVehicle = moment.apply("vehicle", CodePath.TUNED);
        assertTrue(Math.min(Matrices.peak(ofWaves), Matrices.peak(ofVehicle)) > 1e6);
        assertArrayEquals(Matrices.plus(ofWaves, 1, ofVehicle), moment.apply("both", CodePath.PLAIN), 3e4);
    }

    @Test
    void doubtfulVehiclesRunWithAWarningAndBadOnesAreRefused() {
        Models.assertFinds(run("\"2.5\"", "\"2\""), TransitFinding.CROSSING_UNFINISHED, "2.5 s");
        Models.assertFinds(run("speed=", "time=\"9\" speed="), TransitFinding.VEHICLE_OUTSIDE_RECORD);
        Models.assertFinds(run("5e5", "5e6"), TransitFinding.VEHICLE_TOO_HEAVY, "100 %");
        Models.assertFinds(
                run("modes=\"6\"", "modes=\"6\" staticCorrection=\"false\""),
                TransitFinding.VEHICLE_WITHOUT_CORRECTION);
        Models.assertFinds(
                run("\"time\" environment=\"e\" duration=\"2.5\"", "\"static\" environment=\"e\""),
                TransitFinding.TRANSIT_LEFT_OUT,
                "'v'");
        Models.assertFinds(
                run("2 3\"/>", "2 3\"><stress name=\"s\" element=\"1\" station=\"0.5\" z=\"1\"/></output>"),
                TransitFinding.STRESS_UNDER_AXLE);
        Models.assertWarns(run("5e5", "500").warnings(), "not in kN");
        Models.assertWarns(run("\"40\"", "\"80\"").warnings(), "288 km/h");
        Cli.call("run", beam("\"40\"", "\"0\"")).assertFails(2, "never crosses");
        Cli.call("run", beam("5e5", "5e5 5e5")).assertFails(2, "2 axles and 0 spacings");
        Cli.call("run", beam("\"5e5\"", "\"5e5 5e5\" spacings=\"9\" count=\"2\" headway=\"3\""))
                .assertFails(2, "overlap");
        Cli.call("run", beam("<output girder=\"1 2 3\"/>", "")).assertFails(2, "no road");
        Cli.call("run", beam("speed=", "nodes=\"1 99\" speed=")).assertFails(2, "node 99");
    }

    private double midspan(String column) {
        return TestData.number(
                TestData.rows(folder.resolve("model.results/s/fatigue.csv")).stream()
                        .filter(row -> "element.1.b".equals(row.get("place")))
                        .findFirst()
                        .orElseThrow(),
                column);
    }

    /** Two axles of 100 kN, 10 m apart, give one cycle of (25 + 20) m × 100 kN at midspan, which is 4.5 MPa. */
    @Test
    void aLorryGivesOneCycleOnOneSpanAndItsUsageNamesIt() {
        Bridge bridge = ModelFile.load(beam("<output ", FATIGUE));
        Fatigue fatigue = (Fatigue) EcoreUtil.getObjectByType(bridge.eContents(), BridgePackage.Literals.FATIGUE);
        var study = new FatigueStudy(fatigue, new StudyRun(Analyser.of(bridge), fatigue, folder.resolve("out"), 1));
        study.answer(Progress.NONE);
        FatigueStudy.Usage worst =
                Collections.max(study.usages(), Comparator.comparingDouble(FatigueStudy.Usage::damage));
        assertEquals(50 * 1e6 * Math.pow(4.5, 3) / 1e12, worst.damage(), 1e-8);
        assertEquals(List.of(false, 2, "lorries"), List.of(worst.line(), worst.node(), worst.governing()));
    }

    /** Over the middle support of two spans of 50 m, one force gives two cycles of PL/(6√3). */
    @Test
    void aLorryGivesTwoCyclesOverTheSupportOfTwoSpans() {
        Cli.succeed(
                "study",
                beam(
                        "<output ",
                        FATIGUE,
                        "\"1e5 1e5\" spacings=\"10\"",
                        "\"1e6\"",
                        "</frame>",
                        "<support nodes=\"2\" dofs=\"uz\"/></frame>"));
        assertEquals(1, midspan("lorries_per_year") / (2e6 * Math.pow(50 / (6 * Math.sqrt(3)), 3) / 1e12), 0.005);
        // What is kept from a study serves the same study again, and none with other lorries or other supports.
        double once = midspan("lorries_per_year");
        Path model = folder.resolve("model.ukihashi");
        Cli.succeed("study", model);
        assertEquals(once, midspan("lorries_per_year"));
        Cli.succeed(
                "study", Models.put(model, Models.replaced(Models.read(model), "perYear=\"1e6\"", "perYear=\"3e6\"")));
        assertEquals(3, midspan("lorries_per_year") / once, 1e-6);
        Cli.succeed(
                "study",
                Models.put(model, Models.replaced(Models.read(model), "<support nodes=\"2\" dofs=\"uz\"/>", "")));
        assertEquals(1, midspan("lorries_per_year") / (3e6 * Math.pow(25, 3) / 1e12), 1e-6);
    }

    /** A pontoon of stiffness K under a beam of stiffness k = 48 EI/L³ lifts it with K k/(K + k) for each metre of tide. */
    @Test
    void theTideAddsItsCyclesToThoseOfTheLorries() {
        Cli.succeed(
                "study", beam("<output ", FATIGUE, "designLife", "tideRange=\"2\" designLife", "<environment ", """
                <pontoonType name="box" size="10 10 2" addedMass="0 0 0 0 0 0"/><pontoon name="P" type="box" node="2"/><environment\s"""));
        double water = 1025 * 9.81 * 100;
        double beam = 48 * 210e9 / 1e6;
        double tide = 705 * Math.pow(2 * water * beam / (water + beam) * 25 / 1e6, 3) / 1e12;
        assertEquals(1, midspan("tide_per_year") / tide, 1e-4);
        assertTrue(midspan("lorries_per_year") > tide / 10);
        assertEquals(1, midspan("design_damage") / (100 * (tide + midspan("lorries_per_year"))), 1e-4);
        Cli.call("study", beam("<output ", FATIGUE, "designLife", "tideRange=\"2\" designLife"))
                .assertFails(2, "nothing is in the water");
    }

    /** The tide's range of tension is that of two plain static cases, and a line's usage starts with its name. */
    @Test
    void theTideAndLorriesWearADynamicLine() {
        String loads = """
            <environment name="low" tide="-1"/><environment name="high" tide="1"/>
            <case name="low" analysis="static" moorings="m" environment="low"/><case name="high" analysis="static" moorings="m" environment="high"/>
            <case name="calm" analysis="time" moorings="m" duration="1"/>
            <fatigue name="s" case="calm" tideRange="2"><line moorings="A" intercept="1000"/><lorry name="l" axles="5e5" perYear="1e5"/></fatigue>""";
        Bridge bridge = ModelFile.load(Models.write(
                folder,
                Models.replaced(
                                StudyBench.BRIDGE,
                                "<mooringSet name=\"m\">",
                                "<mooringSet name=\"m\" dynamic=\"true\">",
                                "capacity=\"1e7\"",
                                "capacity=\"1e7\" dragDiameter=\"0.12\" drag=\"2.4\" mass=\"293\"")
                        + loads));
        double range = Models.row(Models.run(bridge, "high"), "mooring.A.force").mean()
                - Models.row(Models.run(bridge, "low"), "mooring.A.force").mean();
        Fatigue fatigue = (Fatigue) EcoreUtil.getObjectByType(bridge.eContents(), BridgePackage.Literals.FATIGUE);
        var run = new StudyRun(Analyser.of(bridge), fatigue, folder.resolve("out"), 1);
        var study = new FatigueStudy(fatigue, run);
        run.write(study.answer(Progress.NONE), result -> "");
        Map<String, String> row =
                TestData.rows(folder.resolve("out/fatigue.csv")).get(0);
        assertEquals(1, TestData.number(row, "tide_per_year") / (705 * Math.pow(range / 1e7, 3) / 1000), 1e-4);
        assertTrue(TestData.number(row, "lorries_per_year") > 0);
        FatigueStudy.Usage usage = study.usages().get(0);
        assertEquals(List.of(true, "A", 11), List.of(usage.line(), usage.where(), usage.node()));
    }
}
