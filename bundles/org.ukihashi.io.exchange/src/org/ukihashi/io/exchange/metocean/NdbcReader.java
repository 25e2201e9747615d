package org.ukihashi.io.exchange.metocean;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.metocean.MetoceanReader;
import org.ukihashi.io.metocean.MetoceanTable;
import org.ukihashi.io.metocean.MetoceanTable.Column;
import org.ukihashi.io.metocean.MetoceanTable.Kind;
import org.ukihashi.io.metocean.MetoceanTable.Part;
import org.ukihashi.io.metocean.Times;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.MemoryBudget;
import org.ukihashi.io.text.Numbers;
import org.ukihashi.io.text.TextFile;
import org.ukihashi.io.text.Unit;

/**
 * Reads the standard meteorological data of NOAA's National Data Buoy Center, historical or real-time. Files before 2007 have no units, and those
 * before 2005 no minutes. The centre's description of its measurements states that directions are where waves and wind come from, by true north.
 */
public final class NdbcReader implements MetoceanReader {
    private static final Pattern HEADER = Pattern.compile("(?m)^[#\" ]*YY(YY)?\\W+MM\\W+DD\\W+hh\\b.*\\bWVHT\\b.*$");

    /** A column that is read, the unit that it has unless the file says otherwise, and the number that marks a gap. */
    private record Known(String name, Part part, Kind kind, String unit, double gap) {}

    private static final List<Known> KNOWN = List.of(
            new Known("WVHT", Part.ALL_WAVES, Kind.HS, "m", 99),
            new Known("DPD", Part.ALL_WAVES, Kind.TP, "s", 99),
            new Known("APD", Part.ALL_WAVES, Kind.TM02, "s", 99),
            new Known("MWD", Part.ALL_WAVES, Kind.FROM, "", 999),
            new Known("WSPD", Part.WIND, Kind.SPEED, "m/s", 99),
            new Known("WDIR", Part.WIND, Kind.FROM, "", 999),
            new Known("WD", Part.WIND, Kind.FROM, "", 999));

    @Override
    public boolean accepts(FileStart start) {
        return start.text()
                .lines()
                .limit(20)
                .anyMatch(line -> line.length() < 500 && HEADER.matcher(line).matches());
    }

    private static List<String> words(String line) {
        return Numbers.words(
                line.replaceAll("[#\";]", " ").replace(',', line.contains(";") || line.contains("\t") ? '.' : ' '));
    }

    @Override
    public MetoceanTable read(Path file) {
        List<String> lines = TextFile.read(file).lines().toList();
        new MemoryBudget(file, "Use fewer rows").take(400.0 * lines.size());
        List<String> names = List.of();
        List<String> units = List.of();
        List<String> times = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        var present = new TreeSet<Integer>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            List<String> cells = words(line);
            String place = file + ", line " + (i + 1) + ": ";
            // Files of several years that were joined have a header for each, and their columns may differ.
            if (line.length() < 500 && HEADER.matcher(line).matches()) {
                names = cells;
                units = List.of();
            } else if (!cells.isEmpty() && cells.get(0).equals("yr") && cells.size() == names.size()) {
                units = cells;
            } else if (!cells.isEmpty() && !names.isEmpty() && !line.strip().matches("(#|```).*")) {
                if (cells.size() != names.size()) {
                    throw new InputException(place + "it has " + cells.size() + " values, and the header names "
                            + names.size() + ". Correct or remove the line.");
                }
                times.add(time(cells, names.get(4).equals("mm"), place));
                double[] row = new double[KNOWN.size()];
                for (int k = 0; k < row.length; k++) {
                    int at = names.indexOf(KNOWN.get(k).name());
                    row[k] = at < 0
                            ? Double.NaN
                            : value(KNOWN.get(k), cells.get(at), units.isEmpty() ? "" : units.get(at), place);
                    if (at >= 0) {
                        present.add(k);
                    }
                }
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            throw new InputException(file + ": the table has a header but no rows. Add the values.");
        }
        return new MetoceanTable(
                "NDBC standard meteorological data",
                times,
                present.stream()
                        .map(k -> new Column(
                                KNOWN.get(k).name(),
                                KNOWN.get(k).part(),
                                KNOWN.get(k).kind(),
                                rows.stream().mapToDouble(row -> row[k]).toArray()))
                        .toList(),
                List.of());
    }

    private static String time(List<String> cells, boolean minutes, String place) {
        int[] parts = IntStream.range(0, 5)
                .map(i ->
                        i == 4 && !minutes ? 0 : cells.get(i).matches("\\d{1,4}") ? Integer.parseInt(cells.get(i)) : -1)
                .toArray();
        // Until 1998 the year had two digits.
        parts[0] += parts[0] >= 0 && parts[0] < 100 ? 1900 : 0;
        return Times.of(parts)
                .filter(time -> parts[0] > 0)
                .orElseThrow(() -> new InputException(
                        place + "it does not start with a date and a time. Correct or remove the line."));
    }

    private static double value(Known known, String cell, String unit, String place) {
        double value = Numbers.parse(cell);
        if (cell.equals("MM") || value == known.gap() || value == 999 || value == 9999) {
            return Double.NaN;
        }
        if (!(value >= 0 && value <= (known.kind().isDirection() ? 360 : known.gap()))) {
            throw new InputException(place + known.name() + " is " + Lines.quote(cell)
                    + ", which no buoy measures. Correct it, or write MM for a gap.");
        }
        return unit.isEmpty() || known.unit().isEmpty() || unit.equals("sec")
                ? value
                : value
                        * Unit.factor(unit, known.unit())
                                .orElseThrow(() -> new InputException(place + known.name() + " is in "
                                        + Lines.quote(unit) + ", which cannot be converted to " + known.unit() + "."));
    }
}
