package org.ukihashi.io.exchange.moordyn;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.io.export.Comments;
import org.ukihashi.io.export.Content;
import org.ukihashi.io.export.Exporter;
import org.ukihashi.io.mooring.MooringSystem;
import org.ukihashi.io.mooring.MooringSystem.Line;
import org.ukihashi.io.mooring.MooringSystem.LineType;
import org.ukihashi.io.mooring.MooringSystem.Point;
import org.ukihashi.io.mooring.MooringSystem.Role;

/** Writes mooring lines as the input of MoorDyn 2. All fairleads are on one vessel, whose origin is the global one. */
public final class MoorDynExporter implements Exporter {
    /** MoorDyn's usual stiffness and damping of the seabed, Pa/m and Pa s/m. */
    private static final double SEABED_STIFFNESS = 3e6;

    private static final double SEABED_DAMPING = 3e5;

    /** The damping ratio of an element's axial vibration, for a type that has no damping of its own. */
    private static final double DAMPING_RATIO = 0.8;

    /** OpenFAST keeps 20 characters of a type's name. This leaves room for a number. */
    private static final int NAME_LENGTH = 14;

    @Override
    public void write(Content content, Path file) throws IOException {
        MooringSystem system = ((Content.Moorings) content).system();
        List<String> text = new ArrayList<>(List.of(rule("MoorDyn Input File")));
        // Three dashes in a comment would open a section.
        content.notes().forEach(note -> text.addAll(Comments.lines(note.replaceAll("-{2,}", "-"), 120)));
        Map<LineType, String> names = names(system);

        text.addAll(List.of(
                rule("LINE TYPES"),
                "TypeName Diam Mass/m EA BA/-zeta EI Cd Ca CdAx CaAx",
                "(name) (m) (kg/m) (N) (N-s/-) (N-m^2) (-) (-) (-) (-)"));
        names.forEach((type, name) -> text.add(row(
                name,
                type.diameter(),
                type.mass(),
                type.axialStiffness(),
                type.damping().orElse(-DAMPING_RATIO),
                0,
                type.across().drag(),
                type.across().addedMass(),
                type.along().drag(),
                type.along().addedMass())));

        text.addAll(List.of(
                rule("POINTS"), "ID Attachment X Y Z Mass Volume CdA Ca", "(#) (-) (m) (m) (m) (kg) (m^3) (m^2) (-)"));
        for (Point point : system.points()) {
            String holder = switch (point.role()) {
                case ANCHOR -> "Fixed";
                case FAIRLEAD -> "Vessel";
                case FREE -> "Free";
            };
            double[] at = point.position();
            text.add(row(
                    point.id(),
                    holder,
                    at[0],
                    at[1],
                    at[2],
                    point.mass(),
                    point.volume(),
                    point.flow().drag(),
                    point.flow().addedMass()));
        }

        text.addAll(List.of(
                rule("LINES"),
                "ID LineType AttachA AttachB UnstrLen NumSegs Outputs",
                "(#) (name) (#) (#) (m) (-) (-)"));
        for (Line line : system.lines()) {
            text.add(row(
                    line.id(),
                    Objects.requireNonNull(names.get(line.type())),
                    line.endA().id(),
                    line.endB().id(),
                    line.length(),
                    line.elements(),
                    "-"));
        }

        Water water = system.water();
        double step = system.lines().stream()
                .mapToDouble(MoorDynExporter::stableStep)
                .min()
                .orElseThrow();
        text.addAll(List.of(
                rule("OPTIONS"),
                row(Text.number(step, 2), "dtM"),
                row(water.gravity(), "g"),
                row(water.density(), "WtrDnsty"),
                row(water.depth(), "WtrDpth"),
                row(SEABED_STIFFNESS, "kBot"),
                row(SEABED_DAMPING, "cBot"),
                row(1, "dtIC"),
                row(100, "TmaxIC"),
                row(4, "CdScaleIC"),
                row(1e-3, "threshIC"),
                rule("OUTPUTS")));
        system.lines().stream()
                .filter(line -> line.endB().role() == Role.FAIRLEAD)
                .forEach(line -> text.add("FairTen" + line.id()));
        text.addAll(List.of("END", rule("need this line")));
        Files.write(file, text, StandardCharsets.US_ASCII);
    }

    /**
     * A time step in s that MoorDyn's explicit scheme bears. It is a share of the shortest of three times: that in which an axial
     * wave crosses an element, and those in which the line's damping and the seabed's stop a node.
     */
    private static double stableStep(Line line) {
        LineType type = line.type();
        double element = line.length() / line.elements();
        double crossing = element * Math.sqrt(type.mass() / type.axialStiffness());
        double internal = type.mass() * element * element / type.damping().orElse(0);
        double seabed = type.mass() / (SEABED_DAMPING * type.diameter());
        return Math.min(0.25 * Math.min(crossing, internal), seabed);
    }

    /** Names that are single words of plain letters, and differ in more than their case. */
    private static Map<LineType, String> names(MooringSystem system) {
        Map<LineType, String> names = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (LineType type : system.types()) {
            String plain = type.name().replaceAll("[^A-Za-z0-9]+", "_").replaceFirst("^(?![A-Za-z])", "type");
            String stem = plain.substring(0, Math.min(NAME_LENGTH, plain.length()));
            String name = stem;
            for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
                name = stem + "_" + number;
            }
            names.put(type, name);
        }
        return names;
    }

    private static String rule(String title) {
        return "-".repeat(22) + " " + title + " " + "-".repeat(50 - title.length());
    }

    private static String row(Object... cells) {
        return Stream.of(cells)
                .map(cell -> cell instanceof Double value ? Text.number(value, 10) : cell.toString())
                .collect(Collectors.joining("  "));
    }
}
