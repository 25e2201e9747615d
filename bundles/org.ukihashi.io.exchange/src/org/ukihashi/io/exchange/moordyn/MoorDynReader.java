package org.ukihashi.io.exchange.moordyn;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.MooringReader;
import org.ukihashi.io.exchange.moordyn.MoorDynFile.Row;
import org.ukihashi.io.exchange.moordyn.MoorDynFile.Section;
import org.ukihashi.io.mooring.MooringSystem;
import org.ukihashi.io.mooring.MooringSystem.FlowCoefficients;
import org.ukihashi.io.mooring.MooringSystem.Line;
import org.ukihashi.io.mooring.MooringSystem.LineType;
import org.ukihashi.io.mooring.MooringSystem.Point;
import org.ukihashi.io.mooring.MooringSystem.Role;
import org.ukihashi.io.text.Numbers;

/**
 * Reads MoorDyn's input of versions 1 and 2. The versions order their columns differently under the same titles, so each table's
 * own column names tell its order.
 */
public final class MoorDynReader implements MooringReader {
    private static final Pattern NUMBERED_HOLDER = Pattern.compile("(body|b|turbine|t)(\\d{1,6})");

    private final Map<String, LineType> types = new HashMap<>();
    private final Map<Integer, Point> points = new TreeMap<>();
    private final Map<Integer, Row> bodies = new HashMap<>();
    private final Set<String> vessels = new TreeSet<>();
    private Consumer<String> doubts = warning -> {};

    @Override
    public boolean accepts(FileStart start) {
        return start.text().lines().anyMatch(line -> Section.openedBy(line).equals(Optional.of(Section.LINE_TYPES)))
                // MAP++ has the same titles, and other columns.
                && !start.text().contains("CIntDamp");
    }

    @Override
    public MooringSystem read(Path file, Consumer<String> warnings) {
        doubts = warning -> warnings.accept(file + ": " + warning);
        var input = new MoorDynFile(file, warnings);
        if (!input.rows(Section.RODS).isEmpty()) {
            throw input.rows(Section.RODS)
                    .get(0)
                    .error("RODS are not read. Replace each by a point, or give it as a member in the model.");
        }
        Stream.of(Section.FAILURE, Section.CONTROL, Section.EXTERNAL_LOADS)
                .filter(section -> !input.rows(section).isEmpty())
                .forEach(section -> doubts.accept("the section " + section.words() + " is not read."));
        OptionalDouble depth = option(input, "wtrdpth|wtrdepth|depth");
        List<String> typeColumns = input.columns(Section.LINE_TYPES);
        input.rows(Section.LINE_TYPES)
                .forEach(row -> putNew(types, row.word(0).toLowerCase(Locale.ROOT), type(row, typeColumns), row));
        input.rows(Section.BODIES).forEach(row -> putNew(bodies, row.integer(0), row, row));
        List<String> pointColumns = input.columns(Section.POINTS);
        input.rows(Section.POINTS).forEach(row -> putNew(points, row.integer(0), point(row, pointColumns, depth), row));
        List<String> lineColumns = input.columns(Section.LINES);
        boolean lengthFirst = lineColumns.size() > 2 && lineColumns.get(2).contains("len");
        Map<Integer, Line> lines = new LinkedHashMap<>();
        input.rows(Section.LINES).forEach(row -> putNew(lines, row.integer(0), line(row, lengthFirst), row));

        var system = new MooringSystem(
                List.copyOf(lines.values()), depth, option(input, "wtrdnsty|rhow|rho"), option(input, "g|gravity"));
        system.points().forEach(point -> points.remove(point.id()));
        if (!points.isEmpty()) {
            doubts.accept("no line ends at the points " + points.keySet() + ", which are left out.");
        }
        for (Row row : input.rows(Section.OPTIONS)) {
            if (isOption(row, "frictioncoefficient|mu_k[at]|seafloorfile") && Numbers.parse(row.word(0)) != 0) {
                doubts.accept("the option " + row.word(1)
                        + " is not read. The seabed is level and has no friction unless the model says so.");
            }
        }
        return system;
    }

    private static <K, V> void putNew(Map<K, V> table, K key, V value, Row row) {
        if (table.containsKey(key)) {
            throw row.error("'" + row.word(0) + "' is defined twice in this table. Rename or remove one.");
        }
        table.put(key, value);
    }

    private static boolean isOption(Row row, String names) {
        return row.words().size() > 1 && row.word(1).toLowerCase(Locale.ROOT).matches(names);
    }

    /** The last value of an option, as in MoorDyn. */
    private static OptionalDouble option(MoorDynFile input, String names) {
        return input.rows(Section.OPTIONS).stream()
                .filter(row -> isOption(row, names) && !row.word(0).equalsIgnoreCase("default"))
                .mapToDouble(row -> row.positive(0, row.word(1)))
                .reduce((earlier, later) -> later);
    }

