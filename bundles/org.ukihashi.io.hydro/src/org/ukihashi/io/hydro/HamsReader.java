package org.ukihashi.io.hydro;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.CoefficientCollector;
import org.ukihashi.io.CoefficientReader;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.support.Companions;
import org.ukihashi.io.support.Headings;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.TextFile;

/**
 * Reads a HAMS run from its control file or from any file of Output/Hams_format. From the control file the results in
 * WAMIT's layout are preferred, since they have more digits.
 */
public final class HamsReader implements CoefficientReader {
    @Override
    public boolean accepts(FileStart start) {
        return isControl(start)
                || String.valueOf(start.path().getFileName()).matches("(?i)O(AMASS|DAMPING|EXFOR)[1-6]\\.txt")
                        && NumberStream.leading(start.text()).length >= 4;
    }

    @Override
    public void read(Path file, CoefficientCollector into) {
        boolean fromControl = isControl(FileStart.of(file));
        Optional<Path> wamitStyle = fromControl ? wamitStyle(file) : Optional.empty();
        if (wamitStyle.isPresent()) {
            new WamitReader().read(wamitStyle.get(), into);
            return;
        }
        HamsControl control = fromControl
                ? new HamsControl(file)
                : HamsControl.above(file)
                        .orElseThrow(
                                () -> new InputException(
                                        file
                                                + ": HAMS's results do not hold their headings. Keep the run's Input/ControlFile.in beside its Output folder."));
        control.stateIn(into);
        Function<String, Path> result = name -> {
            Path path = Companions.beside(file, (fromControl ? "../Output/Hams_format/" : "") + name + ".txt")
                    .orElseThrow(() -> new InputException(file + ": Output/Hams_format/" + name
                            + ".txt is missing. Run HAMS, or copy its whole Output folder."));
            into.addSource(path);
            return path;
        };
        for (int i = 0; i < Dof.COUNT; i++) {
            radiation(result.apply("OAMASS" + (i + 1)), result.apply("ODAMPING" + (i + 1)), i, into);
            excitation(result.apply("OEXFOR" + (i + 1)), control.headings(), i, into);
        }
        Companions.beside(control.file(), "Hydrostatic.in").ifPresent(path -> stiffness(path, into));
    }

    private static boolean isControl(FileStart start) {
        String text = start.text().toLowerCase(Locale.ROOT);
        return text.contains("waterdepth") && text.contains("output_frequency_type");
    }

    private static Optional<Path> wamitStyle(Path control) {
        Path folder = control.resolveSibling("../Output/Wamit_format");
        if (!Files.isDirectory(folder)) {
            return Optional.empty();
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.1")) {
            Iterator<Path> found = files.iterator();
            return found.hasNext() ? Optional.of(found.next()) : Optional.empty();
        } catch (IOException e) {
            throw TextFile.unreadable(folder, e);
        }
    }

    /** Rows of wavenumber, frequency and row i of the matrix. */
    private static void radiation(Path addedMass, Path damping, int i, CoefficientCollector into) {
        try (Lines masses = Lines.open(addedMass);
                Lines dampings = Lines.open(damping)) {
            while (masses.next()) {
                if (masses.line().isBlank()) {
                    continue;
                }
                double[] a = masses.numbers(2 + Dof.COUNT);
                dampings.require("the frequency " + Text.number(a[1]));
                double[] b = dampings.numbers(2 + Dof.COUNT);
                if (a[1] != b[1]) {
                    throw dampings.error("the frequency is " + Text.number(b[1]) + " here and " + Text.number(a[1])
                            + " in " + addedMass + ". Use the files of one run.");
                }
                for (int j = 0; j < Dof.COUNT; j++) {
                    into.putRadiation(FrequencyColumn.RADIANS_PER_SECOND.omega(a[1], into), i, j, a[2 + j], b[2 + j]);
                }
            }
        }
    }

    /** Rows of wavenumber, frequency, P and Q, with the heading varying fastest. The load is -Q - iP. */
    private static void excitation(Path file, double[] headings, int i, CoefficientCollector into) {
        try (Lines lines = Lines.open(file)) {
            int rows = 0;
            while (lines.next()) {
                // The rows of the two limits hold zeros or NaN.
                double[] start = NumberStream.leading(lines.line());
                if (!lines.line().isBlank() && (start.length < 2 || start[1] > 0)) {
                    double[] row = lines.numbers(4);
                    into.putExcitation(row[1], headings[rows++ % headings.length], i, -row[3], -row[2]);
                }
            }
        }
    }

    private static void stiffness(Path file, CoefficientCollector into) {
        try (Lines lines = Lines.open(file)) {
            while (lines.next()) {
                if (Headings.compact(lines.line()).startsWith("HYDROSTATICRESTORING")) {
                    into.addSource(file);
                    new NumberStream(lines).stiffness(0, into);
                }
            }
        }
    }
}
