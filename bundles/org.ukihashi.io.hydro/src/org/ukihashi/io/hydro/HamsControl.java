package org.ukihashi.io.hydro;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.io.CoefficientCollector;
import org.ukihashi.io.CoefficientCollector.Constant;
import org.ukihashi.io.support.Companions;
import org.ukihashi.io.text.TextFile;

/** HAMS's Input/ControlFile.in, which alone says what the first column of its results holds. */
final class HamsControl {
    private static final int MAX_HEADINGS = 3601;

    private final Path file;
    private final String text;

    HamsControl(Path file) {
        this.file = file;
        text = TextFile.read(file);
    }

    /** The control file of the run in whose Output folder the given result lies. */
    static Optional<HamsControl> above(Path result) {
        return Companions.beside(result, "../../Input/ControlFile.in").map(HamsControl::new);
    }

    Path file() {
        return file;
    }

    /** States the depth and the reference point, and the density, gravity and length scale that are built into HAMS. */
    void stateIn(CoefficientCollector into) {
        double depth = values("Waterdepth", 1)[0];
        into.addSource(file);
        into.state(Constant.DENSITY, 1025);
        into.state(Constant.GRAVITY, 9.80665);
        into.state(Constant.LENGTH_SCALE, 1);
        into.state(Constant.DEPTH, depth > 0 ? depth : Double.POSITIVE_INFINITY);
        into.putReferencePoint(0, values("Reference_body_cent\\w+", 3));
    }

    FrequencyColumn column() {
        double type = values("Output_frequency_type", 1)[0];
        return switch ((int) type) {
            case 1 -> FrequencyColumn.DEEP_WATER_WAVENUMBER;
            case 2 -> FrequencyColumn.WAVENUMBER;
            case 3 -> FrequencyColumn.RADIANS_PER_SECOND;
            case 4 -> FrequencyColumn.PERIOD;
            case 5 -> FrequencyColumn.WAVELENGTH;
            default ->
                throw new InputException(
                        file + ": Output_frequency_type is " + Text.number(type) + ". It must be 1 to 5.");
        };
    }

    /** The headings, rad. A negative count means a first value and a step; a positive one is followed by the list. */
    double[] headings() {
        double count = values("Number_of_headings", 1)[0];
        if (Math.abs(count) < 1 || Math.abs(count) > MAX_HEADINGS) {
            throw new InputException(file + ": Number_of_headings is " + Text.number(count) + ". Its size must be 1 to "
                    + MAX_HEADINGS + ".");
        }
        if (count > 0) {
            return Arrays.stream(values("Number_of_headings.*+", (int) count))
                    .map(Math::toRadians)
                    .toArray();
        }
        double first = values("Minimum_heading", 1)[0];
        double step = values("Heading_step", 1)[0];
        return IntStream.range(0, (int) -count)
                .mapToDouble(k -> Math.toRadians(first + k * step))
                .toArray();
    }

    private double[] values(String label, int count) {
        Matcher match = Pattern.compile("(?i)" + label).matcher(text);
        double[] values = match.find() ? NumberStream.leading(text.substring(match.end())) : new double[0];
        if (values.length < count) {
            throw new InputException(file + ": " + label.replaceFirst("[\\\\.].*", "")
                    + " is missing or lacks its numbers. Restore the control file of the run.");
        }
        return Arrays.copyOf(values, count);
    }
}
