package org.ukihashi.study.fatigue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.analysis.build.transit.Road;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Case;
import org.ukihashi.model.Fatigue;
import org.ukihashi.model.FatigueDetail;
import org.ukihashi.model.FatigueLine;
import org.ukihashi.study.batch.Batch;
import org.ukihashi.study.batch.Conditions;
import org.ukihashi.study.common.Girder;
import org.ukihashi.study.common.Shown;
import org.ukihashi.study.common.StudyRun;
import org.ukihashi.study.fatigue.FatigueSpots.Spot;
import org.ukihashi.study.finding.StudyFinding;

/** Fatigue life over a wave climate, by Palmgren and Miner's sum. */
public final class FatigueStudy {
    /** A life beyond this many years is given as this. */
    private static final double LONGEST = 1e9;

    private final Fatigue study;
    private final StudyRun run;

    /** By channel. */
    private final Map<String, Damage> damages = new HashMap<>();

    /** The damage in a year from the lorries and from the tide, by channel. */
    private final Map<String, Double> lorries = new HashMap<>();

    private final Map<String, Double> tide = new HashMap<>();
    private final List<Usage> usages = new ArrayList<>();

    /** The damage in a year from all seas, and the largest part of it that one sea does. */
    private record Damage(double yearly, double largest, int sea) {}

    public FatigueStudy(Fatigue study, StudyRun run) {
        this.study = study;
        this.run = run;
    }

    public String answer(Progress progress) {
        Case loadCase = study.getLoadCase();
        Conditions climate = run.climate(study, study.getClimate());
        Problem problem = run.problem(loadCase, progress.part(0, 0.02));
        var spots = new FatigueSpots(study, new Girder(problem));

        boolean counted = loadCase.getAnalysis() == Analysis.TIME;
        int seeds = counted ? study.getSeeds() : 1;
        Conditions runs = counted ? climate.timesSeeds(loadCase.getSeed(), seeds) : climate;
        Batch batch = run.batch(run.analyser(), loadCase, runs, spots.measure());
        SlowCycles.Yearly slow =
                new SlowCycles(study, problem, spots).damages(batch.fingerprint(), progress.part(0.02, 0.03));
        lorries.putAll(slow.lorries());
        tide.putAll(slow.tide());
        run.solve(List.of(batch), progress.part(0.03, 0.95));
        double[] covered = {0};
        Map<String, Damage> ofSea = new HashMap<>();
        run.each(batch, progress.part(0.95, 1), (row, measured) -> {
            double time = runs.rows().get(row).share() * Shown.YEAR;
            covered[0] += runs.rows().get(row).share();
            for (int c = 0; c < measured.summary().size(); c++) {
                String channel = measured.summary().get(c).channel();
                double yearly = time * measured.damageRates()[c];
                double soFar = ofSea.merge(
                                channel,
                                new Damage(yearly, 0, row / seeds),
                                (old, more) -> old.sea() == more.sea()
                                        ? new Damage(old.yearly() + yearly, 0, old.sea())
                                        : more)
                        .yearly();
                damages.merge(
                        channel,
                        new Damage(yearly, soFar, row / seeds),
                        (old, more) -> new Damage(
                                old.yearly() + yearly,
                                Math.max(old.largest(), soFar),
                                soFar > old.largest() ? more.sea() : old.sea()));
            }
        });
        run.warnOfMissing(StudyFinding.FAILED_SEAS_HARMLESS, covered[0]);
        if (!run.hasFailures()) {
            spots.spots().forEach(spot -> usages.add(usage(spot, climate)));
        }
        report(
                spots.spots(),
                climate,
                counted
                        ? "rainflow counting of " + seeds + " × " + Text.number(loadCase.getDuration(), 6)
                                + " s in each"
                        : "Dirlik's method");
        return "fatigue";
    }

    /**
     * How much of its life one place uses.
     *
     * @param line whether it is a mooring, and no detail of a beam
     * @param node the nearest node of the structure
     * @param damage Miner's sum over the design life, without the design factor
     * @param governing what does most of it, in words
     */
    public record Usage(boolean line, String where, int node, double damage, String governing) {}

    /** After {@link #answer}, the usage of every place; none if a run has failed. */
    public List<Usage> usages() {
        return List.copyOf(usages);
    }

    private Usage usage(Spot spot, Conditions climate) {
        double[] parts = parts(spot);
        String governing = List.of(
                        "waves and wind, most in "
                                + climate.rows().get(damage(spot).sea()).describe(),
                        "lorries",
                        "tide")
                .get(Math.max(0, Matrices.peakIndex(parts)));
        String where = spot.mooring()
                .map(mooring -> mooring.getName()
                        + spot.place().substring(mooring.getName().length()).replace(",", ""))
                .orElseGet(() -> spot.group() + ", " + place(spot));
        return new Usage(
                spot.mooring().isPresent(), where, spot.node(), yearly(spot) * study.getDesignLife(), governing);
    }

