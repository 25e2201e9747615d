package org.ukihashi.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.BundleException;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Series;
import org.ukihashi.report.chart.Series.Style;
import org.ukihashi.ui.results.chart.ChartGrid;
import org.ukihashi.ui.results.scene.Animation;
import org.ukihashi.ui.results.scene.BridgeMesh;
import org.ukihashi.ui.results.scene.Raster;
import org.ukihashi.ui.results.scene.Scene;
import org.ukihashi.ui.results.scene.SceneRenderer;
import org.ukihashi.ui.results.scene.Shot;

/**
 * How long the result views take to repaint a million points, and to draw a frame of the storm in 3D; and then the pauses of the editor.
 * The first two are painted into an image with the views' own code, and leave out the copy to the screen.
 */
final class ViewBenchmark {
    private static final int POINTS = 1_000_000;
    private static final int WIDTH = 1500;
    private static final int HEIGHT = 700;
    private static final int RUNS = 31;

    private ViewBenchmark() {}

    static void run() throws IOException, InterruptedException, BundleException {
        scene();
        Display display;
        try {
            display = new Display();
        } catch (SWTError e) {
            System.out.println("The plot needs a display; on a server use xvfb-run.");
            return;
        }
        plot(display);
        FjordViewsBenchmark.run(display);
        display.dispose();
        EditorBenchmark.run();
    }

    /** Narrow-band noise with about 30 samples to a cycle, as a wave response has. */
    private static Chart record() {
        var random = new Random(1);
        double[] y = new double[POINTS];
        for (int i = 2; i < POINTS; i++) {
            y[i] = 1.94 * y[i - 1] - 0.98 * y[i - 2] + 0.02 * random.nextGaussian();
        }
        double[] x = IntStream.range(0, POINTS).mapToDouble(i -> 0.2 * i).toArray();
        return new Chart(
                "record",
                new Axis("Time", "s"),
                new Axis("Displacement", "m"),
                List.of(new Series("sway", Style.THIN, Palette.BLUE, x, y)));
    }

    private static void plot(Display display) {
        Chart chart = record();
        var grid = new ChartGrid(List.of(chart));
        var image = new Image(display, WIDTH, HEIGHT);
        for (int points : new int[] {POINTS, POINTS / 10, POINTS / 100, POINTS / 1000}) {
            grid.show(0, chart.window().withX(0, 0.2 * points));
            warm(Text.format("Repaint with %d of a million points in sight", points), () -> {
                var gc = new GC(image);
                grid.paint(gc, WIDTH, HEIGHT, 1);
                gc.dispose();
            });
        }
        image.dispose();
    }

    private static void scene() {
        CaseResult storm = Timing.example("seven-span/bridge.ukihashi").run("storm", Overrides.NONE, Progress.NONE);
        var scene = new Scene(BridgeMesh.of(storm), Animation.history(storm.response()));
        var raster = new Raster();
        for (int part : new int[] {2, 1}) {
            var shot = new Shot(scene, scene.fit(-0.5, 0.4), 400, 5, Set.of(), WIDTH / part, HEIGHT / part);
            warm(
                    Text.format(
                            "3D frame of %d by %d pixels%s",
                            shot.width(), shot.height(), part == 2 ? ", smoothed" : ""),
                    () -> SceneRenderer.render(shot, raster, part == 2));
        }
    }

    private static void warm(String what, Runnable work) {
        Timing.median(RUNS, work);
        Timing.print(what, "%.1f ms", 1000 * Timing.median(RUNS, work));
    }
}
