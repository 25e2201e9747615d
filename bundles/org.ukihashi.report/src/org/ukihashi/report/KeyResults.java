package org.ukihashi.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Envelope;
import org.ukihashi.analysis.solve.FlutterAnalysis;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.ModalTransfer;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.model.Analysis;
import org.ukihashi.report.page.Page;
import org.ukihashi.report.plot.ChannelNames;

/** The numbers that a reader looks for first. */
final class KeyResults {
    private static final int MOST_ROWS = 200;

    private record Peak(Channel channel, double amplitude, double hertz) {}

    private final CaseResult result;
    private final Selection selection;
    private final Page page;

    KeyResults(CaseResult result, Selection selection, Page page) {
        this.result = result;
        this.selection = selection;
        this.page = page;
    }

    void add() {
        headlines();
        result.response().transfer().ifPresent(this::raoTable);
        alongGirder();
        featured();
    }

    private void headlines() {
        List<List<String>> headlines = new ArrayList<>();
        Function<String, Optional<String>> flutter = name -> result.statistics(name)
                .filter(row -> result.analysis() == Analysis.FLUTTER)
                .map(row -> Text.number(row.mean()) + " " + row.unit());
        flutter.apply(FlutterAnalysis.SPEED)
                .ifPresent(speed -> headlines.add(List.of(
                        "Flutter speed",
                        speed,
                        "at " + flutter.apply(FlutterAnalysis.FREQUENCY).orElse(""))));
        flutter.apply(FlutterAnalysis.DIVERGENCE)
                .ifPresent(speed -> headlines.add(List.of("Static divergence", speed, "")));
        flutter.apply(FlutterAnalysis.STABLE)
                .ifPresent(speed -> headlines.add(List.of("Stable up to", speed, "mean wind at the reference height")));
        List<NaturalMode> modes = result.response().modes();
        IntStream.range(0, modes.size())
                .filter(i -> modes.get(i).omega() > 0)
                .findFirst()
                .ifPresent(i -> headlines.add(List.of(
                        "Longest wet period",
                        StatisticsTable.withUnit(2 * Math.PI / modes.get(i).omega(), "s"),
                        "mode " + (i + 1))));
        result.response()
                .bucklingFactor(0)
                .ifPresent(factor ->
                        headlines.add(List.of("Lowest buckling factor", Text.number(factor), "on the steady loads")));
        headline(headlines, "Largest ux or uy", nodeChannels("ux", "uy"));
        headline(headlines, "Largest uz", nodeChannels("uz"));
        headline(headlines, "Largest rotation", nodeChannels("rx", "ry", "rz"));
        selection
                .moorings()
                .forEach((title, rows) -> headline(
                        headlines,
                        "Largest " + title.substring(0, title.length() - 1).toLowerCase(Locale.ROOT),
                        rows));
        result.response().transfer().ifPresent(transfer -> {
            for (String unit : List.of("m", "rad", "N")) {
                raoPeaks(transfer, selection.varying())
                        .filter(peak -> peak.channel().unit().equals(unit))
                        .max(Comparator.comparingDouble(Peak::amplitude))
                        .ifPresent(peak -> headlines.add(List.of(
                                "Largest " + ChannelNames.quantity("", unit).toLowerCase(Locale.ROOT)
                                        + " per m of wave",
                                StatisticsTable.withUnit(peak.amplitude(), unit),
                                peak.channel().name() + " at " + Text.number(peak.hertz(), 3) + " Hz")));
            }
        });
        page.headlines(headlines);
    }

    private List<ChannelStatistics> nodeChannels(String... motions) {
        return result.summary().stream()
                .filter(row ->
                        row.channel().startsWith("node.") && Stream.of(motions).anyMatch(row.channel()::endsWith))
                .toList();
    }

    private void headline(List<List<String>> headlines, String name, List<ChannelStatistics> rows) {
        rows.stream()
                .max(Comparator.comparingDouble(Selection::extreme))
                .filter(row -> !selection.isZero(row))
                .ifPresent(row -> headlines.add(List.of(
                        name + (isAtRest() ? " at rest" : ""),
                        StatisticsTable.withUnit(farthest(row), row.unit()),
                        row.channel())));
    }

