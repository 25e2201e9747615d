package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.input.Hull;
import org.ukihashi.analysis.input.Inputs;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.hydro.Excitation;
import org.ukihashi.engine.hydro.HullPosition;
import org.ukihashi.engine.hydro.Radiation;
import org.ukihashi.engine.mooring.LinearSpring;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.sea.Band;
import org.ukihashi.engine.sea.Sea;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.engine.solver.FrequencySolver;
import org.ukihashi.engine.solver.StaticSolver;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.engine.structure.StructuralDamping;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.file.ModelFile;

/** Properties that any right solution has, on seeded random variations. Each compares two models that must agree. */
class InvarianceTest {
    private static final String SEA = """
            <environment name="e">
              <waves kind="jonswap" height="1.5" period="7" periodKind="Tp" heading="%s"/><current speed="0.8" heading="%s"/>
            </environment>
            <case name="time" analysis="time" moorings="m" environment="e" drift="newman" startUp="30" duration="120" seed="%d"/>
            """;

    @TempDir
    Path folder;

    private static String turned(double x, double y, double z, double degrees) {
        double angle = Math.toRadians(degrees);
        return (x * Math.cos(angle) - y * Math.sin(angle)) + " " + (x * Math.sin(angle) + y * Math.cos(angle)) + " "
                + z;
    }

    /** Two moored pontoons in waves and current, all turned about the origin. */
    private CaseResult turnedPair(long seed, double turn) {
        var random = new Random(seed);
        var text = new StringBuilder("""
                <site depth="40"/>
                <pontoonType name="box" coefficients="pontoon.1" dragCoefficients="1.2 1 0" dragAreas="286 165 0"/>
                <chainType name="c" weight="2500" axialStiffness="1.2e9" friction="0.5"/>
                <fenderType name="f"><point displacement="0" force="0"/><point displacement="1" force="3e6"/></fenderType>
                """);
        var moorings = new StringBuilder();
        for (int n = 1; n <= 2; n++) {
            double x = 200 * random.nextDouble();
            text.append(Text.format("""
                    <rigidBody node="%1$d" position="%2$s" mass="8e6" inertia="1.5e9 1.5e9 2e9"/>
                    <pontoon name="P%1$d" type="box" node="%1$d" rotation="%3$s" offset="1 -2 0"/>
                    """, n, turned(x, 50, 0, turn), turn + 360 * random.nextDouble()));
            for (int c = 0; c < 4; c++) {
                int sx = c % 2 * 2 - 1;
                int sy = c / 2 * 2 - 1;
                moorings.append(Text.format(
                        "<chain name=\"C%d%d\" node=\"%1$d\" type=\"c\" offset=\"%s\" anchor=\"%s\" length=\"250\"/>%n",
                        n, c, turned(15 * sx, 26 * sy, -5, turn), turned(x + 170 * sx, 50 + 212 * sy, -40, turn)));
            }
            moorings.append(Text.format(
                    "<fender name=\"F%d\" node=\"%1$d\" type=\"f\" direction=\"%s\" gap=\"0.05\"/>%n",
                    n, turned(1, 2, 0, turn)));
        }
        text.append("<mooringSet name=\"m\">").append(moorings).append("</mooringSet>");
        text.append(Text.format(SEA, turn + 360 * random.nextDouble(), turn + 360 * random.nextDouble(), seed));
        return Models.run(Models.write(folder, text.toString()), "time");
    }

