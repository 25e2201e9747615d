package org.ukihashi.analysis.panels;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.store.Checksums;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.Steps;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.Formats;
import org.ukihashi.io.ImportedMesh;
import org.ukihashi.model.internal.Disk;
import org.ukihashi.panel.HullModes;
import org.ukihashi.panel.PanelSolver;
import org.ukihashi.panel.WamitFiles;
import org.ukihashi.panel.WaterlineQtf;
import org.ukihashi.panel.mesh.Mesh;
import org.ukihashi.panel.mesh.MeshChecks;
import org.ukihashi.panel.mesh.Panel;

/** One run of the panel solver, from a mesh to WAMIT files. */
public record PanelRun(Mesh mesh, HullModes modes, int bodies, Water water, PanelSolver.Request request) {
    private static final int MOST_VALUES = 2000;

    /** The wetted mesh in a file. */
    public static Mesh read(Path file) {
        ImportedMesh mesh = Formats.readMesh(file);
        return Mesh.of(mesh.panels(), mesh.mirroredInX(), mesh.mirroredInY());
    }

    /** Frequencies or headings in even steps, no more than the solver takes. */
    public static double[] steps(String what, double first, double last, double step, double factor) {
        return Steps.of(what, first, last, step, factor, MOST_VALUES);
    }

    /** Throws an {@link InputException} if the run cannot be made, and gives warnings about one that can. */
    public List<String> check() {
        PanelSolver.requireMemory(mesh);
        return MeshChecks.check(mesh, water, request.omegas()[request.omegas().length - 1]);
    }

    /** Solves a checked run, and writes the files whose names start with the stem. The one of added mass comes last. */
    public List<Path> write(Path stem, Progress progress) {
        return write(stem, progress, false);
    }

    /** The same, with the QTF from the relative elevation at the waterline if it is asked for. */
    public List<Path> write(Path stem, Progress progress, boolean withQtf) {
        Optional<WaterlineQtf> qtf = withQtf ? Optional.of(new WaterlineQtf(mesh, modes, request)) : Optional.empty();
        try {
            Files.createDirectories(stem.toAbsolutePath().getParent());
            var files = new TreeMap<>(
                    WamitFiles.of(new PanelSolver(mesh, modes, water).solve(request, progress, qtf), water));
            qtf.ifPresent(table -> files.put("12d", table.wamitText()));
            if (modes.count() > Dof.COUNT * bodies) {
                files.put("cfg", "NEWMDS = " + (modes.count() - Dof.COUNT * bodies) + "\n");
            }
            List<Path> written = new ArrayList<>();
            for (Map.Entry<String, String> file : files.descendingMap().entrySet()) {
                Path path = Path.of(stem + "." + file.getKey());
                Disk.replace(path, file.getValue().getBytes(StandardCharsets.UTF_8));
                written.add(0, path);
            }
            return written;
        } catch (IOException e) {
            throw new InputException("cannot write " + stem + ".1 and the files beside it: " + e.getMessage());
        }
    }

    /** The SHA-256 of all that a held hull's coefficients depend on. */
    public String fingerprint() {
        List<Panel> panels = mesh.whole();
        Stream<double[]> hull = IntStream.range(0, panels.size())
                .boxed()
                .flatMap(p -> Stream.concat(
                        Arrays.stream(panels.get(p).corners()),
                        Stream.<double[]>of(modes.at(p, panels.get(p).centre()))));
        // Single precision, so that rounding in the structure's modes starts no new run.
        return Checksums.sha256(Stream.concat(
                Stream.of(
                        new double[] {PanelSolver.REVISION, water.depth(), water.gravity()},
                        request.omegas(),
                        request.headings()),
                hull));
    }
}
