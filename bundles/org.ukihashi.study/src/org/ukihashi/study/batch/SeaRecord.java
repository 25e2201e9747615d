package org.ukihashi.study.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.io.metocean.MetoceanTable;
import org.ukihashi.io.metocean.MetoceanTable.Column;
import org.ukihashi.io.metocean.MetoceanTable.Kind;
import org.ukihashi.io.metocean.MetoceanTable.Part;
import org.ukihashi.io.text.MemoryBudget;
import org.ukihashi.model.Case;
import org.ukihashi.model.DirectionConvention;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Extremes;
import org.ukihashi.model.ExtremesMethod;
import org.ukihashi.model.PeriodKind;
import org.ukihashi.model.Screening;
import org.ukihashi.model.Site;
import org.ukihashi.model.Wind;

/** Turns a provider's record into conditions, with those of its columns that a study's case can take. */
public final class SeaRecord {
    /** Above this speed, m/s, the wind sea runs with the wind. */
    private static final double FRESH_WIND = 10;

    /** A sea that is both lower, m, and shorter, s, than these counts as calm. It moves no bridge, and lies beyond most coefficients. */
    private static final double RIPPLE_HEIGHT = 0.3;

    private static final double RIPPLE_PERIOD = 2.5;

    private final MetoceanTable table;
    private final EObject element;
    private final Site site;
    private final Consumer<String> warnings;
    private final Map<Quantity, Column> used = new EnumMap<>(Quantity.class);

    /** @param element names the file; it, or what holds it, names the case */
    SeaRecord(MetoceanTable table, EObject element, Site site, Consumer<String> warnings) {
        this.table = table;
        this.element = element;
        this.site = site;
        this.warnings = warnings;
    }

    static Kind kind(PeriodKind period) {
        return Kind.valueOf(period.getLiteral().toUpperCase(Locale.ROOT).replace('/', '_'));
    }

    private Optional<Environment> environment() {
        return Stream.iterate(element, Objects::nonNull, EObject::eContainer)
                .flatMap(holder -> holder.eCrossReferences().stream())
                .filter(Case.class::isInstance)
                .findFirst()
                .map(found -> ((Case) found).getEnvironment());
    }

    /** A contour and a screening judge one height and period, so they take the whole sea. */
    private boolean takesSwell() {
        return environment().filter(loads -> loads.getWaves().size() > 1).isPresent()
                && !(element instanceof Screening)
                && !(element instanceof Extremes extremes && extremes.getMethod() == ExtremesMethod.CONTOUR);
    }

    /** The first kind of period that all the parts have, with their heights. */
    private Optional<Kind> period(Part... parts) {
        return Stream.of(Kind.values())
                .filter(Kind::isPeriod)
                .filter(kind -> Stream.of(parts)
                        .allMatch(part -> table.find(part, kind::equals).isPresent()
                                && table.find(part, Kind.HS::equals).isPresent()))
                .findFirst();
    }

    private void take(Quantity quantity, Part part, Predicate<Kind> kind) {
        table.find(part, kind).ifPresent(column -> used.put(quantity, column));
    }

    Conditions conditions(Path file) {
        Optional<Kind> ofParts = period(Part.WIND_SEA, Part.SWELL).filter(kind -> takesSwell());
        Kind period = ofParts.or(() -> period(Part.ALL_WAVES))
                .orElseThrow(() -> new InputException(file + ": it has no heights and periods of the whole sea."
                        + " If it has those of wind sea and swell, give the case two wave systems."));
        Part first = ofParts.isPresent() ? Part.WIND_SEA : Part.ALL_WAVES;
        take(Quantity.HS, first, Kind.HS::equals);
        take(Quantity.PERIOD, first, period::equals);
        take(Quantity.HEADING, first, Kind::isDirection);
        if (ofParts.isPresent()) {
            take(Quantity.SWELL_HS, Part.SWELL, Kind.HS::equals);
            take(Quantity.SWELL_PERIOD, Part.SWELL, period::equals);
            take(Quantity.SWELL_HEADING, Part.SWELL, Kind::isDirection);
        } else if (environment().filter(loads -> loads.getWaves().size() > 1).isPresent()) {
            warnings.accept(
                    "its heights are those of the whole sea, and the case's other wave systems are added to each of them.");
        }
        environment().map(Environment::getWind).ifPresent(this::takeWind);
        dropUnknownDirections();
        Overrides start = PeriodKind.VALUES.stream()
                .filter(own -> kind(own) == period)
                .findFirst()
                .map(Overrides.NONE::with)
                .orElse(Overrides.NONE);
        return new Conditions(used.keySet().stream().map(Quantity::option).toList(), rows(start));
    }

    private void takeWind(Wind wind) {
        for (Column column : table.columns()) {
            if (column.part() == Part.WIND && column.height() == wind.getReferenceHeight()) {
                used.putIfAbsent(column.kind() == Kind.SPEED ? Quantity.WIND : Quantity.WIND_HEADING, column);
            }
        }
        if (!used.containsKey(Quantity.WIND)) {
            warnings.accept("it gives no wind at the case's reference height of "
                    + Text.number(wind.getReferenceHeight()) + " m, so every sea has the case's wind.");
        }
    }

