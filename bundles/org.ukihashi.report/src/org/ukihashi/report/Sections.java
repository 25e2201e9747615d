package org.ukihashi.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.describe.SavedPlots;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Envelope;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.model.Analysis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.page.Page;
import org.ukihashi.report.plot.ChannelCharts;
import org.ukihashi.report.plot.ChannelNames;
import org.ukihashi.report.plot.DrawnMember;
import org.ukihashi.report.plot.LayoutChart;
import org.ukihashi.report.plot.ResultCharts;

/** The sections of a report, in order. One that has nothing to show is left out. */
final class Sections {
    private static final int MOST_MODE_SHAPES = 12;
    private static final int MOST_FIGURES = 90;
    private static final int DETAIL_CYCLES = 10;
    private static final int SMALL = 215;
    private static final int MEDIUM = 240;
    private static final int STRIP = 165;
    /** The height that a drawing's title and axes take, in pixels. */
    private static final int DRAWING_MARGIN = 62;

    private final CaseResult result;
    private final Response response;
    private final Selection selection;
    private final List<Channel> plotted;
    private final Page page = new Page();
    private final Set<Topic> unplaced =
            EnumSet.complementOf(EnumSet.of(Topic.PLACINGS, Topic.BRANCHES, Topic.SAVED_PLOTS));

    private Sections(CaseResult result) {
        this.result = result;
        response = result.response();
        selection = new Selection(result);
        plotted = selection.plotted();
    }

    static String html(CaseResult result, List<SavedPlots> saved) {
        return new Sections(result).write(saved);
    }

