package org.ukihashi.engine.hydro;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.ukihashi.engine.numerics.VectorCurve;
import org.ukihashi.engine.sea.Band;
import org.ukihashi.engine.sea.WaveComponent;

/** A hull's wave load at any frequency and heading within its table, in its own axes, and zero outside. */
public final class WaveLoads {
    /** Headings further apart than this, in rad, say nothing about those between them. */
    private static final double WIDEST_GAP = Math.toRadians(45.1);

    private final int size;
    private final Band band;
    private final boolean cubic;
    /** The headings, with two more at each end from the neighbouring turns. */
    private final double[] headings;
    /** For each of those, the real and then the imaginary parts over frequency. */
    private final VectorCurve[] curves;

    /** The curves' values at one frequency, each null until it is needed. A short-crested sea asks for them in hundreds of directions. */
    private record AtFrequency(double omega, double[][] byHeading) {}

    private final ThreadLocal<AtFrequency> latest =
            ThreadLocal.withInitial(() -> new AtFrequency(Double.NaN, new double[0][]));

    /** Takes a table whose headings are distinct and within one turn, as {@link WaveTables#completed} gives. */
    public WaveLoads(WaveTable table, boolean cubic) {
        this.cubic = cubic;
        size = table.modeCount();
        band = Band.of(table.omegas());
        int count = table.headings().length;
        VectorCurve[] byHeading = new VectorCurve[count];
        for (int h = 0; h < count; h++) {
            double[][] values = new double[table.omegas().length][];
            for (int k = 0; k < values.length; k++) {
                values[k] = Arrays.copyOf(table.real()[k][h], 2 * size);
                System.arraycopy(table.imaginary()[k][h], 0, values[k], size, size);
            }
            byHeading[h] = new VectorCurve(table.omegas(), values, cubic);
        }
        headings = new double[count + 4];
        curves = new VectorCurve[count + 4];
        for (int i = 0; i < headings.length; i++) {
            headings[i] = table.headings()[Math.floorMod(i - 2, count)] + 2 * Math.PI * Math.floorDiv(i - 2, count);
            curves[i] = byHeading[Math.floorMod(i - 2, count)];
        }
    }

    public Band band() {
        return band;
    }

    /** Whether the table tells the load at a heading in rad. */
    public boolean covers(double heading) {
        double angle = WaveTables.wrapped(heading);
        int i = interval(angle);
        return !isGap(i) || Math.min(angle - headings[i], headings[i + 1] - angle) < WaveTables.SAME_HEADING;
    }

    /** The table's headings in words. */
    public String describeHeadings() {
        int count = headings.length - 4;
        DoubleFunction<String> degrees = a -> Math.round(Math.toDegrees(a)) + "°";
        return count <= 8
                ? Arrays.stream(headings, 2, count + 2).mapToObj(degrees).collect(Collectors.joining(", "))
                : count + " from " + degrees.apply(headings[2]) + " to " + degrees.apply(headings[count + 1]);
    }

    private int interval(double angle) {
        return Math.min(headings.length - 3, VectorCurve.interval(headings, angle));
    }

    private boolean isGap(int i) {
        return headings[i + 1] - headings[i] > WIDEST_GAP;
    }

    /** The real parts and then the imaginary parts at ω in rad/s and a heading in rad. */
    public double[] at(double omega, double heading) {
        double[] sum = new double[2 * size];
        if (band.contains(omega)) {
            AtFrequency known = latest.get();
            if (known.omega() != omega) {
                known = new AtFrequency(omega, new double[curves.length][]);
                latest.set(known);
            }
            double[][] byHeading = known.byHeading();
            interpolate(heading, (curve, weight) -> {
                if (byHeading[curve] == null) {
                    byHeading[curve] = new double[sum.length];
                    curves[curve].add(omega, 1, byHeading[curve]);
                }
                for (int i = 0; i < sum.length; i++) {
                    sum[i] += weight * byHeading[curve][i];
                }
            });
        }
        return sum;
    }

    /** Σ a² {@link #at} over components in the hull's axes. Neighbours with the same frequency share the work. */
    double[] sumBySquares(List<WaveComponent> waves) {
        double[] sum = new double[2 * size];
        double[] weights = new double[curves.length];
        for (int k = 0; k < waves.size(); k++) {
            WaveComponent wave = waves.get(k);
            if (band.contains(wave.omega())) {
                double square = wave.amplitude() * wave.amplitude();
                interpolate(wave.heading(), (curve, weight) -> weights[curve] += weight * square);
            }
            if (k + 1 == waves.size() || waves.get(k + 1).omega() != wave.omega()) {
                for (int curve = 0; curve < weights.length; curve++) {
                    if (weights[curve] != 0) {
                        curves[curve].add(wave.omega(), weights[curve], sum);
                        weights[curve] = 0;
                    }
                }
            }
        }
        return sum;
    }

    /** Hears the weight of one heading's curve. */
    @FunctionalInterface
    private interface Shares {
        void add(int curve, double weight);
    }

    private void interpolate(double heading, Shares shares) {
        double angle = WaveTables.wrapped(heading);
        int i = interval(angle);
        if (Math.min(angle - headings[i], headings[i + 1] - angle) < (isGap(i) ? WaveTables.SAME_HEADING : 1e-12)) {
            shares.add(angle - headings[i] < headings[i + 1] - angle ? i : i + 1, 1);
        } else if (!isGap(i)) {
            int first = cubic && !isGap(i - 1) ? i - 1 : i;
            int last = cubic && !isGap(i + 1) ? i + 2 : i + 1;
            for (int m = first; m <= last; m++) {
                double weight = 1;
                for (int n = first; n <= last; n++) {
                    weight *= n == m ? 1 : (angle - headings[n]) / (headings[m] - headings[n]);
                }
                shares.add(m, weight);
            }
        }
    }
}
