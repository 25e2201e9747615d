package org.ukihashi.analysis.build.wind;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.wind.GustPoint;
import org.ukihashi.engine.wind.WindLoad;
import org.ukihashi.engine.wind.WindProfile;
import org.ukihashi.model.ProfileKind;
import org.ukihashi.model.Wind;
import org.ukihashi.model.WindPoint;

/** A case's wind at each place, by its profile over height and its points along the bridge. */
public final class LocalWind {
    private final Wind wind;
    private final WindProfile profile;
    private final double density;

    /** Takes the air's density in kg/m³. */
    public LocalWind(Wind wind, double density) {
        this.wind = wind;
        this.density = density;
        profile = wind.getProfile() == ProfileKind.POWER
                ? WindProfile.power(wind.getSpeed(), wind.getReferenceHeight(), wind.getExponent())
                : WindProfile.logarithmic(wind.getSpeed(), wind.getReferenceHeight(), wind.getRoughness());
    }

    /** The mean wind that an element meets at one of its nodes, or an {@link ElementException} if there is none. The position is in m. */
    public WindLoad.Flow flow(EObject element, int node, double[] position) {
        double speed = profile.speed(position[2]);
        if (speed == 0) {
            throw new ElementException(
                    element,
                    "at node " + node + " it is at z = " + Text.number(position[2])
                            + " m, where there is no wind. It must be above the water.");
        }
        return new WindLoad.Flow(
                speed * along(position, WindPoint::getFactor, 1),
                Math.toRadians(wind.getHeading() + along(position, WindPoint::getTurn, 0)),
                density);
    }

    /** The gusts at a position in m, with no admittance. */
    public GustPoint gusts(double[] position) {
        double factor = along(position, WindPoint::getFactor, 1);
        return new GustPoint(
                position, profile.speed(position[2]) * factor, factor * along(position, WindPoint::getTurbulence, 1));
    }

    private double along(double[] position, ToDoubleFunction<WindPoint> value, double otherwise) {
        List<WindPoint> points = wind.getPoints();
        if (points.size() < 2) {
            return points.stream().mapToDouble(value).findFirst().orElse(otherwise);
        }
        return new Polyline(
                        points.stream().mapToDouble(WindPoint::getX).toArray(),
                        points.stream().mapToDouble(value).toArray())
                .held(position[0]);
    }
}
