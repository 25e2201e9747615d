package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.testing.TestData;

/** The studies of the road against the paper's table, plain runs of the same case, and closed forms. */
class DrivabilityTest extends StudyBench {
    @ParameterizedTest
    @ValueSource(strings = {"sea", "fitted"})
    void atTheLimitingHeightAPlainRunReachesTheLimit(String name) {
        study("<drivability name=\"s\" case=\"" + name + "\" periods=\"5 8\"/>");
        for (Map<String, String> row : rows("limits.csv")) {
            CaseResult result = run(name, TestData.number(row, "limiting_hs"), TestData.number(row, "period"));
            assertEquals(0.6, largest(result, "a[xyz]", ChannelStatistics::max), name.equals("sea") ? 1e-6 : 0.003);
            // The girder runs along Y, so X is lateral.
            String motion = row.get("motion").startsWith("Lateral") ? "ax" : "az";
            assertEquals(
                    0.6,
                    Models.row(result, "node." + row.get("node") + "." + motion).max(),
                    0.003);
        }
        assertEquals(2, rows("limits.csv").size());
        assertTrue(Models.read(folder.resolve("model.results/s/report.html"))
                .contains("expected largest value in 3600 s"));
    }

    /** The chains' weight makes the girder sag, which does not count. */
    @ParameterizedTest
    @CsvSource({"roll,ry,0.1", "slope,rx,0.05", "lateralDisplacement,ux,0.01", "verticalDisplacement,uz,0.1"})
    void eachFurtherLimitGovernsItsOwnMotion(String attribute, String motion, double limit) {
        study(
                "<drivability name=\"s\" case=\"sea\" periods=\"7\" statistic=\"significant\" horizontal=\"99\" vertical=\"99\" "
                        + attribute + "=\"" + limit + "\"/>");
        double significant = largest(run("sea", number("limits.csv", "limiting_hs"), 7), motion, row -> 2 * row.std());
        assertEquals(limit, motion.startsWith("r") ? Math.toDegrees(significant) : significant, 1e-6 * limit);
    }

    @Test
    void theRoadIsOpenInTheSeasBelowTheLimit() {
        study("<drivability name=\"s\" case=\"sea\" periods=\"7\"/>");
        double limit = number("limits.csv", "limiting_hs");
        table(
                "c.csv",
                "hs,period,hours\n" + 0.5 * limit + ",7,70\n" + 0.99 * limit + ",7,22\n" + 1.01 * limit + ",7,8\n");
        assertTrue(study("<drivability name=\"s\" case=\"sea\" periods=\"7\" climate=\"c.csv\"/>")
                .out()
                .contains("92 % of the year"));
        table(
                "c.csv",
                "Time,Hm0 [m],Tp [s]\n2020-01-01 00:00,0.12,7.1\n2020-01-01 03:00,0.13,6.9\n2020-01-01 06:00,-999,7\n2020-01-01 09:00,0,7\n2020-01-01 12:00,"
                        + 2 * limit + ",7\n");
        Cli call = study("<drivability name=\"s\" case=\"sea\" periods=\"7\" climate=\"c.csv\"/>");
        assertTrue(
                call.out().contains("75 % of the year") && call.err().contains("1 of 5 rows lack a value"),
                call.out() + call.err());
        assertEquals(3, rows("climate.csv").size());
    }

