package org.ukihashi.io.hydro;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.CoefficientCollector;
import org.ukihashi.io.CoefficientReader;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.support.Headings;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.Numbers;

/** Reads AQWA-LINE's paginated report. It has fewer digits than the database, and coupling of structures is not read. */
public final class AqwaListingReader implements CoefficientReader {
    private static final Pattern REPORT =
            Pattern.compile("(?im)G L O B A L +P A R A M E T E R S|C O O R D I N A T E +D A T A|^ *+JOB +\\w+ +LINE");
    private static final Pattern STRUCTURE = Pattern.compile("STRUCTURE(\\d{1,2})");
    private static final Pattern FREQUENCY = Pattern.compile("WAVEFREQUENCY=([\\d.]++)");
    private static final Pattern CENTRE = Pattern.compile("STRUCTUREC\\.O\\.G\\.GX=(.+)GY=(.+)GZ=(.+)");
    private static final List<String> ROWS = List.of("X", "Y", "Z", "RX", "RY", "RZ");
    private static final List<String> DRIFTS =
            List.of("SURGE(X)", "SWAY(Y)", "HEAVE(Z)", "ROLL(RX)", "PITCH(RY)", "YAW(RZ)");

    private record Drift(double omega, double heading, int mode) {}

    private final Map<Integer, LaggingLoad> loads = new HashMap<>();
    private final Map<Drift, Double> drifts = new LinkedHashMap<>();
    private final TreeSet<Double> omegas = new TreeSet<>();
    private final double[] water = new double[2];
    private String title = "";
    private boolean excitation;
    private double[] headings = {};
    private int driftMode = -1;
    private int body;

    @Override
    public boolean accepts(FileStart start) {
        return REPORT.matcher(start.text()).find();
    }

    @Override
    public void read(Path file, CoefficientCollector into) {
        try (Lines lines = Lines.open(file)) {
            while (lines.next()) {
                List<String> words = Numbers.words(lines.line());
                if (words.size() > 1 && Numbers.isNumber(words.get(0)) && Numbers.isNumber(words.get(1))) {
                    row(lines, into);
                } else {
                    text(Headings.compact(lines.line()), lines, into);
                }
            }
        }
        drifts.forEach((drift, value) -> into.putMeanDrift(drift.omega(), drift.heading(), drift.mode(), value));
        if (loads.size() > 1) {
            into.warn(
                    file
                            + ": coupling between structures is not read from a listing and is taken as zero. If it was solved, use the .AH1 file.");
        }
    }

    private void text(String compact, Lines lines, CoefficientCollector into) {
        Matcher found = STRUCTURE.matcher(compact);
        if (Headings.isSpacedOut(lines.line())) {
            body = found.find() ? Integer.parseInt(found.group(1)) - 1 : body;
            title = compact.replace("*", "").startsWith("FORSTRUCTURE") ? title : compact;
            excitation = false;
        } else if (compact.contains("VARIATIONWITH")) {
            excitation = compact.startsWith("FROUDEKRYLOV+DIFFRACTIONFORCES-VARIATIONWITHWAVEPERIOD");
        } else if (title.contains("GLOBALPARAMETERS")
                && compact.matches("(WATERDEPTH|DENSITYOFWATER|ACCELERATIONDUETOGRAVITY)\\.*=.*")) {
            double value = lines.number(compact.substring(compact.indexOf('=') + 1));
            if (compact.startsWith("ACCELERATION")) {
                LaggingLoad.stateWater(into, water[0], water[1], value);
            } else {
                water[compact.startsWith("WATER") ? 0 : 1] = value;
            }
        } else if (found.usePattern(CENTRE).reset().matches()) {
            double[] centre = IntStream.rangeClosed(1, 3)
                    .mapToDouble(k -> lines.number(found.group(k)))
                    .toArray();
            into.putReferencePoint(body, centre);
            loads.put(body, new LaggingLoad(into, centre[0], centre[1]));
        } else if (title.contains("HYDRODYNAMICPARAMETERS") && compact.equals("STIFFNESSMATRIX")) {
            double[][] matrix = matrix(lines);
            forEachEntry((i, j) -> into.putStiffness(Dof.COUNT * body + i, Dof.COUNT * body + j, matrix[i][j]));
        } else if (title.contains("HYDRODYNAMICPARAMETERS")
                && found.usePattern(FREQUENCY).reset().find()) {
            radiation(lines.number(found.group(1)), lines, into);
        } else if (title.contains("WAVE-DRIFTLOADS") && compact.contains("(RADIANS/SEC)")) {
            headings = NumberStream.leading(lines.line().substring(lines.line().indexOf(')') + 1));
        } else if (DRIFTS.contains(compact)) {
            driftMode = DRIFTS.indexOf(compact);
        }
    }

