package org.ukihashi.io.exchange.metocean;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ukihashi.io.metocean.MetoceanTable.Column;
import org.ukihashi.io.metocean.MetoceanTable.Kind;
import org.ukihashi.io.metocean.MetoceanTable.Part;
import org.ukihashi.io.text.DataTable;

/**
 * Reads ECMWF's ERA5 by the short names of its parameters. Its parameter database states that wave directions are where the waves come from, by true
 * north, and that mwp is the energy period.
 */
public final class Era5Reader extends HindcastReader {
    private static final Map<String, Meaning> NAMES = Map.ofEntries(
            Map.entry("swh", new Meaning(Part.ALL_WAVES, Kind.HS)),
            Map.entry("pp1d", new Meaning(Part.ALL_WAVES, Kind.TP)),
            Map.entry("mwp", new Meaning(Part.ALL_WAVES, Kind.TE)),
            Map.entry("mp1", new Meaning(Part.ALL_WAVES, Kind.TM01)),
            Map.entry("mp2", new Meaning(Part.ALL_WAVES, Kind.TM02)),
            Map.entry("mwd", new Meaning(Part.ALL_WAVES, Kind.FROM)),
            Map.entry("shww", new Meaning(Part.WIND_SEA, Kind.HS)),
            Map.entry("mpww", new Meaning(Part.WIND_SEA, Kind.TE)),
            Map.entry("p1ww", new Meaning(Part.WIND_SEA, Kind.TM01)),
            Map.entry("p2ww", new Meaning(Part.WIND_SEA, Kind.TM02)),
            Map.entry("mdww", new Meaning(Part.WIND_SEA, Kind.FROM)),
            Map.entry("shts", new Meaning(Part.SWELL, Kind.HS)),
            Map.entry("mpts", new Meaning(Part.SWELL, Kind.TE)),
            Map.entry("p1ps", new Meaning(Part.SWELL, Kind.TM01)),
            Map.entry("p2ps", new Meaning(Part.SWELL, Kind.TM02)),
            Map.entry("mdts", new Meaning(Part.SWELL, Kind.FROM)));

    public Era5Reader() {
        super("ERA5");
    }

    @Override
    boolean knows(Set<String> names) {
        return names.contains("swh") || names.contains("shww");
    }

    @Override
    Optional<Meaning> meaning(String name) {
        return Optional.ofNullable(NAMES.get(name));
    }

    /** Adds the wind, which comes as its parts towards east and north. */
    @Override
    List<Column> complete(List<Column> read, DataTable table) {
        List<Column> all = new ArrayList<>(read);
        for (int height : new int[] {10, 100}) {
            if (table.has("u" + height) && table.has("v" + height)) {
                double[] east = values(table, table.column("u" + height), Kind.VALUE);
                double[] north = values(table, table.column("v" + height), Kind.VALUE);
                String title = "u" + height + " and v" + height;
                all.add(new Column(
                        title,
                        Part.WIND,
                        Kind.SPEED,
                        height,
                        IntStream.range(0, east.length)
                                .mapToDouble(row -> Math.hypot(east[row], north[row]))
                                .toArray()));
                all.add(new Column(
                        title,
                        Part.WIND,
                        Kind.TOWARDS,
                        height,
                        IntStream.range(0, east.length)
                                .mapToDouble(row -> (Math.toDegrees(Math.atan2(east[row], north[row])) + 360) % 360)
                                .toArray()));
            }
        }
        return all;
    }
}
