package org.ukihashi.study.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.engine.Text;
import org.ukihashi.model.PeriodKind;
import org.ukihashi.model.Site;
import org.ukihashi.study.batch.Condition;
import org.ukihashi.study.batch.Conditions;

/** A report's section on a wave climate: its scatter diagram, and a rose if it has directions. */
final class ClimatePart {
    private static final int SECTORS = 24;
    private static final int MOST_CLASSES = 14;
    private static final int BANDS = 4;

    private final List<Condition> seas;
    private final Site site;

    private ClimatePart(List<Condition> seas, Site site) {
        this.seas = seas;
        this.site = site;
    }

    /** The section for conditions whose shares add up to 1; nothing if they give no heights. */
    static Optional<StudyResult.Part> of(String file, Conditions conditions, Site site) {
        var climate = new ClimatePart(
                conditions.rows().stream().filter(row -> row.share() > 0).toList(), site);
        List<Table> tables = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        boolean split = conditions.columns().contains(Quantity.SWELL_HS.option());
        climate.scatter(split ? "wind sea" : "waves", Quantity.HS, Quantity.PERIOD)
                .ifPresent(tables::add);
        climate.scatter("swell", Quantity.SWELL_HS, Quantity.SWELL_PERIOD).ifPresent(tables::add);
        climate.rose(split ? "Wind sea" : "Waves", Quantity.HS, Quantity.HEADING)
                .ifPresent(figures::add);
        climate.rose("Swell", Quantity.SWELL_HS, Quantity.SWELL_HEADING).ifPresent(figures::add);
        return tables.isEmpty() && figures.isEmpty()
                ? Optional.empty()
                : Optional.of(new StudyResult.Part(
                        "Wave climate",
                        "The " + climate.seas.size() + " seas of " + file + ", as they were read."
                                + (site.isSetBearing()
                                        ? " The bearing of +X is " + Text.number(site.getBearing()) + "°."
                                        : ""),
                        tables,
                        figures));
    }

    private static double value(Condition sea, Quantity quantity) {
        return sea.overrides().value(quantity).orElse(Double.NaN);
    }

    private List<Condition> having(Quantity first, Quantity second) {
        return seas.stream()
                .filter(sea -> !Double.isNaN(value(sea, first) + value(sea, second)))
                .toList();
    }

    /** The narrowest round width of which so many classes reach from zero beyond the greatest value. */
    private static double width(List<Condition> seas, Quantity quantity, int most) {
        double greatest =
                seas.stream().mapToDouble(sea -> value(sea, quantity)).max().orElse(0);
        return DoubleStream.of(0.1, 0.25, 0.5, 1, 2, 5)
                .filter(width -> width * most > greatest)
                .findFirst()
                .orElse(Math.floor(greatest / most) + 1);
    }

    private static int index(double value, double width) {
        return (int) Math.floor(value / width + 1e-9);
    }

    private static String range(int index, double width) {
        return Text.number(index * width) + "–" + Text.number((index + 1) * width);
    }

    private Optional<Table> scatter(String name, Quantity height, Quantity period) {
        List<Condition> known = having(height, period);
        if (known.size() < 2) {
            return Optional.empty();
        }
        double metres = width(known, height, MOST_CLASSES + 6);
        double seconds = width(known, period, MOST_CLASSES + 2);
        var shares = new TreeMap<Integer, Map<Integer, Double>>();
        var totals = new TreeMap<Integer, Double>();
        for (Condition sea : known) {
            int column = index(value(sea, period), seconds);
            shares.computeIfAbsent(index(value(sea, height), metres), none -> new HashMap<>())
                    .merge(column, sea.share(), Double::sum);
            totals.merge(column, sea.share(), Double::sum);
        }
        List<Integer> columns = IntStream.rangeClosed(totals.firstKey(), totals.lastKey())
                .boxed()
                .toList();
        BiFunction<String, Map<Integer, Double>, List<Object>> row = (label, cells) -> Stream.of(
                        Stream.of(label),
                        columns.stream().map(column -> percent(cells.getOrDefault(column, 0.0))),
                        Stream.of(percent(cells.values().stream()
                                .mapToDouble(share -> share)
                                .sum())))
                .<Object>flatMap(part -> part)
                .toList();
        List<List<Object>> rows = new ArrayList<>();
        shares.forEach((index, cells) -> rows.add(row.apply(range(index, metres), cells)));
        rows.add(row.apply("All", totals));
        String kind = known.get(0)
                .overrides()
                .periodKind()
                .map(PeriodKind::getLiteral)
                .orElse("period");
        return Optional.of(Shown.table(
                "Scatter diagram of the " + name,
                "Per cent of the time, by Hs in m down the side and " + kind
                        + " in s across. A class holds its lower limit. Calms have no period, and are left out.",
                Stream.of(
                                Stream.of("Hs \\ " + kind),
                                columns.stream().map(column -> range(column, seconds)),
                                Stream.of("All"))
                        .flatMap(part -> part)
                        .toList(),
                rows));
    }

    private static Cell percent(double share) {
        return share == 0 ? Shown.EMPTY : Cell.of("{0:.2f}", 100 * share);
    }

    /** Each petal points to where its waves come from, and its length is their share of the time. North is up if the site has a bearing. */
    private Optional<Figure> rose(String name, Quantity height, Quantity heading) {
        List<Condition> known = having(height, heading);
        if (known.size() < 2) {
            return Optional.empty();
        }
        double band = width(known, height, BANDS + 1);
        double turn = site.isSetBearing() ? 90 - site.getBearing() : 0;
        int highest = known.stream()
                .mapToInt(sea -> index(value(sea, height), band))
                .max()
                .orElse(0);
        List<Figure.Curve> curves = new ArrayList<>();
        for (int top = highest; top >= 0; top--) {
            double[] lengths = new double[SECTORS];
            for (Condition sea : known) {
                if (index(value(sea, height), band) <= top) {
                    lengths[Math.floorMod(Math.round((value(sea, heading) + 180 + turn) * SECTORS / 360), SECTORS)] +=
                            100 * sea.share();
                }
            }
            double[] x = new double[4 * SECTORS];
            double[] y = new double[4 * SECTORS];
            for (int i = 0; i < x.length; i++) {
                double length = i % 4 == 0 ? 0 : i % 4 == 3 ? Double.NaN : lengths[i / 4];
                double angle = 2 * Math.PI * (i / 4 + (i % 4 == 1 ? -0.45 : 0.45)) / SECTORS;
                x[i] = length * Math.cos(angle);
                y[i] = length * Math.sin(angle);
            }
            curves.add(new Figure.Curve("Hs " + range(top, band) + " m", Figure.Style.LINE, x, y));
        }
        return Optional.of(new Figure(
                Topic.STUDY,
                Figure.ROSE,
                name + ": share of the time from each side",
                (site.isSetBearing() ? "West to east" : "Along X") + ", %",
                (site.isSetBearing() ? "South to north" : "Along Y") + ", %",
                curves));
    }
}
