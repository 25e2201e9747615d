package org.ukihashi.io.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.Formats;
import org.ukihashi.io.ImportedModes;
import org.ukihashi.io.ModeOptions;
import org.ukihashi.testing.TestData;

/** The project's own small files, whose contents fixtures/generate.py and generate_offshore.py state. */
final class Fixtures {
    static final List<String> MODES = List.of(
            "modes/beam.f06",
            "modes/beam.pch",
            "modes/beam32.op2",
            "modes/beam64-big-endian.op2",
            "modes/beam.rst",
            "modes/beam.txt",
            "modes/beam.uff",
            "modes/beam.frd",
            "sesam/R1.SIF",
            "wawi/modal.json",
            "tables/modes.csv",
            "tables/mode_shapes.csv");
    static final List<String> COEFFICIENTS = List.of(
            "wamit/body.1",
            "wamit/body.3",
            "wamit/body.hst",
            "wamit/body.8",
            "wamit/body.12d",
            "wamit-out/body.out",
            "nemoh/Nemoh.cal",
            "nemoh/results/ExcitationForce.tec",
            "aqwa/body.AH1",
            "aqwa/body.LIS",
            "hams/Input/ControlFile.in",
            "hams/Output/Hams_format/OEXFOR3.txt",
            "capytaine/classic.nc",
            "capytaine/hdf5.nc",
            "wadam/G1.SIF",
            "orcaflex/body.yml",
            "orcaflex/pair.yml",
            "tables/body_radiation.csv",
            "tables/body_excitation.csv");
    static final List<String> MESHES =
            List.of("wamit/body.gdf", "meshes/hull.dat", "meshes/hull.pnl", "meshes/text.stl", "meshes/binary.stl");

    static final List<String> MOORINGS = List.of("moordyn/v1.dat", "moordyn/v2.dat");

    private Fixtures() {}

    static Path path(String name) {
        return TestData.checkout("tests/org.ukihashi.io.tests/fixtures/" + name);
    }

    /** A copy of a fixture, with its companions, that a test may spoil. */
    static Path copy(String name, Path folder) throws IOException {
        Path source = path(name.split("/")[0]);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(source.getParent().relativize(file)));
            }
        }
        return folder.resolve(name);
    }

    /** A copy of a text fixture in which a pattern is replaced. */
    static Path edited(String name, Path folder, String pattern, String replacement) throws IOException {
        Path file = copy(name, folder);
        return Files.writeString(file, Files.readString(file).replaceAll(pattern, replacement));
    }

    static ImportedModes modes(Path file, ModeOptions options) {
        return Formats.readModes(file, options, Progress.NONE);
    }

    static void assertRefused(String cause, org.junit.jupiter.api.function.Executable reading) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
