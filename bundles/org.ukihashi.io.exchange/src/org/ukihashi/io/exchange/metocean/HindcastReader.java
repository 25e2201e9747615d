package org.ukihashi.io.exchange.metocean;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.metocean.MetoceanReader;
import org.ukihashi.io.metocean.MetoceanTable;
import org.ukihashi.io.metocean.MetoceanTable.Column;
import org.ukihashi.io.metocean.MetoceanTable.Kind;
import org.ukihashi.io.metocean.MetoceanTable.Part;
import org.ukihashi.io.metocean.Times;
import org.ukihashi.io.text.DataTable;
import org.ukihashi.io.text.Heading;
import org.ukihashi.io.text.Lines;

/** Reads a provider's table with a row for each moment. A provider is known by the names of its columns. */
abstract class HindcastReader implements MetoceanReader {
    private static final List<String> TIMES =
            List.of("time", "valid_time", "time_index", "datetime", "date", "timestamp");

    /** Empty, NaN, nines with a minus sign, or the fill values of NetCDF's short and float. */
    private static final Pattern GAP = Pattern.compile(
            "(?i)|-+|nan|n/?a|#n/a|null|-9{2,}([.,][09]*)?|9{3,}([.,][09]*)?|-3276[78]([.,]0*)?|9[.,]969\\d*e\\+?36");

    /** What a column means. The height is that of a wind, m. */
    record Meaning(Part part, Kind kind, double height) {
        Meaning(Part part, Kind kind) {
            this(part, kind, Double.NaN);
        }
    }

    private final String format;

    HindcastReader(String format) {
        this.format = format;
    }

    /** Whether a header, as names in lower case, is this provider's. */
    abstract boolean knows(Set<String> names);

    /** The meaning of a column's name, which is in lower case. */
    abstract Optional<Meaning> meaning(String name);

    /** The columns to give, from those that were read. */
    List<Column> complete(List<Column> read, DataTable table) {
        return read;
    }

    private static String name(String title) {
        return title.replaceFirst("[(\\[].*", "")
                .replace("\"", "")
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace(' ', '_');
    }

    @Override
    public final boolean accepts(FileStart start) {
        return start.text()
                .lines()
                .filter(line -> !line.isBlank() && !line.matches("\"?#.*"))
                .limit(10)
                .anyMatch(line -> {
                    Set<String> names = Stream.of(line.split("[,;\t|]"))
                            .map(HindcastReader::name)
                            .collect(Collectors.toSet());
                    return knows(names)
                            && (line.matches("[,;\t].*") || TIMES.stream().anyMatch(names::contains));
                });
    }

    @Override
    public final MetoceanTable read(Path file) {
        DataTable table = DataTable.read(file);
        // A data frame's index has no heading.
        DataTable.Column time = table.columns().stream()
                .filter(column -> TIMES.contains(name(column.title())))
                .findFirst()
                .orElse(table.columns().get(0));
        List<String> times = IntStream.range(0, table.rowCount())
                .mapToObj(row -> Times.plain(time.text(row)))
                .toList();
        for (DataTable.Column column : table.columns()) {
            if (name(column.title()).matches("lat(itude)?|lon(gitude)?")
                    && IntStream.range(0, table.rowCount())
                                    .mapToObj(column::text)
                                    .distinct()
                                    .count()
                            > 1) {
                throw new InputException(file + ": its rows are of several places, since " + column.title()
                        + " changes. Keep those of one.");
            }
        }
        List<Column> read = new ArrayList<>();
        for (DataTable.Column column : table.columns()) {
            meaning(name(column.title()))
                    .ifPresent(meaning -> read.add(new Column(
                            column.title(),
                            meaning.part(),
                            meaning.kind(),
                            meaning.height(),
                            values(table, column, meaning.kind()))));
        }
        List<Column> columns = complete(read, table);
        if (columns.isEmpty()) {
            throw new InputException(
                    file + ": its header has no column of waves. Remove what stands above the names of the columns.");
        }
        // A provider's other columns are no mistake of the user's.
        table.columns().forEach(DataTable.Column::accountFor);
        return new MetoceanTable(format, times, columns, table.warnings());
    }

    /** A column in SI units and degrees, with NaN in its gaps. */
    static double[] values(DataTable table, DataTable.Column column, Kind kind) {
        String unit = kind == Kind.HS ? "m" : kind.isPeriod() ? "s" : kind.isDirection() ? "°" : "m/s";
        // A name such as wind_speed_10m ends in a height, which is no unit.
        double factor = Heading.hasSuffix(column.title()) ? 1 : column.factorTo(unit);
        return IntStream.range(0, table.rowCount())
                .mapToDouble(row -> {
                    if (GAP.matcher(column.text(row)).matches()
                            && !(kind.isDirection() && column.text(row).matches("-99([.,].*)?"))) {
                        return Double.NaN;
                    }
                    double value = factor * column.number(row);
                    if (kind.isDirection() ? Math.abs(value) > 360 : kind != Kind.VALUE && (value < 0 || value > 98)) {
                        throw table.error(
                                row,
                                column.title() + " is " + Lines.quote(column.text(row))
                                        + ", which cannot be. Correct it, or empty the cell for a gap.");
                    }
                    return value;
                })
                .toArray();
    }
}
