package org.ukihashi.io.nastran.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.io.nastran.Card;

/** The property cards of bars, beams and rods, as sections in SI units. A property that no element uses is not read. */
final class Properties {
    /** The data fields of one line. */
    private static final int LINE = 8;

    private final Deck deck;
    private final DeckUnits units;
    private final Map<Card, Profile> known = new HashMap<>();

    /**
     * The section along an element.
     *
     * @param mean the mean over its length
     * @param taper empty if it is uniform
     */
    record Profile(Frame.Section mean, List<Frame.Station> taper) {}

    /** The numbers that a card gives for one place along a beam, from 0 to 1. NaN stands for a blank. */
    private record Row(double at, double[] values) {}

    Properties(Deck deck, DeckUnits units) {
        this.deck = deck;
        this.units = units;
    }

    double metres() {
        return units.metres();
    }

    /** The profile of a property card, or of a CONROD, which holds its own. */
    Profile of(Card card) {
        return known.computeIfAbsent(card, key -> switch (card.name()) {
            case "PBEAM" -> beam(card);
            case "PBEAML" -> libraryBeam(card);
            default -> new Profile(uniform(card), List.of());
        });
    }

    /** Bars and rods have no inertia about their axes. A blank shear factor on a PBAR means no shear deformation. */
    private Frame.Section uniform(Card card) {
        return switch (card.name()) {
            case "PBAR" -> {
                card.requireZero("a product of inertia", 18);
                yield section(
                        card,
                        new Shape(card.real(2), card.real(3), card.real(4), card.real(5), card.real(16), card.real(17)),
                        card.real(6),
                        0);
            }
            case "PBARL" -> {
                LibrarySection type = LibrarySection.of(card);
                yield section(
                        card,
                        type.shape(
                                card,
                                IntStream.range(LINE, LINE + type.dimensions)
                                        .mapToDouble(card::real)
                                        .toArray()),
                        card.real(LINE + type.dimensions),
                        0);
            }
            case "PTUBE" -> {
                card.requireZero("a second diameter", 5);
                double radius = card.real(2) / 2;
                Shape tube = LibrarySection.TUBE2.shape(
                        card, new double[] {radius, card.real(3) == 0 ? radius : card.real(3)});
                yield section(card, new Shape(tube.area(), 0, 0, tube.torsion(), 0, 0), card.real(4), 0);
            }
            default -> {
                int area = materialField(card) + 1;
                yield section(
                        card, new Shape(card.real(area), 0, 0, card.real(area + 1), 0, 0), card.real(area + 3), 0);
            }
        };
    }

    /**
     * A PBEAM, whose blank shear factors are 1. End A's line of stress points may be absent, and a station has one only if it says YES.
     */
    private Profile beam(Card card) {
        IntPredicate isStation = line -> card.word(line).matches("YESA?|NO");
        List<Row> rows = new ArrayList<>(List.of(row(card, 0, 2, 6)));
        int line = isStation.test(LINE) ? LINE : 2 * LINE;
        while (isStation.test(line)) {
            rows.add(row(card, card.real(line + 1, 1), line + 2, 6));
            line += card.word(line).equals("YES") && !isStation.test(line + LINE) ? 2 * LINE : LINE;
        }
        int last = line;
        card.requireZero("shear relief", last + 2, last + 3);
        card.requireZero(
                "warping or an offset of the mass or neutral axis",
                IntStream.range(last + 6, last + 2 * LINE).toArray());
        double inertiaA = card.real(last + 4);
        double inertiaB = card.real(last + 5, inertiaA);
        if (inertiaA != inertiaB && rows.size() == 1) {
            rows.add(new Row(1, rows.get(0).values()));
        }
        return profile(card, rows, row -> {
            double[] v = row.values();
            if (v[3] != 0) {
                throw card.error(
                        "has a product of inertia, which the frame solver cannot honour. Give the section in its principal axes.");
            }
            return section(
                    card,
                    new Shape(v[0], v[1], v[2], v[4], card.real(last, 1), card.real(last + 1, 1)),
                    v[5],
                    inertiaA + row.at() * (inertiaB - inertiaA));
        });
    }

    /** A PBEAML. Its dimensions give the properties at its stations, and the properties vary linearly between those. */
    private Profile libraryBeam(Card card) {
        LibrarySection type = LibrarySection.of(card);
        int count = type.dimensions + 1;
        List<Row> rows = new ArrayList<>(List.of(row(card, 0, LINE, count)));
        for (int start = LINE + count;
                IntStream.range(start, card.size())
                        .anyMatch(field -> !card.field(field).isEmpty());
                start += count + 2) {
            if (!card.word(start).matches("YESA?|NO|")) {
                throw card.error(start, "YES or NO, which starts a station");
            }
            rows.add(row(card, card.real(start + 1, 1), start + 2, count));
        }
        double[] d = rows.get(0).values();
        if (type == LibrarySection.I && (d[1] != d[2] || d[4] != d[5])) {
            deck.warn(
                    "has unequal flanges on PBEAML " + card.field(0)
                            + ". Its centroid is put on the element's axis, where NASTRAN puts its shear centre, so modes that twist or stretch it may differ.");
        }
        return profile(
                card,
                rows,
                row -> section(
                        card,
                        type.shape(card, Arrays.copyOf(row.values(), type.dimensions)),
                        row.values()[type.dimensions],
                        0));
    }

