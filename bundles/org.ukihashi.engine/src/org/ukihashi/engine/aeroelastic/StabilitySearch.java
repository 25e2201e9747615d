package org.ukihashi.engine.aeroelastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.Cholesky;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.solver.LinearSystem;
import org.ukihashi.engine.solver.ModeGroups;
import org.ukihashi.engine.solver.ModeSolver;

/**
 * Follows every natural mode of a bridge from still air through rising wind speeds.
 *
 * <p>With hundreds of modes, each is followed in a group of those that the wind and the water couple it to most. A critical speed is then found
 * again in a group four times as large. Close modes can lead two branches to one root, so all roots of each group are looked at once, just
 * below the lowest critical speed.
 */
public final class StabilitySearch {
    /** The usual size of a group. */
    public static final int GROUP = 24;

    /** The branches are followed this far beyond the lowest critical speed. */
    private static final double BEYOND = 1.1;

    /** A branch that ends with more damping than this has stopped oscillating, and is not lost. */
    private static final double HEAVY = 0.2;

    /** The most critical speeds that are found again in a larger group. */
    private static final int REFINED = 4;

    private final List<NaturalMode> modes;
    private final ModeGroups groups;
    private final ModalWind wind;
    private final WindOnBridge given;
    private final int group;
    private final double[][] stiffness;

    /** How strongly each two modes are coupled, by the wind and by the water. */
    private final double[][] byWind;

    private final double[][] byWater;

    /**
     * Prepares a search.
     *
     * @param stillAir the bridge without the wind's damping and stiffness
     * @param modes all its natural modes, as {@link ModeSolver#solve} gives them
     * @param group how many modes are solved together
     */
    public StabilitySearch(LinearSystem stillAir, List<NaturalMode> modes, WindOnBridge given, int group) {
        this.modes = modes;
        this.given = given;
        this.group = group;
        double[][] shapes = modes.stream().map(NaturalMode::coordinates).toArray(double[][]::new);
        double[][] fromDry = Matrices.times(
                stillAir.system().toWet(Matrices.identity(shapes.length)), Matrices.transpose(shapes, shapes.length));
        groups = new ModeGroups(stillAir, shapes);
        wind = new ModalWind(given, shapes.length, rows -> Matrices.times(rows, fromDry));
        DoubleFunction<double[][][]> whole =
                groups.impedance(IntStream.range(0, shapes.length).toArray());
        stiffness = whole.apply(0)[0];
        // Only the pattern matters, so one frequency serves for each: a reduced velocity of 10, and a low mode's.
        double typical = given.strips().stream()
                .mapToDouble(
                        strip -> 0.2 * Math.PI * strip.speed() / strip.deck().width())
                .max()
                .orElse(1);
        byWind = shapes.length > group ? coupling(wind.whole(1, typical)) : stiffness;
        byWater = shapes.length > group
                ? coupling(
                        whole.apply(Math.max(0.1, modes.get(shapes.length / 5).omega())))
                : stiffness;
    }

    /** The shift that each mode gives another's eigenvalue, by second-order perturbation. */
    private double[][] coupling(double[][][] z) {
        double[][] shifts = new double[modes.size()][modes.size()];
        for (int m = 0; m < shifts.length; m++) {
            double own = Math.pow(modes.get(m).omega(), 2);
            for (int j = 0; j < shifts.length; j++) {
                shifts[m][j] = Math.sqrt((z[0][m][j] * z[0][m][j] + z[1][m][j] * z[1][m][j])
                                * (z[0][j][m] * z[0][j][m] + z[1][j][m] * z[1][j][m]))
                        / (Math.abs(own - Math.pow(modes.get(j).omega(), 2)) + 0.05 * own + 1e-12);
            }
        }
        return shifts;
    }

    private CoupledModes around(int mode, int count) {
        Set<Integer> chosen = new LinkedHashSet<>(List.of(mode));
        choose(chosen, byWind[mode], count * 2 / 3);
        choose(chosen, byWater[mode], count);
        return new CoupledModes(chosen.stream().mapToInt(Integer::intValue).toArray(), groups, wind, given.speed());
    }

