package org.ukihashi.io.hydro.orcaflex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.io.text.MemoryBudget;

/**
 * The load RAOs and the mean drift of one body. They are completed by the type's symmetry, their moments are moved to the
 * reference origin, and their phases to the wave at the origin of the set.
 */
final class OrcaLoads {
    private static final List<String> MODES = List.of("Surge", "Sway", "Heave", "Roll", "Pitch", "Yaw");
    private static final Map<String, String> SYMMETRIES = Map.of(
            "none",
            "",
            "xz plane",
            "xz",
            "yz plane",
            "yz",
            "xz and yz planes",
            "xz yz",
            "xz & yz planes",
            "xz yz",
            "circular",
            "circular");

    /** The step between the headings that a body of circular symmetry gets, degrees. */
    private static final int CIRCULAR_STEP = 10;

    /** The six complex loads in one wave, with ω in rad/s and the direction of travel in degrees. */
    record Load(double omega, double heading, double[] real, double[] imaginary) {
        /** The load advanced by an angle in rad. */
        Load advanced(double angle) {
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            return new Load(
                    omega,
                    heading,
                    six(i -> cos * real[i] - sin * imaginary[i]),
                    six(i -> sin * real[i] + cos * imaginary[i]));
        }

        Load mapped(double newHeading, UnaryOperator<double[]> map) {
            return new Load(omega, newHeading, map.apply(real), map.apply(imaginary));
        }
    }

    private final OrcaBody body;
    private final Conventions conventions;
    private final Supplier<Water> water;
    private final MemoryBudget budget;

    /** @param water asked for only if a phase has to be moved */
    OrcaLoads(OrcaBody body, Supplier<Water> water, MemoryBudget budget) {
        this.body = body;
        this.water = water;
        this.budget = budget;
        conventions = new Conventions(body.type(), body.type());
    }

    /** Per metre of wave amplitude. */
    List<Load> excitation() {
        return body.draught()
                .find("LoadRAOs")
                .map(table -> {
                    double[] origin = origin(table);
                    double[] phaseOrigin =
                            table.triple("PhaseOrigin", body.units().metres(), origin);
                    List<Load> loads = byDirection(
                                    table,
                                    0,
                                    (row, mode) -> conventions.lead(
                                            row.get("RAO" + mode + "Phase").number()))
                            .stream()
                            .map(load -> rephased(load, phaseOrigin[0] - origin[0], phaseOrigin[1] - origin[1]))
                            .toList();
                    return completed(loads, origin).stream()
                            .map(load -> rephased(load, body.place()[0] + origin[0], body.place()[1] + origin[1]))
                            .toList();
                })
                .orElse(List.of());
    }

    /** Per square metre of wave amplitude. Of a full QTF this is the diagonal. */
    List<Load> meanDrift(Consumer<String> warnings) {
        return body.draught()
                .find("WaveDrift")
                .map(table -> {
                    Optional<YamlNode> full = table.findStarting("RAOPeriodOrFreq");
                    if (full.isEmpty()) {
                        return completed(byDirection(table, -1, (row, mode) -> 0), origin(table));
                    }
                    warnings.accept("of its full QTFs only the diagonal, the mean drift, is read.");
                    List<Load> diagonal = new ArrayList<>();
                    for (YamlNode row : full.get().rows()) {
                        double omega = conventions.omega(row.get("RAOPeriodOrFrequency1"));
                        double heading = row.get("RAODirection1").number();
                        if (omega == conventions.omega(row.get("RAOPeriodOrFrequency2"))
                                && heading == row.get("RAODirection2").number()) {
                            diagonal.add(load(
                                    row,
                                    omega,
                                    heading,
                                    -1,
                                    (cells, mode) -> conventions.differenceLead(
                                            cells.get("RAO" + mode + "Phase").number())));
                        }
                    }
                    return completed(diagonal, origin(table));
                })
                .orElse(List.of());
    }

    private double[] origin(YamlNode table) {
        return table.triple("RAOOrigin", body.units().metres(), new double[3]);
    }

