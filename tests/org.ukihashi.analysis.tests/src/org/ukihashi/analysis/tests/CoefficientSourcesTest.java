package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.hydro.RadiationTable;
import org.ukihashi.engine.hydro.WaveTable;
import org.ukihashi.engine.numerics.VectorCurve;
import org.ukihashi.io.CoefficientOptions;
import org.ukihashi.io.Formats;
import org.ukihashi.io.ImportedCoefficients;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.TestData;

/** Cases on coefficients from different programs and for several bodies. */
class CoefficientSourcesTest {
    @TempDir
    Path folder;

    private static final double[] PERIODS = {3.2, 4, 4.4, 5, 8, 20};

    /** The sphere's heave RAO at the periods: from the frequency domain, and then from simulations. */
    private List<Complex> sphere(String file, double density) {
        Analyser analyser = Analyser.of(ModelFile.load(
                Models.write(folder, Text.format("""
                <site depth="50" density="%s" gravity="9.81"/>
                <rigidBody node="1" position="0 0 -2" mass="%s" inertia="0 0 0" locked="ux uy rx ry rz"/>
                <pontoonType name="sphere" coefficients="%s"/><pontoon name="P" type="sphere" node="1"/>
                <environment name="e"><waves kind="regular" height="2" period="5" heading="0"/></environment>
                <case name="rao" analysis="rao" environment="e" firstFrequency="0.05" lastFrequency="0.32" frequencyStep="0.0001"/>
                <case name="time" analysis="time" environment="e" startUp="90" duration="60"/>
                """, density, 261.8 * density, TestData.reference("bem/" + file)))));
        Complex[] rao = Models.rao(analyser.run("rao", Overrides.NONE, Progress.NONE), "node.1.uz");
        return Stream.concat(
                        Arrays.stream(PERIODS).mapToObj(period -> rao[(int) Math.round((1 / period - 0.05) / 0.0001)]),
                        Arrays.stream(PERIODS)
                                .mapToObj(period -> Models.harmonic(
                                        analyser.run(
                                                "time",
                                                Overrides.NONE.with(Overrides.Quantity.PERIOD, period),
                                                Progress.NONE),
                                        "node.1.uz",
                                        2 * Math.PI / period)))
                .toList();
    }

    @Test
    void fiveProgramsGiveOneSphereTheSameHeaveInBothDomains() {
        List<Complex> wamit = sphere("wamit/sphere/sphere.1", 1000).subList(0, PERIODS.length);
        double peak = wamit.stream().mapToDouble(Complex::abs).max().orElseThrow();
        assertTrue(peak > 1.5, "the resonance must be among the periods");
        for (String file : List.of(
                "wamit/sphere/sphere.1",
                "nemoh/v2_sphere/Nemoh.cal",
                "nemoh/v3_sphere/Nemoh.cal",
                "aqwa/sphere/sphere.AH1",
                "capytaine/sphere_hydrodynamics.nc")) {
            List<Complex> ours = sphere(file, file.startsWith("aqwa") ? 1025 : 1000);
            for (int k = 0; k < ours.size(); k++) {
                assertEquals(
                        0, ours.get(k).subtract(wamit.get(k % PERIODS.length)).abs(), 0.04 * peak, file + " " + k);
            }
        }
    }

