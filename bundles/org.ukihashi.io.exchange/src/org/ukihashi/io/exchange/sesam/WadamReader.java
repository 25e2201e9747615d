package org.ukihashi.io.exchange.sesam;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.CoefficientCollector;
import org.ukihashi.io.CoefficientCollector.Constant;
import org.ukihashi.io.CoefficientReader;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.text.MemoryBudget;

/**
 * Reads WADAM's G1.SIF. Its phases and headings follow Ukihashi's conventions. Its values are dimensional, in the units of the
 * model, and its matrices are stored column by column.
 */
public final class WadamReader implements CoefficientReader {
    private static final Set<String> WANTED = Set.of(
            "WGLOBDEF", "WBODCON", "WBODY", "WDRESREF", "W1MATRIX", "W1EXFORC", "W2HDRIFT", "W2MDRIFT", "W2EXFDIF");
    private static final int BODY_MASS = 11;
    private static final int ADDED_MASS = 12;
    private static final int DAMPING = 21;
    private static final int STIFFNESS = 31;

    /** A result case: rad/s, and the direction of travel in rad. */
    private record Wave(double omega, double heading) {}

    /** The place of a 6 × 6 block: its frequency in rad/s, and the loaded and the moving body from 0. */
    private record Block(double omega, int loaded, int moving) {}

    private final Map<String, List<SifRecord>> records = new HashMap<>();
    private final Map<Integer, Wave> waves = new HashMap<>();
    private final Map<Integer, Integer> bodies = new HashMap<>();
    private WadamUnits units = new WadamUnits(1, 1);
    private Path path = Path.of("");

    @Override
    public boolean accepts(FileStart start) {
        return SifFile.isSif(start) && SifFile.isHydrodynamic(start);
    }

    @Override
    public void read(Path file, CoefficientCollector into) {
        path = file;
        var budget = new MemoryBudget(file, "Use fewer frequencies or headings");
        SifFile.read(file, WANTED, Progress.NONE, record -> {
            budget.take(100 + Double.BYTES * record.fields().length);
            records.computeIfAbsent(record.name(), name -> new ArrayList<>()).add(record.counted());
        });
        SifRecord globals = required("WGLOBDEF").get(0);
        units = WadamUnits.of(globals);
        into.state(Constant.GRAVITY, globals.real(2) * units.metres());
        into.state(Constant.DENSITY, globals.real(3) * units.factor(-3));
        into.state(
                Constant.DEPTH, globals.integer(4) == 0 ? Double.POSITIVE_INFINITY : globals.real(5) * units.metres());
        required("WDRESREF").forEach(record -> waves.put(record.integer(2), wave(record)));
        readBodies(into);
        readMatrices(into);
        readExcitation(into);
        readDrift(into);
    }

    private static Wave wave(SifRecord record) {
        if (record.integer(3) != 1) {
            throw record.error("describes a pair of waves. Name the results of a first-order run.");
        }
        Map<Integer, Double> references = new HashMap<>();
        for (int k = 0; k < record.integer(4); k++) {
            references.put(record.integer(5 + 3 * k), record.real(7 + 3 * k));
        }
        Double heading = references.get(1);
        Double omega = references.get(2);
        if (heading == null || omega == null) {
            throw record.error("lacks a heading or a frequency. Name the results of a run in the frequency domain.");
        }
        return new Wave(omega, heading);
    }

    /** Results refer to a body in one condition, and WBODCON says which body that is. */
    private void readBodies(CoefficientCollector into) {
        Set<Integer> seen = new HashSet<>();
        for (SifRecord condition : required("WBODCON")) {
            boolean atRest = IntStream.range(0, Math.min(condition.integer(4), condition.fields().length))
                    .allMatch(k -> condition.real(7 + 3 * k) == 0);
            if (!seen.add(condition.integer(3)) || !atRest) {
                throw condition.error("gives body " + condition.integer(3)
                        + " a forward speed, or a second condition. Solve for one condition, at rest.");
            }
            bodies.put(condition.integer(2), bodies.size());
        }
        into.setBodyCount(bodies.size());
        for (SifRecord body : required("WBODY")) {
            // Fields 14 to 16 are the reference point, and 17 to 32 a 4 × 4 transformation to global axes.
            if (IntStream.range(0, 3).anyMatch(k -> Math.abs(body.real(17 + 5 * k) - 1) > 1e-6)) {
                throw body.error("turns the body's axes against the global ones. Solve with parallel axes.");
            }
            double[] point = new double[3];
            Arrays.setAll(point, k -> (body.real(14 + k) + body.real(29 + k) + body.real(20 + 4 * k)) * units.metres());
            int index = body.lookUp(2, bodies, "WBODCON");
            into.putReferencePoint(index, point);
            if (Arrays.stream(point).anyMatch(x -> Math.abs(x) > 1e-3)) {
                into.warn(
                        path + ": body " + (index + 1)
                                + " lies off the origin. Its moments are taken to be about its own"
                                + " reference point, and its phases to be relative to the wave at the origin. Check both against WADAM's listing.");
            }
        }
    }

