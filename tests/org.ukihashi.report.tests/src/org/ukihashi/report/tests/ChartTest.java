package org.ukihashi.report.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.structure.Geometry;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.ChartPainter;
import org.ukihashi.report.chart.Frame;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Series;
import org.ukihashi.report.chart.Surface;
import org.ukihashi.report.chart.Ticks;
import org.ukihashi.report.chart.Window;
import org.ukihashi.report.plot.ChannelCharts;
import org.ukihashi.report.plot.LayoutChart;
import org.ukihashi.report.plot.ResultCharts;

/** Expected values are worked out by hand, from {@link Samples} where a result is needed. */
class ChartTest {
    private static final CaseResult RESULT = Samples.full(4096);

    /** Keeps the lines of one colour. */
    private static final class Recorder implements Surface {
        private final List<double[]> lines = new ArrayList<>();

        @Override
        public void line(double[] points, int colour, double width, boolean dashed) {
            if (colour == Palette.BLUE) {
                lines.add(points);
            }
        }

        @Override
        public void fill(double[] points, int colour) {}

        @Override
        public void dots(double[] points, int colour, double diameter) {}

        @Override
        public void text(String text, double x, double y, Font font, Anchor anchor, boolean upwards) {}

        @Override
        public double textWidth(String text, Font font) {
            return 6 * text.length();
        }

