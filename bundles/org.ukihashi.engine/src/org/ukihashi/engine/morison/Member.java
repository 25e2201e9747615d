package org.ukihashi.engine.morison;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.engine.hydro.HullPosition;
import org.ukihashi.engine.numerics.Bessel;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.engine.sea.WaveComponent;

/**
 * A slender member of circular section, and the water's motion across it. No array may be changed.
 *
 * @param strips those under water first
 * @param level the height of still water, m
 * @param current the current's velocity in global axes, m/s
 * @param position how the member's place meets the sea; only its exposure counts, not its coordinates
 */
public record Member(
        String name,
        List<Strip> strips,
        Coefficients coefficients,
        Water water,
        double level,
        double[] current,
        HullPosition position) {

    /**
     * What Morison's equation needs: f = ρ CM A u' − ρ Ca A x'' + ½ρ CD D |r| r across the member (Ito et al. 1972, eq. 3.1).
     *
     * @param diameter D, m
     * @param inertia CM, unless it is by diffraction
     * @param diffraction whether CM and its phase are MacCamy and Fuchs's (eq. 3.2)
     * @param addedMass Ca
     * @param floodedDiameter the inner diameter, m, of the water that it holds up to the water level
     * @param drag CD
     * @param relative whether r is the water's velocity less the member's, or the water's alone
     * @param stretched whether the load follows the surface by Wheeler's stretching, or stops at still water
     * @param count how many equal members it stands for
     */
    public record Coefficients(
            double diameter,
            double inertia,
            boolean diffraction,
            double addedMass,
            double floodedDiameter,
            double drag,
            boolean relative,
            boolean stretched,
            int count) {}

    /** The number of strips below still water. */
    int submerged() {
        return (int)
                strips.stream().filter(strip -> strip.position()[2] <= level).count();
    }

    /** ½ρ CD D for each metre, kg/m². */
    double dragFactor() {
        return coefficients.count() * water.density() / 2 * coefficients.drag() * coefficients.diameter();
    }

    /** The current along the two normals of each strip. */
    double[] currentAcross() {
        return strips.stream()
                .flatMapToDouble(strip -> Arrays.stream(Matrices.times(strip.normals(), current)))
                .toArray();
    }

    /** The inertia force on a metre for a unit velocity of the water: iω ρ CM A. */
    Complex inertiaPerVelocity(WaveComponent wave) {
        double radius = coefficients.diameter() / 2;
        Complex cm = new Complex(coefficients.inertia());
        if (coefficients.diffraction()) {
            double x = wave.wavenumber() * radius;
            double[] zeroth = Bessel.jy(0, x);
            double[] first = Bessel.jy(1, x);
            cm = new Complex(x * zeroth[1] - first[1], x * zeroth[0] - first[0])
                    .reciprocal()
                    .multiply(4 / (Math.PI * x));
        }
        return cm.multiply(
                new Complex(0, coefficients.count() * wave.omega() * water.density() * Math.PI * radius * radius));
    }

    /** Linear theory's velocity along the two normals of each submerged strip (eq. 3.5): [real, imaginary][direction]. */
    double[][] velocities(int system, WaveComponent given) {
        WaveComponent wave = position.local(system, given);
        double k = wave.wavenumber();
        double cos = Math.cos(wave.heading());
        double sin = Math.sin(wave.heading());
        double scale = wave.amplitude() * wave.omega() / -Math.expm1(-2 * k * water.depth());
        double[][] velocities = new double[2][2 * strips.size()];
        for (int s = 0; scale != 0 && s < strips.size() && strips.get(s).position()[2] <= level; s++) {
            double[] at = strips.get(s).position();
            double down = scale * Math.exp(k * (at[2] - level));
            double up = scale * Math.exp(-k * (at[2] - level + 2 * water.depth()));
            double phase = wave.phase() - k * ((at[0] - position.x()) * cos + (at[1] - position.y()) * sin);
            double phaseCos = Math.cos(phase);
            double phaseSin = Math.sin(phase);
            for (int n = 0; n < 2; n++) {
                double[] normal = strips.get(s).normals()[n];
                double inPhase = (down + up) * (normal[0] * cos + normal[1] * sin);
                double leading = (down - up) * normal[2];
                velocities[0][2 * s + n] = inPhase * phaseCos - leading * phaseSin;
                velocities[1][2 * s + n] = inPhase * phaseSin + leading * phaseCos;
            }
        }
        return velocities;
    }

    /** Adds the elevation where the topmost submerged strip is. */
    void addElevation(int system, WaveComponent given, double[] real, double[] imaginary) {
        WaveComponent wave = position.local(system, given);
        double[] at = strips.get(submerged() - 1).position();
        double phase = wave.phaseAt(at[0] - position.x(), at[1] - position.y());
        real[0] += wave.amplitude() * Math.cos(phase);
        imaginary[0] += wave.amplitude() * Math.sin(phase);
    }
}
