package org.ukihashi.io.exchange.metocean;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ukihashi.io.metocean.MetoceanTable.Column;
import org.ukihashi.io.metocean.MetoceanTable.Kind;
import org.ukihashi.io.metocean.MetoceanTable.Part;
import org.ukihashi.io.text.DataTable;

/** Reads MET Norway's NORA3. Its wind comes from its direction. Exports differ in their wave directions, and do not say how. */
public final class Nora3Reader extends HindcastReader {
    private static final Pattern WAVES = Pattern.compile("(hs|tp|tm1|tm2|tmp|thq|pdir)(_sea|_swell)?");
    private static final Pattern WIND = Pattern.compile("wind_(speed|direction)_(\\d{1,4})m");
    private static final Map<String, Kind> KINDS = Map.of(
            "hs",
            Kind.HS,
            "tp",
            Kind.TP,
            "tm1",
            Kind.TM01,
            "tm2",
            Kind.TM02,
            "tmp",
            Kind.TE,
            "thq",
            Kind.DIRECTION,
            "pdir",
            Kind.DIRECTION);

    public Nora3Reader() {
        super("NORA3");
    }

    @Override
    boolean knows(Set<String> names) {
        return names.contains("thq")
                || names.contains("pdir") && names.contains("hs")
                || names.containsAll(List.of("hs_sea", "hs_swell"));
    }

    @Override
    Optional<Meaning> meaning(String name) {
        Matcher wind = WIND.matcher(name);
        if (wind.matches()) {
            return Optional.of(new Meaning(
                    Part.WIND, name.contains("speed") ? Kind.SPEED : Kind.FROM, Integer.parseInt(wind.group(2))));
        }
        if (name.matches("ff|dd")) {
            return Optional.of(new Meaning(Part.WIND, name.equals("ff") ? Kind.SPEED : Kind.DIRECTION, 10));
        }
        Matcher waves = WAVES.matcher(name);
        return waves.matches()
                ? Optional.of(new Meaning(
                        name.endsWith("_sea") ? Part.WIND_SEA : name.endsWith("_swell") ? Part.SWELL : Part.ALL_WAVES,
                        Objects.requireNonNull(KINDS.get(waves.group(1)))))
                : Optional.empty();
    }

    /** The mean direction goes before that of the peak. */
    @Override
    List<Column> complete(List<Column> read, DataTable table) {
        return read.stream()
                .sorted(Comparator.comparing(column -> column.title().equalsIgnoreCase("Pdir")))
                .toList();
    }
}