    private static void choose(Set<Integer> chosen, double[] strengths, int count) {
        IntStream.range(0, strengths.length)
                .boxed()
                .sorted(Comparator.comparingDouble(m -> -strengths[m]))
                .takeWhile(m -> chosen.size() < count)
                .forEachOrdered(chosen::add);
    }

    /**
     * Searches through rising speeds in m/s, the first of which is 0. It ends a little beyond the lowest critical speed.
     *
     * @param first the indices of the modes that are likeliest to flutter, which only saves time
     */
    public Stability through(double[] speeds, List<Integer> first, Progress progress) {
        OptionalDouble divergence = divergence(speeds[speeds.length - 1]);
        var lowest = new DoubleAccumulator(Math::min, Double.POSITIVE_INFINITY);
        Map<Integer, Branch> branches = new ConcurrentSkipListMap<>();
        List<Integer> order = Stream.concat(
                        first.stream(), IntStream.range(0, modes.size()).boxed())
                .distinct()
                .filter(m -> modes.get(m).omega() > 0)
                .toList();
        // Divergence does not end the search at once, so that a flutter speed near it is still given.
        double top = Math.min(speeds[speeds.length - 1], 1.5 * divergence.orElse(Double.POSITIVE_INFINITY));
        inBatches(
                order,
                progress.part(0, 0.8),
                m -> branches.put(
                        m, new Branch(m, speeds, () -> Math.min(top, BEYOND * lowest.get()), lowest::accumulate)));
        double reach = Math.min(top, BEYOND * lowest.get());
        double end = Arrays.stream(speeds)
                .filter(speed -> speed >= reach)
                .findFirst()
                .orElseThrow();
        Map<Integer, Root> onsets = new ConcurrentSkipListMap<>();
        inBatches(order, progress.part(0.8, 0.95), m -> {
            Branch branch = Objects.requireNonNull(branches.get(m));
            branch.unfollowed(Math.min(end, 0.98 * lowest.get()))
                    .or(() -> branch.onset.filter(root -> root.speed() <= end))
                    .ifPresent(root -> onsets.put(m, root));
        });
        return new Stability(
                IntStream.range(0, modes.size())
                        .mapToObj(m -> Stream.ofNullable(branches.get(m))
                                .flatMap(branch -> branch.roots.stream())
                                .filter(root -> root.speed() <= end)
                                .toList())
                        .toList(),
                refined(onsets),
                divergence.stream()
                        .filter(speed -> speed <= speeds[speeds.length - 1])
                        .findFirst(),
                end,
                branches.entrySet().stream()
                        .filter(branch -> branch.getValue().isLostBelow(Math.min(end, lowest.get())))
                        .map(Map.Entry::getKey)
                        .toList());
    }

    private static void inBatches(List<Integer> items, Progress progress, Consumer<Integer> work) {
        int batch = 16;
        for (int from = 0; from < items.size(); from += batch) {
            progress.reached((double) from / items.size());
            items.subList(from, Math.min(items.size(), from + batch)).parallelStream()
                    .forEach(work);
        }
    }

    private List<Stability.Onset> refined(Map<Integer, Root> roots) {
        Comparator<Stability.Onset> rising =
                Comparator.comparingDouble(onset -> onset.root().speed());
        List<Stability.Onset> onsets = roots.entrySet().stream()
                .map(root -> new Stability.Onset(root.getKey(), root.getValue()))
                .sorted(rising)
                .toList();
        return IntStream.range(0, onsets.size())
                .parallel()
                .mapToObj(i -> {
                    Stability.Onset onset = onsets.get(i);
                    return i >= REFINED || modes.size() <= group
                            ? onset
                            : new Stability.Onset(
                                    onset.mode(),
                                    around(onset.mode(), 4 * group)
                                            .onsetNear(onset.root())
                                            .orElse(onset.root()));
                })
                .sorted(rising)
                .toList();
    }

