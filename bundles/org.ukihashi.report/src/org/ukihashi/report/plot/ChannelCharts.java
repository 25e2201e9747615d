package org.ukihashi.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.engine.response.ModalTransfer;
import org.ukihashi.engine.statistics.Density;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Series;
import org.ukihashi.report.chart.Series.Style;
import org.ukihashi.report.chart.Window;

/** The charts of one channel. Each needs its part of the response: a history, spectra or a transfer function. */
public final class ChannelCharts {
    private static final double TURN = 2 * Math.PI;
    private static final Axis FREQUENCY = new Axis("Frequency", "Hz");
    /** A spectrum is shown a little beyond the frequency below which this share of its variance lies. */
    private static final double VARIANCE_SHOWN = 0.998;
    /** Below this share of the peak amplitude, a phase is round-off. */
    private static final double PHASE_FLOOR = 1e-6;

    private static final int DENSE = 2000;

    private ChannelCharts() {}

    public static Chart history(Response response, Channel channel) {
        ModalHistory history = response.history().orElseThrow();
        ShownUnit unit = ShownUnit.of(channel.unit());
        double[] times = new double[history.sampleCount()];
        Arrays.setAll(times, i -> history.start() + i * history.step());
        return new Chart(
                channel.name(),
                new Axis("Time", "s"),
                new Axis(ChannelNames.quantity(channel.name(), channel.unit()), unit.symbol()),
                List.of(new Series(
                        "",
                        times.length > DENSE ? Style.THIN : Style.LINE,
                        Palette.BLUE,
                        times,
                        unit.convert(history.series(channel)))));
    }

    /** A history chart narrowed to the given time in s around the sample that lies farthest from zero. */
    public static Chart aroundExtreme(Chart history, double duration) {
        Series record = history.series().get(0);
        int extreme = 0;
        for (int i = 1; i < record.y().length; i++) {
            extreme = Math.abs(record.y()[i]) > Math.abs(record.y()[extreme]) ? i : extreme;
        }
        Window all = history.window();
        double start = Math.max(all.left(), Math.min(record.x()[extreme] - duration / 2, all.right() - duration));
        return new Chart(
                        "Around the extreme",
                        history.x(),
                        history.y(),
                        List.of(new Series("", Style.LINE, record.colour(), record.x(), record.y())))
                .withWindow(all.withX(start, start + duration));
    }

    /** The one-sided density per Hz: Welch's estimate from the history, the frequency domain's solution, or both. */
    public static Chart spectrum(Response response, Channel channel) {
        return spectrum(response, channel, Optional.empty());
    }

    /** The same at a resolution that it shares with other spectra, if one is given. */
    public static Chart spectrum(Response response, Channel channel, Optional<Resolution> resolution) {
        return spectrum(response, channel, resolution, response.spectra().map(spectra -> spectra.density(channel)));
    }

    /** The spectra of several channels, which is quicker than one by one. */
    public static List<Chart> spectra(Response response, List<Channel> channels) {
        Optional<List<Density>> exact = response.spectra().map(spectra -> spectra.densities(channels));
        return IntStream.range(0, channels.size())
                .mapToObj(c -> spectrum(response, channels.get(c), Optional.empty(), exact.map(all -> all.get(c))))
                .toList();
    }

    private static Chart spectrum(
            Response response, Channel channel, Optional<Resolution> resolution, Optional<Density> fromSpectra) {
        ShownUnit unit = ShownUnit.of(channel.unit());
        Optional<Density> estimated = response.history()
                .map(history -> resolution
                        .orElseGet(() -> Resolution.of(history))
                        .estimate(history.series(channel), history.step()));
        Optional<Density> solved = fromSpectra
                .filter(density -> density.moment(0) > 0)
                .map(exact -> resolution.map(shared -> shared.smooth(exact)).orElse(exact));
        boolean both = estimated.isPresent() && solved.isPresent();
        List<Series> curves = new ArrayList<>();
        estimated.ifPresent(
                density -> curves.add(perHertz(both ? "Time domain" : "", Style.LINE, Palette.BLUE, density, unit)));
        solved.ifPresent(density -> curves.add(
                both
                        ? perHertz("Frequency domain", Style.DASHED, Palette.VERMILION, density, unit)
                        : perHertz("", Style.LINE, Palette.BLUE, density, unit)));
        Chart chart = new Chart(channel.name(), FREQUENCY, new Axis("Density", unit.densitySymbol()), curves);
        double end = 1.25
                * curves.stream()
                        .mapToDouble(ChannelCharts::endOfVariance)
                        .max()
                        .orElse(0);
        Window all = chart.window();
        return chart.withWindow(new Window(0, end > 0 ? Math.min(end, all.right()) : all.right(), 0, all.top()));
    }

    /** The amplitude per metre of wave amplitude. */
    public static Chart raoAmplitude(Response response, Channel channel) {
        ModalTransfer transfer = response.transfer().orElseThrow();
        ShownUnit unit = ShownUnit.of(channel.unit());
        double[] amplitudes = unit.convert(
                Stream.of(transfer.rao(channel)).mapToDouble(Complex::abs).toArray());
        double[] hertz = hertz(transfer.omegas());
        List<Series> curves = new ArrayList<>(List.of(new Series("", Style.LINE, Palette.BLUE, hertz, amplitudes)));
        if (hertz.length <= 60) {
            curves.add(new Series("", Style.POINTS, Palette.BLUE, hertz, amplitudes));
        }
        Chart chart = new Chart(
                channel.name() + ": amplitude", FREQUENCY, new Axis("Amplitude", unit.symbol() + " per m"), curves);
        return chart.withWindow(chart.window().withY(0, chart.window().top()));
    }

    /** The lead over the elevation at the origin, from −180° to 180°. */
    public static Chart raoPhase(Response response, Channel channel) {
        ModalTransfer transfer = response.transfer().orElseThrow();
        Complex[] rao = transfer.rao(channel);
        double floor =
                PHASE_FLOOR * Stream.of(rao).mapToDouble(Complex::abs).max().orElse(0);
        double[] phases = Stream.of(rao)
                .mapToDouble(z -> z.abs() > floor ? Math.toDegrees(z.getArgument()) : Double.NaN)
                .toArray();
        Chart chart = new Chart(
                channel.name() + ": phase",
                FREQUENCY,
                new Axis("Phase lead", "°"),
                List.of(new Series("", Style.POINTS, Palette.VERMILION, hertz(transfer.omegas()), phases)));
        return chart.withWindow(chart.window().withY(-195, 195));
    }

    private static Series perHertz(String name, Style style, int colour, Density density, ShownUnit unit) {
        double factor = TURN * unit.factor() * unit.factor();
        return new Series(
                name,
                style,
                colour,
                hertz(density.omegas()),
                DoubleStream.of(density.values()).map(value -> value * factor).toArray());
    }

    private static double endOfVariance(Series density) {
        double[] x = density.x();
        double[] below = new double[x.length];
        for (int k = 1; k < x.length; k++) {
            below[k] = below[k - 1] + (x[k] - x[k - 1]) * (density.y()[k] + density.y()[k - 1]) / 2;
        }
        return IntStream.range(0, x.length)
                .filter(k -> below[k] >= VARIANCE_SHOWN * below[x.length - 1])
                .mapToDouble(k -> x[k])
                .findFirst()
                .orElse(0);
    }

    private static double[] hertz(double[] omegas) {
        return DoubleStream.of(omegas).map(omega -> omega / TURN).toArray();
    }
}