        @Override
        public void clipped(double left, double top, double width, double height, Runnable painting) {
            painting.run();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            N     | 0      | 2.3e6 | 0.0 0.5 1.0 1.5 2.0       | F, MN
            m     | -0.004 | 0.004 | −4 −2 0 2 4               | F, mm
            m     | 0      | 1050  | 0 500 1000                | F, m
            kg    | 1e7    | 2e7   | 10 12 14 16 18 20         | F, 10⁶ kg
            m²/Hz | 0      | 5e-4  | 0 100 200 300 400 500     | F, 10⁻⁶ m²/Hz
            °     | -195   | 195   | −180 −90 0 90 180         | F, °
            s     | 0      | 10800 | 0 5000 10000              | F, s
            """)
    void ticksAreRoundAndTheirUnitIsRight(String unit, double low, double high, String labels, String caption) {
        Ticks ticks = Ticks.of(new Axis("F", unit), low, high, 5);
        assertEquals(labels, String.join(" ", ticks.labels()));
        assertEquals(caption, ticks.caption());
    }

    /** An arch's axial force is far from zero and nearly constant. It must not hide in the chart's frame. */
    @Test
    void aWindowThatTakesInZeroKeepsTheCurveOffItsEdge() {
        double[] x = {0, 1};
        Window below = Window.around(
                        List.of(new Series("", Series.Style.LINE, Palette.BLUE, x, new double[] {-100, -99.9})))
                .withZero();
        Window above = Window.around(
                        List.of(new Series("", Series.Style.LINE, Palette.BLUE, x, new double[] {100, 99.9})))
                .withZero();
        assertEquals(0, below.top());
        assertEquals(0, above.bottom());
        assertTrue(below.bottom() < -103 && above.top() > 103);
    }

    @Test
    void aMillionPointsKeepTheirPeaksInAFewThousand() {
        double[] x = IntStream.range(0, 1_000_000).asDoubleStream().toArray();
        double[] y = new Random(1).doubles(x.length).toArray();
        y[123_457] = 9;
        y[123_458] = -7;
        Chart chart = new Chart(
                "", new Axis("", ""), new Axis("", ""), List.of(new Series("", Series.Style.LINE, Palette.BLUE, x, y)));
        for (Window window : List.of(chart.window(), chart.window().withX(123_400, 123_500))) {
            Recorder surface = new Recorder();
            Frame frame = ChartPainter.paint(chart, window, surface, 800, 300);
            double[] points = surface.lines.get(0);
            var shown = IntStream.range(0, points.length / 2)
                    .filter(i -> points[2 * i] >= frame.left() && points[2 * i] <= frame.right())
                    .mapToDouble(i -> frame.dataY(points[2 * i + 1]))
                    .summaryStatistics();
            assertTrue(points.length / 2 <= 4 * 800, points.length / 2 + " points");
            assertTrue(shown.getCount() >= 99, "zooming in shows every point");
            assertEquals(9, shown.getMax(), 1e-9);
            assertEquals(-7, shown.getMin(), 1e-9);
        }
    }

    /** A roll of 0.01 rad in amplitude has the variance (0.573°)²/2, at 0.125 Hz. */
    @Test
    void aSpectrumPerHertzHoldsTheVarianceInDegrees() {
        Chart chart = ChannelCharts.spectrum(RESULT.response(), channel("node.2.rx"));
        assertEquals(
                List.of("Time domain", "Frequency domain"),
                chart.series().stream().map(Series::name).toList());
        assertEquals("deg²/Hz", chart.y().unit());
        Series estimate = chart.series().get(0);
        assertEquals(0.164140, DoubleStream.of(estimate.y()).sum() * estimate.x()[1], 1e-5);
        assertEquals(0.2984, chart.window().right(), 1e-4, "a quarter beyond the last variance, at 1.5 rad/s");
        // 0.01 (1 + i) rad at 1 rad/s: 2e-4 rad² s, times 2π and (180/π)².
        assertEquals(4.12530, chart.series().get(1).y()[1], 1e-5);
    }

    @Test
    void historiesRaosAndEnvelopesShowTheResult() {
        Series roll = ChannelCharts.history(RESULT.response(), channel("node.2.rx"))
                .series()
                .get(0);
        assertEquals(104, roll.x()[16]);
        assertEquals(-0.572958, roll.y()[16], 1e-6);
        Channel sway = channel("node.2.uy");
        assertArrayEquals(
                new double[] {2, 4.242641},
                ChannelCharts.raoAmplitude(RESULT.response(), sway)
                        .series()
                        .get(0)
                        .y(),
                1e-6);
        assertArrayEquals(
                new double[] {-90, 45},
                ChannelCharts.raoPhase(RESULT.response(), sway).series().get(0).y(),
                1e-9);
        List<Series> envelope =
                ResultCharts.envelope(RESULT, RESULT.envelopes().get(0)).series();
        assertEquals(2.5, envelope.get(0).y()[1]);
        assertEquals(0.5 - Math.sqrt(2), envelope.get(1).base()[1], 1e-12);
        Series twist = ResultCharts.modeShape(RESULT, 1).orElseThrow().series().get(0);
        assertEquals("rx × 25 m", twist.name());
        assertArrayEquals(new double[] {0, 1, 0}, twist.y());
        assertArrayEquals(new double[] {0, 100, 200}, twist.x());
    }

    @Test
    void aDetailIsCentredOnTheExtremeAndStaysInsideTheRecord() {
        double[] times = {0, 10, 20, 30, 40};
        Axis axis = new Axis("", "");
        Function<double[], Window> detail = values -> ChannelCharts.aroundExtreme(
                        new Chart("", axis, axis, List.of(new Series("", Series.Style.LINE, 0, times, values))), 10)
                .window();
        assertEquals(15, detail.apply(new double[] {0, 2, -3, 0, 0}).left());
        assertEquals(30, detail.apply(new double[] {0, 2, -3, 0, 4}).left());
    }

    @ParameterizedTest
    @EnumSource(LayoutChart.View.class)
    void aDrawingIsToScaleAndShowsTheAnchor(LayoutChart.View view) {
        Chart chart = LayoutChart.of(RESULT.layout(), view, List.of(2));
        Frame frame = ChartPainter.paint(chart, chart.window(), new Recorder(), 700, 400);
        assertEquals(frame.pixelX(10) - frame.pixelX(0), frame.pixelY(0) - frame.pixelY(10), 1e-9);
        assertTrue(
                view == LayoutChart.View.PLAN
                        ? frame.window().top() > 150
                        : frame.window().bottom() < -40);
    }

    @Test
    void aStructureOfNodesAloneIsDrawnFromItsFootToItsTop() {
        var leg = new Geometry(Map.of(1, new double[] {0, 0, -60}, 2, new double[] {0, 0, 10}), List.of());
        var layout = new Layout(60, leg, List.of(), List.of(), List.of(), List.of());
        Window window =
                LayoutChart.of(layout, LayoutChart.View.ELEVATION, List.of()).window();
        assertTrue(window.bottom() < -60 && window.top() > 10, window::toString);
    }

    private static Channel channel(String name) {
        return RESULT.response().channel(name).orElseThrow();
    }
}
