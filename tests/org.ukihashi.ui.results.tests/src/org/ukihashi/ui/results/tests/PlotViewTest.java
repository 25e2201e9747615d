package org.ukihashi.ui.results.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.engine.InputException;
import org.ukihashi.report.chart.Frame;
import org.ukihashi.report.chart.Window;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.results.Exports;
import org.ukihashi.ui.results.Focus;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.chart.ChartPanel;
import org.ukihashi.ui.results.chart.Curve;
import org.ukihashi.ui.results.chart.CurveCsv;
import org.ukihashi.ui.results.chart.ReadOut;
import org.ukihashi.ui.results.plot.PlotPane;

class PlotViewTest extends Bench {
    private static final String SWAY = "node.136.uy";

    private ChartPanel plot(String caseName, String kind, String... channels) throws PartInitException {
        ResultPane pane = show(ResultView.PLOTS, caseName);
        choose(pane, kind);
        Focus.of(page).showChannels(List.of(channels));
        return first(pane, ChartPanel.class);
    }

    @Test
    void aSelectedPontoonShowsTheHistoriesOfSeriesCsvWithRotationsInDegrees() throws PartInitException {
        ChartPanel panel = plot("storm", "History");
        document.select(List.of(document.bridge().getPontoons().get(1)));
        List<Curve> curves = curves(panel, "node.2.uy", "node.2.uz", "node.2.rx");
        var series = rows("storm", "series.csv");
        assertSameNumbers(column(series, "time_s"), curves.get(0).x());
        assertSameNumbers(column(series, "node.2.uz"), curves.get(1).y());
        assertSameNumbers(
                DoubleStream.of(column(series, "node.2.rx"))
                        .map(Math::toDegrees)
                        .toArray(),
                curves.get(2).y());
        assertEquals(
                List.of("m", "°"),
                panel.grid().charts().stream().map(chart -> chart.y().unit()).toList());
    }

    @Test
    void aSelectedMooringShowsItsRaoAsInRaoCsv() throws PartInitException {
        ChartPanel panel = plot("rao", "RAO");
        document.select(
                List.of(document.bridge().getMooringSets().get(0).eContents().get(0)));
        List<Curve> curves = curves(panel, "mooring.E1.force", "mooring.E1.force");
        var rao = rows("rao", "rao.csv").stream()
                .filter(row -> row.get("channel").equals("mooring.E1.force"))
                .toList();
        assertSameNumbers(column(rao, "frequency_hz"), curves.get(0).x());
        assertSameNumbers(column(rao, "amplitude"), curves.get(0).y());
        assertSameNumbers(column(rao, "phase_deg"), curves.get(1).y());
    }

    @Test
    void theAreaUnderASpectrumIsTheVarianceOfSummaryCsv() throws PartInitException {
        Curve density = curves(plot("spectral", "Spectrum", SWAY), SWAY).get(0);
        double area = IntStream.range(1, density.x().length)
                .mapToDouble(k -> (density.x()[k] - density.x()[k - 1]) * (density.y()[k] + density.y()[k - 1]) / 2)
                .sum();
        assertEquals(summary("spectral", SWAY, "std"), Math.sqrt(area), 1e-7);
    }

    @Test
    void overlaidSpectraShareTheirFrequencies() throws PartInitException {
        ChartPanel panel = plot("storm", "Spectrum", SWAY);
        var pane = (PlotPane) pane(ResultView.PLOTS);
        List<String> others = List.of("spectral", "regular");
        others.forEach(name -> pane.compareWith(name, true));
        try {
            List<Curve> curves = curves(panel, "storm", "spectral", "regular");
            // A window has an even number of samples, and at least 64.
            curves.forEach(curve -> assertEquals(1, curve.x()[1] / curves.get(0).x()[1], 0.02, curve.name()));
            assertTrue(says(pane, "Resolution"));
        } finally {
            others.forEach(name -> pane.compareWith(name, false));
        }
    }

    @Test
    void theSearchFindsAChannelByItsPontoon() throws PartInitException {
        ChartPanel panel = plot("storm", "History");
        ResultPane pane = pane(ResultView.PLOTS);
        Table list = first(pane, Table.class);
        first(pane, Text.class).setText("p3 HEAVE");
        await("the heave and its acceleration", () -> list.getItemCount() == 2);
        list.select(0);
        list.notifyListeners(SWT.Selection, new Event());
        double[] heave = curves(panel, "node.3.uz").get(0).y();
        assertEquals(
                summary("storm", "node.3.uz", "max"),
                DoubleStream.of(heave).max().orElseThrow(),
                1e-8);
        first(pane, Text.class).setText("");
    }

