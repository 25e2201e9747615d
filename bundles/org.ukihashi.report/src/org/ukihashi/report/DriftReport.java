package org.ukihashi.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.drift.DriftResult;
import org.ukihashi.analysis.drift.DriftStudy;
import org.ukihashi.analysis.drift.Gauges.Gauge;
import org.ukihashi.analysis.drift.InverseStudy.Estimate;
import org.ukihashi.analysis.store.Checksums;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.drift.Agreement;
import org.ukihashi.engine.drift.PlanMotion;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Markup;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Series;
import org.ukihashi.report.chart.Series.Style;
import org.ukihashi.report.chart.Window;

/** The report of a drift study: one page with no script and no link to anything outside it. */
public final class DriftReport {
    private static final String TITLE = "Slow drift force from relative wave elevation";
    private static final Axis FREQUENCY = new Axis("Frequency", "Hz");
    private static final int HEIGHT = 250;

    private final DriftResult result;
    private final DriftStudy study;
    private final Page page = new Page();

    private DriftReport(DriftResult result) {
        this.result = result;
        study = result.study();
    }

    /** The whole page. */
    public static String html(DriftResult result) {
        var report = new DriftReport(result);
        report.page.section("Summary", report::summary);
        report.page.section("Gauges", report::gauges);
        report.page.section("Histories and spectra", report::histories);
        report.page.section("Convergence", report::convergence);
        if (!result.inverses().isEmpty()) {
            report.page.section("Inverse estimate", report::inverse);
        }
        try (InputStream css = Objects.requireNonNull(DriftReport.class.getResourceAsStream("report.css"))) {
            return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"/>\n"
                    + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\"/>\n"
                    + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n<title>" + TITLE
                    + "</title>\n<style>\n"
                    + new String(css.readAllBytes(), StandardCharsets.UTF_8) + "</style></head>\n<body><main>\n"
                    + report.header() + report.page.html() + "</main></body></html>\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String header() {
        return study.inputs().stream()
                .map(file -> "<tr><th>Input</th><td>" + Markup.escape(String.valueOf(file.getFileName()))
                        + "</td><td class=\"checksum\">" + Checksums.sha256(file) + "</td></tr>")
                .collect(Collectors.joining(
                        "",
                        "<header><p class=\"kind\">Ukihashi drift report</p><h1>" + TITLE + "</h1><table><tbody>",
                        "</tbody></table><p class=\"note\">Checksums are SHA-256.</p></header>\n"));
    }

    private void summary() {
        page.headlines(Stream.of(PlanMotion.values())
                .map(freedom -> List.of(
                        "Mean " + freedom.load().toLowerCase(Locale.ROOT),
                        kilo(result.statistics(freedom).mean(), freedom),
                        "standard deviation " + kilo(result.statistics(freedom).sd(), freedom)))
                .toList());
        page.paragraph("The force is −½ρg ∮ ξ² n dC along the waterline (Kato, Namba and Sato 2003, eq. 21), with "
                + study.interpolation().name().toLowerCase(Locale.ROOT)
                + " interpolation between gauges and a low-pass at "
                + Text.number(study.lowPass().cutOff())
                + " Hz. It is in the outline's axes, with yaw anticlockwise about the origin. The draft is "
                + Text.number(study.draft()) + " m, ρ is "
                + Text.number(study.water().density()) + " kg/m³, and the step is "
                + Text.number(result.history().step()) + " s. The filter disturbs the first and last "
                + Text.number(study.lowPass().settlingTime()) + " s.");
        if (!result.warnings().isEmpty()) {
            page.heading("Warnings");
            page.warnings(result.warnings());
        }
    }

    private static String kilo(double load, PlanMotion freedom) {
        return Text.number(load / 1e3) + " k" + freedom.unit();
    }

    private void gauges() {
        double[] stations = result.outline().stations();
        List<Series> series = new ArrayList<>();
        series.add(new Series(
                "Waterline",
                Style.LINE,
                Palette.GREY,
                Arrays.stream(stations)
                        .map(s -> result.outline().point(s).getX())
                        .toArray(),
                Arrays.stream(stations)
                        .map(s -> result.outline().point(s).getY())
                        .toArray()));
        result.gauges()
                .forEach(gauge -> series.add(new Series(
                        gauge.isUsed() ? "Used" : "Left out",
                        Style.POINTS,
                        gauge.isUsed() ? Palette.BLUE : Palette.VERMILION,
                        new double[] {gauge.position().getX()},
                        new double[] {gauge.position().getY()})));
        Window all = Window.around(series);
        double margin = 0.05 * Math.max(all.width(), all.height());
        page.charts(
                List.of(new Chart(
                        "Plan",
                        new Axis("x", "m"),
                        new Axis("y", "m"),
                        series,
                        result.gauges().stream()
                                .map(gauge -> new Chart.Note(
                                        gauge.name(),
                                        gauge.position().getX(),
                                        gauge.position().getY()))
                                .toList(),
                        new Window(
                                all.left() - margin, all.right() + margin, all.bottom() - margin, all.top() + margin),
                        true)),
                1,
                340);
        page.table(
                "Gauges",
                "",
                List.of("Gauge", "x, m", "y, m", "Elevation sd, m", "Missing, %", "State"),
                result.gauges().stream().map(DriftReport::row).toList());
    }

    private static List<String> row(Gauge gauge) {
        return List.of(
                gauge.name(),
                Text.number(gauge.position().getX()),
                Text.number(gauge.position().getY()),
                Text.number(gauge.sd(), 3),
                Text.number(gauge.missingPercent(), 3),
                gauge.isUsed() ? "used" : gauge.fault());
    }

    private void histories() {
        for (PlanMotion freedom : PlanMotion.values()) {
            List<Series> histories = new ArrayList<>();
            List<Series> spectra = new ArrayList<>();
            add("Line integral", Palette.BLUE, result.history(), freedom.ordinal(), histories, spectra);
            result.inverses().stream()
                    .filter(each -> each.freedom() == freedom)
                    .forEach(each ->
                            add("From displacements", Palette.VERMILION, each.history(), 0, histories, spectra));
            page.chartWithDetail(
                    new Chart(
                            freedom.load(), new Axis("Time", "s"), new Axis(freedom.load(), freedom.unit()), histories),
                    new Chart(
                            "Spectrum",
                            FREQUENCY,
                            new Axis("Density", freedom == PlanMotion.YAW ? "(N m)²/Hz" : "N²/Hz"),
                            spectra),
                    HEIGHT);
        }
    }

    private void add(
            String name,
            int colour,
            DriftResult.History history,
            int record,
            List<Series> histories,
            List<Series> spectra) {
        double[][] spectrum = history.spectrum(record, study.lowPass().stop());
        histories.add(new Series(name, Style.THIN, colour, history.times(), history.values()[record]));
        spectra.add(new Series(name, Style.LINE, colour, spectrum[0], spectrum[1]));
    }

    private void convergence() {
        List<DriftResult.Stage> stages = result.convergence();
        page.paragraph(
                "Gauges are dropped where they stand closest, down to one on each side. A difference that is still large with nearly all"
                        + " gauges means that there are too few.");
        double[] counts = stages.stream()
                .mapToDouble(stage -> stage.gauges().size())
                .sorted()
                .toArray();
        List<Series> series = Stream.of(PlanMotion.values())
                .map(freedom -> new Series(
                        freedom.load(),
                        Style.LINE,
                        Palette.curve(freedom.ordinal()),
                        counts,
                        IntStream.range(0, counts.length)
                                .mapToDouble(i -> stages.get(counts.length - 1 - i)
                                        .agreements()
                                        .get(freedom.ordinal())
                                        .differencePercent())
                                .toArray()))
                .toList();
        page.charts(
                List.of(new Chart(
                        "Difference from the estimate with all gauges",
                        new Axis("Gauges", ""),
                        new Axis("Rms difference", "%"),
                        series)),
                1,
                HEIGHT);
        page.table(
                "Estimates with fewer gauges",
                "Differences are root mean squares, as a share of that of the load from all gauges.",
                List.of(
                        "Gauges",
                        "Mean surge, kN",
                        "Difference, %",
                        "Mean sway, kN",
                        "Difference, %",
                        "Mean yaw, kN m",
                        "Difference, %"),
                stages.stream()
                        .map(stage -> Stream.concat(
                                        Stream.of(
                                                Integer.toString(stage.gauges().size())),
                                        stage.agreements().stream()
                                                .flatMap(with -> Stream.of(
                                                        Text.number(with.mean() / 1e3),
                                                        Text.format("%.1f", with.differencePercent()))))
                                .toList())
                        .toList());
    }

    private void inverse() {
        page.paragraph(
                "The force is (M0 + Ma)x″ + Nx′ + Kx (eq. 27), with the same low-pass. A stiffness from the peak is (2πf0)² (M0 + Ma) (eq. 28)."
                        + " It holds all that moves the float, wind and current too.");
        page.charts(
                result.inverses().stream().map(this::motionSpectrum).toList(),
                result.inverses().size(),
                HEIGHT);
        page.table(
                "The moored float",
                "In kg and N/m, or for yaw in kg m² and N m/rad.",
                List.of("Motion", "Mass", "Damping ratio", "Natural frequency, Hz", "Stiffness", "Stiffness is"),
                result.inverses().stream()
                        .map(each -> List.of(
                                each.freedom().motion(),
                                Text.number(each.body().mass()),
                                Text.number(each.body().dampingRatio()),
                                Text.number(each.body().naturalFrequency(), 3),
                                Text.number(each.body().stiffness()),
                                each.stiffnessFromPeak() ? "from the peak" : "given"))
                        .toList());
        page.table(
                "The two estimates compared",
                "Over the time that the records share, clear of their ends.",
                List.of(
                        "Load",
                        "Mean, integral",
                        "Mean, inverse",
                        "Sd, integral",
                        "Sd, inverse",
                        "Rms difference",
                        "Correlation"),
                result.inverses().stream().map(DriftReport::row).toList());
    }

    private static List<String> row(Estimate estimate) {
        Agreement with = estimate.agreement();
        List<String> cells = new ArrayList<>(
                List.of(estimate.freedom().load() + ", k" + estimate.freedom().unit()));
        DoubleStream.of(with.referenceMean(), with.mean(), with.referenceSd(), with.sd(), with.difference())
                .forEach(load -> cells.add(Text.number(load / 1e3)));
        cells.add(Text.format("%.3f", with.correlation()));
        return cells;
    }

    private Chart motionSpectrum(Estimate estimate) {
        double[][] spectrum = estimate.history().spectrum(1, study.lowPass().stop());
        double natural = estimate.body().naturalFrequency();
        return new Chart(
                "Spectrum of " + estimate.freedom().motion(),
                FREQUENCY,
                new Axis("Density", estimate.freedom() == PlanMotion.YAW ? "rad²/Hz" : "m²/Hz"),
                List.of(
                        new Series("Measured", Style.LINE, Palette.BLUE, spectrum[0], spectrum[1]),
                        new Series("f0", Style.DASHED, Palette.GREY, new double[] {natural, natural}, new double[] {
                            0, Arrays.stream(spectrum[1]).max().orElse(0)
                        })));
    }
}