    private List<Load> byDirection(YamlNode table, int lengthPower, ToDoubleBiFunction<YamlNode, String> lead) {
        List<Load> loads = new ArrayList<>();
        for (YamlNode direction : table.list("RAOs")) {
            double heading = direction.get("RAODirection").number();
            for (YamlNode row : direction.getStarting("RAOPeriodOrFreq").rows()) {
                double omega = conventions.omega(row.getStarting("RAOPeriodOrFreq"));
                if (omega > 0 && Double.isFinite(omega)) {
                    loads.add(load(row, omega, heading, lengthPower, lead));
                }
            }
        }
        return loads;
    }

    private Load load(
            YamlNode row, double omega, double heading, int lengthPower, ToDoubleBiFunction<YamlNode, String> lead) {
        double[] sizes = six(i -> conventions.sign(i)
                * body.units().forcePerLength(i / 3 + lengthPower)
                * row.get("RAO" + MODES.get(i) + "Amp").number());
        double[] leads = six(i -> lead.applyAsDouble(row, MODES.get(i)));
        return new Load(
                omega, heading, six(i -> sizes[i] * Math.cos(leads[i])), six(i -> sizes[i] * Math.sin(leads[i])));
    }

    /** A load whose phase refers to the wave at (x, y), referred to the wave at (0, 0). The wave reaches (x, y) later. */
    private Load rephased(Load load, double x, double y) {
        double heading = Math.toRadians(load.heading());
        return Math.hypot(x, y) < 1e-9
                ? load
                : load.advanced(
                        -water.get().wavenumber(load.omega()) * (x * Math.cos(heading) + y * Math.sin(heading)));
    }

    /** Adds the headings that follow from symmetry about the given origin, and then takes moments about the reference origin. */
    private List<Load> completed(List<Load> given, double[] origin) {
        String symmetry = body.type().get("Symmetry").choice(SYMMETRIES);
        budget.take(300.0 * given.size() * (symmetry.equals("circular") ? 360 / CIRCULAR_STEP : 4));
        List<Load> loads = new ArrayList<>(given);
        Set<List<Double>> known = given.stream().map(OrcaLoads::wave).collect(Collectors.toCollection(HashSet::new));
        Consumer<UnaryOperator<Load>> addImages =
                image -> List.copyOf(symmetry.equals("circular") ? given : loads).stream()
                        .map(image)
                        .filter(load -> known.add(wave(load)))
                        .forEach(loads::add);
        if (symmetry.contains("xz")) {
            addImages.accept(load ->
                    load.mapped(wrapped(-load.heading()), f -> new double[] {f[0], -f[1], f[2], -f[3], f[4], -f[5]}));
        }
        if (symmetry.contains("yz")) {
            addImages.accept(load -> load.mapped(
                    wrapped(180 - load.heading()), f -> new double[] {-f[0], f[1], f[2], f[3], -f[4], -f[5]}));
        }
        if (symmetry.equals("circular")) {
            IntStream.range(0, 360 / CIRCULAR_STEP)
                    .forEach(step -> addImages.accept(load -> turned(load, step * CIRCULAR_STEP)));
        }
        double[] reference = body.referenceOrigin();
        double[] arm = {origin[0] - reference[0], origin[1] - reference[1], origin[2] - reference[2]};
        return loads.stream()
                .map(load -> load.mapped(load.heading(), f -> new double[] {
                    f[0],
                    f[1],
                    f[2],
                    f[3] + arm[1] * f[2] - arm[2] * f[1],
                    f[4] + arm[2] * f[0] - arm[0] * f[2],
                    f[5] + arm[0] * f[1] - arm[1] * f[0]
                }))
                .toList();
    }

    private static Load turned(Load load, double heading) {
        double cos = Math.cos(Math.toRadians(heading - load.heading()));
        double sin = Math.sin(Math.toRadians(heading - load.heading()));
        return load.mapped(heading, f -> new double[] {
            cos * f[0] - sin * f[1],
            sin * f[0] + cos * f[1],
            f[2],
            cos * f[3] - sin * f[4],
            sin * f[3] + cos * f[4],
            f[5]
        });
    }

    /** The frequency and the heading, rounded so that a mirrored heading equals a listed one. */
    private static List<Double> wave(Load load) {
        return List.of(load.omega(), wrapped(load.heading()));
    }

    private static double wrapped(double degrees) {
        return Math.floorMod(Math.round(degrees * 1e6), 360_000_000L) / 1e6;
    }

    private static double[] six(IntToDoubleFunction value) {
        return IntStream.range(0, 6).mapToDouble(value).toArray();
    }
}
