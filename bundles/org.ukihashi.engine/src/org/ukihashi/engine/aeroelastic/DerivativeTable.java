package org.ukihashi.engine.aeroelastic;

import java.util.Map;
import java.util.Set;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.sea.Band;

/**
 * Measured derivatives. Each is kept times K to its {@link Derivative#power}, which varies little. That is linear in the reduced velocity between
 * the points, and held beyond them, so that slow motions meet quasi-steady forces.
 *
 * @param curves over the reduced velocity U/(fB); must not be changed
 */
public record DerivativeTable(Map<Derivative, Polyline> curves) implements FlutterDerivatives {
    @Override
    public Set<Derivative> given() {
        return curves.keySet();
    }

    @Override
    public double[] at(double reduced) {
        double[] values = new double[2 * Derivative.ENTRIES];
        double[] powers = {reduced * reduced, reduced, 1};
        curves.forEach((derivative, curve) ->
                values[derivative.ordinal()] = curve.held(2 * Math.PI / reduced) * powers[derivative.power()]);
        return values;
    }

    @Override
    public Band known() {
        return curves.values().stream().map(curve -> Band.of(curve.x())).reduce(Band.ALL, Band::within);
    }
}