    private static void assertSameSeries(double[] expected, double[] actual, double share) {
        assertTrue(Matrices.peak(expected) > 0);
        assertArrayEquals(expected, actual, share * Matrices.peak(expected));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void turningTheModelWithItsSeaChangesNothing(long seed) {
        double turn = new Random(seed * 7919).nextDouble(-720, 720);
        CaseResult straight = turnedPair(seed, 0);
        CaseResult turned = turnedPair(seed, turn);
        for (String channel : List.of("node.1.uz", "node.2.rz", "mooring.C12.force", "mooring.C21.force")) {
            assertSameSeries(Models.series(straight, channel), Models.series(turned, channel), 1e-4);
        }
        double[] along = Matrices.plus(
                Matrices.scaled(Math.cos(Math.toRadians(turn)), Models.series(turned, "node.2.ux")),
                Math.sin(Math.toRadians(turn)),
                Models.series(turned, "node.2.uy"));
        assertSameSeries(Models.series(straight, "node.2.ux"), along, 1e-4);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void rescalingTheModesChangesNothing(long seed) {
        Bridge bridge = ModelFile.load(Models.SEVEN_SPAN);
        var inputs = new Inputs(bridge);
        ModalBasis basis = inputs.structure(Progress.NONE).basis();
        double[] factors = new Random(seed)
                .doubles(60, -4, 4)
                .map(e -> Math.copySign(Math.pow(10, 2 * Math.abs(e) - 4), e))
                .toArray();
        Map<Integer, double[][]> shapes = new HashMap<>();
        basis.shapes().forEach((node, shape) -> shapes.put(node, Matrices.times(Matrices.diagonal(factors), shape)));
        double[] masses = IntStream.range(0, 60)
                .mapToDouble(m -> basis.masses()[m] * factors[m] * factors[m])
                .toArray();
        Hull hull = inputs.hull(bridge.getPontoonTypes().get(0));
        List<double[]> motions = new ArrayList<>();
        for (ModalBasis modes :
                List.of(basis, new ModalBasis(basis.eigenvalues(), masses, shapes, basis.geometry(), List.of()))) {
            List<Effect> effects = new ArrayList<>();
            for (int node = 1; node <= 6; node++) {
                Attachment pontoon = Attachment.node(modes, node);
                effects.add(new Radiation(pontoon, hull.radiation().orElseThrow(), false));
                effects.add(
                        new Excitation(pontoon, hull.excitation().orElseThrow(), new HullPosition(150 * node, 0, 0)));
                effects.add(new LinearSpring(
                        pontoon.along(new double[] {0, 1, 0, 0, 0, 0}), "s" + node, "N", 6e5, 1e4, false));
            }
            var system = new WetSystem(modes, StructuralDamping.modal(0.02, new double[0]), effects);
            var sea = new Sea(inputs.water(), List.of(new WaveSystem.Regular(2, 6, 1, 0)), Band.ALL);
            Complex[] rao = new FrequencySolver(StaticSolver.solve(system), sea)
                    .transfer(new double[] {0.5, 1, 1.5}, Progress.NONE)
                    .rao(Channel.ofDisplacement(
                            "", "", system.toWet(Attachment.node(modes, 136).rows()[1])));
            motions.add(Arrays.stream(rao)
                    .flatMapToDouble(z -> DoubleStream.of(z.getReal(), z.getImaginary()))
                    .toArray());
        }
        assertSameSeries(motions.get(0), motions.get(1), 1e-7);
    }

    private double[] heave(String waves, String settings) {
        return Models.series(
                Models.run(
                        Models.write(
                                folder,
                                Models.PONTOON + "<environment name=\"e\">" + waves + "</environment>"
                                        + "<case name=\"c\" analysis=\"time\" moorings=\"springs\" environment=\"e\" drag=\"false\" duration=\"60\""
                                        + " timeStep=\"0.05\" recordStep=\"0.2\" " + settings + "/>"),
                        "c"),
                "node.1.uz");
    }

    private static String wave(double height, double period, double heading, double phase) {
        return Text.format(
                "<waves kind=\"regular\" height=\"%s\" period=\"%s\" heading=\"%s\" phase=\"%s\"/>",
                height, period, heading, phase);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void responsesSuperpose(long seed) {
        var random = new Random(seed);
        String first = wave(1, random.nextDouble(5, 12), random.nextDouble(360), random.nextDouble(360));
        String second = wave(0.6, random.nextDouble(5, 12), random.nextDouble(360), random.nextDouble(360));
        assertSameSeries(Matrices.plus(heave(first, ""), 1, heave(second, "")), heave(first + second, ""), 1e-9);
    }

    @Test
    void twoHalfWavesEqualOneAndHeadingsWrap() {
        assertSameSeries(heave(wave(2, 8, 352, 0), ""), heave(wave(1, 8, -8, 0) + wave(1, 8, 712, 360), ""), 1e-9);
    }

    @Test
    void aRampOfZeroIsLikeAVeryShortOne() {
        assertSameSeries(
                heave(wave(2, 8, 0, 90), "ramp=\"0\""),
                heave(wave(2, 8, 0, 90), "ramp=\"0.001\" startUp=\"0.001\""),
                0.01);
    }

    @Test
    void whereTheNodeLiesOnABodyChangesNothing() {
        String cases = """
                <environment name="e"><waves kind="regular" height="2" period="8" heading="40"/></environment>
                <case name="c" analysis="rao" environment="e" firstFrequency="0.05" lastFrequency="0.3" frequencyStep="0.05"/>
                <output><channel name="corner" node="1" motion="uz" offset="%s"/></output>
                """;
        String body = Models.PONTOON.substring(0, Models.PONTOON.indexOf("<mooringSet"));
        Complex[] centred =
                Models.rao(Models.run(Models.write(folder, body + Text.format(cases, "15 26 0")), "c"), "corner");
        String moved = Models.replaced(
                body,
                "centreOfGravity=\"0 0 -1.5\"",
                "position=\"3 4 10\" centreOfGravity=\"-3 -4 -11.5\"",
                "type=\"box\" node=\"1\"",
                "type=\"box\" node=\"1\" offset=\"-3 -4 -10\"");
        Complex[] shifted =
                Models.rao(Models.run(Models.write(folder, moved + Text.format(cases, "12 22 -10")), "c"), "corner");
        IntStream.range(0, 6)
                .forEach(k -> assertEquals(0, shifted[k].subtract(centred[k]).abs(), 1e-8 * centred[k].abs()));
    }

    @Test
    void mirroredHeadingsEqualComputedOnes() {
        String cases = """
                <environment name="e"><waves kind="regular" height="2" period="8" heading="232"/></environment>
                <case name="c" analysis="time" moorings="springs" environment="e" drift="mean" duration="30"/>
                """;
        CaseResult whole = Models.run(Models.write(folder, Models.PONTOON + cases), "c");
        for (String file : List.of("pontoon.3", "pontoon.8")) {
            Models.put(
                    folder.resolve(file),
                    Models.read(folder.resolve(file))
                            .lines()
                            .filter(line ->
                                    Math.abs(Double.parseDouble(line.strip().split("\\s+")[1]) - 45) <= 45)
                            .collect(Collectors.joining("\n", "", "\n")));
        }
        Cli.call("check", folder.resolve("model.ukihashi")).assertFails(2, "232°", "symmetry");
        CaseResult mirrored = Models.run(
                Models.write(
                        folder,
                        Models.replaced(Models.PONTOON, "name=\"box\"", "name=\"box\" symmetry=\"both\"") + cases),
                "c");
        for (Dof dof : Dof.values()) {
            assertSameSeries(
                    Models.series(whole, "node.1." + dof.label()),
                    Models.series(mirrored, "node.1." + dof.label()),
                    1e-4);
        }
    }

    /** Froude's law: with a length scale of 1/50 and periods divided by √50, the motions are 1/50 too. */
    @Test
    void modelScaleDataWorksLikeFullScale() {
        String model = """
                <site depth="%s"/>
                <rigidBody node="1" mass="%s" inertia="0 0 0" locked="ux uy rx ry rz"/>
                <pontoonType name="box" coefficients="pontoon.1" lengthScale="%s"/>
                <pontoon name="P" type="box" node="1"/>
                <environment name="e"><waves kind="piersonMoskowitz" height="%s" period="%s" periodKind="Tz"/></environment>
                <case name="c" analysis="time" environment="e" startUp="%s" duration="%s"/>
                """;
        double full = Models.row(
                        Models.run(Models.write(folder, Text.format(model, 40, 8.79e6, 1, 2, 6, 100, 900)), "c"),
                        "node.1.uz")
                .std();
        double root = Math.sqrt(50);
        for (String file : List.of("pontoon.1", "pontoon.3", "pontoon.8")) {
            Models.put(
                    folder.resolve(file),
                    Models.read(folder.resolve(file))
                            .lines()
                            .map(line -> line.strip().split("\\s+", 2))
                            .map(cells -> Double.parseDouble(cells[0]) / root + " " + cells[1])
                            .collect(Collectors.joining("\n", "", "\n")));
        }
        String small = Text.format(model, 0.8, 8.79e6 / 125_000, 0.02, 0.04, 6 / root, 100 / root, 900 / root);
        // The file's numbers are for L = 1 m, so they stand for a hull 1/50 the size with L = 0.02 m.
        assertEquals(
                full / 50,
                Models.row(Models.run(Models.write(folder, small), "c"), "node.1.uz")
                        .std(),
                0.003 * full / 50);
    }
}