    /** Murakoshi and Fumoto (2004), Table 3, with the printed periods and with those from T = 3.86 √H. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theVerdictsOfTable3ComeOut(boolean withPeriods) throws IOException {
        Map<String, Map<String, String>> sites = new LinkedHashMap<>();
        try (Stream<Path> files = Files.list(TestData.reference("papers/published"))) {
            TestData.rows(files.filter(file -> file.getFileName().toString().matches("murakoshi.*table3.*"))
                            .findFirst()
                            .orElseThrow())
                    .forEach(row -> sites.computeIfAbsent(row.get("case"), name -> new HashMap<>())
                            .put(row.get("quantity"), row.get("printed")));
        }
        table(
                "sites.csv",
                sites.entrySet().stream()
                        .map(site -> site.getKey() + "," + site.getValue().get("H1/3") + ","
                                + (withPeriods ? site.getValue().get("T1/3") : ""))
                        .collect(Collectors.joining("\n", "site,H1/3,T1/3\n", "\n")));
        study(
                "<screening name=\"s\" sites=\"sites.csv\"><limitPoint period=\"4\" height=\"3\"/><limitPoint period=\"5\" height=\"2\"/></screening>");
        assertEquals(22, rows("sites.csv").size());
        rows("sites.csv")
                .forEach(row ->
                        assertEquals(sites.get(row.get("site")).get("verdict"), row.get("verdict"), row.get("site")));
    }

    @Test
    void onlyTheSurvivorsAreSimulated() {
        study(
                "<drivability name=\"s\" case=\"sea\" periods=\"7\" statistic=\"std\" horizontal=\"0.1\" vertical=\"0.1\"/>");
        double limit = number("limits.csv", "limiting_hs");
        table(
                "sites.csv",
                "site,hs,period\nlow," + 0.5 * limit + ",7\nnear," + 1.15 * limit + ",7\nhigh," + 1.25 * limit
                        + ",7\n");
        study(
                "<screening name=\"s\" case=\"sea\" sites=\"sites.csv\" statistic=\"std\" horizontal=\"0.1\" vertical=\"0.1\" confirmCase=\"time\" seeds=\"1\"/>");
        assertEquals(
                List.of("pass pass", "marginal fail", "fail "),
                rows("sites.csv").stream()
                        .map(row -> row.get("verdict") + " " + row.get("simulated_verdict"))
                        .toList());
        assertEquals(0.5, number("sites.csv", "simulated_usage", "low"), 0.02);
        assertFalse(Files.exists(folder.resolve("model.results/s/limits.csv")));
    }

    /** The second derivative in time of the displacement under a moving point, by differences on a plain run's record. */
    @Test
    void theVehicleFeelsTheSecondDerivativeOfItsOwnPath() {
        String crossing = "<crossing name=\"s\" case=\"sea\" speeds=\"144 0.01\"/>";
        study(crossing);
        double spectral = number("along.csv", "std", "Vertical", "144", "6");
        double still = number("along.csv", "std", "Vertical", "0.01", "6");
        assertEquals(1, still / Models.row(run("sea", 1, 7), "node.6.az").std(), 1e-4);
        CaseResult result = run("time", 1, 7);
        double step = result.response().history().orElseThrow().step();
        // At 40 m/s the vehicle passes from one node to the next in 0.25 s.
        int lag = (int) Math.round(0.25 / step);
        assertEquals(0.25, lag * step, 1e-9);
        double[][] heave = IntStream.of(5, 6, 7)
                .mapToObj(node -> Models.series(result, "node." + node + ".uz"))
                .toArray(double[][]::new);
        double[] felt = IntStream.range(lag, heave[0].length - lag)
                .mapToDouble(k -> (heave[0][k - lag] - 2 * heave[1][k] + heave[2][k + lag]) / 0.0625)
                .toArray();
        double expected = Math.sqrt(StatUtils.populationVariance(felt));
        assertTrue(Math.abs(expected / still - 1) > 0.2, "The speed must matter");
        assertEquals(1, spectral / expected, 0.03);
        study(crossing.replace("\"sea\"", "\"time\""));
        assertEquals(1, number("along.csv", "std", "Vertical", "144", "6") / expected, 0.02);
        double[] tilted =
                Matrices.plus(Models.series(result, "node.6.ax"), -9.80665, Models.series(result, "node.6.ry"));
        assertEquals(
                1,
                number("along.csv", "std", "Lateral", "0.01", "6") / Math.sqrt(StatUtils.populationVariance(tilted)),
                1e-3);
    }

    /** By hand: 100 + 2 h = 20 + 0.05 h² at h = 20 + √2000. */
    @Test
    void theCostsMeetWhereTheirFormulasDo() {
        Cli call = study("""
                <cost name="s"><item name="deck" bridge="both" unitCost="2" quantity="5"/>
                <item name="hulls" bridge="floating" unitCost="4" quantity="25" perDepth="0.5"/>
                <item name="piers" bridge="fixed" unitCost="10" quantity="2" perDepth="0.005" exponent="2"/></cost>""");
        assertTrue(call.out().contains("64.72 m"), call.out());
        assertEquals(530, number("cost.csv", "fixed", "100"), 1e-9);
    }

    @Test
    void aStudyWithTheWrongCaseOrNameIsRefused() {
        call("<drivability name=\"s\" case=\"time\"/>").assertFails(2, "drivability 's'", "must be spectral");
        call("<drivability name=\"SEA\" case=\"sea\"/>").assertFails(2, "the name is taken by case 'sea'");
        call("<drivability name=\"t\" case=\"sea\"/>").assertFails(2, "no study 's'", "Its studies are: t.");
        table("c.csv", "hs,period\n1,5\n2,x\n");
        Cli.call("check", model("<drivability name=\"s\" case=\"sea\" climate=\"c.csv\"/>"))
                .assertFails(2, "drivability 's'", "c.csv, line 3");
        table("sites.csv", "site,period\nA,5\n");
        call("<screening name=\"s\" case=\"sea\" sites=\"sites.csv\"/>").assertFails(2, "A needs a wave height");
    }
}
