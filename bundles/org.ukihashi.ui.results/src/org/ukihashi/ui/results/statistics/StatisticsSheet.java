package org.ukihashi.ui.results.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.ModalTransfer;
import org.ukihashi.report.chart.UnitScale;
import org.ukihashi.report.plot.ChannelLabels;
import org.ukihashi.report.plot.ShownUnit;
import org.ukihashi.ui.results.Sheet;

/** A result's summary in the units that engineers read. Rows with one unit share their decimals, so that they line up. */
final class StatisticsSheet {
    private static final Map<String, ShownUnit> MULTIPLES = Map.of(
            "N", new ShownUnit(1e-3, "kN"), "N m", new ShownUnit(1e-6, "MN m"), "Pa", new ShownUnit(1e-6, "MPa"));
    private static final int MOST_DECIMALS = 6;

    /** A channel's numbers in its SI unit, and then one time or frequency, which is NaN if there is none. */
    private record Numbers(ChannelStatistics row, double[] values, double rate) {}

    private StatisticsSheet() {}

    static Sheet of(CaseResult result) {
        Optional<ModalTransfer> transfer = result.response().transfer();
        boolean varies = result.summary().stream().anyMatch(row -> row.max() > row.min());
        Map<String, Channel> channels = result.response().channels().stream()
                .collect(Collectors.toMap(Channel::name, channel -> channel, (a, b) -> a));
        List<Numbers> all = result.summary().stream()
                .map(row -> varies
                        ? new Numbers(
                                row,
                                new double[] {row.mean(), row.std(), row.min(), row.max()},
                                row.period() > 0 ? row.period() : Double.NaN)
                        : transfer.map(rao -> peak(row, rao, Objects.requireNonNull(channels.get(row.channel()))))
                                .orElseGet(() -> new Numbers(row, new double[] {row.mean()}, Double.NaN)))
                .toList();
        List<String> headings = varies
                ? List.of("Channel", "Unit", "Mean", "Std", "Min", "Max", "Period, s", "Id")
                : transfer.isPresent()
                        ? List.of("Channel", "Unit", "At rest", "Peak RAO, per m", "At, Hz", "Id")
                        : List.of("Channel", "Unit", "Equilibrium", "Id");
        Map<String, Double> largest = new HashMap<>();
        all.forEach(numbers -> largest.merge(numbers.row().unit(), Matrices.peak(numbers.values()), Math::max));
        var labels = new ChannelLabels(result.layout());
        List<Sheet.Row> rows = new ArrayList<>();
        for (Numbers numbers : all) {
            ChannelStatistics row = numbers.row();
            ShownUnit unit = MULTIPLES.getOrDefault(row.unit(), ShownUnit.of(row.unit()));
            int decimals = Math.min(
                    MOST_DECIMALS, ShownUnit.decimals(largest.getOrDefault(row.unit(), 0.0) * unit.factor()) + 1);
            List<String> cells = new ArrayList<>(List.of(labels.of(row.channel()), unit.symbol()));
            double[] values = new double[headings.size()];
            Arrays.fill(values, Double.NaN);
            for (double value : numbers.values()) {
                values[cells.size()] = value * unit.factor();
                cells.add(new UnitScale(1, "").format(value * unit.factor(), decimals));
            }
            if (cells.size() + 1 < headings.size()) {
                values[cells.size()] = numbers.rate();
                cells.add(Double.isNaN(numbers.rate()) ? "" : Text.format(varies ? "%.2f" : "%.4f", numbers.rate()));
            }
            cells.add(row.channel());
            rows.add(new Sheet.Row(row.channel(), cells, values));
        }
        return new Sheet(headings, rows);
    }

    private static Numbers peak(ChannelStatistics row, ModalTransfer transfer, Channel channel) {
        double[] amplitudes =
                Stream.of(transfer.rao(channel)).mapToDouble(Complex::abs).toArray();
        int peak = Matrices.peakIndex(amplitudes);
        return new Numbers(
                row,
                new double[] {row.mean(), amplitudes[peak]},
                amplitudes[peak] > 0 ? transfer.omegas()[peak] / (2 * Math.PI) : Double.NaN);
    }
}
