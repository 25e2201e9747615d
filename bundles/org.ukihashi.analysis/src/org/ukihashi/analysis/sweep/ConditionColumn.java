package org.ukihashi.analysis.sweep;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.PeriodKind;
import org.ukihashi.model.Site;

/**
 * What a column of a table of conditions stands for.
 *
 * @param title as the header spells it, perhaps with a unit in brackets
 * @param plain the title in lower case and without its unit
 * @param quantity what it varies, if anything
 */
record ConditionColumn(String title, String plain, Optional<Quantity> quantity) {
    private static final Pattern UNIT = Pattern.compile("[(\\[]([^)\\]]*)");
    private static final Pattern COMPASS = Pattern.compile("(waves?|wind|current)[ _-](from|to)");

    static ConditionColumn of(String title) {
        String plain = title.replaceFirst("\\s*[(\\[].*", "").strip().toLowerCase(Locale.ROOT);
        Matcher compass = COMPASS.matcher(plain);
        String ours = plain;
        if (compass.matches()) {
            ours = plain.startsWith("wave") ? Quantity.HEADING.option() : compass.group(1) + "-heading";
        } else if (List.of("hm0", "h1/3").contains(plain)) {
            ours = Quantity.HS.option();
        } else if (ConditionFile.periodKind(plain).isPresent()) {
            ours = Quantity.PERIOD.option();
        }
        return new ConditionColumn(title, plain, Conditions.quantity(ours));
    }

    /** Its name among {@link Conditions#columns}. */
    String name() {
        return quantity.map(Quantity::option).orElse(plain);
    }

    /** Whether it changes a case. */
    boolean isUsed() {
        return quantity.isPresent() || plain.equals(Conditions.FAILURE);
    }

    /** The kind of period, if the title names one. */
    Optional<PeriodKind> periodKind() {
        return ConditionFile.periodKind(plain);
    }

    /** Refuses a title whose unit is not the quantity's, and compass bearings for a site that is not tied to the compass. */
    void check(Site site, Path file) {
        Matcher given = UNIT.matcher(title);
        if (given.find() && !accepts(given.group(1))) {
            throw new InputException(file + ": " + wrongUnit() + ". Convert its values.");
        }
        if (COMPASS.matcher(plain).matches() && !site.isSetBearing()) {
            throw new InputException(file + ": the column '" + title
                    + "' has compass bearings. Give the site's bearing, which is that of +X.");
        }
    }

    boolean hasUnit() {
        return !unit().isEmpty();
    }

    /** Whether values in the given unit can be taken as they are. */
    boolean accepts(String unit) {
        return !hasUnit()
                || unit.replaceAll("[()\\[\\]]", "")
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replaceFirst("^deg(rees?)?\\.?$", "°")
                        .replaceFirst("^sec(onds?)?$", "s")
                        .replaceFirst("^m s-1$", "m/s")
                        .equals(unit());
    }

    /** What to say of a unit that it does not accept. */
    String wrongUnit() {
        return "the column '" + title + "' must be in " + unit();
    }

    private String unit() {
        return quantity.map(Condition::unit).orElse("");
    }

    /**
     * A cell's number as the quantity's value. A compass bearing, in degrees clockwise from north, becomes a direction of travel
     * from 0 to 360 degrees anticlockwise from +X.
     */
    double value(double cell, Site site) {
        if (!COMPASS.matcher(plain).matches()) {
            return cell;
        }
        if (Math.abs(cell) > 360) {
            throw new InputException(title + " is " + cell + ", which is no compass bearing.");
        }
        double heading = site.getBearing() - cell + (plain.endsWith("from") ? 180 : 0);
        return (heading % 360 + 360) % 360;
    }
}
