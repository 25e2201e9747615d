package org.ukihashi.benchmark;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.panel.HullModes;
import org.ukihashi.panel.PanelSolver;
import org.ukihashi.panel.mesh.Hulls;
import org.ukihashi.panel.mesh.Mesh;

/** The seven-span pontoon in 40 m, with six modes and seven headings, at growing numbers of panels. */
final class PanelBenchmark {
    private PanelBenchmark() {}

    static void run() {
        var request = new PanelSolver.Request(
                new double[] {0.3, 0.6, 0.9, 1.2, 1.5, 1.8},
                IntStream.range(0, 7).mapToDouble(h -> h * Math.PI / 12).toArray(),
                false,
                Optional.empty());
        for (double size : new double[] {1.28, 1.28, 0.8, 0.53}) {
            Mesh mesh = Hulls.rounded(30, 52, 5.5, 0, size, true);
            try {
                PanelSolver.requireMemory(mesh);
            } catch (InputException e) {
                System.out.println("Refused: " + e.getMessage());
                continue;
            }
            double time = Timing.once(() -> new PanelSolver(mesh, HullModes.rigid(), new Water(40, 1025, 9.80665))
                    .solve(request, Progress.NONE));
            Timing.print(
                    mesh.whole().size() + " panels, mean of 6 frequencies with the set-up",
                    "%.2f s a frequency",
                    time / request.omegas().length);
        }
    }
}
