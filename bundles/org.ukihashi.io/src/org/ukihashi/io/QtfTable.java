package org.ukihashi.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The entries of a difference-frequency QTF, of which files store one triangle. */
final class QtfTable {
    private record Waves(double firstHeading, double secondHeading) {}

    private record Entry(double firstOmega, double secondOmega, int mode, double real, double imaginary) {}

    private final Map<Waves, List<Entry>> entries = new LinkedHashMap<>();

    void add(double[] omegas, double[] headings, int mode, double real, double imaginary) {
        // A negative mode marks the mirror image, which a value in the file itself replaces.
        list(headings[1], headings[0]).add(new Entry(omegas[1], omegas[0], -1 - mode, real, -imaginary));
        list(headings[0], headings[1]).add(new Entry(omegas[0], omegas[1], mode, real, imaginary));
    }

    List<DifferenceQtf> tables(int size, CoefficientCollector owner) {
        List<DifferenceQtf> tables = new ArrayList<>();
        entries.forEach((waves, list) -> {
            double[] omegas = list.stream()
                    .flatMapToDouble(entry -> DoubleStream.of(entry.firstOmega(), entry.secondOmega()))
                    .distinct()
                    .sorted()
                    .toArray();
            int n = omegas.length;
            owner.budget.take(2.0 * n * n * (Double.BYTES * size + 24));
            double[][][] real = new double[n][n][size];
            double[][][] imaginary = new double[n][n][size];
            var filled = new BitSet();
            list.sort(Comparator.comparingInt(Entry::mode));
            for (Entry entry : list) {
                int first = Arrays.binarySearch(omegas, entry.firstOmega());
                int second = Arrays.binarySearch(omegas, entry.secondOmega());
                int mode = entry.mode() < 0 ? -1 - entry.mode() : entry.mode();
                real[first][second][mode] = entry.real();
                imaginary[first][second][mode] = entry.imaginary();
                filled.set(first * n + second);
            }
            if (filled.cardinality() < n * n) {
                owner.warn(owner.file + ": the QTF has " + filled.cardinality() + " of " + n * n
                        + " pairs of frequencies. The others are taken as zero; the file may be cut short.");
            }
            tables.add(new DifferenceQtf(waves.firstHeading(), waves.secondHeading(), omegas, real, imaginary));
        });
        return List.copyOf(tables);
    }

    private List<Entry> list(double firstHeading, double secondHeading) {
        return entries.computeIfAbsent(new Waves(firstHeading + 0.0, secondHeading + 0.0), key -> new ArrayList<>());
    }
}
