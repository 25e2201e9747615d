package org.ukihashi.io.hydro.orcaflex;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.io.CoefficientCollector;
import org.ukihashi.io.CoefficientCollector.Constant;
import org.ukihashi.io.CoefficientReader;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.text.MemoryBudget;
import org.ukihashi.io.text.Numbers;

/** Reads the hydrodynamic coefficients of the vessel types in an OrcaFlex text data file. */
public final class OrcaFlexReader implements CoefficientReader {
    private static final Pattern SIGNATURE = Pattern.compile("(?im)^(VesselTypes:|# Program: Orca(Flex|Wave))");
    private static final Pattern ORCAWAVE = Pattern.compile("(?m)^(# Type: Diffraction|SolveType:)");

    @Override
    public boolean accepts(FileStart start) {
        return SIGNATURE.matcher(start.text()).find()
                || ORCAWAVE.matcher(start.text()).find();
    }

    @Override
    public void read(Path file, CoefficientCollector into) {
        if (ORCAWAVE.matcher(FileStart.of(file).text()).find()) {
            throw new InputException(file + ": this is OrcaWave's input, which holds no coefficients."
                    + " Open the results (.owr) in OrcaFlex, and save that model as .yml.");
        }
        Consumer<String> warnings = warning -> into.warn(file + ": " + warning);
        YamlNode root = YamlFile.read(file, into::warn);
        OrcaUnits units = OrcaUnits.of(root.get("General"));
        into.state(Constant.GRAVITY, units.gravity());
        Optional<YamlNode> sea = root.find("Environment");
        sea.flatMap(found -> found.find("Density"))
                .ifPresent(density -> into.state(Constant.DENSITY, density.number() * units.mass(-3)));
        Optional<Double> depth =
                sea.flatMap(found -> found.find("WaterDepth")).map(found -> found.numberOrInfinity() * units.metres());
        depth.ifPresent(metres -> into.state(Constant.DEPTH, metres));
        // The density plays no part in the wave number.
        Supplier<Water> water = () -> new Water(
                depth.orElseThrow(
                        () -> root.error(
                                "lacks the WaterDepth, which is needed to move phases to the origin. Give it under Environment.")),
                1025,
                units.gravity());

        List<YamlNode> groups = root.list("MultibodyGroups");
        if (groups.size() > 1) {
            throw groups.get(1).error("has a second group. Save each group in a file of its own.");
        }
        Optional<YamlNode> group = groups.stream().findFirst();
        List<OrcaBody> bodies = OrcaBody.all(root, group, units, warnings);
        into.setBodyCount(bodies.size());
        OrcaRadiation.read(bodies, group, into, warnings);
        readLoads(bodies, water, new MemoryBudget(file, "Use fewer frequencies or headings"), into, warnings);
    }

    private static void readLoads(
            List<OrcaBody> bodies,
            Supplier<Water> water,
            MemoryBudget budget,
            CoefficientCollector into,
            Consumer<String> warnings) {
        Set<Set<List<Double>>> excited = new HashSet<>();
        Set<Set<List<Double>>> drifting = new HashSet<>();
        for (int index = 0; index < bodies.size(); index++) {
            OrcaBody body = bodies.get(index);
            into.putReferencePoint(index, body.referencePoint());
            var loads = new OrcaLoads(body, water, budget);
            List<OrcaLoads.Load> excitation = loads.excitation();
            List<OrcaLoads.Load> drift = loads.meanDrift(warnings);
            excited.add(waves(excitation));
            drifting.add(waves(drift));
            if (excited.size() > 1 || drifting.size() > 1) {
                throw body.type()
                        .error(
                                "gives '" + body.type().text("Name")
                                        + "' loads in other waves than the first body. All bodies need the same frequencies and headings.");
            }
            for (int i = 0; i < 6; i++) {
                for (OrcaLoads.Load load : excitation) {
                    into.putExcitation(
                            load.omega(),
                            Math.toRadians(load.heading()),
                            6 * index + i,
                            load.real()[i],
                            load.imaginary()[i]);
                }
                for (OrcaLoads.Load load : drift) {
                    into.putMeanDrift(load.omega(), Math.toRadians(load.heading()), 6 * index + i, load.real()[i]);
                }
            }
            if (excitation.isEmpty()) {
                warnings.accept("'" + body.type().text("Name")
                        + "' has no LoadRAOs. DisplacementRAOs are motions, and are not read.");
            }
            if (Stream.of("OtherLinearDamping", "OtherQuadraticDamping")
                    .flatMap(key -> body.draught().list(key).stream())
                    .anyMatch(value -> Math.abs(Numbers.parse(value.text())) > 0)) {
                warnings.accept("the other damping of '" + body.type().text("Name")
                        + "' is not read. Give it in the model if it matters.");
            }
        }
    }

    private static Set<List<Double>> waves(List<OrcaLoads.Load> loads) {
        return loads.stream().map(load -> List.of(load.omega(), load.heading())).collect(Collectors.toSet());
    }
}
