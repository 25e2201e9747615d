package org.ukihashi.panel;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.hydro.Coefficients;
import org.ukihashi.engine.hydro.RadiationTable;
import org.ukihashi.engine.hydro.WaveTable;
import org.ukihashi.engine.sea.Water;

/** Writes coefficients in WAMIT's layout, with a length scale of 1 m. */
public final class WamitFiles {
    private final Coefficients coefficients;
    private final Water water;

    private WamitFiles(Coefficients coefficients, Water water) {
        this.coefficients = coefficients;
        this.water = water;
    }

    /** The text of each file, by its ending: 1, 3, 8 and hst. */
    public static Map<String, String> of(Coefficients coefficients, Water water) {
        var files = new WamitFiles(coefficients, water);
        return new TreeMap<>(Map.of(
                "1", files.radiation(coefficients.radiation().orElseThrow()),
                "3", files.loads(coefficients.excitation().orElseThrow(), false),
                "8", files.loads(coefficients.meanDrift().orElseThrow(), true),
                "hst",
                        files.matrix(
                                "",
                                (i, j) -> Text.format(
                                        " %14.6E",
                                        coefficients.stiffness().orElseThrow()[i][j]
                                                / (water.density() * water.gravity())))));
    }

    private String matrix(String start, BiFunction<Integer, Integer, String> values) {
        int count = coefficients.modeCount();
        return IntStream.range(0, count * count)
                .mapToObj(n -> start + Text.format("%6d%6d", n / count + 1, n % count + 1)
                        + values.apply(n / count, n % count) + "\n")
                .collect(Collectors.joining());
    }

    private String radiation(RadiationTable table) {
        var text = new StringBuilder();
        // The periods −1 and 0 stand for zero and infinite frequency.
        BiConsumer<Double, double[][]> limit = (period, mass) -> text.append(
                matrix(Text.format("%14.6E", period), (i, j) -> Text.format(" %14.6E", mass[i][j] / water.density())));
        table.addedMassZero().ifPresent(mass -> limit.accept(-1.0, mass));
        table.addedMassInfinite().ifPresent(mass -> limit.accept(0.0, mass));
        for (int k = 0; k < table.omegas().length; k++) {
            double omega = table.omegas()[k];
            double[][] mass = table.addedMass()[k];
            double[][] damping = table.damping()[k];
            text.append(matrix(
                    Text.format("%14.6E", 2 * Math.PI / omega),
                    (i, j) -> Text.format(
                            " %14.6E %14.6E",
                            mass[i][j] / water.density(), damping[i][j] / (water.density() * omega))));
        }
        return text.toString();
    }

    private String loads(WaveTable table, boolean drift) {
        var text = new StringBuilder();
        int[] modes = drift
                ? new int[] {0, 1, 5}
                : IntStream.range(0, coefficients.modeCount()).toArray();
        for (int k = 0; k < table.omegas().length; k++) {
            for (int h = 0; h < table.headings().length; h++) {
                String start = Text.format("%14.6E", 2 * Math.PI / table.omegas()[k])
                        + Text.format(" %14.6E", Math.toDegrees(table.headings()[h]))
                                .repeat(drift ? 2 : 1);
                for (int i : modes) {
                    Complex load = new Complex(table.real()[k][h][i], table.imaginary()[k][h][i])
                            .divide(water.density() * water.gravity());
                    text.append(start).append(load(i + 1, load));
                }
            }
        }
        return text.toString();
    }

    /** The end of a row of loads: the mode's number, and the load's modulus, phase and parts. */
    static String load(int mode, Complex load) {
        return Text.format(
                "%6d %14.6E %14.6E %14.6E %14.6E\n",
                mode, load.abs(), Math.toDegrees(load.getArgument()), load.getReal(), load.getImaginary());
    }
}
