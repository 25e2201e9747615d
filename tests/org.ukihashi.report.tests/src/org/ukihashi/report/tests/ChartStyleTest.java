package org.ukihashi.report.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.engine.structure.Geometry;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.ChartStyle;
import org.ukihashi.report.chart.Series;
import org.ukihashi.report.chart.SvgSurface;
import org.ukihashi.report.chart.Ticks;
import org.ukihashi.report.plot.ChannelLabels;
import org.ukihashi.report.plot.DrawnMember;
import org.ukihashi.report.plot.GirderPlaces;
import org.ukihashi.report.plot.LayoutChart;

/** Axes, marks and names. The expected values are worked by hand from the few points and places given here. */
class ChartStyleTest {
    private static final Chart SPECTRUM = new Chart(
            "s",
            new Axis("Frequency", "Hz"),
            new Axis("Density", "m²/Hz"),
            List.of(new Series(
                    "a", Series.Style.LINE, 0, new double[] {0, 0.01, 0.1, 1}, new double[] {0, 100, 10, 0.001})));

    /** A girder that runs 30 m along X and then 50 m askew, with a pontoon 5 m to the side of each leg's middle. */
    private static Layout bent(double y) {
        var nodes = Map.of(
                1, new double[] {0, 0, 10}, 2, new double[] {30, 0, 10}, 3, new double[] {y == 0 ? 80 : 70, y, 10});
        return new Layout(
                50,
                new Geometry(nodes, List.of(new Geometry.Element(12, new int[] {2, 3}))),
                List.of(1, 2, 3),
                List.of(
                        new Layout.Hull("P7", 7, new double[] {47, 19, 0}, 0, new double[3]),
                        new Layout.Hull("P6", 6, new double[] {15, 5, 0}, 0, new double[3])),
                List.of(new Layout.Line("C1", "chain", 7, new double[2][3])),
                List.of());
    }

    @Test
    void thePeriodIsTheInverseOfTheFrequencyAndLogarithmsFollowIt() {
        Series shown = new ChartStyle(true, true, true).apply(SPECTRUM).series().get(0);
        assertArrayEquals(new double[] {Double.NaN, 2, 1, 0}, shown.x(), 1e-12);
        assertArrayEquals(new double[] {Double.NaN, 2, 1, -3}, shown.y(), 1e-12);
        Chart data = new ChartStyle(true, true, true).inPeriods(SPECTRUM);
        assertEquals("Period", data.x().quantity());
        assertArrayEquals(
                new double[] {Double.NaN, 100, 10, 1}, data.series().get(0).x(), 1e-12);
    }

    @Test
    void aChartWithNegativeValuesStaysLinear() {
        var history = new Chart(
                "h",
                new Axis("Time", "s"),
                new Axis("Sway", "m"),
                List.of(new Series("", Series.Style.LINE, 0, new double[] {0, 1}, new double[] {-1, 1})));
        assertSame(history, new ChartStyle(false, true, true).apply(history));
    }

    @Test
    void aLogarithmicAxisIsMarkedWithTheValuesThemselves() {
        var axis = new Axis("Period", "s", List.of(), true);
        assertEquals(
                List.of("0.1", "0.2", "0.5", "1", "2", "5", "10"),
                Ticks.of(axis, -1, 1, 8).labels());
        assertEquals(Math.log10(0.5), Ticks.of(axis, -1, 1, 8).values()[2], 1e-12);
        assertEquals(
                List.of("1e−6", "0.001", "1", "1000", "1e6"),
                Ticks.of(axis, -6, 6, 4).labels());
    }

    @Test
    void pontoonsAreMarkedAtTheirDistanceAlongABentGirder() {
        List<Chart.Mark> marks = new GirderPlaces(bent(30)).pontoons();
        assertEquals(List.of("P6", "P7"), marks.stream().map(Chart.Mark::text).toList());
        assertArrayEquals(
                new double[] {15, 30 + 25},
                marks.stream().mapToDouble(Chart.Mark::x).toArray(),
                1e-9);
        assertTrue(SvgSurface.render(SPECTRUM.withMarks(List.of(new Chart.Mark("P6", 0.5))), 500, 200)
                .contains(">P6<"));
    }

    @Test
    void channelsAreNamedByTheirPartsAndSayTheirAxisOnABentBridge() {
        var straight = new ChannelLabels(bent(0));
        assertEquals(
                List.of(
                        "Pontoon P7, sway",
                        "Girder at 30 m, heave",
                        "Girder at 80 m, beam 12, moment My",
                        "Chain C1, force",
                        "Node 99, roll",
                        "my own"),
                Stream.of("node.7.uy", "node.2.uz", "element.12.b.My", "mooring.C1.force", "node.99.rx", "my own")
                        .map(straight::of)
                        .toList());
        assertEquals("Pontoon P7, sway (global Y)", new ChannelLabels(bent(30)).of("node.7.uy"));
        assertEquals("Girder at 30 m, sway (girder's axes)", new ChannelLabels(bent(30)).of("node.2.uy_girder"));
    }

    @Test
    void aMorisonMemberIsDrawnToItsDiameter() {
        Chart plan = LayoutChart.of(
                bent(0), LayoutChart.View.PLAN, List.of(), List.of(new DrawnMember("brace", List.of(1, 2), 6)));
        Series tube = plan.series().stream()
                .filter(series -> series.name().equals("Morison member"))
                .findFirst()
                .orElseThrow();
        assertArrayEquals(new double[] {0, 30, 30, 0, Double.NaN}, tube.x(), 1e-9);
        assertArrayEquals(new double[] {3, 3, -3, -3, Double.NaN}, tube.y(), 1e-9);
    }
}
