package org.ukihashi.engine.wind;

/** The mean wind speed over height. */
@FunctionalInterface
public interface WindProfile {
    /** The speed in m/s at a height in m above still water; zero at and below the water. */
    double speed(double height);

    /** U (z / zr)^α, for the speed U in m/s at the reference height zr in m. */
    static WindProfile power(double speed, double referenceHeight, double exponent) {
        return height -> height > 0 ? speed * Math.pow(height / referenceHeight, exponent) : 0;
    }

    /** U ln(z / z0) / ln(zr / z0), for the speed U in m/s at the reference height zr and the roughness length z0 in m. */
    static WindProfile logarithmic(double speed, double referenceHeight, double roughness) {
        return height ->
                height > roughness ? speed * Math.log(height / roughness) / Math.log(referenceHeight / roughness) : 0;
    }
}
