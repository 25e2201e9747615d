package org.ukihashi.ui.wizard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.structure.Geometry;
import org.ukihashi.io.Formats;
import org.ukihashi.io.ModeOptions;
import org.ukihashi.io.ReaderInfo;
import org.ukihashi.io.StoredMode;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.ImportedModes;
import org.ukihashi.model.value.Ids;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.edit.DataFiles;
import org.ukihashi.ui.preview.ImportCharts;

/** Makes an FE program's modes the model's structure. */
@NonNullByDefault({})
public final class ImportModesPage extends ImportPage<ImportedModes> {
    private static final List<String> GEOMETRY_ENDINGS = List.of(".bdf", ".dat", ".nas", ".inp");

    public ImportModesPage(ModelDocument document) {
        super(document, BridgeFactory.eINSTANCE.createImportedModes(), ReaderInfo.Kind.MODES, "file", "Import Modes");
    }

    @Override
    List<String> readingFeatures() {
        return List.of("file", "geometry", "subcase", "use");
    }

    @Override
    Function<Progress, Found> reading() {
        Path file = file(draft.getFile());
        // The preview needs no shapes, which keeps a large file out of memory.
        ModeOptions options = ModeOptions.DEFAULT.withNodes(Set.of());
        options = draft.getGeometry() == null ? options : options.withGeometry(file(draft.getGeometry()));
        options = draft.isSetSubcase() ? options.withSubcase(draft.getSubcase()) : options;
        ModeOptions chosen = draft.getUse() == null
                ? options
                : options.withModes(Set.copyOf(draft.getUse().values()));
        boolean geometryNamed = draft.getGeometry() != null;
        return progress -> describe(file, Formats.readModes(file, chosen, progress), geometryNamed);
    }

    @Override
    void attach() {
        draft.setFile(DataFiles.name(document, file(draft.getFile())));
        if (draft.getGeometry() != null) {
            draft.setGeometry(DataFiles.name(document, file(draft.getGeometry())));
        }
        document.bridge().setModes(draft);
    }

    private Found describe(Path file, org.ukihashi.io.ImportedModes read, boolean geometryNamed) {
        read.refusal().ifPresent(why -> {
            throw new InputException(why);
        });
        double[] hertz =
                read.modes().stream().mapToDouble(StoredMode::frequency).toArray();
        Geometry geometry = read.geometry();
        boolean placed = !geometry.positions().isEmpty();
        List<String> lines = new ArrayList<>(List.of(
                read.formatName(),
                hertz.length + " modes from " + Text.number(hertz[0]) + " to " + Text.number(hertz[hertz.length - 1])
                        + " Hz, at " + read.nodeCount() + " nodes.",
                placed
                        ? "Positions of " + geometry.positions().size() + " nodes, and "
                                + geometry.elements().size() + " elements."
                        : "No positions of nodes. Name the bulk data or a node table as the geometry.",
                read.sectionForces().isEmpty()
                        ? "No section forces."
                        : "Section forces at " + read.sectionForces().size() + " stations."));
        List<String> questions = new ArrayList<>(
                List.of("units", "use", "includesAddedMass", "includesHydrostatics", "includesLinearMoorings"));
        if (read.subcases().size() > 1) {
            lines.add("Subcases: " + new Ids(read.subcases()) + ".");
            questions.add("subcase");
        }
        if (geometryNamed || !placed || geometry.elements().isEmpty()) {
            questions.add("geometry");
        }
        read.warnings().forEach(warning -> lines.add("Warning: " + warning));
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        Optional<Path> beside = GEOMETRY_ENDINGS.stream()
                .map(ending -> file.resolveSibling(stem + ending))
                .filter(other -> !geometryNamed && !placed && !other.equals(file) && Files.isRegularFile(other))
                .findFirst();
        return new Found(
                lines,
                Optional.of(ImportCharts.frequencies(hertz)),
                questions,
                () -> beside.ifPresent(other ->
                        answer(BridgePackage.Literals.IMPORTED_MODES__GEOMETRY, DataFiles.name(document, other))));
    }
}
