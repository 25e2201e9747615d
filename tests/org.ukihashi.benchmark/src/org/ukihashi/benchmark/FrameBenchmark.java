package org.ukihashi.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ukihashi.analysis.input.Inputs;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.model.file.ModelFile;

/** 300 modes of a grillage on piles with 20,000 degrees of freedom. */
final class FrameBenchmark {
    private static final int ROWS = 6;
    private static final int COLUMNS = 62;

    private FrameBenchmark() {}

    static void run() throws IOException {
        var text = new StringBuilder("""
                <ukihashi:Bridge xmlns:ukihashi="urn:ukihashi:model:1"><site/><frame modes="300">
                <section name="s" shape="tube" diameter="1" wall="0.02"/>
                """);
        for (int n = 1; n <= ROWS * COLUMNS; n++) {
            text.append(
                    Text.format("<node id=\"%d\" position=\"%d %d 0\"/>%n", n, 15 * ((n - 1) / ROWS), 12 * (n % ROWS)));
            text.append(Text.format("<frameSpring from=\"%d\" stiffness=\"1e6 2e6 5e6\"/>%n", n));
            for (int to : new int[] {
                n % ROWS == ROWS - 1 ? 0 : n % ROWS == 0 ? n - ROWS + 1 : n + 1,
                n + ROWS > ROWS * COLUMNS ? 0 : n + ROWS
            }) {
                text.append(
                        to == 0
                                ? ""
                                : Text.format(
                                        "<beam id=\"%d\" from=\"%d\" to=\"%d\" section=\"s\" divisions=\"%d\"/>%n",
                                        1000 * n + to, n, to, to == n + ROWS ? 6 : 5));
            }
        }
        Path file =
                Files.writeString(Files.createTempFile("grillage", ".ukihashi"), text + "</frame></ukihashi:Bridge>");
        var inputs = new Inputs(ModelFile.load(file));
        Files.delete(file);
        double time = Timing.once(() -> inputs.structure(Progress.NONE));
        Timing.print("300 modes with shapes and section forces, one cold run", "%.1f s", time);
        System.out.println(inputs.structure(Progress.NONE).origin());
    }
}
