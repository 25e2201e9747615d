package org.ukihashi.io.hydro;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.CoefficientCollector;
import org.ukihashi.io.CoefficientReader;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.support.Companions;
import org.ukihashi.io.support.Headings;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.Numbers;
import org.ukihashi.io.text.TextFile;

/** Reads a NEMOH 2 or 3 folder from its Nemoh.cal or from one of its result files. */
public final class NemohReader implements CoefficientReader {
    private static final Pattern CASE = Pattern.compile("(?i)\\A\\s*+--+ *Environment");
    private static final Pattern RESULT = Pattern.compile("(?i)\\A\\s*+VARIABLES *= *\"[^\"]*\"\\s*\"(A |abs\\(F)");
    private static final Pattern ROWS = Pattern.compile("(?i)\\bI *= *(\\d{1,9})");
    private static final Pattern HEADING = Pattern.compile("(?i)beta *= *(\\S+?) *deg");

    /** Hears one row of a zone: its frequency and a pair of values for each force. */
    private interface Row {
        void accept(int zone, double heading, double omega, double[] pairs);
    }

    @Override
    public boolean accepts(FileStart start) {
        return CASE.matcher(start.text()).find()
                || RESULT.matcher(start.text()).find()
                || start.extension().equals("cal") && start.text().startsWith("--");
    }

    @Override
    public void read(Path file, CoefficientCollector into) {
        Path cal = RESULT.matcher(FileStart.of(file).text()).find() ? companion(file, "../Nemoh.cal") : file;
        into.addSource(cal);
        NemohCase run;
        try (Lines lines = Lines.open(cal)) {
            run = new NemohCase(lines, into);
        }
        zones(
                companion(cal, "Results/RadiationCoefficients.tec"),
                run.motions.size(),
                run,
                into,
                (zone, heading, omega, pairs) -> {
                    NemohCase.Axis motion = run.motions.get(zone);
                    for (int k = 0; k < run.forces.size(); k++) {
                        double sign = motion.sign() * run.forces.get(k).sign();
                        into.putRadiation(
                                omega,
                                run.forces.get(k).mode(),
                                motion.mode(),
                                sign * pairs[2 * k],
                                sign * pairs[2 * k + 1]);
                    }
                });
        if (run.headings > 0) {
            zones(
                    companion(cal, "Results/ExcitationForce.tec"),
                    run.headings,
                    run,
                    into,
                    (zone, heading, omega, pairs) -> {
                        for (int k = 0; k < run.forces.size(); k++) {
                            run.load.put(
                                    omega,
                                    heading,
                                    run.forces.get(k).mode(),
                                    run.forces.get(k).sign() * pairs[2 * k],
                                    pairs[2 * k + 1]);
                        }
                    });
        }
        for (int body = 0; body < run.bodies; body++) {
            stiffness(cal, body, run, into);
        }
    }

    private static Path companion(Path file, String name) {
        return Companions.beside(file, name)
                .orElseThrow(() -> new InputException(
                        file + ": " + name + " is missing. Keep NEMOH's folder whole, and run its post-processor."));
    }

    private static void zones(Path file, int count, NemohCase run, CoefficientCollector into, Row action) {
        into.addSource(file);
        try (Lines lines = Lines.open(file)) {
            String first = Headings.compact(lines.require("the names of the columns"));
            FrequencyColumn column = first.contains("(HZ)")
                    ? FrequencyColumn.HERTZ
                    : first.contains("(S)") ? FrequencyColumn.PERIOD : FrequencyColumn.RADIANS_PER_SECOND;
            for (int zone = 0; zone < count; ) {
                String title = lines.require("zone " + (zone + 1) + " of " + count);
                Matcher rows = ROWS.matcher(title);
                if (rows.find()) {
                    Matcher beta = HEADING.matcher(title);
                    double heading = beta.find() ? Math.toRadians(lines.number(beta.group(1))) : Double.NaN;
                    var numbers = new NumberStream(lines);
                    for (int left = lines.integer(rows.group(1)); left > 0; left--) {
                        action.accept(
                                zone,
                                heading,
                                column.omega(numbers.next("a zone"), into),
                                numbers.next(2 * run.forces.size(), "a zone"));
                    }
                    zone++;
                } else if (NumberStream.leading(title).length > 0) {
                    throw lines.error("the zone has more numbers than Nemoh.cal implies. Use the files of one run.");
                }
            }
        }
    }

    private static void stiffness(Path cal, int body, NemohCase run, CoefficientCollector into) {
        String suffix = run.bodies == 1 ? ".dat" : "_" + body + ".dat";
        Companions.beside(cal, "Mesh/KH" + suffix).ifPresent(path -> {
            into.addSource(path);
            try (Lines lines = Lines.open(path)) {
                new NumberStream(lines).stiffness(body, into);
            }
            Companions.beside(path, "Hydrostatics" + suffix).ifPresent(statics -> {
                double[] centre = Pattern.compile("[XYZ]G *= *(\\S+)")
                        .matcher(TextFile.read(statics))
                        .results()
                        .mapToDouble(match -> Numbers.parse(match.group(1)))
                        .toArray();
                double[] reference = run.centres.getOrDefault(body, centre);
                if (centre.length == 3
                        && IntStream.range(0, 3).anyMatch(k -> Math.abs(centre[k] - reference[k]) > 0.01)) {
                    into.warn(path + " is about the centre of gravity " + Arrays.toString(centre)
                            + ", but the other coefficients are about " + Arrays.toString(reference)
                            + ". Check the stiffness.");
                }
            });
        });
    }
}
