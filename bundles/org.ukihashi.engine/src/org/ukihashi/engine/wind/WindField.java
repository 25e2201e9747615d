package org.ukihashi.engine.wind;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.Signals;
import org.ukihashi.engine.numerics.Turns;

/** The turbulent wind at a set of points, as cross-spectra and as a realisation. Gusts travel with the mean wind. */
public final class WindField {
    private final Turbulence turbulence;
    private final List<GustPoint> points;
    private final int loaded;
    private final Coherence coherence;
    private final double[] delays;
    private final double meanSpeed;

    /**
     * A field for wind that blows towards the heading, in rad anticlockwise from +X.
     *
     * @param loaded the points that take a load
     * @param elements the stretches of girder along which the gusts are integrated, as the indices of their two ends
     * @param gauges further points, at which the gusts are only reported. They change nothing at the others.
     */
    public WindField(
            double heading,
            Turbulence turbulence,
            List<GustPoint> loaded,
            List<int[]> elements,
            List<GustPoint> gauges) {
        this.turbulence = turbulence;
        this.loaded = loaded.size();
        points = Stream.concat(loaded.stream(), gauges.stream()).toList();
        meanSpeed = loaded.stream().mapToDouble(GustPoint::speed).average().orElse(1);
        double[][] positions = points.stream().map(GustPoint::position).toArray(double[][]::new);
        delays = Arrays.stream(positions)
                .mapToDouble(p -> (p[0] * Math.cos(heading) + p[1] * Math.sin(heading)) / meanSpeed)
                .toArray();
        coherence = new Coherence(positions, delays, elements);
    }

    public Turbulence turbulence() {
        return turbulence;
    }

    /** The number of points. */
    int size() {
        return points.size();
    }

    /** The number of points that take a load, which come first. */
    int loaded() {
        return loaded;
    }

    /** The standard deviation of a component at a point, m/s. */
    double deviation(int component, int point) {
        return turbulence.deviations()[component] * points.get(point).strength();
    }

    /** The {@link Coherence#factor} of a component at ω in rad/s. */
    double[][][] coherenceFactor(int component, double omega) {
        double perMetre = omega / (2 * Math.PI * meanSpeed);
        return coherence.factor(
                omega,
                perMetre * turbulence.horizontalDecays()[component],
                perMetre * turbulence.verticalDecays()[component]);
    }

    /** For each point, the square root of a component's density at ω with its admittance and the phase of its travel: real, imaginary. */
    double[][] roots(int component, double omega) {
        double[][] roots = new double[2][points.size()];
        Turns.phasors(-omega / (2 * Math.PI), delays, roots[0], roots[1]);
        double root = 0;
        for (int p = 0; p < points.size(); p++) {
            GustPoint point = points.get(p);
            if (p == 0 || point.speed() != points.get(p - 1).speed()) {
                root = Math.sqrt(turbulence
                        .spectrum()
                        .density(component, omega, turbulence.lengths()[component] / point.speed()));
            }
            double size =
                    root * deviation(component, p) * point.admittance().at(omega * point.passage() / (2 * Math.PI));
            roots[0][p] *= size;
            roots[1][p] *= size;
        }
        return roots;
    }

    /** Uncorrelated parts of a component at ω in rad/s, whose squares add up to its cross-spectrum: [part][re, im][point]. */
    public List<double[][]> parts(int component, double omega) {
        return parts(component, omega, Matrices.identity(points.size()));
    }

    /** The same for sums of the gusts with the weights [point][sum]: [part][re, im][sum]. */
    List<double[][]> parts(int component, double omega, double[][] weights) {
        return omega > turbulence.highestOmega() ? List.of() : uncutParts(component, omega, weights);
    }

    /** The same at any frequency, above the highest too. */
    List<double[][]> uncutParts(int component, double omega, double[][] weights) {
        if (turbulence.deviations()[component] == 0 || Matrices.isZero(weights)) {
            return List.of();
        }
        double[][] roots = roots(component, omega);
        double[][][] upper = coherenceFactor(component, omega);
        double[][] gusts = new double[2 * points.size()][points.size()];
        for (int part = 0; part < points.size(); part++) {
            for (int p = part; p < points.size(); p++) {
                double im = upper[1].length > 0 ? upper[1][part][p] : 0;
                gusts[2 * part][p] = upper[0][part][p] * roots[0][p] - im * roots[1][p];
                gusts[2 * part + 1][p] = upper[0][part][p] * roots[1][p] + im * roots[0][p];
            }
        }
        double[][] sums = Matrices.times(gusts, weights);
        return IntStream.range(0, points.size())
                .mapToObj(part -> new double[][] {sums[2 * part], sums[2 * part + 1]})
                .toList();
    }

    /** The gusts in m/s, one signal for each point, of each component. They do not repeat within the record. */
    public List<Signals> realise(Simulation simulation) {
        return new GustRecord(this, simulation).atPoints();
    }
}