    private void readMatrices(CoefficientCollector into) {
        Map<Block, SifRecord> masses = new LinkedHashMap<>();
        Map<Block, SifRecord> dampings = new HashMap<>();
        Set<Integer> restored = new HashSet<>();
        for (SifRecord matrix : all("W1MATRIX")) {
            int loaded = matrix.lookUp(3, bodies, "WBODCON");
            int moving = matrix.lookUp(4, bodies, "WBODCON");
            int type = matrix.integer(6);
            if ((type == ADDED_MASS || type == DAMPING) && matrix.integer(5) != 0) {
                var block = new Block(matrix.lookUp(5, waves, "WDRESREF").omega(), loaded, moving);
                SifRecord earlier = (type == DAMPING ? dampings : masses).put(block, matrix);
                if (earlier != null && IntStream.rangeClosed(7, 42).anyMatch(k -> earlier.real(k) != matrix.real(k))) {
                    throw matrix.error("differs from that of line " + earlier.line()
                            + ", which has the same frequency. Solve without forward speed or current.");
                }
            } else if (type == STIFFNESS) {
                restored.add(loaded);
                for (int k = 0; k < 36; k++) {
                    into.putStiffness(6 * loaded + k % 6, 6 * moving + k / 6, entry(matrix, k));
                }
            } else if (type != BODY_MASS && IntStream.range(0, 36).anyMatch(k -> entry(matrix, k) != 0)) {
                String kind = switch (type) {
                    case 22 -> "viscous damping";
                    case 32 -> "mooring stiffness";
                    default -> "matrix of type " + type;
                };
                into.warn(path + ": its " + kind + " is not read. Give it in the model if it matters.");
            }
        }
        long frequencies = waves.values().stream().map(Wave::omega).distinct().count();
        long blocks = masses.keySet().stream()
                .map(block -> List.of(block.loaded(), block.moving()))
                .distinct()
                .count();
        if (!masses.keySet().equals(dampings.keySet()) || masses.size() != frequencies * blocks) {
            throw incomplete("added mass or damping (W1MATRIX)");
        }
        masses.forEach((block, mass) -> {
            SifRecord damping = Objects.requireNonNull(dampings.get(block));
            boolean mirrored = !masses.containsKey(new Block(block.omega(), block.moving(), block.loaded()));
            for (int k = 0; k < 36; k++) {
                int i = 6 * block.loaded() + k % 6;
                int j = 6 * block.moving() + k / 6;
                into.putRadiation(block.omega(), i, j, entry(mass, k), entry(damping, k));
                if (mirrored) {
                    into.putRadiation(block.omega(), j, i, entry(mass, k), entry(damping, k));
                }
            }
        });
        if (restored.size() < bodies.size()) {
            into.warn(path + " lacks the hydrostatic stiffness of a body (W1MATRIX of type 31).");
        }
    }

    /** Entry k of a matrix in SI units, counted down the columns. Each rotation adds one power of length. */
    private double entry(SifRecord matrix, int k) {
        return matrix.real(7 + k) * units.factor(k % 6 / 3 + k / 18);
    }

    private void readExcitation(CoefficientCollector into) {
        for (SifRecord load : forEveryWave("W1EXFORC")) {
            Wave wave = load.lookUp(3, waves, "WDRESREF");
            boolean complex = load.integer(4) != 0;
            for (int i = 0; i < 6; i++) {
                double factor = units.factor(i / 3);
                into.putExcitation(
                        wave.omega(),
                        wave.heading(),
                        6 * load.lookUp(2, bodies, "WBODCON") + i,
                        factor * load.real(complex ? 5 + 2 * i : 5 + i),
                        complex ? factor * load.real(6 + 2 * i) : 0);
            }
        }
    }

    /**
     * The far field (W2HDRIFT) gives surge, sway and yaw, and converges faster than the pressure on the hull (W2MDRIFT), which
     * adds the other modes. For several bodies the far field gives only their total, so the pressure is preferred.
     */
    private void readDrift(CoefficientCollector into) {
        List<SifRecord> nearField = forEveryWave("W2MDRIFT");
        List<SifRecord> farField =
                bodies.size() == 1 ? forEveryWave("W2HDRIFT") : nearField.isEmpty() ? all("W2HDRIFT") : List.of();
        for (SifRecord drift : farField) {
            putDrift(drift, 4, 0, into);
            putDrift(drift, 5, 1, into);
            putDrift(drift, 6, 5, into);
        }
        for (SifRecord drift : nearField) {
            (farField.isEmpty() ? IntStream.range(0, 6) : IntStream.range(2, 5))
                    .forEach(i -> putDrift(drift, 4 + i, i, into));
        }
        if (!all("W2EXFDIF").isEmpty()) {
            into.warn(path + ": its full QTF (W2EXFDIF) is not read.");
        }
    }

    private void putDrift(SifRecord drift, int field, int mode, CoefficientCollector into) {
        Wave wave = drift.lookUp(3, waves, "WDRESREF");
        into.putMeanDrift(
                wave.omega(),
                wave.heading(),
                6 * drift.lookUp(2, bodies, "WBODCON") + mode,
                drift.real(field) * units.factor(mode / 3 - 1));
    }

    /** The records of a table that is either absent, or has a row for each body in each wave. */
    private List<SifRecord> forEveryWave(String name) {
        long rows = all(name).stream()
                .map(row -> List.of(row.integer(2), row.integer(3)))
                .distinct()
                .count();
        if (rows > 0 && rows < (long) waves.size() * bodies.size()) {
            throw incomplete(name);
        }
        return all(name);
    }

    private InputException incomplete(String what) {
        return new InputException(path + ": some of the waves that WDRESREF lists have no " + what
                + ". The file is damaged: write it again.");
    }

    private List<SifRecord> all(String name) {
        return records.getOrDefault(name, List.of());
    }

    private List<SifRecord> required(String name) {
        if (all(name).isEmpty()) {
            throw new InputException(path + ": there is no record " + name + ". Name the whole G1.SIF of a WADAM run.");
        }
        return all(name);
    }
}
