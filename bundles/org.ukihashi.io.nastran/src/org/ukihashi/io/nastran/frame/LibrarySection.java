package org.ukihashi.io.nastran.frame;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.io.nastran.Card;

/**
 * The standard sections of PBARL and PBEAML. Heights lie along the element's y axis and widths along z. Walls count as thin in the
 * torsion constants and the shear factors: a web carries the shear along it evenly, and a flange as a rectangle does.
 */
enum LibrarySection {
    /** The radius. */
    ROD(1),
    /** The outer and the inner radius. */
    TUBE(2),
    /** The outer radius and the wall. */
    TUBE2(2),
    /** The width and the height. */
    BAR(2),
    /** The width, the height, the thickness of the top and the bottom, and that of the sides. */
    BOX(4),
    /** The height, the widths of the lower and the upper flange, and the thicknesses of the web and of those flanges. */
    I(6),
    /** The flanges' width less the web, the web's thickness, and the inner and the outer height. */
    I1(4),
    /** The clear width between the flanges, their two thicknesses together, their height, and the web's thickness. */
    H(4);

    private static final double RECTANGLE_SHEAR = 5.0 / 6;

    /** How many dimensions the card gives. */
    final int dimensions;

    LibrarySection(int dimensions) {
        this.dimensions = dimensions;
    }

    /** The type that a PBARL or PBEAML names. */
    static LibrarySection of(Card card) {
        if (!card.word(2).matches("|MSCBML[0O]")) {
            throw card.error(2, "blank or MSCBML0, since the frame solver has no other library of sections");
        }
        return Stream.of(values())
                .filter(type -> type.name().equals(card.word(3)))
                .findFirst()
                .orElseThrow(() ->
                        card.error("has the section type '" + card.field(3) + "', and the frame solver honours only "
                                + Arrays.toString(values()) + ". Give its properties on a PBAR or PBEAM."));
    }

    /** The section with the given dimensions, which the card is blamed for if they leave no such section. */
    Shape shape(Card card, double[] d) {
        boolean fits = switch (this) {
            case TUBE -> d[1] >= 0 && d[1] < d[0];
            case TUBE2 -> d[1] <= d[0];
            case BOX -> 2 * d[2] < d[1] && 2 * d[3] < d[0];
            case I -> d[4] + d[5] < d[0];
            case I1 -> d[2] < d[3];
            default -> true;
        };
        if (!fits || this != TUBE && Arrays.stream(d).anyMatch(value -> value <= 0)) {
            throw card.error("has the dimensions " + Arrays.toString(d) + ", which make no " + this
                    + " section. They must be positive, and walls must fit inside it.");
        }
        return switch (this) {
            case ROD -> round(d[0], 0, 0.9);
            case TUBE -> round(d[0], d[1], 0.5);
            case TUBE2 -> round(d[0], d[0] - d[1], 0.5);
            case BAR -> rectangle(d[0], d[1]);
            case BOX -> box(d[0], d[1], d[2], d[3]);
            case I -> flanged(d);
            case I1 ->
                flanged(new double[] {d[3], d[0] + d[1], d[0] + d[1], d[1], (d[3] - d[2]) / 2, (d[3] - d[2]) / 2});
            case H -> {
                Shape upright = flanged(new double[] {d[0] + d[1], d[2], d[2], d[3], d[1] / 2, d[1] / 2});
                double torsion = (2 * d[2] * Math.pow(d[1] / 2, 3) + d[0] * Math.pow(d[3], 3)) / 3;
                yield new Shape(upright.area(), upright.i2(), upright.i1(), torsion, upright.k2(), upright.k1());
            }
        };
    }

    private static Shape round(double outer, double inner, double shear) {
        double moment = Math.PI / 4 * (Math.pow(outer, 4) - Math.pow(inner, 4));
        return new Shape(Math.PI * (outer * outer - inner * inner), moment, moment, 2 * moment, shear, shear);
    }

    /** The torsion constant is from Roark's Formulas for Stress and Strain, table 10.1, case 4. */
    private static Shape rectangle(double width, double height) {
        double area = width * height;
        double thin = Math.min(width, height);
        double ratio = thin / Math.max(width, height);
        return new Shape(
                area,
                area * height * height / 12,
                area * width * width / 12,
                area * thin * thin * (1.0 / 3 - 0.21 * ratio * (1 - Math.pow(ratio, 4) / 12)),
                RECTANGLE_SHEAR,
                RECTANGLE_SHEAR);
    }

    /** The torsion constant is Bredt's, 4 A² / ∮ ds/t along the middle of the walls. */
    private static Shape box(double width, double height, double flange, double web) {
        double innerWidth = width - 2 * web;
        double innerHeight = height - 2 * flange;
        double area = width * height - innerWidth * innerHeight;
        double enclosed = (width - web) * (height - flange);
        return new Shape(
                area,
                (width * Math.pow(height, 3) - innerWidth * Math.pow(innerHeight, 3)) / 12,
                (height * Math.pow(width, 3) - innerHeight * Math.pow(innerWidth, 3)) / 12,
                2 * enclosed * enclosed / ((width - web) / flange + (height - flange) / web),
                2 * innerHeight * web / area,
                2 * innerWidth * flange / area);
    }

    /** An I section with the dimensions of {@link #I}. In torsion its web reaches to the middle of the flanges. */
    private static Shape flanged(double[] d) {
        double[] widths = {d[1], d[3], d[2]};
        double[] heights = {d[4], d[0] - d[4] - d[5], d[5]};
        double[] centres = {d[4] / 2, d[4] + heights[1] / 2, d[0] - d[5] / 2};
        double area = Matrices.dot(widths, heights);
        double centroid = IntStream.range(0, 3)
                        .mapToDouble(k -> widths[k] * heights[k] * centres[k])
                        .sum()
                / area;
        double i1 = 0;
        double i2 = 0;
        for (int k = 0; k < 3; k++) {
            i1 += widths[k] * heights[k] * (heights[k] * heights[k] / 12 + Math.pow(centres[k] - centroid, 2));
            i2 += heights[k] * Math.pow(widths[k], 3) / 12;
        }
        double web = widths[1] * heights[1] / area;
        double torsion =
                (d[1] * Math.pow(d[4], 3) + d[2] * Math.pow(d[5], 3) + (centres[2] - centres[0]) * Math.pow(d[3], 3))
                        / 3;
        return new Shape(area, i1, i2, torsion, web, RECTANGLE_SHEAR * (1 - web));
    }
}