    /** The damage in a year from the seas, from the lorries and from the tide. */
    private double[] parts(Spot spot) {
        return new double[] {
            damage(spot).yearly(), lorries.getOrDefault(spot.channel(), 0.0), tide.getOrDefault(spot.channel(), 0.0)
        };
    }

    private double yearly(Spot spot) {
        return Arrays.stream(parts(spot)).sum();
    }

    private boolean hasSlowCycles() {
        return !lorries.isEmpty() || !tide.isEmpty();
    }

    private Table sourceTable(List<Spot> worst) {
        return Shown.table(
                "Damage by its source",
                "Each source is counted alone, and the damages are added. Cycles of one that ride on those of another would do somewhat more.",
                List.of("Detail", "Place", "Waves and wind", "Lorries", "Tide"),
                worst.stream()
                        .filter(spot -> hasSlowCycles())
                        .map(spot -> Stream.<Object>concat(
                                        Stream.of(spot.group(), place(spot)),
                                        Arrays.stream(parts(spot))
                                                .mapToObj(part -> Shown.rough(
                                                        part * study.getDesignLife() * study.getDesignFactor())))
                                .toList())
                        .toList());
    }

    private Table slowLoadTable() {
        List<List<Object>> rows = new ArrayList<>();
        study.getLorries()
                .forEach(lorry -> rows.add(List.of(
                        "Lorry " + lorry.getName(),
                        Cell.of(
                                "Axles of {0} kN at {1} m from the first; {2} m to the left",
                                Matrices.scaled(1e-3, lorry.getAxles().toArray()),
                                Road.behind(lorry.getSpacings()),
                                lorry.getOffset()),
                        lorry.getPerYear())));
        if (!tide.isEmpty()) {
            rows.add(List.of(
                    "Tide", Cell.of("{0} m from low to high water", study.getTideRange()), study.getTidesPerYear()));
        }
        return Shown.table(
                "Lorries and tide",
                "They act statically on the bridge at rest, and each lorry crosses alone.",
                List.of("Load", "Size", "In a year"),
                rows);
    }

    private Damage damage(Spot spot) {
        return damages.getOrDefault(spot.channel(), new Damage(0, 0, 0));
    }

    private double life(Spot spot) {
        return Math.min(LONGEST, 1 / yearly(spot));
    }

    private double usage(Spot spot) {
        return yearly(spot) * study.getDesignLife() * study.getDesignFactor();
    }

    private static String place(Spot spot) {
        return spot.place()
                + (spot.distance().isPresent()
                        ? ", at " + Text.number(spot.distance().getAsDouble()) + " m"
                        : "");
    }

    private List<List<Object>> curves() {
        List<List<Object>> rows = new ArrayList<>();
        for (FatigueDetail detail : study.getDetails()) {
            String pattern = "log N = {0:6} − {1} log S, with S in MPa"
                    + (detail.isSetSecondSlope() ? "; slope {2} beyond {3} cycles" : "") + "; stress × {4}"
                    + (detail.getChannel() == null ? " at y {5} m, z {6} m" : "");
            rows.add(List.of(
                    detail.getName(),
                    Cell.of(
                            pattern,
                            detail.getLogIntercept(),
                            detail.getSlope(),
                            detail.getSecondSlope(),
                            detail.getKneeCycles(),
                            detail.getConcentration(),
                            detail.getY(),
                            detail.getZ())));
        }
        for (FatigueLine line : study.getLines()) {
            Object strength = line.isSetBreakingLoad() ? Shown.value(line.getBreakingLoad(), "N") : "capacity";
            rows.add(List.of(
                    "Lines " + Objects.requireNonNullElse(line.getMoorings(), "*")
                            + (line.getType() == null
                                    ? ""
                                    : ", segments of " + line.getType().getName()),
                    Cell.of("N = {0} / (range / {1})^{2}", line.getIntercept(), strength, line.getSlope())));
        }
        return rows;
    }

