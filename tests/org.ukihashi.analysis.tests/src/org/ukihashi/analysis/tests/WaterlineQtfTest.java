package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.panels.PanelRun;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.Bessel;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.io.CoefficientOptions;
import org.ukihashi.io.DifferenceQtf;
import org.ukihashi.io.Formats;
import org.ukihashi.panel.HullModes;
import org.ukihashi.panel.PanelSolver;
import org.ukihashi.panel.mesh.Hulls;

/** {@code ukihashi panel --qtf} against a cylinder's exact run-up and against the drift from momentum. */
class WaterlineQtfTest {
    private static final Water WATER = new Water(10, 1025, 9.80665);

    @TempDir
    Path folder;

    /** MacCamy and Fuchs's elevation on a cylinder of radius 5 m, with exp(+iωt), at an angle from the waves' heading. */
    private static Complex runUp(double omega, double angle) {
        double x = 5 * WATER.wavenumber(omega);
        Complex sum = Complex.ZERO;
        double[] own = Bessel.jy(0, x);
        double[] next = Bessel.jy(1, x);
        for (int m = 0; m < 10; m++) {
            double[] slope = Matrices.plus(Matrices.scaled(m / x, own), -1, next);
            double[] after = Matrices.plus(Matrices.scaled(2 * (m + 1) / x, next), -1, own);
            own = next;
            next = after;
            sum = sum.add(new Complex(0, (m + 1) * Math.PI / 2)
                    .exp()
                    .multiply((m == 0 ? 2 : 4) * Math.cos(m * angle) / (Math.PI * x))
                    .divide(new Complex(slope[0], slope[1])));
        }
        return sum.conjugate();
    }

    @Test
    void theFileHoldsEq25OfTheExactRunUpForEveryPairOfWaves() {
        new PanelRun(
                        Hulls.rounded(10, 10, 10, 5, 0.6, false),
                        HullModes.rigid(),
                        1,
                        WATER,
                        new PanelSolver.Request(new double[] {0.9, 1.3}, new double[] {0, 1}, false, Optional.empty()))
                .write(folder.resolve("c"), Progress.NONE, true);
        List<DifferenceQtf> tables = Formats.readCoefficients(folder.resolve("c.1"), CoefficientOptions.DEFAULT)
                .differenceQtfs();
        assertEquals(4, tables.size());
        for (DifferenceQtf qtf : tables) {
            for (int entry = 0; entry < 8; entry++) {
                int m = entry % 2;
                int n = entry / 2 % 2;
                int mode = entry / 4;
                Complex exact = Complex.ZERO;
                for (int i = 0; i < 72; i++) {
                    double angle = Math.toRadians(5 * i);
                    exact = exact.add(runUp(qtf.omegas()[m], angle - qtf.firstHeading())
                            .multiply(runUp(qtf.omegas()[n], angle - qtf.secondHeading())
                                    .conjugate())
                            .multiply(-1025
                                    * 9.80665
                                    / 4
                                    * Math.cos(angle - mode * Math.PI / 2)
                                    * 5
                                    * Math.toRadians(5)));
                }
                assertEquals(
                        0,
                        exact.subtract(new Complex(qtf.real()[m][n][mode], qtf.imaginary()[m][n][mode]))
                                .abs(),
                        0.02 * 1025 * 9.80665 * 5,
                        exact.toString());
            }
        }
    }

    private double value(String file, int column, Predicate<double[]> wanted) {
        return Models.read(folder.resolve(file))
                .lines()
                .map(line -> Stream.of(line.strip().split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .filter(wanted)
                .findFirst()
                .orElseThrow()[column];
    }

    /** The diagonal at 0.3 Hz in one of WAMIT's modes. */
    private double diagonal(int mode) {
        return value("f.12d", 7, row -> row[0] < 4 && row[1] < 4 && row[4] == mode);
    }

    /** By what share the diagonal exceeds the momentum drift, in surge, sway and yaw. */
    private double[] excess(String motion, double draft) {
        Cli.succeed(
                "panel",
                "--hull",
                "20,10," + draft,
                "--panel-size",
                0.6,
                "--depth",
                "inf",
                "--frequencies",
                "0.2:0.3:0.1",
                "--headings",
                "30",
                "--qtf",
                motion,
                "--out",
                folder.resolve("f"));
        return IntStream.of(1, 2, 6)
                .mapToDouble(mode -> diagonal(mode) / value("f.8", 6, row -> row[0] < 4 && row[3] == mode) - 1)
                .toArray();
    }

    /** The momentum in the far field is an independent way to the mean, which eq. 25 nears as the draft vanishes. */
    @ParameterizedTest
    @ValueSource(strings = {"--gravity=9.80665", "--free=0,3,6,7"})
    void aShallowFloatsDiagonalNearsItsMomentumDriftAndDrivesACase(String motion) {
        double[] deep = excess(motion, 0.1);
        double[] shallow = excess(motion, 0.004);
        String found = Arrays.toString(deep) + " then " + Arrays.toString(shallow);
        for (int i = 0; i < 3; i++) {
            assertTrue(Math.abs(shallow[i]) < Math.min(0.1, Math.abs(deep[i]) / 2), found);
        }
        double diagonal = diagonal(1);
        Path model = Models.write(folder, """
                <site/><rigidBody node="1" mass="820" inertia="0 0 0" locked="uy uz rx ry rz"/>
                <pontoonType name="f" coefficients="f.1" volume="0.8"/><pontoon name="P" type="f" node="1"/>
                <mooringSet name="m"><spring name="k" node="1" direction="1 0 0" stiffness="1e4"/></mooringSet>
                <environment name="e"><waves kind="regular" height="0.2" period="3.3334" heading="30"/></environment>
                <case name="c" environment="e" moorings="m" analysis="static" drift="qtf"/>
                """);
        assertEquals(
                1,
                Models.row(Models.run(model, "c"), "node.1.ux").mean() / (diagonal * 1025 * 9.80665 * 0.01 / 1e4),
                0.01);
    }
}
