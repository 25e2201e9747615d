package org.ukihashi.engine.aeroelastic;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.effect.DistributedLoad;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.TimeForce;
import org.ukihashi.engine.effect.Trait;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;
import org.ukihashi.engine.numerics.kernel.RoundedMatrix;
import org.ukihashi.engine.numerics.kernel.StripMatrix;

/**
 * The memory of the self-excited forces in a simulation. Each lag of the {@link RationalFit} follows the motion with a state z' = r (x − z), and
 * gives back the force that {@link DeckStrip} takes for a sudden motion. All strips share the rates r, so the states can be modal.
 */
public final class LagForces implements DistributedLoad {
    /** From this many numbers on, the matrix is read in single precision. */
    private static final int WORTH_ROUNDING = 30_000;

    private final List<DeckStrip> strips;
    private final double[] rates;
    private final Attachment attachment;

    /** Takes strips that are fitted with the given rates, 1/s. */
    public LagForces(List<DeckStrip> strips, double[] rates) {
        this.strips = strips;
        this.rates = rates;
        attachment =
                Attachment.joined(strips.stream().map(DeckStrip::attachment).toList());
    }

    @Override
    public Attachment attachment() {
        return attachment;
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.AERODYNAMIC);
    }

    @Override
    public TimeForce start(Simulation simulation, double[] displacement) {
        int size = attachment.size();
        double[][][][] terms = new double[rates.length][][][];
        Arrays.setAll(
                terms, lag -> strips.stream().map(strip -> strip.term(3 + lag)).toArray(double[][][]::new));
        return new States(size, simulation.grid().step(), (states, force) -> {
            for (int lag = 0; lag < rates.length; lag++) {
                for (int i = 0; i < size; i++) {
                    int own = i % DeckStrip.SIZE;
                    force[i] += Kernels.SCALAR.dot(
                            terms[lag][i / DeckStrip.SIZE][own], 0, states, lag * size + i - own, DeckStrip.SIZE);
                }
            }
        });
    }

    @Override
    public TimeForce startInModes(Simulation simulation, double[][] rows) {
        int modes = rows[0].length;
        // [lag and mode of the state][mode of the force]
        double[][] matrix = IntStream.range(0, rates.length)
                .parallel()
                .mapToObj(lag -> {
                    double[][] forces = IntStream.range(0, strips.size())
                            .mapToObj(s -> Matrices.times(
                                    strips.get(s).term(3 + lag),
                                    Arrays.copyOfRange(rows, DeckStrip.SIZE * s, DeckStrip.SIZE * (s + 1))))
                            .flatMap(Arrays::stream)
                            .toArray(double[][]::new);
                    return Matrices.times(Matrices.transpose(forces, modes), rows);
                })
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
        StripMatrix packed = Kernels.BEST != Kernels.SCALAR && matrix.length * modes >= WORTH_ROUNDING
                ? new RoundedMatrix(matrix, modes)
                : PackedMatrix.of(matrix, modes, Kernels.BEST);
        StripMatrix.Part product = packed.part(0, packed.width());
        double[] sum = new double[packed.width()];
        return new States(modes, simulation.grid().step(), (states, force) -> {
            Arrays.fill(sum, 0);
            product.add(states, sum);
            for (int m = 0; m < modes; m++) {
                force[m] += sum[m];
            }
        });
    }

    /** The states, which count from the position at the start. They are integrated exactly for a motion that is linear within each step. */
    private final class States implements TimeForce {
        private final double step;
        private final StripMatrix.Part forces;
        private final double[] origin;
        private final double[] latest;

        /** Each lag's states in turn: as the last step left them, and as they are expected at the end of this one. */
        private final double[] settled;

        private final double[] expected;

        /** For each lag, the weights of a step on the state, on the motion at its start and on that at its end. */
        private final double[][] weights;

        States(int size, double step, StripMatrix.Part forces) {
            this.step = step;
            this.forces = forces;
            origin = new double[size];
            latest = new double[size];
            settled = new double[rates.length * size];
            expected = new double[settled.length];
            weights = Arrays.stream(rates)
                    .mapToObj(rate -> {
                        double faded = -Math.expm1(-rate * step);
                        double atEnd = 1 - faded / (rate * step);
                        return new double[] {1 - faded, faded - atEnd, atEnd};
                    })
                    .toArray(double[][]::new);
        }

        @Override
        public void addKnown(double time, Motion before, double[] force) {
            if (time == 0) {
                return;
            }
            double[] x = before.displacement();
            double[] v = before.velocity();
            if (time < 1.5 * step) {
                System.arraycopy(x, 0, origin, 0, origin.length);
            }
            for (int lag = 0; lag < rates.length; lag++) {
                double[] w = weights[lag];
                for (int i = 0, k = lag * origin.length; i < origin.length; i++, k++) {
                    double now = x[i] - origin[i];
                    settled[k] = w[0] * settled[k] + w[1] * latest[i] + w[2] * now;
                    expected[k] = w[0] * settled[k] + w[1] * now + w[2] * (now + step * v[i]);
                }
            }
            for (int i = 0; i < origin.length; i++) {
                latest[i] = x[i] - origin[i];
            }
            forces.add(expected, force);
        }
    }
}
