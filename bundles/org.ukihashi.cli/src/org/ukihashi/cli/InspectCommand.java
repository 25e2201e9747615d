package org.ukihashi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.CoefficientChecks;
import org.ukihashi.io.CoefficientOptions;
import org.ukihashi.io.CoefficientRepair;
import org.ukihashi.io.Formats;
import org.ukihashi.io.ImportedCoefficients;
import org.ukihashi.io.ImportedModes;
import org.ukihashi.io.ModeOptions;
import org.ukihashi.io.ReaderInfo;
import org.ukihashi.study.metocean.SeaTableSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ukihashi inspect}: describes any readable file, or prints every value in it. */
@Command(
        name = "inspect",
        description = "Describes a file of modes, hydrodynamic coefficients, hull panels or mooring lines.")
final class InspectCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The file; its format is told by its content.")
    private Path file = Path.of("");

    @Option(names = "--csv", description = "Print every value as a table.")
    private boolean csv;

    private ModeOptions modeOptions = ModeOptions.DEFAULT.withoutOtherParts();
    private CoefficientOptions coefficientOptions = CoefficientOptions.DEFAULT.overridingCompanions();

    @Option(names = "--rho", paramLabel = "R", description = "Water density, kg/m3, where the results lack it.")
    private Optional<Double> density = Optional.empty();

    @Option(names = "--g", paramLabel = "G", description = "Gravity, m/s2, where the results lack it.")
    private Optional<Double> gravity = Optional.empty();

    @Option(
            names = "--length-scale",
            paramLabel = "L",
            description = "WAMIT's length scale, m, where the results lack it.")
    private Optional<Double> lengthScale = Optional.empty();

    @Option(names = "--subcase", paramLabel = "N", description = "Show only the modes of this subcase.")
    private Optional<Integer> subcase = Optional.empty();

    @Option(names = "--geometry", paramLabel = "FILE", description = "Take nodes and elements from this file.")
    private Optional<Path> geometry = Optional.empty();

    @Option(names = "--depth", paramLabel = "M", description = "Water depth for the checks, where the results lack it.")
    private double depth = Double.NaN;

    @Option(
            names = "--modes",
            paramLabel = "N",
            description = "Solve a bulk data deck, and print its N lowest frequencies.")
    private Optional<Integer> deckModes = Optional.empty();

    @Option(names = "--repair", paramLabel = "NAME", description = "Repair first: ${COMPLETION-CANDIDATES}.")
    private List<CoefficientRepair> repairs = new ArrayList<>();

    @Override
    public void run() {
        var line = Objects.requireNonNull(spec).commandLine();
        PrintWriter out = line.getOut();
        if (deckModes.isPresent()) {
            new DeckListing(out).print(file, deckModes.get(), csv, line.getErr());
            return;
        }
        Consumer<String> warnings = warning -> line.getErr().println("warning: " + warning);
        density.ifPresent(value -> coefficientOptions = coefficientOptions.withDensity(value));
        gravity.ifPresent(value -> coefficientOptions = coefficientOptions.withGravity(value));
        lengthScale.ifPresent(value -> coefficientOptions = coefficientOptions.withLengthScale(value));
        subcase.ifPresent(value -> modeOptions = modeOptions.withSubcase(value));
        geometry.ifPresent(value -> modeOptions = modeOptions.withGeometry(value));
        ReaderInfo reader;
        try {
            reader = Formats.identify(file);
        } catch (InputException unknown) {
            if (!SeaTableSummary.fits(file)) {
                throw unknown;
            }
            seas(out, warnings);
            return;
        }
        switch (reader.kind()) {
            case MODES -> modes(new ModeListing(out), warnings);
            case COEFFICIENTS -> coefficients(new CoefficientListing(out), warnings);
            case MESH -> new MeshListing(out).print(reader.name(), Formats.readMesh(file), csv);
            case MOORINGS ->
                new MooringListing(out).print(reader.name(), Formats.readMoorings(file, warnings), csv, warnings);
        }
    }

    private void seas(PrintWriter out, Consumer<String> warnings) {
        SeaTableSummary summary = SeaTableSummary.of(file);
        if (csv) {
            out.println("quantity,value");
            summary.values()
                    .forEach((name, value) ->
                            out.println(name + "," + (value.contains(",") ? '"' + value + '"' : value)));
        } else {
            out.println(summary.describe());
        }
        summary.warnings().forEach(warnings);
    }

    /** Shows each set of modes in turn. A description keeps no shapes, so that a file of any size fits in memory. */
    private void modes(ModeListing listing, Consumer<String> warnings) {
        ModeOptions options = csv ? modeOptions : modeOptions.withNodes(Set.of());
        ImportedModes first = Formats.readModes(file, options, Progress.NONE);
        List<ImportedModes> sets = subcase.isPresent() || first.subcases().size() < 2
                ? List.of(first)
                : first.subcases().stream()
                        .map(number -> Formats.readModes(file, options.withSubcase(number), Progress.NONE))
                        .toList();
        if (csv) {
            listing.printValues(sets);
        } else {
            listing.describe(sets);
        }
        sets.stream()
                .flatMap(set -> Stream.concat(set.warnings().stream(), set.refusal().stream()))
                .distinct()
                .forEach(warnings);
    }

    private void coefficients(CoefficientListing listing, Consumer<String> warnings) {
        ImportedCoefficients imported = Formats.readCoefficients(file, coefficientOptions);
        imported.warnings().forEach(warnings);
        for (CoefficientRepair repair : repairs) {
            CoefficientRepair.Repaired repaired = repair.apply(imported.coefficients());
            imported = imported.with(repaired.coefficients());
            warnings.accept(repaired.change());
        }
        if (csv) {
            listing.printValues(imported);
        } else {
            listing.describe(imported);
            listing.printFindings(CoefficientChecks.check(
                    imported,
                    imported.density().orElse(density.orElse(1025.0)),
                    imported.gravity().orElse(gravity.orElse(9.80665)),
                    imported.depth().orElse(depth)));
        }
    }
}
