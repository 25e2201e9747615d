package org.ukihashi.analysis.tests;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Text;

/**
 * A rigid deck on springs, with the properties of step 1.1a of the IABSE Task Group 3.1 benchmark. It is 100 m long, and consists of two bodies at
 * the wind's reference height.
 */
final class SectionModel {
    static final double AIR = 1.22;
    static final double WIDTH = 31;
    static final double HEIGHT = 4;
    static final double DAMPING = 0.003;

    /** The mass and the inertia of a metre. */
    static final double MASS = 22_740;

    static final double INERTIA = 2.47e6;

    /** The natural frequencies in still air, rad/s. */
    static final double HEAVE = 2 * Math.PI * 0.1;

    static final double TWIST = 2 * Math.PI * 0.278;

    /** The static slopes of a thin plate. */
    static final String SLOPES = " liftSlope='" + 2 * Math.PI + "' momentSlope='" + Math.PI / 2 + "' ";

    static final String TABLE = " derivatives='table' derivativeTable='derivatives.csv' ";
    static final String SCANLAN = " form='scanlan' liftPositive='up' ";
    static final List<String> NAMES = List.of("H1", "H2", "H3", "H4", "A1", "A2", "A3", "A4");

    private SectionModel() {}

    /**
     * Writes the model, whose case is named c. The section and the wind are given as attributes, which may be followed by "&gt;" and their parts.
     *
     * @param free "uz", "rx" or both
     */
    static Path write(Path folder, String free, String section, String wind, String settings, String... more) {
        var bodies = new StringBuilder();
        var springs = new StringBuilder();
        for (int node = 1; node <= 2; node++) {
            bodies.append(Text.format(
                    "<rigidBody node='%d' position='%d 0 10' mass='%s' inertia='%s 1 1' locked='ux uy ry rz%s%s'/>\n",
                    node,
                    100 * (node - 1),
                    50 * MASS,
                    50 * INERTIA,
                    free.contains("uz") ? "" : " uz",
                    free.contains("rx") ? "" : " rx"));
            if (free.contains("uz")) {
                springs.append(Text.format(
                        "<spring name='z%d' node='%1$d' direction='0 0 1' stiffness='%s'/>",
                        node, 50 * MASS * HEAVE * HEAVE));
            }
            if (free.contains("rx")) {
                springs.append(Text.format(
                        "<spring name='r%d' node='%1$d' direction='1 0 0' rotational='true' stiffness='%s'/>",
                        node, 50 * INERTIA * TWIST * TWIST));
            }
        }
        return Models.write(
                folder,
                "<site airDensity='1.22'/><damping ratio='0.003'/>\n" + bodies
                        + element("windSection", "name='deck' nodes='1 2' width='31' height='4' " + section)
                        + "<mooringSet name='m'>" + springs + "</mooringSet>\n<environment name='e'>"
                        + element("wind", wind)
                        + "</environment><case name='c' moorings='m' environment='e' " + settings + "/>\n"
                        + String.join("\n", more));
    }

    static CaseResult run(Path folder, String free, String section, String wind, String settings) {
        return Models.run(write(folder, free, section, wind, settings), "c");
    }

    private static String element(String name, String content) {
        return "<" + name + " " + content + (content.contains(">") ? "</" + name + ">\n" : "/>\n");
    }

    /** A thin plate's derivatives at K = ωB/U in the order of {@link #NAMES}, with R. T. Jones's approximation of Theodorsen's function. */
    static double[] jones(double reduced) {
        var s = new Complex(0, reduced / 2);
        Complex c = Complex.ONE
                .subtract(s.multiply(0.165).divide(s.add(0.0455)))
                .subtract(s.multiply(0.335).divide(s.add(0.3)));
        double f = c.getReal();
        double g = c.getImaginary();
        double lift = 2 * Math.PI / (reduced * reduced) * (f - reduced * g / 4);
        return new double[] {
            -2 * Math.PI * f / reduced,
            Math.PI / (2 * reduced) * (1 + f + 4 * g / reduced),
            lift,
            Math.PI / 2 * (1 + 4 * g / reduced),
            -Math.PI * f / (2 * reduced),
            -Math.PI / (8 * reduced) * (1 - f - 4 * g / reduced),
            lift / 4,
            Math.PI * g / (2 * reduced)
        };
    }

    /** 80 reduced velocities, from the first to the last in equal ratios. */
    static DoubleStream velocities(double first, double last) {
        return IntStream.range(0, 80).mapToDouble(i -> first * Math.pow(last / first, i / 79.0));
    }

    /** Writes derivatives.csv with a column for each of {@link #NAMES}. Both functions take K. */
    static void table(
            Path folder,
            DoubleStream velocities,
            String heading,
            DoubleUnaryOperator abscissa,
            DoubleFunction<double[]> values) {
        Models.put(
                folder.resolve("derivatives.csv"),
                heading + "," + String.join(",", NAMES) + "\n"
                        + velocities
                                .map(velocity -> 2 * Math.PI / velocity)
                                .mapToObj(k -> abscissa.applyAsDouble(k)
                                        + Arrays.stream(values.apply(k))
                                                .mapToObj(value -> "," + value)
                                                .collect(Collectors.joining())
                                        + "\n")
                                .collect(Collectors.joining()));
    }

    /** Writes {@link #jones} over a range of reduced velocities. */
    static void plateTable(Path folder, double first, double last) {
        table(folder, velocities(first, last), "reduced_velocity", k -> 2 * Math.PI / k, SectionModel::jones);
    }
}