    private void report(List<Spot> spots, Conditions climate, String method) {
        Map<String, List<Spot>> groups =
                spots.stream().collect(Collectors.groupingBy(Spot::group, LinkedHashMap::new, Collectors.toList()));
        List<Spot> worst = new ArrayList<>();
        groups.values().forEach(group -> {
            List<Spot> rising = group.stream()
                    .sorted(Comparator.comparingDouble(this::life))
                    .toList();
            Spot first = rising.get(0);
            run.headline(
                    "Shortest life: " + first.group(),
                    (life(first) < LONGEST ? "" : "> ") + Text.number(life(first), 3) + " years",
                    place(first));
            rising.stream().limit(5).forEach(worst::add);
            if (usage(first) > 1) {
                run.warn(
                        StudyFinding.FATIGUE_LIFE_TOO_SHORT,
                        first.definition(),
                        first.group(),
                        study.getDesignLife(),
                        usage(first),
                        place(first));
            }
        });
        run.part(
                "Life",
                "Case " + study.getLoadCase().getName() + " in "
                        + climate.rows().size() + " seas, by " + method + ". The damage is that of "
                        + Text.number(study.getDesignLife()) + " years times a factor of "
                        + Text.number(study.getDesignFactor())
                        + "; the life has no factor. Stresses come from axial force and bending. "
                        + (lorries.isEmpty() ? "Traffic and mean stress are" : "Mean stress is") + " left out.",
                List.of(
                        Shown.table(
                                "The shortest lives",
                                "",
                                List.of(
                                        "Detail",
                                        "Place",
                                        "Life, years",
                                        "Damage",
                                        "The most damaging sea",
                                        "Its share"),
                                worst.stream().map(spot -> row(spot, climate)).toList()),
                        sourceTable(worst),
                        singleTable(singleSpots(groups)),
                        slowLoadTable(),
                        Shown.table("Curves", "", List.of("Of", "Curve"), curves())),
                figures(groups));
        run.sheet(
                "fatigue.csv",
                "detail,place,distance,damage_per_year,life_years,design_damage,most_damaging,seas_per_year,lorries_per_year,tide_per_year",
                csv -> {
                    for (Spot spot : spots) {
                        csv.text(spot.group()).text(spot.place());
                        (spot.distance().isPresent()
                                        ? csv.number(spot.distance().getAsDouble())
                                        : csv.text(""))
                                .number(yearly(spot))
                                .number(life(spot))
                                .number(usage(spot))
                                .text(climate.rows().get(damage(spot).sea()).describe());
                        for (double part : parts(spot)) {
                            csv.number(part);
                        }
                        csv.endRow();
                    }
                });
    }

    private List<Object> row(Spot spot, Conditions climate) {
        Damage damage = damage(spot);
        String sea = climate.rows().get(damage.sea()).describe();
        Cell share = Shown.percent(damage.yearly() > 0 ? damage.largest() / yearly(spot) : 0);
        return List.of(spot.group(), place(spot), Shown.rough(life(spot)), Shown.rough(usage(spot)), sea, share);
    }

    private static boolean isAlongGirder(List<Spot> group) {
        return group.stream().allMatch(spot -> spot.distance().isPresent());
    }

    private static List<Spot> singleSpots(Map<String, List<Spot>> groups) {
        return groups.values().stream()
                .filter(group -> !isAlongGirder(group))
                .flatMap(List::stream)
                .toList();
    }

    private Table singleTable(List<Spot> spots) {
        return Shown.table(
                "Lines and single points",
                "",
                List.of("Number", "Detail", "Place", "Life, years"),
                spots.stream()
                        .map(spot ->
                                List.of(spots.indexOf(spot) + 1, spot.group(), place(spot), Shown.rough(life(spot))))
                        .toList());
    }

    private List<Figure> figures(Map<String, List<Spot>> groups) {
        ToDoubleFunction<Spot> distance = spot -> spot.distance().orElseThrow();
        List<List<Spot>> along =
                groups.values().stream().filter(FatigueStudy::isAlongGirder).toList();
        Function<ToDoubleFunction<Spot>, Stream<Figure.Curve>> curves =
                value -> along.stream().map(group -> Shown.line(group.get(0).group(), group, distance, value));
        List<Figure> figures = new ArrayList<>();
        if (!along.isEmpty()) {
            double end = along.get(0).stream().mapToDouble(distance).max().orElseThrow();
            figures.add(Shown.figure(
                    "Life along the girder",
                    Girder.DISTANCE,
                    "log₁₀ of the life in years",
                    Stream.concat(
                                    curves.apply(spot -> Math.log10(life(spot))),
                                    Stream.of(Shown.level(
                                            "Design life × factor",
                                            0,
                                            end,
                                            Math.log10(study.getDesignLife() * study.getDesignFactor()))))
                            .toList()));
            figures.add(Shown.figure(
                    "Damage along the girder",
                    Girder.DISTANCE,
                    "Factored damage",
                    curves.apply(this::usage).toList()));
        }
        List<Spot> others = singleSpots(groups);
        if (!others.isEmpty()) {
            figures.add(Shown.figure(
                    "Lines and single points",
                    "Number in their table",
                    "log₁₀ of the life in years",
                    Shown.points("", others, spot -> others.indexOf(spot) + 1, spot -> Math.log10(life(spot)))));
        }
        return figures;
    }
}
