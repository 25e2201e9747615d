package org.ukihashi.io.hydro;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ukihashi.engine.Text;
import org.ukihashi.io.CoefficientCollector;
import org.ukihashi.io.CoefficientCollector.Constant;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.support.Companions;
import org.ukihashi.io.text.Numbers;

/** What the files beside WAMIT's numeric output say about the run: .out, .mmx, .gdf, .frc, .pot and .cfg. */
final class WamitRun {
    private static final Map<Constant, Pattern> LABELS = Map.of(
            Constant.GRAVITY, Pattern.compile("(?i)\\bGravity: *+(\\S++) ++Length"),
            Constant.LENGTH_SCALE, Pattern.compile("(?i)Length scale: *+(\\S++)"),
            Constant.DENSITY, Pattern.compile("(?i)Water density: *+(\\S++)"),
            Constant.DEPTH, Pattern.compile("(?i)Water depth: *+(\\S++)"));
    private static final Pattern FLEXIBLE =
            Pattern.compile("(?im)^ *+NEWMDS *+(?:\\( *+(\\d{1,2}) *+\\))? *+= *+(\\d{1,3})");
    private static final Pattern COLUMN = Pattern.compile("(?im)^ *+IPEROUT *+= *+([234])");

    private final Path file;
    private final CoefficientCollector into;
    private final Map<Integer, Integer> flexible = new HashMap<>();
    private FrequencyColumn column = FrequencyColumn.PERIOD;
    private int bodies;

    WamitRun(Path file, CoefficientCollector into) {
        this.file = file;
        this.into = into;
    }

    /** The constants that the header of a .out or .mmx names. */
    static Map<Constant, Double> labelled(String text) {
        Map<Constant, Double> found = new EnumMap<>(Constant.class);
        LABELS.forEach((constant, label) -> {
            Matcher match = label.matcher(text);
            if (match.find()) {
                double value = match.group(1).equalsIgnoreCase("infinite")
                        ? Double.POSITIVE_INFINITY
                        : Numbers.parse(match.group(1));
                if (value > 0) {
                    found.put(constant, value);
                }
            }
        });
        return found;
    }

    /** Reads whichever companions are there. A constant that is already stated stays. */
    void readCompanions() {
        for (String extension : List.of("out", "mmx")) {
            Companions.withExtension(file, extension)
                    .ifPresent(path -> labelled(FileStart.of(path).text())
                            .forEach((constant, value) -> into.stateFromCompanion(constant, value, path)));
        }
        Companions.withExtension(file, "pot").ifPresent(this::potentialControl);
        Companions.withExtension(file, "gdf").ifPresent(this::geometry);
        Companions.withExtension(file, "frc").ifPresent(this::forceControl);
        Companions.withExtension(file, "cfg").ifPresent(this::configuration);
    }

    FrequencyColumn column() {
        return column;
    }

    /** Records where a body, counted from 0, lies: x, y, z and the turn of its axes in degrees. */
    void placeBody(int body, double[] place) {
        bodies = Math.max(bodies, body + 1);
        into.putReferencePoint(body, Arrays.copyOf(place, 3));
        if (place[3] != 0) {
            into.warn(file + ": the axes of body " + (body + 1) + " are turned by " + Text.number(place[3])
                    + "°. Its coefficients are in those axes, but the headings are in the global ones.");
        }
    }

    WamitScale scale() {
        if (bodies > 0) {
            into.setBodyCount(bodies);
        }
        return new WamitScale(
                into,
                IntStream.range(0, bodies)
                        .map(body -> flexible.getOrDefault(body + 1, 0))
                        .toArray());
    }

    private void potentialControl(Path path) {
        List<String> lines = top(path);
        if (numbers(lines, 1).length == 1 && numbers(lines, 2).length == 2) {
            double depth = numbers(lines, 1)[0];
            into.stateFromCompanion(Constant.DEPTH, depth > 0 ? depth : Double.POSITIVE_INFINITY, path);
        }
        int body = 0;
        for (int i = 1; i < lines.size(); i++) {
            List<String> words = Numbers.words(lines.get(i));
            if (!words.isEmpty()
                    && words.get(0).toLowerCase(Locale.ROOT).endsWith(".gdf")
                    && numbers(lines, i + 1).length == 4) {
                placeBody(body++, numbers(lines, i + 1));
                into.addSource(path);
                Companions.beside(path, words.get(0)).ifPresent(this::geometry);
            }
        }
    }

    private void geometry(Path path) {
        double[] values = numbers(top(path), 1);
        if (values.length == 2 && values[0] > 0 && values[1] > 0) {
            into.stateFromCompanion(Constant.LENGTH_SCALE, values[0], path);
            into.stateFromCompanion(Constant.GRAVITY, values[1], path);
        }
    }

    /** Only the second form has the density: after the centre of gravity comes a flag, not a row of radii. */
    private void forceControl(Path path) {
        List<String> lines = top(path);
        if (numbers(lines, 2).length == 1
                && numbers(lines, 2)[0] > 0
                && numbers(lines, 3).length >= 3
                && numbers(lines, 4).length == 1) {
            double density = numbers(lines, 2)[0];
            // Runs that use no mass matrix often leave a density of 1 here.
            if (density > 500) {
                into.stateFromCompanion(Constant.DENSITY, density, path);
            }
        }
    }

    private void configuration(Path path) {
        into.addSource(path);
        String text = FileStart.of(path).text();
        FLEXIBLE.matcher(text)
                .results()
                .filter(match -> Integer.parseInt(match.group(2)) > 0)
                .forEach(match -> {
                    int body = match.group(1) == null ? 1 : Integer.parseInt(match.group(1));
                    flexible.put(body, Integer.parseInt(match.group(2)));
                    bodies = Math.max(bodies, body);
                });
        COLUMN.matcher(text)
                .results()
                .forEach(match -> column = switch (match.group(1)) {
                    case "2" -> FrequencyColumn.RADIANS_PER_SECOND;
                    case "3" -> FrequencyColumn.DEEP_WATER_WAVENUMBER;
                    default -> FrequencyColumn.WAVENUMBER;
                });
    }

    /** The title, which may be blank, and the lines after it that are not. */
    private static List<String> top(Path path) {
        List<String> lines = FileStart.of(path).text().lines().toList();
        return IntStream.range(0, lines.size())
                .filter(i -> i == 0 || !lines.get(i).isBlank())
                .mapToObj(lines::get)
                .toList();
    }

    private static double[] numbers(List<String> lines, int index) {
        return index < lines.size() ? NumberStream.leading(lines.get(index)) : new double[0];
    }
}
