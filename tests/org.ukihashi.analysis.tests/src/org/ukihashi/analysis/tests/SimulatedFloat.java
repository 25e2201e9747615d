package org.ukihashi.analysis.tests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.engine.Text;

/**
 * A moored float of 200 m by 40 m in a made-up field of relative elevation, which shares no code with the estimates.
 * Its force is the double sum of eq. 25 with each side integrated in closed form, and each term of it drives a linear
 * oscillator. The records of examples/drift-gauges come from here.
 */
final class SimulatedFloat {
    static final double STEP = 0.8;
    static final int COUNT = 2048;
    static final double[] MASS = {1.7e6, 1.8e6, 6e9};
    static final double[] FREQUENCY = {0.04, 0.03, 0.05};
    static final double DAMPING_RATIO = 0.05;
    private static final int WAVES = 60;
    private static final double HEADING = Math.toRadians(70);
    /** South, east, north and west: the middle, the normal, the length, and the elevation over the incident one. */
    private static final double[][] SIDES = {
        {0, -20, 0, -1, 200, 1.33}, {100, 0, 1, 0, 40, 0.2}, {0, 20, 0, 1, 200, 0.3}, {-100, 0, -1, 0, 40, 0.5}
    };

    private static final int[] GAUGES = {10, 2, 5, 3};

    /** [surge, sway, yaw][sample]. */
    final double[][] force = new double[3][COUNT];

    private final double[][] motion = new double[3][COUNT];
    /** ω, amplitude, phase, kx and ky. */
    private final double[][] waves = new double[WAVES][];

    SimulatedFloat() {
        var random = new Random(1);
        Arrays.setAll(waves, j -> {
            double omega = 0.8 + 0.45 * (j + random.nextDouble()) / WAVES;
            double k = omega * omega / 9.80665;
            return new double[] {
                omega,
                0.03 * Math.sin(Math.PI * (j + 0.5) / WAVES),
                2 * Math.PI * random.nextDouble(),
                k * Math.cos(HEADING),
                k * Math.sin(HEADING)
            };
        });
        for (double[] a : waves) {
            for (double[] b : waves) {
                for (int i = 0; i < 3; i++) {
                    addPair(a, b, i);
                }
            }
        }
    }

    private void addPair(double[] a, double[] b, int i) {
        Complex load = Complex.ZERO;
        double kx = a[3] - b[3];
        double ky = a[4] - b[4];
        for (double[] side : SIDES) {
            double q = ky * side[2] - kx * side[3];
            double u = q * side[4] / 2;
            // ∫ exp(−iqs) ds and ∫ s exp(−iqs) ds; the lever arm of the normal at s is −s.
            Complex integral = i < 2
                    ? new Complex(side[2 + i] * side[4] * (u == 0 ? 1 : Math.sin(u) / u))
                    : new Complex(0, u == 0 ? 0 : 2 * (Math.sin(u) - u * Math.cos(u)) / (q * q));
            load = load.add(integral.multiply(new Complex(0, a[2] - b[2] - kx * side[0] - ky * side[1]).exp())
                    .multiply(-1025 * 9.80665 / 4 * a[1] * b[1] * side[5] * side[5]));
        }
        double omega = a[0] - b[0];
        double natural = 2 * Math.PI * FREQUENCY[i];
        Complex response = load.divide(
                new Complex(natural * natural - omega * omega, 2 * DAMPING_RATIO * natural * omega).multiply(MASS[i]));
        for (int t = 0; t < COUNT; t++) {
            double cos = Math.cos(omega * t * STEP);
            double sin = Math.sin(omega * t * STEP);
            force[i][t] += load.getReal() * cos - load.getImaginary() * sin;
            motion[i][t] += response.getReal() * cos - response.getImaginary() * sin;
        }
    }

    /** Writes the example's tables. Gauge S4 has a gap and W2 is dead. */
    void write(Path folder) {
        var gauges = new StringBuilder("name,x_m,y_m\n");
        var header = new StringBuilder("# Simulated records, not measurements: relative wave elevation.\ntime_s");
        List<IntFunction<String>> columns = new ArrayList<>();
        for (int s = 0; s < SIDES.length; s++) {
            double[] side = SIDES[s];
            for (int g = 0; g < GAUGES[s]; g++) {
                double along = side[4] * ((g + 0.5) / GAUGES[s] - 0.5);
                double x = side[0] - along * side[3];
                double y = side[1] + along * side[2];
                String name = "SENW".charAt(s) + Integer.toString(g + 1);
                gauges.append(Text.format("%s,%.2f,%.2f\n", name, x, y));
                header.append(',').append(name).append(" [mm]");
                columns.add(t -> name.equals("W2")
                        ? "0"
                        : name.equals("S4") && t >= 700 && t < 760
                                ? ""
                                : Long.toString(Math.round(1e3
                                        * side[5]
                                        * Arrays.stream(waves)
                                                .mapToDouble(w ->
                                                        w[1] * Math.cos(w[0] * t * STEP + w[2] - w[3] * x - w[4] * y))
                                                .sum())));
            }
        }
        Models.put(folder.resolve("outline.csv"), "x_m,y_m\n-100,-20\n100,-20\n100,20\n-100,20\n");
        Models.put(folder.resolve("gauges.csv"), gauges.toString());
        Models.put(
                folder.resolve("sensors.csv"), "name,x_m,y_m,direction_deg\nF1,-80,20,90\nF2,80,20,90\nF3,100,10,0\n");
        Models.put(
                folder.resolve("simulated-elevations.csv"),
                rows(
                        header + "\n",
                        t -> columns.stream().map(column -> column.apply(t)).collect(Collectors.joining(","))));
        Models.put(
                folder.resolve("simulated-fenders.csv"),
                rows(
                        "# Simulated records, not measurements: fender displacements.\ntime_s,F1 [mm],F2 [mm],F3 [mm]\n",
                        t -> Text.format(
                                "%.0f,%.0f,%.0f",
                                1e3 * (motion[1][t] - 80 * motion[2][t]),
                                1e3 * (motion[1][t] + 80 * motion[2][t]),
                                1e3 * (motion[0][t] - 10 * motion[2][t]))));
    }

    private static String rows(String header, IntFunction<String> row) {
        return IntStream.range(0, COUNT)
                .mapToObj(t -> Text.format("%.1f,%s\n", t * STEP, row.apply(t)))
                .collect(Collectors.joining("", header, ""));
    }
}
