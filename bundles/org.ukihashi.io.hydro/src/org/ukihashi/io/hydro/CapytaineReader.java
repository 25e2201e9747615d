package org.ukihashi.io.hydro;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.CoefficientCollector;
import org.ukihashi.io.CoefficientCollector.Constant;
import org.ukihashi.io.CoefficientReader;
import org.ukihashi.io.FileStart;

/** Reads Capytaine's data set in NetCDF 3 or 4. Axes are found by their names, and modes by theirs. */
public final class CapytaineReader implements CoefficientReader {
    private static final String LOADED = "influenced_dof";
    private static final String MOVING = "radiating_dof";
    private static final String HEADING = "wave_direction";
    private static final String CENTRE = "rotation_center";
    private static final String COMPONENT = "rigid_body_component";
    private static final List<String> RIGID = List.of("surge", "sway", "heave", "roll", "pitch", "yaw");
    private static final Map<String, Constant> CONSTANTS =
            Map.of("rho", Constant.DENSITY, "g", Constant.GRAVITY, "water_depth", Constant.DEPTH);
    private static final Set<String> WANTED = Set.of(
            LOADED,
            MOVING,
            HEADING,
            "omega",
            "complex",
            "rho",
            "g",
            "water_depth",
            "forward_speed",
            CENTRE,
            COMPONENT,
            "added_mass",
            "radiation_damping",
            "hydrostatic_stiffness",
            "excitation_force",
            "Froude_Krylov_force",
            "diffraction_force");

    private Path path = Path.of("");
    private Map<String, NetCdf.Variable> variables = Map.of();
    private String frequencyAxis = "";

    @Override
    public boolean accepts(FileStart start) {
        String bytes = new String(start.bytes(), StandardCharsets.ISO_8859_1);
        // Many programs write NetCDF and HDF5. Capytaine's files are told by the name of one of their axes.
        return bytes.contains(LOADED) && isClassic(start)
                || bytes.startsWith("\u0089HDF") && (bytes.contains(LOADED) || NetCdf4.has(start.path(), LOADED));
    }

    @Override
    public void read(Path file, CoefficientCollector into) {
        NetCdf data = isClassic(FileStart.of(file)) ? NetCdf3.read(file, WANTED) : NetCdf4.read(file, WANTED);
        path = file;
        variables = data.variables();
        double[] omegas = variable("omega").numbers();
        frequencyAxis = variable("omega").axes().stream().findFirst().orElse("omega");
        if (!data.attributes()
                .getOrDefault("incoming_waves_convention", "Nemoh")
                .equalsIgnoreCase("Nemoh")) {
            throw error("incoming_waves_convention is " + data.attributes().get("incoming_waves_convention")
                    + ". Solve with Capytaine's default, Nemoh.");
        }
        if (variables.containsKey("forward_speed")
                && Arrays.stream(variable("forward_speed").numbers()).anyMatch(speed -> speed != 0)) {
            throw error("the body has a forward speed. Solve with forward_speed = 0.");
        }
        CONSTANTS.keySet().stream()
                .filter(variables::containsKey)
                .forEach(name -> into.state(Objects.requireNonNull(CONSTANTS.get(name)), value(name, Map.of())));
        List<String> order = modeOrder(into);
        int[] loaded = variable(LOADED).names().stream()
                .mapToInt(name -> order.indexOf(key(name)))
                .toArray();
        int[] moving = variables.containsKey(MOVING)
                ? variable(MOVING).names().stream()
                        .mapToInt(name -> order.indexOf(key(name)))
                        .toArray()
                : new int[0];
        for (int i = 0; i < loaded.length; i++) {
            for (int j = 0; j < moving.length; j++) {
                if (variables.containsKey("hydrostatic_stiffness")) {
                    into.putStiffness(
                            loaded[i], moving[j], value("hydrostatic_stiffness", Map.of(LOADED, i, MOVING, j)));
                }
                for (int f = 0; f < omegas.length && variables.containsKey("added_mass"); f++) {
                    Map<String, Integer> at = place(f, LOADED, i, MOVING, j);
                    if (!Double.isNaN(value("added_mass", at))) {
                        into.putRadiation(
                                omegas[f],
                                loaded[i],
                                moving[j],
                                value("added_mass", at),
                                value("radiation_damping", at));
                    } else if (omegas[f] > 0 && Double.isFinite(omegas[f])) {
                        into.markUnsolved(omegas[f]);
                    }
                }
            }
            if (variables.containsKey(HEADING)) {
                excitation(i, loaded[i], omegas, into);
            }
        }
    }

