package org.ukihashi.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.hydro.RadiationTable;
import org.ukihashi.engine.hydro.WaveTable;

/** Pairs of values over frequency and two further indices, in the order of a file, until their extent is known. */
final class SparseTable {
    /** Heap taken by one entry. */
    private static final int ENTRY_BYTES = 56;

    /** One pair: added mass and damping, or a real and an imaginary part. The row is a mode or a heading. */
    record Entry(double row, int mode, double first, double second) {}

    private final CoefficientCollector owner;
    private final String name;
    private final Map<Double, List<Entry>> byFrequency = new LinkedHashMap<>();

    SparseTable(CoefficientCollector owner, String name) {
        this.owner = owner;
        this.name = name;
    }

    void add(double omega, double row, int mode, double first, double second) {
        if (!(omega > 0 && Double.isFinite(omega + row + first + second))) {
            throw owner.error("the " + name + " of mode " + (mode + 1) + " at " + Text.number(omega)
                    + " rad/s is not a finite number at a positive frequency. Solve again, or remove that frequency.");
        }
        owner.budget.take(ENTRY_BYTES);
        byFrequency.computeIfAbsent(omega, key -> new ArrayList<>()).add(new Entry(row + 0.0, mode, first, second));
    }

    boolean isEmpty() {
        return byFrequency.isEmpty();
    }

    Optional<RadiationTable> radiation(int size, Optional<double[][]> zero, Optional<double[][]> infinite) {
        if (isEmpty()) {
            return Optional.empty();
        }
        double[] omegas = frequencies();
        double[][][][] values =
                dense(omegas, IntStream.range(0, size).asDoubleStream().toArray(), size, false);
        return Optional.of(new RadiationTable(omegas, values[0], values[1], zero, infinite));
    }

    Optional<WaveTable> waves(int size) {
        if (isEmpty()) {
            return Optional.empty();
        }
        double[] omegas = frequencies();
        double[] headings = byFrequency.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Entry::row)
                .distinct()
                .sorted()
                .toArray();
        double[][][][] values = dense(omegas, headings, size, true);
        return Optional.of(new WaveTable(omegas, headings, values[0], values[1]));
    }

    /** The frequencies, rising. The file's last is left out if it has fewer entries than any other. */
    private double[] frequencies() {
        List<Double> order = new ArrayList<>(byFrequency.keySet());
        int[] counts = byFrequency.values().stream().mapToInt(List::size).toArray();
        int last = counts.length - 1;
        int usual = Arrays.stream(counts, 0, last).min().orElse(0);
        if (counts[last] < usual) {
            owner.warn(owner.file + ": the " + name + " seems cut short. At " + Text.number(order.get(last))
                    + " rad/s it has " + counts[last] + " of " + usual
                    + " values; that frequency and any later ones are missing.");
            byFrequency.remove(order.remove(last));
        }
        return order.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }

    private double[][][][] dense(double[] omegas, double[] rows, int size, boolean needsEveryRow) {
        owner.budget.take(2.0 * omegas.length * rows.length * (Double.BYTES * size + 24));
        double[][][][] values = new double[2][omegas.length][][];
        for (int f = 0; f < omegas.length; f++) {
            double[][] first = new double[rows.length][size];
            double[][] second = new double[rows.length][size];
            var seen = new BitSet();
            for (Entry entry : byFrequency.getOrDefault(omegas[f], List.of())) {
                int r = Arrays.binarySearch(rows, entry.row());
                int i = entry.mode();
                if (seen.get(r * size + i) && (first[r][i] != entry.first() || second[r][i] != entry.second())) {
                    throw owner.error("the " + name + " of mode " + (i + 1) + " at " + Text.number(omegas[f], 6)
                            + " rad/s is given twice, with different values. Remove one.");
                }
                seen.set(r * size + i);
                first[r][i] = entry.first();
                second[r][i] = entry.second();
            }
            for (int r = 0; needsEveryRow && r < rows.length; r++) {
                if (seen.get(r * size, (r + 1) * size).isEmpty()) {
                    throw owner.error("the " + name + " lacks the heading " + Text.number(Math.toDegrees(rows[r]))
                            + "° at " + Text.number(omegas[f])
                            + " rad/s. Every frequency needs the same headings; the file may be cut short.");
                }
            }
            values[0][f] = first;
            values[1][f] = second;
        }
        return values;
    }
}