    /** After the damping, version 1 has Can, Cat, Cdn and Cdt, and version 2 has EI, Cd, Ca, CdAx and CaAx. */
    private LineType type(Row row, List<String> columns) {
        boolean addedMassFirst = columns.contains("can") && columns.indexOf("can") < columns.indexOf("cdn");
        int first = addedMassFirst && !columns.contains("ei") ? 5 : 6;
        double[] flow = IntStream.range(first, first + 4)
                .mapToDouble(k -> row.notNegative(k, "a coefficient of drag or added mass"))
                .toArray();
        requireWidth(row, columns, first + 4);
        if (first == 6 && row.number(5) != 0) {
            doubts.accept("the bending stiffness of '" + row.word(0) + "' is not read.");
        }
        if (row.word(3).contains("|")) {
            doubts.accept("of the viscoelastic type '" + row.word(0) + "', only the static stiffness is read.");
        }
        double stiffness = row.number(row.word(3).split("\\|", -1)[0]);
        if (stiffness <= 0) {
            throw row.error("EA is " + row.word(3) + ". It must be positive.");
        }
        // A negative value is a damping ratio for MoorDyn's own elements, and no property of the line.
        double damping = row.number(row.word(4).split("\\|", -1)[0]);
        return new LineType(
                row.word(0),
                row.positive(1, "the diameter"),
                row.positive(2, "the mass per metre"),
                stiffness,
                damping < 0 ? OptionalDouble.empty() : OptionalDouble.of(damping),
                addedMassFirst ? new FlowCoefficients(flow[2], flow[0]) : new FlowCoefficients(flow[0], flow[1]),
                addedMassFirst ? new FlowCoefficients(flow[3], flow[1]) : new FlowCoefficients(flow[2], flow[3]));
    }

    /** A number beyond the last column shows that a value was split in two, or that the columns are not those that are named. */
    private static void requireWidth(Row row, List<String> columns, int read) {
        int width = Math.max(read, columns.size());
        if (row.words().size() > width && Numbers.isNumber(row.word(width))) {
            throw row.error(
                    "the row has more values than the table's " + width + " columns. Remove one, or name its column.");
        }
    }

    /** Version 1 has three forces between the volume and the drag area. */
    private Point point(Row row, List<String> columns, OptionalDouble depth) {
        int drag = columns.contains("fx") ? 10 : 7;
        requireWidth(row, columns, drag + 2);
        if (IntStream.range(7, drag).anyMatch(k -> row.number(k) != 0)) {
            throw row.error("a force on a point (FX, FY, FZ) is not read. Give a vertical one as mass or volume.");
        }
        double z = row.word(4).matches("(?i)seabed|depth")
                ? -depth.orElseThrow(() ->
                        row.error("the point lies on the seabed, whose depth is not given. Add the option WtrDpth."))
                : row.number(4);
        double[] position = {row.number(2), row.number(3), z};
        String holder = row.word(1).toLowerCase(Locale.ROOT);
        Matcher numbered = NUMBERED_HOLDER.matcher(holder);
        Role role;
        if (numbered.matches()) {
            role = holder.startsWith("b") ? onBody(row, Integer.parseInt(numbered.group(2)), position) : Role.FAIRLEAD;
        } else {
            role = switch (holder) {
                case "fix", "fixed", "anchor" -> Role.ANCHOR;
                case "vessel", "ves", "coupled", "cpld", "fairlead" -> Role.FAIRLEAD;
                case "connect", "con", "free", "point" -> Role.FREE;
                default ->
                    throw row.error("'" + row.word(1)
                            + "' is no kind of point that is read. Use Fixed, Vessel, Free or Body1.");
            };
        }
        if (role == Role.FAIRLEAD && numbered.matches() && vessels.add(holder) && vessels.size() == 2) {
            doubts.accept("its fairleads are on several bodies or turbines, which are not told apart.");
        }
        return new Point(
                row.integer(0),
                role,
                position,
                row.notNegative(5, "the mass"),
                row.notNegative(6, "the volume"),
                new FlowCoefficients(row.notNegative(drag, "CdA"), row.notNegative(drag + 1, "Ca")));
    }

    /** Moves a position from a body's axes to the global ones. A body's row has its attachment, X, Y, Z and three angles. */
    private Role onBody(Row point, int id, double[] position) {
        Row body = Optional.ofNullable(bodies.get(id))
                .orElseThrow(() -> point.error("there is no body " + id + " under BODIES. Correct the attachment."));
        if (IntStream.range(5, 8).anyMatch(k -> body.number(k) != 0)) {
            throw body.error("a body that is turned (r0, p0, y0) is not read. Give its points in global directions.");
        }
        Arrays.setAll(position, k -> position[k] + body.number(2 + k));
        if (body.word(1).equalsIgnoreCase("free")
                && !vessels.contains(point.word(1).toLowerCase(Locale.ROOT))) {
            doubts.accept(
                    "the free body " + id + " is taken for the moored structure. Its own properties are not read.");
        }
        return body.word(1).matches("(?i)fix|fixed|anchor") ? Role.ANCHOR : Role.FAIRLEAD;
    }

    /** Version 1 has the length and the elements before the two ends, and version 2 after them. */
    private Line line(Row row, boolean lengthFirst) {
        LineType type = types.get(row.word(1).toLowerCase(Locale.ROOT));
        if (type == null) {
            throw row.error("there is no line type '" + row.word(1) + "'. Correct the name.");
        }
        int ends = lengthFirst ? 4 : 2;
        int length = lengthFirst ? 2 : 4;
        if (row.words().size() > 6 && Numbers.isNumber(row.word(6)) && row.number(6) != 0) {
            throw row.error(
                    "the number " + row.word(6) + " stands where the letters for output do. Check the columns.");
        }
        if (row.integer(ends) == row.integer(ends + 1)) {
            throw row.error("both ends of the line are at point " + row.word(ends) + ". Correct one.");
        }
        row.positive(length + 1, "the number of segments");
        return new Line(
                row.integer(0),
                type,
                end(row, ends),
                end(row, ends + 1),
                row.positive(length, "the length"),
                row.integer(length + 1));
    }

    private Point end(Row line, int column) {
        return Optional.ofNullable(points.get(line.integer(column)))
                .orElseThrow(
                        () -> line.error("there is no point " + line.word(column) + ". Correct the end of the line."));
    }
}
