package org.ukihashi.engine.aeroelastic;

import java.util.EnumSet;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.engine.numerics.Bessel;
import org.ukihashi.engine.sea.Band;

/**
 * The derivatives of a thin plate in lift and moment, from Theodorsen's function F + iG. As in the IABSE Task Group 3.1 benchmark, H4 holds the
 * air's added mass, and A3 leaves out its inertia π/64.
 */
public record FlatPlate() implements FlutterDerivatives {
    @Override
    public Set<Derivative> given() {
        return EnumSet.of(
                Derivative.H1,
                Derivative.H2,
                Derivative.H3,
                Derivative.H4,
                Derivative.A1,
                Derivative.A2,
                Derivative.A3,
                Derivative.A4);
    }

    @Override
    public double[] at(double reduced) {
        double k = Math.max(1e-14, reduced / 2);
        double[] zeroth = Bessel.jy(0, k);
        double[] first = Bessel.jy(1, k);
        // C = H₁ / (H₁ + i H₀), with Hankel's functions of the second kind, J − iY.
        Complex circulation =
                new Complex(first[0], -first[1]).divide(new Complex(first[0] + zeroth[1], zeroth[0] - first[1]));
        double f = circulation.getReal();
        double g = circulation.getImaginary();
        double[] values = new double[2 * Derivative.ENTRIES];
        values[Derivative.H1.ordinal()] = -2 * Math.PI * f * reduced;
        values[Derivative.H2.ordinal()] = Math.PI / 2 * (reduced * (1 + f) + 4 * g);
        values[Derivative.H3.ordinal()] = 2 * Math.PI * (f - reduced * g / 4);
        values[Derivative.H4.ordinal()] = Math.PI / 2 * reduced * (reduced + 4 * g);
        values[Derivative.A1.ordinal()] = -Math.PI / 2 * f * reduced;
        values[Derivative.A2.ordinal()] = -Math.PI / 8 * (reduced * (1 - f) - 4 * g);
        values[Derivative.A3.ordinal()] = Math.PI / 2 * (f - reduced * g / 4);
        values[Derivative.A4.ordinal()] = Math.PI / 2 * g * reduced;
        return values;
    }

    @Override
    public Band known() {
        return Band.ALL;
    }
}
