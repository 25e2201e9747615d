package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.analysis.solve.Solution;
import org.ukihashi.analysis.stress.CaseStress;
import org.ukihashi.analysis.stress.GoverningStress;
import org.ukihashi.analysis.stress.GoverningStress.Extreme;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.model.Analysis;

/** The stresses along the girder, and in the piers and other beams. */
final class StressTables {
    private static final double MEGA = 1e6;
    private static final String OTHERS = "Piers and other beams";

    /** A kind of extreme, and the sign that makes its worst value the greatest; 0 if either sign may be the worst. */
    private record Kind(String name, Function<GoverningStress, Extreme> extreme, int sign) {
        double of(GoverningStress stress) {
            double value = extreme.apply(stress).value() / MEGA;
            return sign == 0 ? Math.abs(value) : value;
        }

        Comparator<GoverningStress> order() {
            return Comparator.comparingDouble(stress -> sign < 0 ? -of(stress) : of(stress));
        }
    }

    private static final List<Kind> KINDS = List.of(
            new Kind("Von Mises", GoverningStress::vonMises, 1),
            new Kind("Greatest normal", GoverningStress::greatest, 1),
            new Kind("Least normal", GoverningStress::least, -1),
            new Kind("Shear", GoverningStress::shear, 0));

    private StressTables() {}

    /** Adds the table and the figures if the model asks for them, and gives the rows for the summary. */
    static List<ChannelStatistics> addTo(Solution solution, List<Table> tables, List<Figure> figures) {
        List<GoverningStress> all =
                CaseStress.isReported(solution.problem()) ? GoverningStress.of(solution) : List.of();
        if (all.isEmpty()) {
            return List.of();
        }
        Map<String, Double> along = Envelopes.sectionsAlongGirder(
                solution.problem().structure(),
                solution.equilibrium().channelSet().outputs());
        Map<String, GoverningStress> others = new LinkedHashMap<>();
        all.forEach(stress -> others.put(stress.section().place(), stress));
        List<GoverningStress> girder = along.keySet().stream()
                .filter(others::containsKey)
                .map(place -> Objects.requireNonNull(others.remove(place)))
                .toList();
        List<GoverningStress> rest = List.copyOf(others.values());
        List<List<Object>> rows = new ArrayList<>();
        if (!girder.isEmpty()) {
            KINDS.forEach(kind -> rows.add(row("Girder", kind, girder)));
            double[] distances = girder.stream()
                    .mapToDouble(stress -> along.getOrDefault(stress.section().place(), 0.0))
                    .toArray();
            figures.add(new Figure(
                    Topic.STRESS,
                    "Girder",
                    "Stress along the girder",
                    "Distance along the girder (m)",
                    "Stress (MPa)",
                    KINDS.stream()
                            .map(kind -> new Figure.Curve(
                                    kind.name(),
                                    Figure.Style.LINE,
                                    distances,
                                    girder.stream().mapToDouble(kind::of).toArray()))
                            .toList()));
        }
        if (!rest.isEmpty()) {
            String part = girder.isEmpty() ? "Beams" : OTHERS;
            KINDS.forEach(kind -> rows.add(row(part, kind, rest)));
            double[] places = rest.stream()
                    .mapToDouble(stress -> solution.problem()
                            .structure()
                            .asFrame()
                            .frame()
                            .nodes()
                            .get(stress.section().nodes()[0])[0])
                    .toArray();
            figures.add(new Figure(
                    Topic.STRESS,
                    part,
                    "Stress at the ends of their elements",
                    "X (m)",
                    "Stress (MPa)",
                    KINDS.stream()
                            .map(kind -> new Figure.Curve(
                                    kind.name(),
                                    Figure.Style.POINTS,
                                    places,
                                    rest.stream().mapToDouble(kind::of).toArray()))
                            .toList()));
        }
        tables.add(Table.of(
                Topic.STRESS,
                "Extreme stresses, with the concurrent forces",
                note(solution),
                List.of("Part", "Stress", "MPa", "Element", "Point", "N", "Qy", "Qz", "Mx", "My", "Mz"),
                rows));
        return all.stream().flatMap(stress -> stress.rows().stream()).toList();
    }

    private static List<Object> row(String part, Kind kind, List<GoverningStress> sections) {
        GoverningStress worst = Collections.max(sections, kind.order());
        Extreme extreme = kind.extreme().apply(worst);
        List<Object> cells = new ArrayList<>(List.of(
                part,
                kind.name(),
                extreme.value() / MEGA,
                worst.section().place(),
                extreme.point().name()));
        Arrays.stream(extreme.forces())
                .forEach(force -> cells.add(Cell.of("{0:.0f}", Math.abs(force) < 500 ? 0.0 : force / 1000)));
        return cells;
    }

    private static String note(Solution solution) {
        Problem problem = solution.problem();
        return "Forces are in kN and kN m. "
                + (problem.is(Analysis.TIME) ? "They are those of the sample at which the extreme occurs. " : "")
                + (problem.is(Analysis.SPECTRAL)
                        ? "They are the expected values given the extreme, from the forces' correlation. "
                        : "")
                + (problem.is(Analysis.TRAFFIC)
                        ? "They are those of the placing of traffic that gives the extreme. "
                        : "")
                + (problem.bridge().getPermanent() != null
                        ? "Stresses and forces are totals, with the permanent state. "
                        : "The model has no permanent state, so they do not hold its weight. ")
                + "Stresses are those of beam theory, without shear lag, warping or local loads.";
    }
}
