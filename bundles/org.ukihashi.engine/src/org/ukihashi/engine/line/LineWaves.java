package org.ukihashi.engine.line;

import static org.ukihashi.engine.line.NodeTable.FLOW;
import static org.ukihashi.engine.line.NodeTable.GIVEN;
import static org.ukihashi.engine.line.NodeTable.TANGENT;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.TimeGrid;
import org.ukihashi.engine.numerics.Signals;

/** The waves' motion along a line in a simulation. It is found at a few stations of the line at rest, and is linear between them. */
final class LineWaves {
    private static final int MOST_STATIONS = 12;

    /** The stations are this many to a wavelength, as far as the elements allow. */
    private static final int PER_WAVELENGTH = 6;

    private final int[] stations;
    private final Signals signals;
    private final TimeGrid grid;
    private final double[] current;
    private final double[] now;
    private final double[] before;

    private LineWaves(int[] stations, HungLine line, double[][] points, Simulation simulation) {
        this.stations = stations;
        grid = simulation.grid();
        current = Arrays.copyOf(line.water().current(), 3);
        now = new double[3 * stations.length];
        before = now.clone();
        signals = simulation.waveSignals(now.length, (system, wave, real, imaginary) -> {
            for (int s = 0; s < stations.length; s++) {
                double[][] velocity = line.water().velocity(system, wave, points[stations[s]]);
                System.arraycopy(velocity[0], 0, real, 3 * s, 3);
                System.arraycopy(velocity[1], 0, imaginary, 3 * s, 3);
            }
        });
    }

    /** Those of a line whose nodes lie at the given points, unless no wave reaches it. */
    static Optional<LineWaves> of(HungLine line, double[][] points, Simulation simulation) {
        int last = IntStream.range(0, points.length)
                .filter(i -> line.water().reaches(points[i])
                        && !(line.placement().line().seabed()
                                && points[i][2] <= line.placement().chord()[2] + line.mesh().sinking))
                .max()
                .orElse(0);
        if (last == 0 || simulation.waves().isEmpty()) {
            return Optional.empty();
        }
        int gaps = (int) Math.min(
                Math.min(last, MOST_STATIONS - 1),
                Math.ceil(PER_WAVELENGTH * line.water().wavenumber() * line.mesh().reach[last] / (2 * Math.PI)));
        // They lie closer near the top, where the waves are strongest.
        int[] stations = IntStream.rangeClosed(0, gaps)
                .map(s -> (int) Math.round(last * Math.pow((double) s / gaps, 1.5)))
                .distinct()
                .toArray();
        return Optional.of(new LineWaves(stations, line, points, simulation));
    }

    /** Gives a line the water's mean velocity and acceleration over the step that ends at a time in s. */
    void apply(double time, LineState line) {
        System.arraycopy(now, 0, before, 0, now.length);
        Arrays.fill(now, 0);
        signals.advance(time, now);
        double ramp = grid.ramp(time);
        for (int k = 0; k < now.length; k++) {
            now[k] *= ramp;
        }
        for (int s = 0; s + 1 < stations.length; s++) {
            for (int i = stations[s]; i < stations[s + 1]; i++) {
                apply(line, i, 3 * s, (double) (i - stations[s]) / (stations[s + 1] - stations[s]));
            }
        }
    }

    private void apply(LineState line, int node, int first, double share) {
        double rate = 1 / grid.step();
        double axial = 0;
        for (int axis = 0; axis < 3; axis++) {
            int k = first + axis;
            double end = now[k] + share * (now[k + 3] - now[k]);
            double start = before[k] + share * (before[k + 3] - before[k]);
            line.nodes.set(FLOW + axis, node, current[axis] + (start + end) / 2);
            line.applied[axis][node] = line.mesh.waterInertia[node] * (end - start) * rate;
            axial += line.applied[axis][node] * line.nodes.get(TANGENT + axis, node);
        }
        // Along the line, the added mass is another.
        double less = line.mesh.waterInertia[node] == 0
                ? 0
                : axial * (line.mesh.mass[0][node] - line.mesh.mass[1][node]) / line.mesh.waterInertia[node];
        for (int axis = 0; axis < 3; axis++) {
            line.applied[axis][node] -=
                    less * line.nodes.get(TANGENT + axis, node) + (axis == 2 ? line.mesh.weight[node] : 0);
            line.nodes.set(GIVEN + axis, node, line.applied[axis][node]);
        }
    }
}
