package org.ukihashi.io.nastran;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.text.Numbers;

/** One bulk data card with its continuations. Data fields count from 0, after the name. */
public final class Card {
    private static final Set<String> GEOMETRY = Stream.concat(
                    Stream.concat(
                            Stream.of("GRID", "GRDSET", "CORD1R", "CORD1C", "CORD1S", "CORD2R", "CORD2C", "CORD2S"),
                            MassCards.NAMES.stream()),
                    Arrays.stream(ElementKind.values()).map(ElementKind::name))
            .collect(Collectors.toUnmodifiableSet());

    /** More than any card has, the lists of nodes on SPC1 and RBE2 included. */
    private static final int MAX_FIELDS = 100_000;

    private final String name;
    private final String place;
    private final List<String> fields = new ArrayList<>();

    /** A card that starts at the given place, worded as file and line. */
    Card(String name, String place) {
        this.name = name;
        this.place = place;
    }

    static boolean isGeometry(String name) {
        return GEOMETRY.contains(name);
    }

    void append(List<String> more) {
        if (fields.size() < MAX_FIELDS) {
            fields.addAll(more);
        }
    }

    public void addTo(GridModel model) {
        model.addMass(name, this::realOrNaN);
        if (MassCards.NAMES.contains(name)) {
            return;
        }
        char kind = name.charAt(name.length() - 1);
        switch (name) {
            case "GRID" ->
                model.addGrid(
                        id(0),
                        new GridModel.Grid(
                                integer(1, GridModel.BLANK), real(2), real(3), real(4), integer(5, GridModel.BLANK)));
            case "GRDSET" -> model.setDefaults(integer(1, 0), integer(5, 0));
            case "CORD2R", "CORD2C", "CORD2S" ->
                model.addSystem(
                        id(0),
                        kind,
                        integer(1, 0),
                        IntStream.range(2, 11).mapToDouble(this::real).toArray());
            case "CORD1R", "CORD1C", "CORD1S" -> {
                for (int first = 0; first <= 4 && !field(first).isEmpty(); first += 4) {
                    model.addSystem(
                            id(first),
                            kind,
                            IntStream.range(first + 1, first + 4).map(this::id).toArray());
                }
            }
            default -> {
                ElementKind element = ElementKind.valueOf(name);
                model.addElement(
                        id(0),
                        IntStream.range(0, element.corners)
                                .map(k -> integer(element.firstNode() + k, 0))
                                .toArray());
            }
        }
    }

    public String name() {
        return name;
    }

    public String place() {
        return place;
    }

    public int size() {
        return fields.size();
    }

    /** The whole numbers from a field on, up to the first real one. */
    public IntStream ids(int first) {
        return IntStream.range(first, size())
                .filter(index -> !field(index).isEmpty())
                .takeWhile(index -> !field(index).contains("."))
                .map(this::id);
    }

    /** A field of digits from 1 to 6, which may be blank or 0. */
    public Set<Dof> components(int index) {
        if (!field(index).matches("[1-6]*|0")) {
            throw error(index, "digits from 1 to 6");
        }
        return field(index)
                .chars()
                .filter(digit -> digit != '0')
                .mapToObj(digit -> Dof.values()[digit - '1'])
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The node, which must be among the given ones. */
    public int grid(int node, Map<Integer, double[]> nodes) {
        if (!nodes.containsKey(node)) {
            throw new InputException(
                    place + ": the " + name + " card refers to GRID " + node + ", which is not defined. Add it.");
        }
        return node;
    }

    /** Refuses the card if any of the fields gives what they stand for. */
    public void requireZero(String what, int... indices) {
        for (int index : indices) {
            if (real(index) != 0) {
                throw error(index, "blank or 0, since the frame solver cannot honour " + what);
            }
        }
    }

    public String field(int index) {
        return index < fields.size() ? fields.get(index) : "";
    }

    public int id(int index) {
        int id = integer(index, 0);
        if (id <= 0) {
            throw error(index, "a positive whole number");
        }
        return id;
    }

    public int integer(int index, int ifBlank) {
        double value = field(index).isEmpty() ? ifBlank : Numbers.parse(field(index));
        if (value != (int) value) {
            throw error(index, "a whole number");
        }
        return (int) value;
    }

    private double realOrNaN(int index) {
        String text = field(index);
        // A real may lack both its point and its E here, as in 1+3.
        return text.isEmpty()
                ? 0
                : Numbers.parse(text.indexOf('.') < 0 ? text.replaceFirst("(?<=\\d)(?=[-+])", ".") : text);
    }

    public double real(int index) {
        double value = realOrNaN(index);
        if (!Double.isFinite(value)) {
            throw error(index, "a number");
        }
        return value;
    }

    /** A real number, or the given one if the field is blank. */
    public double real(int index, double ifBlank) {
        return field(index).isEmpty() ? ifBlank : real(index);
    }

    /** A field that holds a word, in capitals. */
    public String word(int index) {
        return field(index).toUpperCase(Locale.ROOT);
    }

    /** An error in the card as a whole. The message goes on from the card's name and number. */
    public InputException error(String message) {
        return new InputException(place + ": " + name + " " + field(0) + " " + message);
    }

    /** An error that says what a field must be. */
    public InputException error(int index, String needed) {
        return new InputException(place + ": field " + (index + 2) + " of the " + name + " card is '" + field(index)
                + "'. It must be " + needed + "; check the columns or commas.");
    }
}
