package org.ukihashi.analysis.store;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.io.text.MemoryBudget;

/** sweep.h5: the statistics of a sweep's runs as arrays [run, channel] in single precision. NaN stands where a run failed or lacks a channel. */
public final class SweepFile {
    public static final String NAME = "sweep.h5";

    private static final Map<String, ToDoubleFunction<ChannelStatistics>> COLUMNS = new TreeMap<>(Map.of(
            "mean",
            ChannelStatistics::mean,
            "std",
            ChannelStatistics::std,
            "min",
            ChannelStatistics::min,
            "max",
            ChannelStatistics::max,
            "period",
            ChannelStatistics::period));

    private SweepFile() {}

    /** @param runs gives the statistics of the run with an index, from 0; none if it failed */
    public static void write(Path file, int count, IntFunction<List<ChannelStatistics>> runs) {
        Map<String, Integer> places = new LinkedHashMap<>();
        List<String> units = new ArrayList<>();
        List<ToDoubleFunction<ChannelStatistics>> columns = List.copyOf(COLUMNS.values());
        var memory = new MemoryBudget(NAME, "Keep fewer channels");
        float[][][] values = new float[columns.size()][count][];
        for (int run = 0; run < count; run++) {
            List<ChannelStatistics> rows = runs.apply(run);
            for (ChannelStatistics row : rows) {
                if (places.putIfAbsent(row.channel(), places.size()) == null) {
                    units.add(row.unit());
                }
            }
            memory.take((double) Float.BYTES * columns.size() * places.size());
            for (int c = 0; c < columns.size(); c++) {
                values[c][run] = padded(new float[0], places.size());
                for (ChannelStatistics row : rows) {
                    values[c][run][places.getOrDefault(row.channel(), 0)] =
                            (float) columns.get(c).applyAsDouble(row);
                }
            }
        }
        try (WritableHdfFile hdf = HdfFile.write(file)) {
            var out = new HdfOut(() -> hdf);
            out.texts("channel", List.copyOf(places.keySet()));
            out.texts("unit", units);
            out.put("run", IntStream.rangeClosed(1, count).toArray());
            for (int c = 0; c < columns.size() && !places.isEmpty(); c++) {
                out.put(
                        List.copyOf(COLUMNS.keySet()).get(c),
                        Stream.of(values[c])
                                .map(row -> padded(row, places.size()))
                                .toArray(float[][]::new));
            }
        }
    }

    private static float[] padded(float[] row, int length) {
        float[] full = row.length == length ? row : Arrays.copyOf(row, length);
        Arrays.fill(full, row.length, length, Float.NaN);
        return full;
    }
}