    @Test
    void theMouseZoomsPansAndResets() throws PartInitException {
        ChartPanel panel = plot("storm", "History", "node.136.uz");
        curves(panel, "node.136.uz");
        Frame frame = panel.frames().get(0);
        Window whole = frame.window();
        int x = (int) (frame.left() + frame.width() / 4);
        int y = (int) (frame.top() + frame.height() / 4);
        mouse(panel, SWT.MouseWheel, x, y, 3);
        Window zoomed = panel.grid().window(0);
        assertTrue(zoomed.width() < 0.9 * whole.width());
        assertEquals(
                (frame.dataX(x) - whole.left()) / whole.width(),
                (frame.dataX(x) - zoomed.left()) / zoomed.width(),
                1e-9,
                "the time under the cursor stays");
        mouse(panel, SWT.MouseDoubleClick, x, y, 1);
        assertEquals(whole, panel.grid().window(0));

        drag(panel, 1, x + 100, y + 40, x, y);
        assertEquals(
                new Window(frame.dataX(x), frame.dataX(x + 100), frame.dataY(y + 40), frame.dataY(y)),
                panel.grid().window(0));
        mouse(panel, SWT.MouseDoubleClick, x, y, 1);
        drag(panel, 3, x, y, x + 50, y);
        assertEquals(
                whole.left() - 50 * whole.width() / frame.width(),
                panel.grid().window(0).left(),
                1e-9);
        mouse(panel, SWT.MouseDoubleClick, x, y, 1);
    }

    @Test
    void theReadOutGivesTheSampleUnderTheCursor() throws PartInitException {
        ChartPanel panel = plot("storm", "History", "node.2.uy");
        curves(panel, "node.2.uy");
        Frame frame = panel.frames().get(0);
        int x = (int) frame.pixelX(170);
        mouse(panel, SWT.MouseMove, x, frame.top() + 20, 0);
        var nearest = rows("storm", "series.csv").stream()
                .min(Comparator.comparingDouble(row -> Math.abs(TestData.number(row, "time_s") - frame.dataX(x))))
                .orElseThrow();
        ReadOut readOut = panel.readOut().orElseThrow();
        assertEquals(
                TestData.number(nearest, "time_s"),
                Double.parseDouble(readOut.heading().replace(" s", "")),
                1e-6);
        assertEquals(
                TestData.number(nearest, "node.2.uy"), readOut.entries().get(0).y(), 1e-8);
        assertTrue(
                readOut.entries().get(0).text().matches("Pontoon P2, sway: −?[\\d.]+ m?m"),
                readOut.entries().get(0).text());
    }

    @Test
    void overlaidCasesAreExportedAsTheCommandLineWroteThem(@TempDir Path folder) throws Exception {
        ChartPanel panel = plot("storm", "History", SWAY);
        var pane = (PlotPane) pane(ResultView.PLOTS);
        try {
            pane.compareWith("regular", true);
            pane.compareWith("rao", true);
            List<Curve> curves = curves(panel, "storm", "regular");
            await("a word on the case with no history", () -> says(pane, "No such plot of rao"));
            Exports.write(folder.resolve("plot.csv"), List.of(), new CurveCsv(panel.data()));
            var exported = TestData.rows(folder.resolve("plot.csv"));
            for (String name : List.of("storm", "regular")) {
                String heading = name + ": displacement [m]";
                assertSameNumbers(
                        column(rows(name, "series.csv"), SWAY),
                        column(
                                exported.stream()
                                        .filter(row -> !row.get(heading).isEmpty())
                                        .toList(),
                                heading));
            }
            Exports.write(folder.resolve("plot.png"), List.of(), panel.png());
            ImageData png = new ImageLoader().load(folder.resolve("plot.png").toString())[0];
            int[] pixels = new int[png.width * png.height];
            png.getPixels(0, 0, pixels.length, pixels, 0);
            for (Curve curve : curves) {
                var colour = Ui.colour(curve.colour()).getRGB();
                assertTrue(
                        IntStream.of(pixels)
                                        .filter(pixel ->
                                                png.palette.getRGB(pixel).equals(colour))
                                        .count()
                                > 1000,
                        curve.name());
            }
        } finally {
            pane.compareWith("regular", false);
            pane.compareWith("rao", false);
        }
    }

    @Test
    void everyChartOfAGridPaintsItsCurvesAndItsAxes() throws PartInitException {
        ChartPanel panel = plot("rao", "RAO", "node.2.uy", "node.2.rx");
        curves(panel, "node.2.uy", "node.2.rx", "node.2.uy", "node.2.rx");
        var image = new Image(panel.getDisplay(), 900, 400);
        var gc = new GC(image);
        List<Frame> frames = panel.grid().paint(gc, 900, 400, 1);
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        for (Frame frame : frames) {
            IntPredicate isInked = x -> IntStream.range((int) frame.top() + 2, (int) frame.bottom() - 2)
                    .anyMatch(y -> data.palette.getRGB(data.getPixel(x, y)).green < 150);
            assertTrue(
                    IntStream.range((int) frame.left() + 2, (int) frame.right() - 2)
                            .anyMatch(isInked),
                    "curves");
            assertTrue(
                    IntStream.range((int) frame.left() - 20, (int) frame.left() - 2)
                            .anyMatch(isInked),
                    "labels");
        }
    }

    @Test
    void aFailedExportLeavesTheEarlierFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("plot.csv"), "earlier");
        var failure = assertThrows(
                InputException.class,
                () -> Exports.write(file, List.of(), draft -> {
                    Files.writeString(draft, "half");
                    throw new IOException("disk full");
                }));
        assertTrue(failure.getMessage().contains("plot.csv could not be written"));
        assertEquals("earlier", Files.readString(file));
        assertArrayEquals(new String[] {"plot.csv"}, folder.toFile().list());
    }
}
