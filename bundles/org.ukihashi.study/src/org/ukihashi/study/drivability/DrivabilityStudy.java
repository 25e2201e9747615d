package org.ukihashi.study.drivability;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.analysis.problem.WaveSystems;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.io.text.CsvWriter;
import org.ukihashi.model.Case;
import org.ukihashi.model.Drivability;
import org.ukihashi.model.Waves;
import org.ukihashi.study.batch.Condition;
import org.ukihashi.study.batch.Conditions;
import org.ukihashi.study.common.Girder;
import org.ukihashi.study.common.Shown;
import org.ukihashi.study.common.StudyRun;
import org.ukihashi.study.deck.DeckLimits;
import org.ukihashi.study.deck.LimitSearch;
import org.ukihashi.study.finding.StudyFinding;

/** The chart of limiting wave heights (Murakoshi and Fumoto 2004), and the share of the year that the road is open. */
public final class DrivabilityStudy {
    private static final int MOST_CURVES = 6;

    private final Drivability study;
    private final StudyRun run;
    private final Case loadCase;
    private final Waves waves;

    private record Point(double period, double heading, LimitSearch.Limit limit) {}

    private record Sea(Condition condition, DeckLimits.Usage usage) {
        boolean isOpen() {
            return usage.ratio() <= 1;
        }
    }

    public DrivabilityStudy(Drivability study, StudyRun run) {
        this.study = study;
        this.run = run;
        loadCase = study.getLoadCase();
        waves = loadCase.getEnvironment().getWaves().get(0);
    }

    public String answer(Progress progress) {
        Conditions climate = run.climate(study, study.getClimate());
        var girder = new Girder(run.problem(loadCase, progress.part(0, 0.05)));
        var limits = new DeckLimits(study, girder, run.analyser());
        double split = study.getClimate() == null ? 1 : 0.5;
        chart(girder, limits, progress.part(0.05, split));
        if (study.getClimate() != null) {
            year(climate, limits, progress.part(split, 1));
        }
        return "drivability";
    }

    /** The hours of a year in which the road is closed, with the sea that closes it longest and the limit that it passes. */
    public record Closure(double hours, String governing) {}

    /** Solves the climate alone, without the chart. */
    public Closure closure(Progress progress) {
        var limits = new DeckLimits(study, new Girder(run.problem(loadCase, progress.part(0, 0.05))), run.analyser());
        List<Sea> seas = year(run.climate(study, study.getClimate()), limits, progress.part(0.05, 1));
        run.part(
                "Limits of the road",
                "The road closes when the deck passes any of these.",
                List.of(limits.table(loadCase)),
                List.of());
        List<Sea> closed = seas.stream().filter(sea -> !sea.isOpen()).toList();
        return new Closure(
                Shown.YEAR / 3600 * share(closed),
                closed.stream()
                        .max(Comparator.comparingDouble(sea -> sea.condition().share()))
                        .map(sea -> sea.condition().describe() + ": "
                                + limits.describe(sea.usage().governing()))
                        .orElse("No sea closes it"));
    }

    /** The given periods, or else those from half to twice the case's that its coefficients cover. */
    private double[] periods() {
        if (study.getPeriods() != null) {
            return study.getPeriods().toArray();
        }
        double casePeriod =
                waves.isSetPeriod() ? waves.getPeriod() : WaveSystems.of(waves).period();
        double step = Math.scalb(1.0, Math.getExponent(casePeriod / 8));
        return DoubleStream.iterate(
                        step * Math.ceil(casePeriod / 2 / step),
                        period -> period <= 2 * casePeriod,
                        period -> period + step)
                .filter(period -> {
                    try {
                        run.analyser()
                                .problem(
                                        loadCase.getName(),
                                        Overrides.NONE.with(Quantity.PERIOD, period),
                                        Progress.NONE);
                        return true;
                    } catch (InputException outsideTheCoefficients) {
                        return false;
                    }
                })
                .toArray();
    }

