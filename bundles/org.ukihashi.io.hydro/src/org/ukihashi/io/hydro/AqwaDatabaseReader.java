package org.ukihashi.io.hydro;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.CoefficientCollector;
import org.ukihashi.io.CoefficientReader;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.text.Lines;

/** Reads AQWA-LINE's hydrodynamic database in text form. Each structure's values are about its centre of gravity. */
public final class AqwaDatabaseReader implements CoefficientReader {
    private static final Pattern GENERAL = Pattern.compile("(?im)^GENERAL[ \\t]*+\\n\\s*+\\d+ +\\S+ +\\S+ +\\S+");
    private static final int BLOCK = Dof.COUNT * Dof.COUNT;

    private record Structure(double[] headings, double[] omegas) {}

    private record Block(int loaded, int moving, double omega) {}

    private final List<Structure> structures = new ArrayList<>();
    private final Map<Integer, LaggingLoad> loads = new HashMap<>();
    private final Map<Block, double[]> addedMasses = new LinkedHashMap<>();
    private final Map<Block, double[]> dampings = new HashMap<>();
    private long missingLoads;

    @Override
    public boolean accepts(FileStart start) {
        return GENERAL.matcher(start.text()).find();
    }

    @Override
    public void read(Path file, CoefficientCollector into) {
        try (Lines lines = Lines.open(file)) {
            var numbers = new NumberStream(lines);
            while (numbers.peek().isPresent() && !numbers.hasNumber()) {
                numbers.skipLine();
            }
            while (numbers.hasNumber()) {
                numbers.index(CoefficientCollector.MAX_MODES / Dof.COUNT, "a structure's number");
                int headings = numbers.index(3601, "the number of headings");
                int omegas = numbers.index(10_000, "the number of frequencies");
                structures.add(new Structure(
                        Arrays.stream(numbers.next(headings, "the headings"))
                                .map(Math::toRadians)
                                .toArray(),
                        numbers.next(omegas, "the frequencies")));
                missingLoads += (long) headings * omegas;
            }
            into.setBodyCount(structures.size());
            while (numbers.peek().isPresent()) {
                String section = numbers.peek().get().toUpperCase(Locale.ROOT);
                if (!lines.line().strip().matches("[A-Za-z*].*")) {
                    throw lines.error("'" + lines.line().strip()
                            + "' is neither a row of numbers nor a keyword. Write the file again.");
                }
                numbers.skipLine();
                while (numbers.hasNumber()) {
                    entry(section, numbers, into);
                }
            }
            if (!dampings.keySet().containsAll(addedMasses.keySet()) || missingLoads != 0) {
                throw lines.error("the file lacks part of its " + (missingLoads != 0 ? "FORCERAO" : "DAMPING")
                        + " section. It is cut short: copy or write it again.");
            }
        }
        addedMasses.forEach((block, values) -> put(block, values, dampings.getOrDefault(block, values), into));
    }

    private void entry(String section, NumberStream numbers, CoefficientCollector into) {
        if (!section.matches("GENERAL|COG|HYDSTIFFNESS|ADDEDMASS(_[LH]F)?|DAMPING|FORCERAO|FARFIELD")) {
            numbers.skipLine();
            return;
        }
        int body = numbers.index(structures.size(), "the structure") - 1;
        Structure structure = structures.get(body);
        switch (section) {
            case "GENERAL" -> {
                LaggingLoad.stateWater(into, numbers.next(section), numbers.next(section), numbers.next(section));
                numbers.skipLine();
            }
            case "COG" -> {
                double[] centre = numbers.next(3, section);
                into.putReferencePoint(body, centre);
                loads.put(body, new LaggingLoad(into, centre[0], centre[1]));
            }
            case "HYDSTIFFNESS" -> numbers.stiffness(body, into);
            case "ADDEDMASS_LF", "ADDEDMASS_HF" -> {
                var block = new Block(
                        body,
                        numbers.index(structures.size(), "the second structure") - 1,
                        section.endsWith("LF") ? 0 : Double.POSITIVE_INFINITY);
                put(block, numbers.next(BLOCK, section), new double[BLOCK], into);
            }
            case "ADDEDMASS", "DAMPING" -> {
                var block = new Block(
                        body,
                        numbers.index(structures.size(), "the second structure") - 1,
                        pick(structure.omegas(), numbers, "frequency"));
                (section.equals("DAMPING") ? dampings : addedMasses).put(block, numbers.next(BLOCK, section));
            }
            default -> {
                double heading = pick(structure.headings(), numbers, "heading");
                double omega = pick(structure.omegas(), numbers, "frequency");
                double[] values = numbers.next(Dof.COUNT, section);
                missingLoads -= section.equals("FORCERAO") ? 1 : 0;
                for (int i = 0; i < Dof.COUNT; i++) {
                    if (section.equals("FARFIELD")) {
                        into.putMeanDrift(omega, heading, Dof.COUNT * body + i, values[i]);
                    } else if (loads.containsKey(body)) {
                        Objects.requireNonNull(loads.get(body))
                                .put(
                                        omega,
                                        heading,
                                        Dof.COUNT * body + i,
                                        values[i],
                                        Math.toRadians(numbers.next(section)));
                    } else {
                        throw numbers.error("structure " + (body + 1)
                                + " has no COG, to which its phases refer. Write the file again.");
                    }
                }
            }
        }
    }

    private static double pick(double[] values, NumberStream numbers, String what) {
        return values[numbers.index(values.length, "the number of the " + what) - 1];
    }

    private static void put(Block block, double[] addedMass, double[] damping, CoefficientCollector into) {
        for (int k = 0; k < BLOCK; k++) {
            into.putRadiation(
                    block.omega(),
                    Dof.COUNT * block.loaded() + k / Dof.COUNT,
                    Dof.COUNT * block.moving() + k % Dof.COUNT,
                    addedMass[k],
                    damping[k]);
        }
    }
}