    private void radiation(double printed, Lines lines, CoefficientCollector into) {
        boolean limit = title.contains("LOW&HIGH");
        double omega = !limit ? printed : printed > 1 ? Double.POSITIVE_INFINITY : 0;
        double[][] addedMass = matrix(lines);
        double[][] damping = limit ? addedMass : matrix(lines);
        if (!limit) {
            omegas.add(omega);
        }
        forEachEntry((i, j) ->
                into.putRadiation(omega, Dof.COUNT * body + i, Dof.COUNT * body + j, addedMass[i][j], damping[i][j]));
    }

    private void row(Lines lines, CoefficientCollector into) {
        if (excitation) {
            double[] row = lines.numbers(2 + 2 * Dof.COUNT);
            int first = row.length - 2 * Dof.COUNT;
            headings = first > 2 ? new double[] {row[2]} : headings;
            if (headings.length != 1 || !loads.containsKey(body)) {
                throw lines.error(
                        "the excitation has no heading, or its structure no centre of gravity. The listing is incomplete: use the .AH1 file.");
            }
            for (int i = 0; i < Dof.COUNT; i++) {
                Objects.requireNonNull(loads.get(body))
                        .put(
                                exact(row[1]),
                                Math.toRadians(headings[0]),
                                Dof.COUNT * body + i,
                                row[first + 2 * i],
                                Math.toRadians(row[first + 2 * i + 1]));
            }
        } else if (title.contains("WAVE-DRIFTLOADS") && driftMode >= 0) {
            double[] row = lines.numbers(1 + headings.length);
            for (int h = 0; h < headings.length; h++) {
                drifts.put(
                        new Drift(exact(row[0]), Math.toRadians(headings[h]), Dof.COUNT * body + driftMode),
                        row[1 + h]);
            }
        }
    }

    /** Tables give a frequency to three decimals, and the matrices to four. */
    private double exact(double rounded) {
        return omegas.subSet(rounded - 6e-4, rounded + 6e-4).stream()
                .min(Comparator.comparingDouble(omega -> Math.abs(omega - rounded)))
                .orElse(rounded);
    }

    private static void forEachEntry(BiConsumer<Integer, Integer> action) {
        IntStream.range(0, Dof.COUNT * Dof.COUNT).forEach(k -> action.accept(k / Dof.COUNT, k % Dof.COUNT));
    }

    /** The next six rows labelled X to RZ. */
    private static double[][] matrix(Lines lines) {
        double[][] matrix = new double[Dof.COUNT][];
        for (int i = 0; i < Dof.COUNT; ) {
            List<String> words =
                    Numbers.words(lines.require("the end of a matrix").toUpperCase(Locale.ROOT));
            if (words.size() > 1 && ROWS.contains(words.get(0)) && Numbers.isNumber(words.get(1))) {
                if (words.size() != 1 + Dof.COUNT || !words.get(0).equals(ROWS.get(i))) {
                    throw lines.error(
                            "row " + ROWS.get(i)
                                    + " of a matrix, with six values, is due here. The listing is damaged or cut short: copy it again.");
                }
                matrix[i++] = words.stream().skip(1).mapToDouble(lines::number).toArray();
            }
        }
        return matrix;
    }
}
