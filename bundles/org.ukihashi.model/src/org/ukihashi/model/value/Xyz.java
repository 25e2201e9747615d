package org.ukihashi.model.value;

import java.util.List;

/** Three components along x, y and z, written with spaces between them. */
public record Xyz(double x, double y, double z) {
    /** Reads the text form, or throws an {@link IllegalArgumentException} that names the fault. */
    public static Xyz parse(String text) {
        double[] values = Numbers.parse(text).toArray();
        if (values.length != 3) {
            throw new IllegalArgumentException("'" + text + "' must be three numbers with spaces between them");
        }
        return new Xyz(values[0], values[1], values[2]);
    }

    public double[] toArray() {
        return new double[] {x, y, z};
    }

    @Override
    public String toString() {
        return new Numbers(List.of(x, y, z)).toString();
    }
}