    /** Capytaine goes with exp(-iωt), so the load is conjugated. */
    private void excitation(int i, int mode, double[] omegas, CoefficientCollector into) {
        List<String> parts = variables.containsKey("excitation_force")
                ? List.of("excitation_force")
                : List.of("Froude_Krylov_force", "diffraction_force");
        double[] headings = variable(HEADING).numbers();
        for (int f = 0; f < omegas.length; f++) {
            for (int h = 0; h < headings.length; h++) {
                Map<String, Integer> at = place(f, LOADED, i, HEADING, h);
                double[] load = Stream.of("re", "im")
                        .mapToDouble(part -> {
                            at.put("complex", variable("complex").names().indexOf(part));
                            return parts.stream()
                                    .mapToDouble(name -> value(name, at))
                                    .sum();
                        })
                        .toArray();
                if (!Double.isNaN(load[0])) {
                    into.putExcitation(omegas[f], headings[h], mode, load[0], -load[1]);
                }
            }
        }
    }

    /** The modes by name: six for each body, in the order of first appearance, then the custom ones. */
    private List<String> modeOrder(CoefficientCollector into) {
        List<String> names = Stream.of(LOADED, MOVING)
                .filter(variables::containsKey)
                .flatMap(axis -> variable(axis).names().stream())
                .map(CapytaineReader::key)
                .toList();
        List<String> bodies = names.stream()
                .flatMap(name -> RIGID.stream()
                        .filter(motion -> name.equals(motion) || name.endsWith("__" + motion))
                        .map(motion -> name.substring(0, name.length() - motion.length())))
                .distinct()
                .toList();
        if (bodies.isEmpty()) {
            throw error(
                    "no degree of freedom is named Surge, Sway, Heave, Roll, Pitch or Yaw. Solve with the rigid-body modes.");
        }
        into.setBodyCount(bodies.size());
        if (variables.containsKey(CENTRE)) {
            rotationCentres(bodies, into);
        }
        return Stream.concat(
                        bodies.stream().flatMap(body -> RIGID.stream().map(motion -> body + motion)), names.stream())
                .distinct()
                .toList();
    }

    /** The bodies come as the prefixes of their modes, such as "body 1__". A single body has no prefix, and may have no name. */
    private void rotationCentres(List<String> bodies, CoefficientCollector into) {
        NetCdf.Variable centres = variable(CENTRE);
        List<String> names = variables.containsKey(COMPONENT)
                ? variable(COMPONENT).names().stream()
                        .map(name -> key(name) + "__")
                        .toList()
                : List.of();
        String coordinate = centres.axes().stream()
                .filter(axis -> !axis.equals(COMPONENT))
                .findFirst()
                .orElse("");
        for (int body = 0; body < bodies.size(); body++) {
            int row = bodies.size() == 1 && centres.numbers().length == 3 ? 0 : names.indexOf(bodies.get(body));
            double[] point = row < 0
                    ? new double[] {Double.NaN}
                    : IntStream.range(0, 3)
                            .mapToDouble(k -> value(CENTRE, Map.of(COMPONENT, row, coordinate, k)))
                            .toArray();
            if (Arrays.stream(point).allMatch(Double::isFinite)) {
                into.putReferencePoint(body, point);
            } else {
                into.warn(path + ": " + CENTRE + " has no point for body " + (body + 1)
                        + ". Check its reference point in the model.");
            }
        }
    }

    private Map<String, Integer> place(int frequency, String firstAxis, int first, String secondAxis, int second) {
        Map<String, Integer> place = new HashMap<>(Map.of(firstAxis, first, secondAxis, second));
        place.put(frequencyAxis, frequency);
        return place;
    }

    /** One value. Any axis that is not named must have a single entry. */
    private double value(String name, Map<String, Integer> place) {
        NetCdf.Variable variable = variable(name);
        long flat = 0;
        for (int k = 0; k < variable.lengths().length; k++) {
            int length = variable.lengths()[k];
            int index = place.getOrDefault(variable.axes().get(k), length == 1 ? 0 : -1);
            if (index < 0 || index >= length) {
                throw error(name + " has " + length + " entries along "
                        + variable.axes().get(k) + ". Select one with xarray's sel, and save that.");
            }
            flat = flat * length + index;
        }
        if (flat >= variable.numbers().length) {
            throw error(name + " holds no real numbers. Save the data set with Capytaine's export_dataset.");
        }
        return variable.numbers()[(int) flat];
    }

    private NetCdf.Variable variable(String name) {
        if (!variables.containsKey(name)) {
            throw error("there is no variable " + name + ". Name a data set that Capytaine has written.");
        }
        return Objects.requireNonNull(variables.get(name));
    }

    private InputException error(String message) {
        return new InputException(path + ": " + message);
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private static boolean isClassic(FileStart start) {
        return start.text().startsWith("CDF\u0001") || start.text().startsWith("CDF\u0002");
    }
}