    private void chart(Girder girder, DeckLimits limits, Progress progress) {
        double[] headings = study.getHeadings() == null
                ? new double[] {waves.getHeading()}
                : study.getHeadings().toArray();
        List<Condition> seas = Conditions.SINGLE
                .times("heading", headings)
                .times("period", periods())
                .rows();
        List<Optional<LimitSearch.Limit>> found =
                new LimitSearch(study, loadCase, run, girder, limits).of(seas, progress);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < seas.size(); i++) {
            Overrides sea = seas.get(i).overrides();
            found.get(i)
                    .ifPresent(limit -> points.add(new Point(
                            sea.value(Quantity.PERIOD).orElseThrow(),
                            sea.value(Quantity.HEADING).orElseThrow(),
                            limit)));
        }
        String period = waves.getPeriodKind().getLiteral();
        Comparator<Point> byHeight =
                Comparator.comparingDouble(point -> point.limit().height());
        points.stream()
                .min(byHeight)
                .ifPresent(lowest -> run.headline(
                        "Lowest limiting Hs",
                        lowest.limit().cell() + " m",
                        period + " " + Text.number(lowest.period()) + " s, heading " + Text.number(lowest.heading())
                                + "°. " + limits.describe(lowest.limit().governing())));
        List<Figure.Curve> curves = points.stream()
                .sorted(Comparator.comparingDouble(Point::period))
                .collect(Collectors.groupingBy(Point::heading, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(atHeading -> Shown.curve(
                        Text.number(atHeading.getKey()) + "°",
                        atHeading.getValue().size() > 1 ? Figure.Style.LINE : Figure.Style.POINTS,
                        atHeading.getValue(),
                        Point::period,
                        point -> point.limit().height()))
                .toList();
        List<Figure> figures = IntStream.iterate(0, first -> first < curves.size(), first -> first + MOST_CURVES)
                .mapToObj(first -> Shown.figure(
                        "Limiting wave height"
                                + (curves.size() == 1
                                        ? " at heading " + curves.get(0).name()
                                        : " by heading"),
                        period + ", s",
                        "Hs, m",
                        curves.subList(first, Math.min(curves.size(), first + MOST_CURVES))))
                .toList();
        List<List<Object>> rows = points.stream()
                .collect(Collectors.toMap(Point::period, point -> point, BinaryOperator.minBy(byHeight), TreeMap::new))
                .values()
                .stream()
                .map(point -> List.<Object>of(
                        point.period(),
                        point.limit().cell(),
                        point.heading(),
                        limits.describe(point.limit().governing())))
                .toList();
        run.part(
                "Limiting wave height",
                "The significant height of the first wave system of case " + loadCase.getName()
                        + " at which the deck first reaches a limit. Its other loads stay as they are. The search stops at "
                        + Text.number(study.getHighestWave()) + " m.",
                List.of(
                        limits.table(loadCase),
                        Shown.table(
                                "The worst heading at each period",
                                "",
                                List.of(period + ", s", "Hs, m", "Heading, °", "Governed by"),
                                rows)),
                figures);
        run.sheet("limits.csv", "period,heading,limiting_hs,reached,motion,node,distance", csv -> {
            for (Point point : points) {
                csv.number(point.period())
                        .number(point.heading())
                        .number(point.limit().height())
                        .text(Boolean.toString(point.limit().isReached()));
                endRow(point.limit().governing(), csv);
            }
        });
    }

    private static void endRow(DeckLimits.Check check, CsvWriter csv) throws IOException {
        csv.text(check.motion())
                .number(check.station().node())
                .number(check.station().distance())
                .endRow();
    }

    private List<Sea> year(Conditions climate, DeckLimits limits, Progress progress) {
        List<Sea> seas = new ArrayList<>();
        run.each(
                run.solve(loadCase, climate, limits.measure(), progress.part(0, 0.9)),
                progress.part(0.9, 1),
                (row, measured) -> seas.add(new Sea(climate.rows().get(row), limits.usage(List.of(measured)))));
        run.warnOfMissing(StudyFinding.FAILED_SEAS_CLOSED, share(seas));
        String heading = heading(climate);
        headline(seas, heading);
        List<Sea> closed = seas.stream()
                .filter(sea -> !sea.isOpen())
                .sorted(Comparator.comparingDouble(sea -> -sea.condition().share()))
                .toList();
        List<Sea> rising = seas.stream()
                .sorted(Comparator.comparingDouble(sea -> sea.usage().ratio()))
                .toList();
        double[] below = rising.stream()
                .mapToDouble(sea -> 100 * sea.condition().share())
                .toArray();
        Arrays.parallelPrefix(below, Double::sum);
        Function<Quantity, ToDoubleFunction<Sea>> value = quantity -> sea -> sea.condition()
                .overrides()
                .value(quantity)
                .orElse(quantity == Quantity.HS ? waves.getHeight() : waves.getPeriod());
        ToDoubleFunction<Sea> period = value.apply(Quantity.PERIOD);
        ToDoubleFunction<Sea> height = value.apply(Quantity.HS);
        List<Sea> open = seas.stream().filter(Sea::isOpen).toList();
        double[] ratios =
                rising.stream().mapToDouble(sea -> sea.usage().ratio()).toArray();
        run.part(
                "Share of the year",
                "Each of the climate's " + climate.rows().size() + " seas is solved" + heading
                        + ", and closes the road if it passes any limit.",
                List.of(Shown.table(
                        "The seas that close the road",
                        "The most frequent come first.",
                        List.of("Sea", "Hours a year", "Share of the limit", "Governed by"),
                        closed.stream()
                                .map(sea -> List.of(
                                        sea.condition().describe(),
                                        Shown.rough(sea.condition().share() * Shown.YEAR / 3600),
                                        Shown.percent(sea.usage().ratio()),
                                        limits.describe(sea.usage().governing())))
                                .toList())),
                List.of(
                        Shown.figure(
                                "The seas of the climate",
                                "Period, s",
                                "Hs, m",
                                Shown.points("Open", open, period, height),
                                Shown.points("Closed", closed, period, height)),
                        Shown.figure(
                                "Open time if all limits were scaled",
                                "Factor on the limits",
                                "Open, %",
                                new Figure.Curve("", Figure.Style.LINE, ratios, below))));
        run.sheet("climate.csv", climate.columns(), "share,usage,open,motion,node,distance", csv -> {
            for (Sea sea : seas) {
                climate.write(sea.condition(), csv);
                csv.number(sea.condition().share()).number(sea.usage().ratio()).text(Boolean.toString(sea.isOpen()));
                endRow(sea.usage().governing(), csv);
            }
        });
        return seas;
    }

    /** Names the case's heading, as the end of a sentence, if the climate has none of its own. */
    private String heading(Conditions climate) {
        if (climate.columns().contains(Quantity.HEADING.option())) {
            return "";
        }
        if (study.getHeadings() != null
                && !Arrays.equals(study.getHeadings().toArray(), new double[] {waves.getHeading()})) {
            run.warn(StudyFinding.HEADINGS_ONLY_FOR_CHART, study, study.getClimate(), waves.getHeading());
        }
        return ", with waves at the case's heading of " + Text.number(waves.getHeading()) + "°";
    }

    private void headline(List<Sea> seas, String heading) {
        double open = share(seas.stream().filter(Sea::isOpen).toList());
        double failed = 1 - share(seas);
        run.headline(
                "Road open",
                Text.number(100 * open, 5) + " % of the year",
                "closed for " + Text.number(365.25 * Math.max(0, 1 - open - 1e-12), 3) + " days"
                        + (failed > 1e-9 ? " (" + Text.number(365.25 * failed, 3) + " in seas whose runs failed)" : "")
                        + heading);
    }

    private static double share(List<Sea> seas) {
        return seas.stream().mapToDouble(sea -> sea.condition().share()).sum();
    }
}
