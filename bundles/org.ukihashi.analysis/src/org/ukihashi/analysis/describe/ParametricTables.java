package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ukihashi.analysis.build.statics.PulsatingForces;
import org.ukihashi.analysis.parametric.ModeScreening;
import org.ukihashi.analysis.parametric.ScreenedMode;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.analysis.solve.Solution;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.statistics.Density;

/** The screening for parametric resonance. */
final class ParametricTables {
    /** The table and the figure end with the last mode that reaches this usage. */
    private static final double NEGLIGIBLE = 0.001;

    /** They show the modes up to this number in any case. */
    private static final int ALWAYS_SHOWN = 20;

    private static final double MEGA = 1e6;
    private static final String GROUP = "Screening";

    private ParametricTables() {}

    /** Adds the table and the figures if the case asks for them, and gives the rows for the summary. */
    static List<ChannelStatistics> addTo(Solution solution, List<Table> tables, List<Figure> figures) {
        List<ScreenedMode> modes =
                ModeScreening.isReported(solution.problem()) ? ModeScreening.of(solution) : List.of();
        if (modes.isEmpty()) {
            return List.of();
        }
        int last = modes.stream()
                .filter(screened -> screened.usage() >= NEGLIGIBLE)
                .mapToInt(ScreenedMode::number)
                .max()
                .orElse(0);
        List<ScreenedMode> shown = modes.stream()
                .filter(screened -> screened.number() <= Math.max(last, ALWAYS_SHOWN) || screened == modes.get(0))
                .toList();
        tables.add(table(solution, shown, modes.size() - shown.size()));
        ScreenedMode worst = Collections.max(modes, Comparator.comparingDouble(ScreenedMode::usage));
        double[] numbers = shown.stream().mapToDouble(ScreenedMode::number).toArray();
        figures.add(new Figure(
                Topic.PARAMETRIC_RESONANCE,
                GROUP,
                "Usage of each mode's margin",
                "Mode",
                "Usage",
                List.of(
                        new Figure.Curve(
                                "Usage",
                                Figure.Style.POINTS,
                                numbers,
                                shown.stream().mapToDouble(ScreenedMode::usage).toArray()),
                        new Figure.Curve(
                                "Onset",
                                Figure.Style.DASHED,
                                new double[] {0, numbers[numbers.length - 1] + 1},
                                new double[] {1, 1}))));
        figures.add(spectrum(solution, worst));
        return modes.stream().map(ScreenedMode::row).toList();
    }

    private static Table table(Solution solution, List<ScreenedMode> modes, int higher) {
        boolean pulsates = PulsatingForces.of(solution.problem()).isPresent();
        List<String> columns = new ArrayList<>(List.of(
                "Mode",
                "Period (s)",
                "Damping (%)",
                "k/kg (MN)",
                "Onset amplitude (MN)",
                "Density at 2ω (MN² s/rad)",
                "Onset density (MN² s/rad)",
                "Usage",
                "Margin (%)"));
        if (pulsates) {
            columns.add("Pulsation (MN)");
        }
        return Table.of(
                Topic.PARAMETRIC_RESONANCE,
                "Screening for parametric resonance",
                "Forces are each mode's equivalent axial force: the beams' forces, weighted by what they add to its stiffness. The usage is proportional to"
                        + " that force, and the margin is 1 − usage. A random force makes the mode grow almost surely from a usage of 1, and its mean square from 0.71."
                        + " Modes that bend no beam are left out"
                        + (solution.history().isPresent()
                                ? ", and so are those that the record is too coarse for."
                                : ".")
                        + (higher > 0
                                ? " The " + higher + " higher modes have usages below " + NEGLIGIBLE
                                        + ", which summary.csv gives."
                                : ""),
                columns,
                modes.stream()
                        .map(screened -> List.<Object>of(
                                        screened.number(),
                                        screened.period(),
                                        Cell.of("{0:%3}", screened.mode().damping()),
                                        screened.mode().criticalForce() / MEGA,
                                        screened.mode().onsetAmplitude() / MEGA,
                                        Cell.of("{0:3}", screened.density() / (MEGA * MEGA)),
                                        Cell.of("{0:3}", screened.mode().onsetDensity() / (MEGA * MEGA)),
                                        Cell.of("{0:.3f}", screened.usage()),
                                        Cell.of("{0:.0f}", 100 * (1 - screened.usage())),
                                        screened.pulsation() / MEGA)
                                .subList(0, columns.size()))
                        .toList());
    }

    private static Figure spectrum(Solution solution, ScreenedMode screened) {
        Density density = solution.history()
                .map(record -> Density.of(record.series(screened.force()), record.step()))
                .orElseGet(() -> solution.spectra().orElseThrow().density(screened.force()));
        double twice = 2 * screened.mode().omega();
        double reach = Math.max(2 * twice, 2 * density.omegas()[Matrices.peakIndex(density.values())]);
        int shown = (int)
                Arrays.stream(density.omegas()).filter(omega -> omega <= reach).count();
        return new Figure(
                Topic.PARAMETRIC_RESONANCE,
                GROUP,
                "Equivalent axial force of mode " + screened.number(),
                "Frequency (rad/s)",
                "Density (MN² s/rad)",
                List.of(
                        new Figure.Curve(
                                "Axial force",
                                Figure.Style.LINE,
                                Arrays.copyOf(density.omegas(), shown),
                                Matrices.scaled(1 / (MEGA * MEGA), Arrays.copyOf(density.values(), shown))),
                        new Figure.Curve(
                                "At 2ω; the onset is "
                                        + Text.number(screened.mode().onsetDensity() / (MEGA * MEGA), 3),
                                Figure.Style.POINTS,
                                new double[] {twice},
                                new double[] {screened.density() / (MEGA * MEGA)})));
    }
}
