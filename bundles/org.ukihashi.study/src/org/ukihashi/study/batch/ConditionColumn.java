package org.ukihashi.study.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.metocean.MetoceanTable;
import org.ukihashi.io.metocean.MetoceanTable.Kind;
import org.ukihashi.io.metocean.MetoceanTable.Part;
import org.ukihashi.io.text.DataTable;
import org.ukihashi.io.text.Heading;
import org.ukihashi.io.text.Unit;
import org.ukihashi.model.PeriodKind;
import org.ukihashi.model.Site;
import org.ukihashi.model.Variable;

/**
 * What a column of a table of conditions stands for.
 *
 * @param plain its name in lower case and without its unit
 * @param quantity what it varies, if that is a quantity
 * @param variable what it varies, if that is a variable of the model
 */
record ConditionColumn(DataTable.Column cells, String plain, Optional<Quantity> quantity, Optional<Variable> variable) {
    private static final String SWELL = "swell_";
    private static final Pattern COMPASS = Pattern.compile("(waves?|swell|wind|current)_(from|to)");
    private static final Pattern MISSING =
            Pattern.compile("|-+|nan|n/?a|#n/a|null|mm|-9{2,}([.,][09]*)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern NINES = Pattern.compile("9{2,}([.,](0*|9*))?");

    /** The names that metocean tables use, and ours for them. */
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "hm0",
            "hs",
            "h1/3",
            "hs",
            "significant_wave_height",
            "hs",
            "peak_period",
            "tp",
            "zero_crossing_period",
            "tz",
            "zero_up_crossing_period",
            "tz",
            "energy_period",
            "te",
            "tm_10",
            "te");

    /** A variable's name goes before a quantity's. Its letter case counts only where two variables differ in nothing else. */
    static ConditionColumn of(DataTable.Column cells, List<Variable> variables) {
        String written = cells.title().replaceFirst("\\s*[(\\[].*", "").strip().replaceAll("[ -]", "_");
        Optional<Variable> variable = variables.stream()
                .filter(declared -> written.equals(declared.getName()))
                .findFirst()
                .or(() -> variables.stream()
                        .filter(declared -> written.equalsIgnoreCase(declared.getName()))
                        .findFirst());
        if (variable.isPresent()) {
            return new ConditionColumn(cells, "", Optional.empty(), variable);
        }
        String plain = ourName(cells.name());
        Matcher compass = COMPASS.matcher(plain);
        String ours = plain;
        if (compass.matches()) {
            ours = plain.startsWith("wave") ? Quantity.HEADING.option() : compass.group(1) + "-heading";
        } else if (kindOf(plain).isPresent()) {
            ours = (plain.startsWith(SWELL) ? Quantity.SWELL_PERIOD : Quantity.PERIOD).option();
        }
        return new ConditionColumn(cells, plain, Conditions.quantity(ours), variable);
    }

    /** The usual name for one in lower case, such as hs for hm0. */
    static String ourName(String name) {
        return OTHER_NAMES.getOrDefault(name, name);
    }

    /** As the header spells it, perhaps with a unit. */
    String title() {
        return cells.title();
    }

    /** Its name among {@link Conditions#columns}. */
    String name() {
        return quantity.map(Quantity::option)
                .or(() -> variable.map(Variable::getName))
                .orElse(plain);
    }

    /** Whether it gives a quantity or a variable its values. */
    boolean isNumeric() {
        return quantity.isPresent() || variable.isPresent();
    }

    /** Whether it changes a case. */
    boolean isUsed() {
        return isNumeric() || plain.equals(Conditions.FAILURE);
    }

    /** Whether its title only looks like a quantity with a unit, as tp_min and wind_n do, or repeats another column. */
    boolean isLookAlike(List<ConditionColumn> all) {
        if (variable.isPresent() || !Heading.hasSuffix(title())) {
            return false;
        }
        String suffix = Heading.of(title()).unit();
        return Unit.factor(suffix, unit()).isEmpty()
                || suffix.equalsIgnoreCase("min") && !name().equals(Quantity.DURATION.option())
                || all.stream().anyMatch(other -> other.name().equals(name()) && !Heading.hasSuffix(other.title()));
    }

    /** The kind of period, if the title names one. */
    Optional<PeriodKind> periodKind() {
        return kindOf(plain);
    }

    private static Optional<PeriodKind> kindOf(String plain) {
        return ConditionFile.periodKind(plain.replaceFirst("^" + SWELL, ""));
    }

    /** Refuses compass bearings for a site that is not tied to the compass. */
    void check(Site site, Path file) {
        if (COMPASS.matcher(plain).matches() && !site.isSetBearing()) {
            throw new InputException(file + ": the column '" + title()
                    + "' has compass bearings. Give the site's bearing, which is that of +X.");
        }
    }

    /** What turns its numbers into the quantity's unit. A unit that cannot be converted is refused. */
    double factor() {
        if (variable.isPresent()) {
            // A name such as pontoon_m holds no unit, so only one in brackets or in a row of units is converted.
            String declared = Objects.toString(variable.get().getUnit(), "");
            return declared.isEmpty()
                            || Heading.hasSuffix(title()) && cells.unitBelow().isEmpty()
                    ? 1
                    : cells.factorTo(declared);
        }
        return unit().isEmpty() ? 1 : cells.factorTo(unit());
    }

    private String unit() {
        return quantity.map(Condition::unit).orElse("");
    }

    /** Whether a hindcast lacks this row's value. Buoys mark a gap with nines, of which a direction needs three. */
    boolean isGap(int row) {
        String cell = cells.text(row);
        boolean direction = name().endsWith(Quantity.HEADING.option());
        return MISSING.matcher(cell).matches() && !(direction && cell.matches("-99([.,].*)?"))
                || !unit().isEmpty()
                        && !name().equals(Quantity.DURATION.option())
                        && NINES.matcher(cell).matches()
                        && (cell.startsWith("999") || !direction && factor() > 0.1);
    }

    /**
     * A number in the quantity's unit as its value. A compass bearing, in degrees clockwise from north, becomes a direction
     * of travel from 0 to 360 degrees anticlockwise from +X.
     */
    double value(double number, Site site) {
        if (!COMPASS.matcher(plain).matches()) {
            return number;
        }
        if (Math.abs(number) > 360) {
            throw new InputException(title() + " is " + number + ", which is no compass bearing.");
        }
        return Compass.heading(plain.endsWith("from") ? number + 180 : number, site);
    }

    /** What it is among the columns of a table of seas, with the values that it has there. */
    MetoceanTable.Column understood(double[] values) {
        Kind kind = periodKind()
                .map(SeaRecord::kind)
                .orElse(
                        plain.endsWith("_from")
                                ? Kind.FROM
                                : plain.endsWith("_to")
                                        ? Kind.TOWARDS
                                        : variable.isPresent()
                                                ? Kind.VALUE
                                                : name().endsWith("heading")
                                                        ? Kind.HEADING
                                                        : name().endsWith("hs")
                                                                ? Kind.HS
                                                                : name().endsWith("period")
                                                                        ? Kind.PERIOD
                                                                        : name().equals("wind")
                                                                                ? Kind.SPEED
                                                                                : Kind.VALUE);
        Part part = kind == Kind.VALUE || name().startsWith("current")
                ? Part.OTHER
                : name().startsWith("swell") ? Part.SWELL : name().startsWith("wind") ? Part.WIND : Part.ALL_WAVES;
        return new MetoceanTable.Column(title(), part, kind, values);
    }
}