    /** The lowest speed at which K + (U/U₀)² Ka is singular, unless there is none up to the given one. */
    private OptionalDouble divergence(double highest) {
        double[][] air = wind.stiffness(given.steady());
        double[][] held = Matrices.copy(stiffness);
        IntStream.range(0, held.length).forEach(m -> held[m][m] += 1e-8);
        double[][] atHighest = Matrices.symmetric(held);
        Matrices.add(atHighest, Math.pow(highest / given.speed(), 2), Matrices.symmetric(air));
        if (Matrices.isZero(air) || Cholesky.factorise(atHighest)) {
            return OptionalDouble.empty();
        }
        var roots = DecompositionFactory_DDRM.eig(air.length, false, false);
        if (!roots.decompose(new DMatrixRMaj(Matrices.times(Matrices.inverse(held), air)))) {
            throw new AnalysisException("The eigenvalues for the check of static divergence did not converge.");
        }
        return IntStream.range(0, air.length)
                .mapToObj(roots::getEigenvalue)
                .filter(root -> root.real < 0 && Math.abs(root.imaginary) < -1e-6 * root.real)
                .mapToDouble(root -> given.speed() / Math.sqrt(-root.real))
                .min();
    }

    /**
     * A mode as a root. Any mix of modes with one frequency is a mode too, and a symmetric bridge's may lie exactly midway between the two mixes
     * that the wind makes of them. Each is therefore turned a little, so that it goes to one of those and its twin to the other.
     */
    private Root inStillAir(int mode) {
        NaturalMode still = modes.get(mode);
        int[] twins = IntStream.range(0, modes.size())
                .filter(m -> Math.abs(modes.get(m).omega() / still.omega() - 1) < 1e-6)
                .toArray();
        double[] shape = Arrays.stream(twins)
                .mapToDouble(m -> m == mode ? 1 : 0.4 / (m - mode))
                .toArray();
        return new Root(0, new Complex(-still.dampingRatio(), 1).multiply(still.omega()), twins, new double[][] {
            Matrices.scaled(1 / Matrices.norm(shape), shape), new double[twins.length]
        });
    }

    /** One mode, followed until a limit that may fall meanwhile. */
    private final class Branch {
        private final int mode;
        private final List<Root> roots = new ArrayList<>();
        private Optional<Root> onset = Optional.empty();
        private double failedAt = Double.POSITIVE_INFINITY;

        Branch(int mode, double[] speeds, DoubleSupplier limit, DoubleConsumer critical) {
            this.mode = mode;
            CoupledModes coupled = around(mode, group);

            Root last = coupled.embedded(inStillAir(mode));
            for (int k = 0; k < speeds.length && (k == 0 || speeds[k - 1] < limit.getAsDouble()); k++) {
                Optional<Root> next = coupled.follow(last, speeds[k]);
                if (next.isEmpty()) {
                    failedAt =
                            last.damping() < HEAVY && !turnsHeavy(coupled, last, speeds[k]) ? last.speed() : failedAt;
                    break;
                }
                if (onset.isEmpty() && next.get().grows()) {
                    onset = Optional.of(coupled.neutral(last, next.get()));
                    critical.accept(onset.get().speed());
                }
                last = next.get();
                roots.add(last);
            }
        }

        /** Whether a root is heavily damped, or has lost most of its frequency, when it can last be followed towards a speed. */
        private boolean turnsHeavy(CoupledModes coupled, Root from, double speed) {
            Root last = from;
            for (double step = (speed - from.speed()) / 2; step > (speed - from.speed()) / 100; step /= 2) {
                last = coupled.follow(last, last.speed() + step).orElse(last);
            }
            return last.damping() >= HEAVY
                    || last.omega() < 0.3 * modes.get(mode).omega();
        }

        boolean isLostBelow(double speed) {
            return failedAt < speed;
        }

        /** The onset of a root beside this branch that grows at a speed at which no branch does. */
        Optional<Root> unfollowed(double speed) {
            CoupledModes coupled = around(mode, group);
            return roots.stream()
                    .filter(root -> root.speed() <= speed)
                    .reduce((before, later) -> later)
                    .flatMap(root -> coupled.follow(root, speed))
                    .stream()
                    .flatMap(root -> coupled.growingNear(root).stream())
                    .filter(root -> root.share(0) > 1.0 / group)
                    .flatMap(root -> coupled.onsetNear(root).stream())
                    .min(Comparator.comparingDouble(Root::speed));
        }
    }
}
