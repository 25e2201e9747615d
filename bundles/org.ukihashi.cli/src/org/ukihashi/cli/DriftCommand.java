package org.ukihashi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.analysis.drift.DriftFiles;
import org.ukihashi.analysis.drift.DriftResult;
import org.ukihashi.analysis.drift.DriftStudy;
import org.ukihashi.analysis.drift.InverseStudy;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.drift.Agreement;
import org.ukihashi.engine.drift.LineIntegral;
import org.ukihashi.engine.drift.LowPass;
import org.ukihashi.engine.drift.PlanMotion;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.io.text.Numbers;
import org.ukihashi.report.DriftReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ukihashi drift}: the slow drift force on a float from its gauges' records. */
@Command(
        name = "drift",
        sortOptions = false,
        description =
                "Estimates the slow drift force on a shallow float from records of relative wave elevation or side pressure.")
@NonNullByDefault({})
final class DriftCommand implements Callable<Integer> {
    private static final String EACH = "SURGE,SWAY,YAW";

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RECORDS", description = "A table with time_s or timestamp, and a column for each gauge.")
    private Path records;

    @Option(names = "--outline", required = true, paramLabel = "CSV", description = "The waterline's points: x_m, y_m.")
    private Path outline;

    @Option(names = "--gauges", required = true, paramLabel = "CSV", description = "The gauges: name, x_m, y_m.")
    private Path gauges;

    @Option(
            names = "--draft",
            required = true,
            paramLabel = "M",
            description = "The float's draft, to judge whether the formula holds.")
    private double draft;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for the tables and the report.")
    private Path folder;

    @Option(names = "--open", description = "The outline is a part of the waterline, with the water on its right.")
    private boolean open;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "Of records that name none: m (default), cm, mm, Pa, hPa, kPa, mbar or bar.")
    private String unit = "m";

    @Option(names = "--exclude", split = ",", paramLabel = "NAME", description = "Gauges to leave out.")
    private List<String> excluded = List.of();

    @Option(names = "--interpolation", paramLabel = "KIND", description = "Along the edge: linear (default) or spline.")
    private LineIntegral.Interpolation interpolation = LineIntegral.Interpolation.LINEAR;

    @Option(names = "--low-pass", paramLabel = "HZ", description = "The cut-off (${DEFAULT-VALUE}).")
    private double cutOff = 0.1;

    @Option(names = "--depth", paramLabel = "M", description = "The water depth; deep if left out.")
    private double depth = Double.POSITIVE_INFINITY;

    @Option(names = "--density", paramLabel = "RHO", description = "kg/m3 (${DEFAULT-VALUE}).")
    private double density = 1025;

    @Option(names = "--gravity", paramLabel = "G", description = "m/s2 (${DEFAULT-VALUE}).")
    private double gravity = 9.80665;

    @Option(
            names = "--displacements",
            paramLabel = "CSV",
            description = "For the inverse estimate: records of surge_m, sway_m and yaw_deg, or of the sensors.")
    private Path displacements;

    @Option(
            names = "--sensors",
            paramLabel = "CSV",
            description = "Where fender or mooring displacements are measured: name, x_m, y_m, direction_deg.")
    private Path sensors;

    @Option(names = "--mass", paramLabel = EACH, description = "With added mass: kg, kg, kg m2.")
    private String masses;

    @Option(
            names = "--damping-ratio",
            paramLabel = EACH,
            description = "Shares of critical; one value serves all three.")
    private String dampingRatios;

    @Option(
            names = "--stiffness",
            paramLabel = EACH,
            description = "N/m, N/m, N m/rad. Where 0 or left out, it comes from the spectral peak.")
    private String stiffnesses;

    @Override
    public Integer call() {
        if (!(depth > draft && draft >= 0)) {
            throw new InputException(
                    "--draft is " + Text.number(draft) + ". It must be zero or more, and less than --depth.");
        }
        var water = new Water(depth, positive("--density", density), positive("--gravity", gravity));
        DriftResult result = new DriftStudy(
                        outline,
                        open,
                        gauges,
                        records,
                        unit,
                        excluded,
                        draft,
                        water,
                        interpolation,
                        new LowPass(positive("--low-pass", cutOff)),
                        inverse())
                .run(Progress.NONE);
        result.warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
        List<Path> written = DriftFiles.write(result, DriftReport.html(result), folder);
        var table = new TextTable("Estimate", "Load", "Unit", "Mean", "Sd", "Correlation");
        for (PlanMotion freedom : PlanMotion.values()) {
            Agreement own = result.statistics(freedom);
            table.add(
                    "line integral",
                    freedom.load(),
                    freedom.unit(),
                    Text.number(own.mean()),
                    Text.number(own.sd()),
                    "");
        }
        result.inverses()
                .forEach(each -> table.add(
                        "inverse",
                        each.freedom().load(),
                        each.freedom().unit(),
                        Text.number(each.agreement().mean()),
                        Text.number(each.agreement().sd()),
                        Text.format("%.3f", each.agreement().correlation())));
        PrintWriter out = spec.commandLine().getOut();
        table.print(out);
        written.forEach(out::println);
        return Main.DONE;
    }

    private Optional<InverseStudy> inverse() {
        if (Stream.of(displacements, sensors, masses, dampingRatios, stiffnesses)
                .allMatch(Objects::isNull)) {
            return Optional.empty();
        }
        if (displacements == null || masses == null || dampingRatios == null) {
            throw new InputException("The inverse estimate needs all of --displacements, --mass and --damping-ratio.");
        }
        double[] mass = three("--mass", masses);
        Arrays.stream(mass).forEach(value -> positive("--mass", value));
        return Optional.of(new InverseStudy(
                displacements,
                Optional.ofNullable(sensors),
                mass,
                stiffnesses == null ? new double[PlanMotion.COUNT] : three("--stiffness", stiffnesses),
                three(
                        "--damping-ratio",
                        dampingRatios.contains(",")
                                ? dampingRatios
                                : String.join(",", Collections.nCopies(PlanMotion.COUNT, dampingRatios)))));
    }

    private static double[] three(String option, String text) {
        double[] values =
                Stream.of(text.split(",", -1)).mapToDouble(Numbers::parse).toArray();
        if (values.length != PlanMotion.COUNT || !Arrays.stream(values).allMatch(value -> value >= 0)) {
            throw new InputException(
                    option + " is '" + text + "'. Give three numbers that are not negative, for surge, sway and yaw.");
        }
        return values;
    }

    private static double positive(String option, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException(option + " is " + Text.number(value) + ", and must be above zero.");
        }
        return value;
    }
}