    /** The two coupled heave equations are solved here by Cramer's rule from the file's values. */
    @Test
    void coupledBodiesFollowTheirJointEquationsWhereverTheyAre() {
        Path file = TestData.reference("bem/nemoh/v3_two_boxes/Nemoh.cal");
        ImportedCoefficients imported = Formats.readCoefficients(file, CoefficientOptions.DEFAULT);
        RadiationTable radiation = imported.coefficients().radiation().orElseThrow();
        WaveTable excitation = imported.coefficients().excitation().orElseThrow();
        int k = VectorCurve.interval(radiation.omegas(), 1.1);
        double omega = radiation.omegas()[k];
        BiFunction<Integer, Integer, Complex> z = (i, j) -> new Complex(
                (i.equals(j) ? 1e6 - omega * omega * 5e5 : 0)
                        - omega * omega * radiation.addedMass()[k][i][j],
                omega * radiation.damping()[k][i][j]);
        IntFunction<Complex> force =
                i -> new Complex(excitation.real()[k][0][i], excitation.imaginary()[k][0][i]);
        Complex second = z.apply(2, 2)
                .multiply(force.apply(8))
                .subtract(z.apply(8, 2).multiply(force.apply(2)))
                .divide(z.apply(2, 2)
                        .multiply(z.apply(8, 8))
                        .subtract(z.apply(2, 8).multiply(z.apply(8, 2))));
        assertTrue(
                second.subtract(force.apply(8).divide(z.apply(8, 8))).abs() > 0.05 * second.abs(),
                "the coupling must matter");

        Models.put(
                folder.resolve("modes.csv"),
                Text.format("mode,omega_rad_s,modal_mass\n1,%s,5e5\n2,%1$s,5e5\n", Math.sqrt(2)));
        Models.put(folder.resolve("nodes.csv"), "node,x_m,y_m,z_m\n1,40,0,-2.5\n2,40,100,-2.5\n");
        Models.put(
                folder.resolve("mode_shapes.csv"),
                "mode,node,ux,uy,uz,rx,ry,rz\n1,1,0,0,1,0,0,0\n1,2,0,0,0,0,0,0\n2,1,0,0,0,0,0,0\n2,2,0,0,1,0,0,0\n");
        Path model = Models.write(
                folder,
                Text.format(
                        """
                <site depth="20" density="%s" gravity="9.81"/>
                <modes file="modes.csv" units="m-kg-N" includesAddedMass="false" includesHydrostatics="true" includesLinearMoorings="false"/>
                <pontoonType name="pair" coefficients="%s"/>
                <pontoon name="B" type="pair" node="2" body="2" rotation="90"/><pontoon name="A" type="pair" node="1" rotation="90"/>
                <environment name="e"><waves kind="regular" height="2" period="%s" heading="%s"/></environment>
                <case name="rao" analysis="rao" environment="e" firstFrequency="%s" lastFrequency="0.3" frequencyStep="1"/>
                <case name="time" analysis="time" environment="e" startUp="900" duration="60" timeStep="0.025"/>
                """,
                        imported.density().orElseThrow(),
                        file,
                        2 * Math.PI / omega,
                        90 + Math.toDegrees(excitation.headings()[0]),
                        omega / (2 * Math.PI)));
        assertEquals(0, excitation.headings()[0], 1e-9, "a shift along X then changes no phase");
        assertEquals(
                0,
                Models.rao(Models.run(model, "rao"), "node.2.uz")[0]
                        .subtract(second)
                        .abs(),
                1e-6 * second.abs());

        assertEquals(
                0,
                Models.harmonic(Models.run(model, "time"), "node.2.uz", omega)
                        .subtract(second)
                        .abs(),
                0.03 * second.abs());
    }

    @Test
    void aWrongPhaseConventionIsWarnedOfAndItsRepairIsNeverSilent() {
        String cases = """
                <environment name="e"><waves kind="regular" height="2" period="8"/></environment>
                <case name="c" analysis="rao" moorings="springs" environment="e" frequencyStep="0.07"/>
                """;
        CaseResult right = Models.run(Models.write(folder, Models.PONTOON + cases), "c");
        Models.put(
                folder.resolve("pontoon.3"),
                Models.read(folder.resolve("pontoon.3"))
                        .lines()
                        .map(line -> line.strip().split("\\s+"))
                        .map(row -> String.join(
                                " ",
                                row[0],
                                row[1],
                                row[2],
                                row[3],
                                "" + -Double.parseDouble(row[4]),
                                row[5],
                                "" + -Double.parseDouble(row[6])))
                        .collect(Collectors.joining("\n", "", "\n")));
        assertEquals(List.of(), right.warnings());
        assertTrue(Models.run(Models.write(folder, Models.PONTOON + cases), "c")
                .warnings()
                .toString()
                .contains("phase"));
        CaseResult repaired = Models.run(
                Models.write(
                        folder,
                        Models.replaced(Models.PONTOON, "name=\"box\"", "name=\"box\" repairs=\"conjugatePhase\"")
                                + cases),
                "c");
        assertEquals(1, repaired.warnings().size());
        assertEquals(
                0,
                Models.rao(repaired, "node.1.uy")[2]
                        .subtract(Models.rao(right, "node.1.uy")[2])
                        .abs(),
                1e-9);
    }
}