    private static Stream<Peak> raoPeaks(ModalTransfer transfer, List<Channel> channels) {
        return channels.stream().flatMap(channel -> {
            Complex[] rao = transfer.rao(channel);
            return IntStream.range(0, rao.length)
                    .mapToObj(k -> new Peak(channel, rao[k].abs(), transfer.omegas()[k] / (2 * Math.PI)))
                    .max(Comparator.comparingDouble(Peak::amplitude))
                    .stream();
        });
    }

    private void raoTable(ModalTransfer transfer) {
        List<List<String>> rows = raoPeaks(transfer, selection.varying())
                .limit(MOST_ROWS)
                .map(peak -> List.of(
                        peak.channel().name(),
                        StatisticsTable.withUnit(
                                peak.amplitude(), peak.channel().unit()),
                        Text.format("%.3f", peak.hertz()),
                        Text.format("%.2f", 1 / peak.hertz())))
                .toList();
        page.table(
                "Peaks of the RAOs",
                "Per metre of wave amplitude, for waves that travel towards "
                        + Text.number(Math.toDegrees(transfer.heading()))
                        + "°. Each is the largest at the solved frequencies; a narrow resonance between them can be higher.",
                List.of("Channel", "Amplitude", "Frequency, Hz", "Period, s"),
                rows);
    }

    private void alongGirder() {
        List<List<String>> rows = new ArrayList<>();
        for (Envelope envelope : result.envelopes()) {
            selection
                    .peak(envelope)
                    .ifPresent(row -> rows.add(List.of(
                            envelope.quantity(),
                            StatisticsTable.withUnit(farthest(row), row.unit()),
                            Text.format(
                                    "%.1f",
                                    envelope.distances()[envelope.channels().indexOf(row.channel())]),
                            row.channel())));
        }
        if (!rows.isEmpty()) {
            page.table(
                    "Extremes of the envelopes",
                    extremesNote(),
                    List.of("Quantity", "Farthest from zero", "At distance, m", "Channel"),
                    rows);
        }
    }

    private void featured() {
        Map<Boolean, List<ChannelStatistics>> zero = result.featured().stream()
                .filter(name -> ChannelNames.mooring(name).isEmpty())
                .map(selection::statistics)
                .collect(Collectors.partitioningBy(selection::isZero));
        List<ChannelStatistics> shown = zero.getOrDefault(false, List.of());
        List<String> left = zero.getOrDefault(true, List.of()).stream()
                .map(ChannelStatistics::channel)
                .toList();
        StatisticsTable.add(
                page,
                "Featured channels",
                extremesNote()
                        + (result.response().history().isPresent()
                                        || result.response().spectra().isPresent()
                                ? " The period is the mean time between upward crossings of the mean."
                                : "")
                        + " summary.csv has every channel"
                        + (shown.size() > MOST_ROWS ? ", and the rest of these." : "."),
                shown.stream().limit(MOST_ROWS).toList(),
                name -> name,
                "Channel");
        if (!shown.isEmpty() && !left.isEmpty()) {
            page.paragraph("Zero but for round-off: " + HtmlReport.list(left) + ".");
        }
    }

    private String extremesNote() {
        if (result.response().history().isPresent()) {
            return "Of the recorded time, without the start-up.";
        }
        if (result.analysis() == Analysis.TRAFFIC) {
            return "The mean is without traffic. Min and max each have the traffic at its worst place.";
        }
        return isAtRest() || result.analysis() == Analysis.EQUILIBRIUM || result.analysis() == Analysis.BUCKLING
                ? "At static equilibrium."
                : "Min and max are the extremes expected within the case's duration.";
    }

    private boolean isAtRest() {
        return result.analysis() == Analysis.RAO
                || result.analysis() == Analysis.MODES
                || result.analysis() == Analysis.IDENTIFICATION
                || result.analysis() == Analysis.FLUTTER;
    }

    private static double farthest(ChannelStatistics row) {
        return Math.abs(row.min()) > Math.abs(row.max()) ? row.min() : row.max();
    }
}
