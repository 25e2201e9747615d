package org.ukihashi.io.exchange.metocean;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ukihashi.io.metocean.MetoceanTable.Column;
import org.ukihashi.io.metocean.MetoceanTable.Kind;
import org.ukihashi.io.metocean.MetoceanTable.Part;
import org.ukihashi.io.text.DataTable;

/** Reads the US Department of Energy's wave hindcast as MHKiT saves it. Each name ends in the number of its site. The directions' convention is not stated. */
public final class MhkitReader extends HindcastReader {
    private static final Map<String, Kind> KINDS = Map.of(
            "significant_wave_height",
            Kind.HS,
            "peak_period",
            Kind.TP,
            "mean_zero-crossing_period",
            Kind.TZ,
            "mean_absolute_period",
            Kind.TM01,
            "energy_period",
            Kind.TE,
            "mean_wave_direction",
            Kind.DIRECTION);
    private static final String SITE = "_\\d+$";

    public MhkitReader() {
        super("MHKiT hindcast");
    }

    @Override
    boolean knows(Set<String> names) {
        return names.stream().anyMatch(name -> name.matches("significant_wave_height" + SITE))
                || names.containsAll(List.of("time_index", "significant_wave_height"));
    }

    @Override
    Optional<Meaning> meaning(String name) {
        return Optional.ofNullable(KINDS.get(name.replaceFirst(SITE, "")))
                .map(kind -> new Meaning(Part.ALL_WAVES, kind));
    }

    @Override
    List<Column> complete(List<Column> read, DataTable table) {
        Function<Column, String> site = column -> column.title().replaceAll("\\D", "");
        List<Column> first = read.stream()
                .filter(column -> site.apply(column).equals(site.apply(read.get(0))))
                .toList();
        if (first.size() < read.size()) {
            table.warn(
                    "sites",
                    "it has several sites, and only that of " + read.get(0).title()
                            + " is read. For another, remove the columns before it.");
        }
        return first;
    }
}