    private static Row row(Card card, double at, int first, int count) {
        return new Row(
                at,
                IntStream.range(first, first + count)
                        .mapToDouble(field -> card.real(field, Double.NaN))
                        .toArray());
    }

    /** A blank is 0 at end A, repeats end A at end B, and lies on the line between the ends at any other station. */
    private static Profile profile(Card card, List<Row> rows, Function<Row, Frame.Section> section) {
        double[] endA = filled(rows.get(0), i -> 0);
        List<Row> sorted =
                rows.stream().sorted(Comparator.comparingDouble(Row::at)).toList();
        double[] endB = filled(sorted.get(sorted.size() - 1), i -> endA[i]);
        List<Frame.Station> stations = sorted.stream()
                .map(row -> new Frame.Station(
                        row.at(),
                        section.apply(new Row(
                                row.at(),
                                row == rows.get(0)
                                        ? endA
                                        : filled(row, i -> endA[i] + row.at() * (endB[i] - endA[i]))))))
                .toList();
        double[] first = numbers(stations.get(0).section());
        if (stations.stream()
                .map(station -> numbers(station.section()))
                .allMatch(other -> IntStream.range(0, first.length)
                        .allMatch(i -> Math.abs(other[i] - first[i]) <= 1e-6 * Math.abs(first[i])))) {
            return new Profile(stations.get(0).section(), List.of());
        }
        double[] mean = new double[first.length];
        for (int k = 1; k < stations.size(); k++) {
            double width = stations.get(k).at() - stations.get(k - 1).at();
            if (width == 0
                    || stations.get(0).at() != 0
                    || stations.get(stations.size() - 1).at() != 1) {
                throw card.error(
                        "is tapered, so its stations must lie at different X/XB above 0, with the last at 1.0. Correct them.");
            }
            mean = Matrices.plus(
                    mean,
                    width / 2,
                    Matrices.plus(
                            numbers(stations.get(k - 1).section()),
                            1,
                            numbers(stations.get(k).section())));
        }
        return new Profile(
                new Frame.Section(
                        mean[0], mean[1], mean[2], mean[3], mean[4], mean[5], first[6], first[7], mean[8], mean[9]),
                stations);
    }

    private static double[] filled(Row row, IntToDoubleFunction ifBlank) {
        return IntStream.range(0, row.values().length)
                .mapToDouble(i -> Double.isNaN(row.values()[i]) ? ifBlank.applyAsDouble(i) : row.values()[i])
                .toArray();
    }

    private static double[] numbers(Frame.Section s) {
        return new double[] {
            s.area(),
            s.iy(),
            s.iz(),
            s.torsion(),
            s.shearY(),
            s.shearZ(),
            s.elasticModulus(),
            s.shearModulus(),
            s.mass(),
            s.polarMass()
        };
    }

    private static int materialField(Card card) {
        return card.name().equals("CONROD") ? 3 : 1;
    }

    /**
     * A shape in the card's material. Only a beam has the inertia ρ (I1 + I2) about its axis.
     *
     * @param extraMass the non-structural mass per length, in the deck's units
     * @param extraInertia the non-structural inertia about the axis per length, in the deck's units
     */
    private Frame.Section section(Card card, Shape shape, double extraMass, double extraInertia) {
        Card material = deck.referred(card, materialField(card), 0, "MAT1");
        double poisson = material.real(3);
        double elastic = material.real(1, 2 * (1 + poisson) * material.real(2));
        if (material.field(1).isEmpty() && material.field(2).isEmpty()) {
            deck.warn("has neither E nor G on MAT1 " + material.field(0)
                    + ", so its elements have no stiffness. Give at least one.");
        }
        double rigidity = material.real(2, material.field(3).isEmpty() ? 0 : elastic / (2 * (1 + poisson)));
        double metres = units.metres();
        double area = shape.area() * metres * metres;
        double fourth = Math.pow(metres, 4);
        double kilograms = units.mass(0, 0);
        double density = material.real(4) * kilograms / Math.pow(metres, 3);
        var section = new Frame.Section(
                area,
                shape.i2() * fourth,
                shape.i1() * fourth,
                shape.torsion() * fourth,
                rigidity > 0 ? area * shape.k1() : 0,
                rigidity > 0 ? area * shape.k2() : 0,
                elastic * units.kilograms() / metres,
                rigidity * units.kilograms() / metres,
                density * area + extraMass * kilograms / metres,
                card.name().startsWith("PBEAM")
                        ? density * (shape.i1() + shape.i2()) * fourth + extraInertia * kilograms * metres
                        : 0);
        if (!Arrays.stream(numbers(section)).allMatch(Double::isFinite)) {
            throw card.error(
                    "and its MAT1 give an infinite stiffness or mass. Check their exponents and Poisson's ratio.");
        }
        if (Arrays.stream(numbers(section)).anyMatch(value -> value < 0)) {
            deck.warn("gives " + card.name() + " " + card.field(0) + " a negative stiffness or mass (" + card.place()
                    + "). Check its signs and those of its MAT1.");
        }
        return section;
    }
}
