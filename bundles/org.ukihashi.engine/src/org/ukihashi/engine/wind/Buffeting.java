package org.ukihashi.engine.wind;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.effect.DistributedLoad;
import org.ukihashi.engine.effect.Linearisation;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.effect.OperatingPoint;
import org.ukihashi.engine.effect.Reading;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.TimeForce;
import org.ukihashi.engine.effect.Trait;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.Signals;
import org.ukihashi.engine.sea.Band;

/** The force of the gusts on all pieces together, since they are correlated. It reports the gusts at one of them. */
public final class Buffeting implements DistributedLoad, Linearisation {
    /** The names of its channels: along the wind, across it and upwards. */
    public static final List<String> CHANNELS = List.of("wind.u", "wind.v", "wind.w");

    private final WindField field;
    private final Attachment attachment;
    /** For each degree of freedom, its piece and its change with the three gusts. */
    private final int[] pieces;

    private final double[][] perGust;
    private final int reported;

    /** The field's loaded points are the loads' positions, in order, and the gusts at the one with the given index are reported. */
    public Buffeting(List<WindLoad> loads, WindField field, int reported) {
        this.field = field;
        this.reported = reported;
        attachment = Attachment.joined(loads.stream().map(WindLoad::attachment).toList());
        pieces = IntStream.range(0, loads.size())
                .flatMap(p -> IntStream.range(0, loads.get(p).mean().length).map(i -> p))
                .toArray();
        perGust = loads.stream().flatMap(load -> Arrays.stream(load.perGust())).toArray(double[][]::new);
    }

    /** The standard deviation of the force in one degree of freedom, with gusts of every frequency. */
    public double deviation(int dof) {
        return Matrices.norm(IntStream.range(0, 3)
                .mapToDouble(gust -> perGust[dof][gust] * field.deviation(gust, pieces[dof]))
                .toArray());
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.RANDOM, Trait.AERODYNAMIC);
    }

    @Override
    public Attachment attachment() {
        return attachment;
    }

    @Override
    public Linearisation linearise(OperatingPoint point) {
        return this;
    }

    @Override
    public boolean hasImpedance() {
        return false;
    }

    @Override
    public List<double[][]> randomLoads(double omega) {
        return randomLoads(omega, Matrices.identity(pieces.length));
    }

    @Override
    public List<double[][]> randomLoads(double omega, double[][] rows) {
        return IntStream.range(0, 3)
                .mapToObj(component -> field.parts(component, omega, weights(component, rows, rows[0].length)))
                .flatMap(List::stream)
                .toList();
    }

    /** The one-sided density per rad/s of each mode's force at ω in rad/s, which may lie above the gusts' highest. */
    public double[] densities(double omega, double[][] rows) {
        double[] densities = new double[rows[0].length];
        for (int component = 0; component < 3; component++) {
            field.uncutParts(component, omega, weights(component, rows, densities.length)).stream()
                    .flatMap(Arrays::stream)
                    .forEach(part -> Arrays.setAll(densities, m -> densities[m] + part[m] * part[m]));
        }
        return densities;
    }

    /** The modal force from a unit gust of one component at each point, in rows of the given length. */
    private double[][] weights(int component, double[][] rows, int length) {
        double[][] weights = new double[field.size()][length];
        for (int i = 0; i < pieces.length; i++) {
            double[] sum = weights[pieces[i]];
            double[] row = rows[i];
            double factor = perGust[i][component];
            for (int m = 0; m < row.length; m++) {
                sum[m] += factor * row[m];
            }
        }
        return weights;
    }

    @Override
    public Optional<Band> randomBand() {
        return Optional.of(new Band(0, field.turbulence().highestOmega()));
    }

    @Override
    public List<Reading> readings() {
        return CHANNELS.stream().map(name -> Reading.recorded(name, "m/s")).toList();
    }

    @Override
    public TimeForce start(Simulation simulation, double[] displacement) {
        Signals[] signals = field.realise(simulation).toArray(Signals[]::new);
        double[][] gusts = new double[3][field.size()];
        return new TimeForce() {
            private double ramp;

            @Override
            public void addKnown(double time, Motion before, double[] force) {
                ramp = simulation.grid().ramp(time);
                for (int component = 0; component < 3; component++) {
                    signals[component].advance(time, gusts[component]);
                }
                for (int i = 0; i < pieces.length; i++) {
                    int p = pieces[i];
                    force[i] += ramp
                            * (perGust[i][0] * gusts[0][p] + perGust[i][1] * gusts[1][p] + perGust[i][2] * gusts[2][p]);
                }
            }

            @Override
            public double reading(int index) {
                return ramp * gusts[index][reported];
            }
        };
    }

    @Override
    public TimeForce startInModes(Simulation simulation, double[][] rows) {
        int modes = rows[0].length;
        // The signals are the modal forces and then the three reported gusts.
        double[][][] weights = new double[3][][];
        for (int component = 0; component < 3; component++) {
            weights[component] = weights(component, rows, modes + 3);
            weights[component][reported][modes + component] = 1;
        }
        Signals signals = new GustRecord(field, simulation).combined(weights);
        double[] values = new double[modes + 3];
        return new TimeForce() {
            private double ramp;

            @Override
            public void addKnown(double time, Motion before, double[] force) {
                ramp = simulation.grid().ramp(time);
                signals.advance(time, values);
                for (int m = 0; m < modes; m++) {
                    force[m] += ramp * values[m];
                }
            }

            @Override
            public double reading(int index) {
                return ramp * values[modes + index];
            }
        };
    }
}
