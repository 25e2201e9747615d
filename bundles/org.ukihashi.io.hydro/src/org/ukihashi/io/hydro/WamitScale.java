package org.ukihashi.io.hydro;

import java.util.Arrays;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.CoefficientCollector;
import org.ukihashi.io.CoefficientCollector.Constant;

/**
 * Makes WAMIT's non-dimensional values SI and passes them on. Each rotation among a value's modes adds one power of the
 * length scale L. WAMIT's modes count from 1, with a body's flexible modes straight after its rigid ones; here all
 * flexible modes move behind the last body's, and scale like translations.
 */
final class WamitScale {
    private final CoefficientCollector into;
    private final double density;
    private final double weight;
    private final double length;
    private final int[] flexibleModes;

    /** Scales with the constants stated so far, for bodies with the given numbers of flexible modes, if known. */
    WamitScale(CoefficientCollector into, int[] flexibleModes) {
        this.into = into;
        this.flexibleModes = flexibleModes;
        density = into.constant(Constant.DENSITY);
        weight = density * into.constant(Constant.GRAVITY);
        length = into.constant(Constant.LENGTH_SCALE);
    }

    void radiation(double omega, int i, int j, double addedMass, double damping) {
        double factor = density * power(3, i) * power(0, j);
        into.putRadiation(omega, mode(i), mode(j), factor * addedMass, factor * omega * damping);
    }

    void excitation(double omega, double headingDegrees, int i, double real, double imaginary) {
        double factor = weight * power(2, i);
        into.putExcitation(omega, Math.toRadians(headingDegrees), mode(i), factor * real, factor * imaginary);
    }

    void stiffness(int i, int j, double value) {
        into.putStiffness(mode(i), mode(j), weight * power(2, i) * power(0, j) * value);
    }

    void drift(double omega, double headingDegrees, int i, double value) {
        into.putMeanDrift(omega, Math.toRadians(headingDegrees), mode(i), weight * power(1, i) * value);
    }

    void qtf(double[] omegas, double[] headingsDegrees, int i, double real, double imaginary) {
        double factor = weight * power(1, i);
        into.putQtf(
                omegas,
                Arrays.stream(headingsDegrees).map(Math::toRadians).toArray(),
                mode(i),
                factor * real,
                factor * imaginary);
    }

    private double power(int exponent, int number) {
        int mode = mode(number);
        boolean rigid = flexibleModes.length == 0 || mode < Dof.COUNT * flexibleModes.length;
        return Math.pow(length, rigid && mode % Dof.COUNT >= 3 ? exponent + 1 : exponent);
    }

    private int mode(int number) {
        int rest = number - 1;
        int flexibleBefore = 0;
        for (int body = 0; body < flexibleModes.length; body++) {
            if (rest < Dof.COUNT + flexibleModes[body]) {
                return rest < Dof.COUNT
                        ? Dof.COUNT * body + rest
                        : Dof.COUNT * (flexibleModes.length - 1) + flexibleBefore + rest;
            }
            rest -= Dof.COUNT + flexibleModes[body];
            flexibleBefore += flexibleModes[body];
        }
        return number - 1;
    }
}