    private String write(List<SavedPlots> saved) {
        page.section("Warnings", this::warnings);
        page.section("Key results", new KeyResults(result, selection, page)::add);
        page.section("Saved plots", () -> SavedPlotSection.add(result, saved, page));
        page.section("Inputs", () -> topic(Topic.INPUTS));
        page.section("Layout", this::layout);
        page.section("Environment", () -> topic(Topic.ENVIRONMENT));
        page.section("The bridge at rest", () -> topic(Topic.AT_REST));
        page.section(result.analysis() == Analysis.BUCKLING ? "Buckling" : "Wet modes", this::modes);
        page.section("Wind", () -> topic(Topic.WIND));
        page.section("Hydrodynamic coefficients", () -> topic(Topic.COEFFICIENTS));
        page.section("Time histories", this::histories);
        page.section("Response spectra", this::spectra);
        page.section("Response amplitude operators", this::raos);
        page.section("Envelopes", this::envelopes);
        page.section("Traffic", () -> topic(Topic.TRAFFIC));
        page.section("Ship impact", () -> topic(Topic.IMPACT));
        page.section("Stress", () -> topic(Topic.STRESS));
        page.section("Mooring forces", this::moorings);
        for (Topic topic : List.copyOf(unplaced)) {
            String words = topic.name().replace('_', ' ');
            page.section(words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT), () -> topic(topic));
        }
        return page.html();
    }

    private void warnings() {
        if (result.warnings().isEmpty()) {
            page.paragraph("The analysis gave no warnings.");
        } else {
            page.warnings(result.warnings());
        }
    }

    private void topic(Topic topic) {
        unplaced.remove(topic);
        result.tables().stream()
                .filter(table -> table.topic() == topic)
                .forEach(table -> page.table(table.title(), table.note(), table.columns(), table.rows()));
        List<Figure> figures = result.figures().stream()
                .filter(figure -> figure.topic() == topic)
                .toList();
        Map<String, List<Chart>> groups = new LinkedHashMap<>();
        figures.stream()
                .limit(MOST_FIGURES)
                .forEach(figure -> groups.computeIfAbsent(figure.group(), group -> new ArrayList<>())
                        .add(ResultCharts.figure(figure)));
        groups.forEach((group, charts) -> {
            if (!group.isEmpty()) {
                page.heading(group);
            }
            boolean few = charts.size() < 3 || charts.size() == 4;
            page.charts(charts, few ? Math.min(2, charts.size()) : 3, few ? MEDIUM + 20 : SMALL + 10);
        });
        if (figures.size() > MOST_FIGURES) {
            page.paragraph((figures.size() - MOST_FIGURES) + " more figures of this kind are in results.h5.");
        }
    }

    private void layout() {
        Layout layout = result.layout();
        if (layout.hulls().isEmpty() && layout.geometry().positions().isEmpty()) {
            return;
        }
        page.paragraph("The bridge as modelled, to scale. Fenders, springs and the pontoons' freeboard are symbols."
                + " Arrows show where the loads travel.");
        List<DrawnMember> members = DrawnMember.of(result.provenance());
        members.stream()
                .filter(member -> member.nodes().isEmpty())
                .forEach(member -> page.paragraph("Member " + member.name() + " lists too many nodes to be drawn."));
        List<Integer> marked = result.featured().stream()
                .flatMap(name -> ChannelNames.node(name).stream())
                .distinct()
                .toList();
        for (LayoutChart.View view : LayoutChart.View.values()) {
            Chart chart = LayoutChart.of(layout, view, marked, members);
            double height =
                    (Page.WIDTH - 70) * chart.window().height() / chart.window().width();
            boolean plan = view == LayoutChart.View.PLAN;
            page.charts(
                    List.of(chart),
                    1,
                    DRAWING_MARGIN + (int) Math.max(plan ? 140 : 70, Math.min(plan ? 600 : 220, height)));
        }
    }

    private void modes() {
        topic(Topic.MODES);
        List<Chart> shapes = IntStream.range(
                        0, Math.min(MOST_MODE_SHAPES, response.modes().size()))
                .mapToObj(i -> ResultCharts.modeShape(result, i))
                .flatMap(Optional::stream)
                .toList();
        if (!shapes.isEmpty()) {
            page.paragraph(
                    "The first " + shapes.size() + " shapes along the girder, in global axes and scaled to a largest"
                            + " value of 1. Twist is shown as the displacement that it gives at the stated lever.");
            page.charts(shapes, 3, STRIP + 14);
        }
    }

    private void histories() {
        if (response.history().isPresent() && !plotted.isEmpty()) {
            page.paragraph("The recorded time, after the start-up. " + choice("series.csv"));
            // One length for all the details, so that they can be compared.
            double detail = DETAIL_CYCLES
                    * plotted.stream()
                            .mapToDouble(channel ->
                                    selection.statistics(channel.name()).period())
                            .filter(period -> period > 0)
                            .average()
                            .orElse(0);
            for (Channel channel : plotted) {
                Chart chart = ChannelCharts.history(response, channel);
                if (detail > 0 && chart.window().width() > 4 * detail) {
                    page.chartWithDetail(chart, ChannelCharts.aroundExtreme(chart, detail), STRIP);
                } else {
                    page.charts(List.of(chart), 1, STRIP);
                }
            }
        }
    }

    private void spectra() {
        boolean recorded = response.history().isPresent();
        if ((recorded || response.spectra().isPresent()) && !plotted.isEmpty()) {
            page.paragraph("One-sided densities about the mean. "
                    + (recorded
                            ? "Those of histories are Welch's estimates, which scatter, and which flatten a narrow peak but keep its area."
                            : choice("results.h5")));
            page.charts(ChannelCharts.spectra(response, plotted), 3, SMALL);
        }
    }

    private void raos() {
        if (response.transfer().isPresent() && !plotted.isEmpty()) {
            page.paragraph("Per metre of wave amplitude. The phase is the lead over the elevation at the origin. "
                    + choice("rao.csv"));
            page.charts(
                    plotted.stream()
                            .flatMap(channel -> Stream.of(
                                    ChannelCharts.raoAmplitude(response, channel),
                                    ChannelCharts.raoPhase(response, channel)))
                            .toList(),
                    2,
                    STRIP + 20);
        }
    }

    private String choice(String file) {
        int varying = selection.varying().size();
        return plotted.size() == varying
                ? ""
                : "Of the " + varying
                        + " featured channels that vary, these are the main motions and the most loaded moorings; "
                        + file + " has them all.";
    }

    private void envelopes() {
        List<Envelope> shown = result.envelopes().stream()
                .filter(envelope -> selection.peak(envelope).isPresent())
                .toList();
        page.charts(
                shown.stream()
                        .map(envelope -> ResultCharts.envelope(result, envelope))
                        .toList(),
                2,
                SMALL);
        if (!shown.isEmpty() && shown.size() < result.envelopes().size()) {
            page.paragraph("Zero but for round-off: "
                    + HtmlReport.list(result.envelopes().stream()
                            .filter(envelope -> !shown.contains(envelope))
                            .map(Envelope::quantity)
                            .toList())
                    + ".");
        }
    }

    private void moorings() {
        selection.moorings().forEach((title, rows) -> {
            if (rows.stream().allMatch(selection::isZero)) {
                page.paragraph(title + " are all zero" + (response.transfer().isPresent() ? " at rest." : "."));
                return;
            }
            page.charts(List.of(ResultCharts.mooringForces(title, rows)), 1, MEDIUM);
            StatisticsTable.add(
                    page, title, "", rows, name -> ChannelNames.mooring(name).orElse(name), "Mooring");
        });
        topic(Topic.MOORINGS);
    }
}
