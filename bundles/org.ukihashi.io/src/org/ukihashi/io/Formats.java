package org.ukihashi.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.mooring.MooringSystem;

/**
 * Reads files through the installed readers. A format is told by the file's content; its extension only decides which
 * reader is asked first. Bad input is an {@link InputException}.
 */
public final class Formats {
    private Formats() {}

    /** Every installed reader, in the order of their ids. */
    public static List<ReaderInfo> readers() {
        return InstalledReader.all().stream().map(InstalledReader::info).toList();
    }

    /** The reader that takes the file, whatever its kind. */
    public static ReaderInfo identify(Path file) {
        return find(file, Optional.empty(), warning -> {}).info();
    }

    /**
     * Reads modes, with the geometry and force files that the options name. A readable file that holds no usable modes,
     * such as a static run, is returned too: see {@link ImportedModes#refusal}.
     */
    public static ImportedModes readModes(Path file, ModeOptions options, Progress progress) {
        var modes = new ModeCollector(file, options);
        String format = collect(file, modes, progress.part(0, 0.9));
        options.geometry().ifPresent(path -> {
            var geometry = new ModeCollector(path, ModeOptions.DEFAULT.withNodes(Set.of()));
            collect(path, geometry, progress.part(0.9, 0.95));
            modes.takeGeometry(geometry);
        });
        options.forces().ifPresent(path -> {
            var forces = new ModeCollector(path, options.withNodes(Set.of()));
            collect(path, forces, progress.part(0.95, 1));
            modes.takeForces(forces);
        });
        progress.reached(1);
        return new ImportedModes(format, modes);
    }

    /** Reads hydrodynamic coefficients from a file and the companions that lie beside it. */
    public static ImportedCoefficients readCoefficients(Path file, CoefficientOptions options) {
        var collector = new CoefficientCollector(file, options);
        String format = collect(file, collector);
        options.drift().ifPresent(path -> {
            var drift = collector.forDriftFile(path);
            collect(path, drift);
            collector.takeDrift(drift);
        });
        return new ImportedCoefficients(format, collector);
    }

    /** Reads the panels of a hull. */
    public static ImportedMesh readMesh(Path file) {
        return find(file, Optional.of(ReaderInfo.Kind.MESH), warning -> {})
                .call(MeshReader.class, file, reader -> reader.read(file));
    }

    /** Reads mooring lines. */
    public static MooringSystem readMoorings(Path file, Consumer<String> warnings) {
        return find(file, Optional.of(ReaderInfo.Kind.MOORINGS), warnings)
                .call(MooringReader.class, file, reader -> reader.read(file, warnings));
    }

    private static String collect(Path file, ModeCollector into, Progress progress) {
        InstalledReader installed = find(file, Optional.of(ReaderInfo.Kind.MODES), into::warn);
        return installed.call(ModeReader.class, file, reader -> {
            reader.read(file, into, progress);
            return installed.info().name();
        });
    }

    private static String collect(Path file, CoefficientCollector into) {
        InstalledReader installed = find(file, Optional.of(ReaderInfo.Kind.COEFFICIENTS), into::warn);
        return installed.call(CoefficientReader.class, file, reader -> {
            reader.read(file, into);
            return installed.info().name();
        });
    }

    private static InstalledReader find(Path file, Optional<ReaderInfo.Kind> kind, Consumer<String> warnings) {
        FileStart start = FileStart.of(file);
        if (start.text().isBlank()) {
            throw new InputException(file + ": the file is empty. Check that the program that writes it has finished.");
        }
        List<InstalledReader> readers = InstalledReader.all();
        Predicate<InstalledReader> wanted =
                reader -> kind.isEmpty() || kind.get() == reader.info().kind();
        readers.sort(Comparator.comparingInt(reader ->
                (wanted.test(reader) ? 0 : 2) + (reader.info().extensions().contains(start.extension()) ? 0 : 1)));
        var faults = new StringBuilder();
        for (InstalledReader reader : readers) {
            boolean accepted = false;
            try {
                accepted = reader.call(FormatReader.class, file, candidate -> candidate.accepts(start));
            } catch (InputException fault) {
                warnings.accept(String.valueOf(fault.getMessage()));
                faults.append(' ').append(fault.getMessage());
            }
            if (accepted && wanted.test(reader)) {
                return reader;
            }
            if (accepted) {
                throw new InputException(file + ": this is " + reader.info().name() + ", which holds "
                        + reader.info().kind().noun + ". Name a file with " + kind.orElseThrow().noun + ".");
            }
        }
        String mark = new String(start.bytes(), StandardCharsets.ISO_8859_1);
        String container =
                mark.startsWith("\u0089HDF") ? "an HDF5" : mark.matches("(?s)CDF[\\x01\\x02\\x05].*") ? "a NetCDF" : "";
        if (!container.isEmpty()) {
            throw new InputException(file + ": this is " + container
                    + " file from a program whose layout is not known, or it is damaged."
                    + " Export the results as text, or in another of the formats that the manual lists." + faults);
        }
        throw new InputException(file + ": the content is in no known format. Name a file in one of these: "
                + readers.stream()
                        .filter(wanted)
                        .map(reader -> reader.info().name())
                        .sorted()
                        .collect(Collectors.joining("; "))
                + "." + faults);
    }
}
