package org.ukihashi.io.metocean;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What was understood of a table of seas.
 *
 * @param format its name, for people
 * @param times of each row, as 2019-08-01T00:10; empty if the rows are no moments in time
 * @param columns at least one, all of the same length. Of several that mean the same, the first is used.
 * @param warnings full sentences about the file
 */
public record MetoceanTable(String format, List<String> times, List<Column> columns, List<String> warnings) {
    /** What a column describes. */
    public enum Part {
        ALL_WAVES,
        WIND_SEA,
        SWELL,
        WIND,
        OTHER
    }

    /** What a column measures. Of several periods, a study takes the first in this order. */
    public enum Kind {
        /** The significant height, m. */
        HS,
        /** The peak period, s. */
        TP,
        /** The zero-crossing period, s. */
        TZ,
        /** 2π √(m0 / m2), s. */
        TM02,
        /** 2π m0 / m1, s. */
        TM01,
        /** The energy period 2π m₋₁ / m0, s. */
        TE,
        /** The significant period, s. */
        T1_3,
        /** A period of a kind that the table does not state, s. */
        PERIOD,
        /** The mean speed, m/s. */
        SPEED,
        /** Where it comes from, degrees clockwise from north. */
        FROM,
        /** Where it goes, degrees clockwise from north. */
        TOWARDS,
        /** A direction in degrees, by a convention that neither the file nor its format states. */
        DIRECTION,
        /** The direction of travel, degrees anticlockwise from +X. */
        HEADING,
        /** How often the row occurs, in any measure. */
        WEIGHT,
        /** Any other condition, in its SI unit. */
        VALUE;

        public boolean isPeriod() {
            return compareTo(TP) >= 0 && compareTo(PERIOD) <= 0;
        }

        public boolean isDirection() {
            return compareTo(FROM) >= 0 && compareTo(HEADING) <= 0;
        }
    }

    /**
     * One quantity.
     *
     * @param title as the file spells it
     * @param height of a wind above the sea, m; NaN if it is not stated
     * @param values NaN in a gap. The array must not be changed.
     */
    public record Column(String title, Part part, Kind kind, double height, double[] values) {
        public Column(String title, Part part, Kind kind, double[] values) {
            this(title, part, kind, Double.NaN, values);
        }

        /** The number of rows that lack a value. */
        public long gaps() {
            return Arrays.stream(values).filter(Double::isNaN).count();
        }
    }

    public int rowCount() {
        return columns.get(0).values().length;
    }

    /** The column of a part that has any value, and the first of the kinds that are wanted. */
    public Optional<Column> find(Part part, Predicate<Kind> wanted) {
        return columns.stream()
                .filter(column -> column.part() == part && wanted.test(column.kind()) && column.gaps() < rowCount())
                .min(Comparator.comparing(Column::kind));
    }
}
