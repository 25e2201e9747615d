package org.ukihashi.ui.results.scene;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ukihashi.engine.sea.WaveComponent;

/** The undisturbed waves on an even grid around the bridge. */
public final class SeaSurface {
    /** About how many points the grid has. */
    private static final int POINTS = 30_000;

    /** A wave needs this many grid steps to a length, or it would be drawn as a false longer one. */
    private static final double LEAST_STEPS = 2.5;

    private static final int MOST_WAVES = 3000;

    private final Bounds plan;
    private final int columns;
    private final int rows;
    private final List<WaveComponent> waves;
    private final double share;

    /** Cosine and sine of the part of each wave's phase that depends on x: [wave][column]. */
    private final float[][] cosines;

    private final float[][] sines;

    SeaSurface(Bounds plan, List<WaveComponent> all) {
        this.plan = plan;
        Vector3D size = plan.high().subtract(plan.low());
        double step = Math.sqrt(size.getX() * size.getY() / POINTS);
        waves = all.stream()
                .filter(wave -> wave.amplitude() > 0 && wave.wavenumber() * step * LEAST_STEPS < 2 * Math.PI)
                .sorted(Comparator.comparingDouble(wave -> -wave.amplitude()))
                .limit(MOST_WAVES)
                .toList();
        share = variance(all) > 0 ? variance(waves) / variance(all) : 1;
        columns = waves.isEmpty() ? 2 : 2 + (int) (size.getX() / step);
        rows = waves.isEmpty() ? 2 : 2 + (int) (size.getY() / step);
        cosines = new float[waves.size()][columns];
        sines = new float[waves.size()][columns];
        for (int k = 0; k < waves.size(); k++) {
            for (int i = 0; i < columns; i++) {
                double phase = waves.get(k).phaseAt(x(i), 0) - waves.get(k).phase();
                cosines[k][i] = (float) Math.cos(phase);
                sines[k][i] = (float) Math.sin(phase);
            }
        }
    }

    /** The x of a column, m. */
    public double x(int column) {
        return plan.low().getX() + (plan.high().getX() - plan.low().getX()) * column / (columns - 1);
    }

    /** The y of a row, m. */
    public double y(int row) {
        return plan.low().getY() + (plan.high().getY() - plan.low().getY()) * row / (rows - 1);
    }

    /** The share of the sea's variance that the grid shows. */
    public double share() {
        return share;
    }

    /** The elevation in m at a time in s: [row][column]. */
    public float[][] elevations(double time) {
        float[][] elevations = new float[rows][columns];
        for (int k = 0; k < waves.size(); k++) {
            WaveComponent wave = waves.get(k);
            double phase = wave.omega() * time + wave.phaseAt(0, y(0));
            double turn = wave.phaseAt(0, y(1)) - wave.phaseAt(0, y(0));
            double cosTurn = Math.cos(turn);
            double sinTurn = Math.sin(turn);
            double real = wave.amplitude() * Math.cos(phase);
            double imaginary = wave.amplitude() * Math.sin(phase);
            for (float[] row : elevations) {
                add(row, (float) real, cosines[k], (float) -imaginary, sines[k]);
                double next = real * cosTurn - imaginary * sinTurn;
                imaginary = real * sinTurn + imaginary * cosTurn;
                real = next;
            }
        }
        return elevations;
    }

    /** The standard deviation of the elevation that is shown, m. */
    double deviation() {
        return Math.sqrt(variance(waves));
    }

    /** The root mean square of the slope that is shown. */
    double slope() {
        return Math.sqrt(waves.stream()
                .mapToDouble(wave -> Math.pow(wave.amplitude() * wave.wavenumber(), 2) / 2)
                .sum());
    }

    private static void add(float[] sum, float a, float[] x, float b, float[] y) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a * x[i] + b * y[i];
        }
    }

    private static double variance(List<WaveComponent> components) {
        return components.stream()
                .mapToDouble(wave -> wave.amplitude() * wave.amplitude() / 2)
                .sum();
    }
}
