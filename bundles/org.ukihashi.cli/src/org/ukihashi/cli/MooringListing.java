package org.ukihashi.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.io.mooring.MooringLeg;
import org.ukihashi.io.mooring.MooringSystem;
import org.ukihashi.io.mooring.MooringSystem.Line;
import org.ukihashi.io.mooring.MooringSystem.LineType;
import org.ukihashi.io.mooring.MooringSystem.Point;
import org.ukihashi.io.mooring.MooringSystem.Role;

/** Prints mooring lines, with their weights in the file's own water. */
final class MooringListing extends FileListing {
    MooringListing(PrintWriter out) {
        super(out);
    }

    void print(String format, MooringSystem system, boolean everyValue, Consumer<String> warnings) {
        List<MooringLeg> legs = List.of();
        try {
            legs = MooringLeg.of(system);
        } catch (InputException e) {
            warnings.accept("The file cannot be imported into a model. " + e.getMessage());
        }
        if (everyValue) {
            printValues(system);
        } else {
            fact("Format", format);
            describe(system, legs);
        }
    }

    private void describe(MooringSystem system, List<MooringLeg> legs) {
        Water water = system.water();
        fact("Depth", system.depth().isPresent() ? Text.number(water.depth(), 6) + " m" : "not stated");
        fact(
                "Density",
                Text.number(water.density(), 6) + " kg/m3" + (system.density().isPresent() ? "" : ", assumed"));
        fact(
                "Gravity",
                Text.number(water.gravity(), 6) + " m/s2" + (system.gravity().isPresent() ? "" : ", assumed"));
        fact("Lines", system.lines().size() + ", in " + legs.size() + " legs from a fairlead to an anchor");
        var table = new TextTable("Line", "Type", "Length, m", "In water, N/m", "EA, N", "End A, m", "End B, m");
        system.lines()
                .forEach(line -> table.add(
                        String.valueOf(line.id()),
                        line.type().name(),
                        Text.number(line.length(), 6),
                        Text.number(line.type().weight(water), 6),
                        Text.number(line.type().axialStiffness(), 6),
                        end(line.endA(), water),
                        end(line.endB(), water)));
        table.print(out);
    }

    private static String end(Point point, Water water) {
        double weight = point.weight(water);
        return switch (point.role()) {
            case FREE ->
                "joint " + point.id()
                        + (weight == 0
                                ? ""
                                : (weight > 0 ? ", clump of " : ", buoy of ") + Text.number(Math.abs(weight) / 1000)
                                        + " kN");
            default ->
                prefix(point)
                        + Arrays.stream(point.position())
                                .mapToObj(x -> Text.number(x, 6))
                                .collect(Collectors.joining(", ", " (", ")"));
        };
    }

    private static String prefix(Point point) {
        return point.role().name().toLowerCase(Locale.ROOT);
    }

    /** The id is that of the line, except in the rows of a free point. */
    private void printValues(MooringSystem system) {
        Water water = system.water();
        row("quantity", "id", "value", "unit");
        row("lines", "", system.lines().size(), "");
        system.depth().ifPresent(depth -> row("water_depth", "", depth, "m"));
        row("water_density", "", water.density(), "kg/m3");
        row("gravity", "", water.gravity(), "m/s2");
        for (Line line : system.lines()) {
            int id = line.id();
            LineType type = line.type();
            row("length", id, line.length(), "m");
            row("submerged_weight", id, type.weight(water), "N/m");
            row("EA", id, type.axialStiffness(), "N");
            row("diameter", id, type.diameter(), "m");
            row("mass", id, type.mass(), "kg/m");
            type.damping().ifPresent(damping -> row("BA", id, damping, "N s"));
            row("Cd", id, type.across().drag(), "");
            row("Ca", id, type.across().addedMass(), "");
            row("CdAx", id, type.along().drag(), "");
            row("CaAx", id, type.along().addedMass(), "");
            row("segments", id, line.elements(), "");
            row("end_a", id, line.endA().id(), "");
            row("end_b", id, line.endB().id(), "");
            Stream.of(line.endA(), line.endB())
                    .filter(end -> end.role() != Role.FREE)
                    .forEach(end -> position(prefix(end), id, end));
        }
        system.points().stream().filter(point -> point.role() == Role.FREE).forEach(point -> {
            position("point", point.id(), point);
            row("point_net_buoyancy", point.id(), 0 - point.weight(water), "N");
            row("point_mass", point.id(), point.mass(), "kg");
            row("point_CdA", point.id(), point.flow().drag(), "m2");
            row("point_Ca", point.id(), point.flow().addedMass(), "");
        });
    }

    private void position(String prefix, int id, Point point) {
        for (int axis = 0; axis < 3; axis++) {
            row(prefix + "_" + "xyz".charAt(axis), id, point.position()[axis], "m");
        }
    }
}