    private void dropUnknownDirections() {
        for (Quantity quantity : List.copyOf(used.keySet())) {
            Column column = Objects.requireNonNull(used.get(quantity));
            boolean unstated = column.kind() == Kind.DIRECTION && !site.isSetWaveDirections();
            if (column.kind().isDirection() && (unstated || !site.isSetBearing())) {
                used.remove(quantity);
                warnings.accept("the directions in " + column.title()
                        + " are not used, so every sea has the case's heading."
                        + (site.isSetBearing() ? "" : " Give the site's bearing, which is that of +X.")
                        + (unstated
                                ? " The file does not say how they are counted: give the site's waveDirections."
                                        + evidence(table)
                                                .map(likely -> " " + describe(likely))
                                                .orElse("")
                                : ""));
            }
        }
        if (used.values().stream().anyMatch(column -> column.kind() == Kind.DIRECTION)) {
            evidence(table)
                    .filter(likely -> likely != site.getWaveDirections())
                    .ifPresent(likely -> warnings.accept(
                            "the site's waveDirections is " + site.getWaveDirections() + ". " + describe(likely)));
        }
    }

    /** The {@link #evidence} as a sentence. */
    public static String describe(DirectionConvention likely) {
        return "The wind sea runs with a fresh wind only if that is \"" + likely + "\".";
    }

    /** The convention by which the wind sea's unstated directions lie within about 35° of a fresh wind's, if the table has both. */
    public static Optional<DirectionConvention> evidence(MetoceanTable table) {
        Optional<Column> waves = table.find(Part.WIND_SEA, Kind.DIRECTION::equals);
        Optional<Column> speed = table.find(Part.WIND, Kind.SPEED::equals);
        Optional<Column> from = table.find(Part.WIND, Kind.FROM::equals);
        if (waves.isEmpty() || speed.isEmpty() || from.isEmpty()) {
            return Optional.empty();
        }
        return DirectionConvention.VALUES.stream()
                .filter(convention -> IntStream.range(0, table.rowCount())
                                .filter(row -> speed.get().values()[row] > FRESH_WIND)
                                .mapToDouble(row -> -Math.cos(
                                        Math.toRadians(towards(waves.get().values()[row], convention)
                                                - from.get().values()[row])))
                                .filter(Double::isFinite)
                                .average()
                                .orElse(0)
                        > 0.8)
                .findFirst();
    }

    /** The compass bearing of travel, degrees. */
    private static double towards(double direction, DirectionConvention convention) {
        return switch (convention) {
            case FROM -> direction + 180;
            case TOWARDS -> direction;
            default -> 90 - direction;
        };
    }

    private double value(Column column, int row) {
        double value = column.values()[row];
        return switch (column.kind()) {
            case FROM -> Compass.heading(value + 180, site);
            case TOWARDS -> Compass.heading(value, site);
            case DIRECTION -> Compass.heading(towards(value, site.getWaveDirections()), site);
            default -> value;
        };
    }

    private List<Condition> rows(Overrides start) {
        new MemoryBudget(table.format(), "Use fewer rows").take(Conditions.ROW_BYTES * table.rowCount());
        List<Condition> rows = new ArrayList<>();
        Map<String, Integer> kept = new LinkedHashMap<>();
        int halves = 0;
        for (int row = 0; row < table.rowCount(); row++) {
            var condition =
                    new Condition(table.times().isEmpty() ? "" : table.times().get(row), start, 1);
            List<String> lacking = new ArrayList<>();
            for (Map.Entry<Quantity, Column> entry : used.entrySet()) {
                double value = value(entry.getValue(), row);
                if (value > 0 || value == 0 && !entry.getValue().kind().isPeriod()) {
                    condition = condition.with(entry.getKey(), value);
                } else if (!entry.getValue().kind().isPeriod()) {
                    lacking.add(entry.getValue().title());
                }
            }
            if (isWhole(condition, Quantity.HS, Quantity.PERIOD)
                    && (!used.containsKey(Quantity.SWELL_HS)
                            || isWhole(condition, Quantity.SWELL_HS, Quantity.SWELL_PERIOD))) {
                rows.add(withoutRipples(
                                withoutRipples(condition, Quantity.HS, Quantity.PERIOD),
                                Quantity.SWELL_HS,
                                Quantity.SWELL_PERIOD)
                        .withoutCalmPeriod());
                lacking.forEach(title -> kept.merge(title, 1, Integer::sum));
            } else if (condition.overrides().value(Quantity.HS).isPresent()) {
                halves++;
            }
        }
        // A buoy reports its wind more often than its waves, so a row with no height is no fault.
        if (halves > 0) {
            warnings.accept(
                    halves + " rows have a height but no period, and are left out. " + rows.size() + " have both.");
        }
        kept.forEach((title, count) -> warnings.accept(
                count + " of its " + rows.size() + " seas have no value of " + title + ", and keep the case's."));
        return rows;
    }

    private static Condition withoutRipples(Condition sea, Quantity height, Quantity period) {
        return sea.overrides().value(height).orElse(RIPPLE_HEIGHT) < RIPPLE_HEIGHT
                        && sea.overrides().value(period).orElse(0) < RIPPLE_PERIOD
                ? sea.with(height, 0)
                : sea;
    }

    /** A calm needs no period. */
    private static boolean isWhole(Condition condition, Quantity height, Quantity period) {
        double hs = condition.overrides().value(height).orElse(Double.NaN);
        return hs == 0 || hs > 0 && condition.overrides().value(period).isPresent();
    }
}
