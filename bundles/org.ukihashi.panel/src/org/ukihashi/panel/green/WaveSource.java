package org.ukihashi.panel.green;

import java.util.Optional;
import org.ukihashi.engine.sea.Water;

/**
 * The Green function at one frequency, with exp(−iωt), less its Rankine parts: 1/r, its images in the surface and the
 * seabed, and the 2K/r₁ that the surface image adds to the derivative by ζ. It may serve several threads.
 */
public final class WaveSource {
    /** The length of the array that {@link #at} needs. */
    public static final int VALUES = 10;
    /** In water this many times deeper than the mesh is large, and than the waves are long, the seabed is not felt. */
    private static final double BOTTOMLESS = 50;

    private final double depth;
    private final double deep;
    private final double wavenumber;
    private final double strength;
    private final Optional<SeabedTerms> seabed;

    /**
     * A point with what depends on its height alone.
     *
     * @param decay exp(Kz)
     * @param shape cosh k(z + h) / cosh kh
     * @param slope the derivative of that by z
     */
    public record Point(double x, double y, double z, double decay, double shape, double slope) {}

    /**
     * The function for points up to the reach apart horizontally and down to the draft, in m.
     *
     * @param omega rad/s; infinite for that limit, or zero for the other in deep water
     */
    public WaveSource(Water water, double omega, double reach, double draft) {
        depth = water.depth();
        deep = omega * omega / water.gravity();
        wavenumber = water.wavenumber(omega);
        double sech = 1 / Math.cosh(wavenumber * depth);
        strength = Double.isInfinite(depth)
                ? deep
                : wavenumber * wavenumber / (depth * wavenumber * wavenumber * sech * sech + deep);
        boolean felt = Double.isFinite(depth) && depth < BOTTOMLESS * Math.max(reach + draft, 1 / deep);
        seabed = felt ? Optional.of(new SeabedTerms(depth, deep, wavenumber, reach, draft)) : Optional.empty();
    }

    /** Whether there are waves, as there are not in the two limits. */
    public boolean radiates() {
        return deep > 0 && Double.isFinite(deep);
    }

    /** K = ω²/g, 1/m. */
    public double deepWavenumber() {
        return deep;
    }

    /** k, 1/m. */
    public double wavenumber() {
        return wavenumber;
    }

    /** C in the far field 2πi C Z(z) Z(ζ) H0(kR), with Z the points' shape. */
    public double strength() {
        return strength;
    }

    public Point point(double[] at) {
        if (!radiates()) {
            return new Point(at[0], at[1], at[2], 0, 0, 0);
        }
        double scale = 1 / (1 + Math.exp(-2 * wavenumber * depth));
        double down = scale * Math.exp(wavenumber * at[2]);
        double up = scale * Math.exp(-wavenumber * (at[2] + 2 * depth));
        return new Point(at[0], at[1], at[2], Math.exp(deep * at[2]), down + up, wavenumber * (down - up));
    }

    /**
     * Writes the real parts of the value and of its derivatives by the horizontal distance and by the source's height, and
     * then their imaginary parts, into places 4 to 9.
     */
    public void at(Point field, Point source, double distance, double[] result) {
        double value = 0;
        double outwards = 0;
        if (radiates()) {
            BesselTable.at(wavenumber * distance, result);
            double factor = 2 * Math.PI * strength * field.shape();
            result[7] = factor * source.shape() * result[0];
            result[8] = -factor * source.shape() * wavenumber * result[1];
            result[9] = factor * source.slope() * result[0];
            DeepWater.at(
                    deep * distance,
                    Math.max(0, -deep * (field.z() + source.z())),
                    field.decay() * source.decay(),
                    result);
            value = 2 * deep * result[0];
            outwards = 2 * deep * deep * result[1];
        }
        result[0] = value;
        result[1] = outwards;
        result[2] = radiates() ? deep * value : 0;
        if (seabed.isPresent()) {
            seabed.get().add(distance, field.z(), source.z(), result);
        }
        System.arraycopy(result, 0, result, 4, 3);
    }
}
