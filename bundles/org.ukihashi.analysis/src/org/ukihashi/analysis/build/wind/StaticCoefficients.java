package org.ukihashi.analysis.build.wind;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.wind.WindLoad;
import org.ukihashi.model.AttackAngle;
import org.ukihashi.model.WindSection;

/** A wind section's static coefficients, from its single values or from its table over the angle of attack. */
public final class StaticCoefficients {
    /** A table's slope is its mean one within this many degrees on each side, so that it does not jump at a point. */
    private static final double SPAN = 1;

    private static final List<ToDoubleFunction<AttackAngle>> COLUMNS =
            List.of(AttackAngle::getDrag, AttackAngle::getLift, AttackAngle::getMoment);

    private StaticCoefficients() {}

    /** The values and slopes at an angle of attack in rad. A table goes on along its end slopes. */
    public static WindLoad.Section at(WindSection section, double angle) {
        double[] values = {section.getDrag(), section.getLift(), section.getMoment()};
        double[] slopes = {section.getDragSlope(), section.getLiftSlope(), section.getMomentSlope()};
        List<AttackAngle> points = section.getAngles();
        for (int i = 0; i < values.length; i++) {
            if (points.isEmpty()) {
                values[i] += slopes[i] * angle;
            } else {
                var curve = new Polyline(
                        points.stream().mapToDouble(AttackAngle::getAngle).toArray(),
                        points.stream().mapToDouble(COLUMNS.get(i)).toArray());
                double degrees = Math.toDegrees(angle);
                values[i] = curve.extended(degrees);
                slopes[i] =
                        (curve.extended(degrees + SPAN) - curve.extended(degrees - SPAN)) / Math.toRadians(2 * SPAN);
            }
        }
        return new WindLoad.Section(section.getWidth(), section.getHeight(), values, slopes);
    }
}
