package org.ukihashi.analysis.build.transit;

import java.util.List;
import java.util.stream.Collectors;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.Ship;
import org.ukihashi.model.value.Numbers;
import org.ukihashi.model.value.Xyz;

/**
 * Where a study of impacts sends the ship of its case.
 *
 * @param pontoon the name of the pontoon that is struck
 * @param heading the ship's direction of travel, degrees anticlockwise from that pontoon's own x
 */
public record Strike(String pontoon, double heading) {
    /** Aims the ship of a copy of a case at the middle of the pontoon, unless the ship has an offset of its own. */
    public void applyTo(Case settings) {
        Ship ship = settings.getEnvironment() == null
                ? null
                : settings.getEnvironment().getShip();
        if (ship == null) {
            throw new ElementException(
                    settings,
                    "it has no ship with which to strike '" + pontoon + "'. Add a <ship> to its environment.");
        }
        List<Pontoon> all = ((Bridge) settings.eContainer()).getPontoons();
        Pontoon struck = all.stream()
                .filter(candidate -> pontoon.equals(candidate.getName()))
                .findFirst()
                .orElseThrow(
                        () -> new InputException("There is no pontoon '" + pontoon + "' to strike. The pontoons are: "
                                + all.stream().map(Pontoon::getName).collect(Collectors.joining(", ")) + "."));
        ship.setNode(struck.getNode());
        ship.setHeading(struck.getRotation() + heading);
        if (Matrices.peak(ship.getOffset().toArray()) == 0) {
            ship.setOffset(onSide(struck));
        }
    }

    /** Where the ship's line enters the box around the hull, at the height of the hull's reference point: m from the node, in its axes. */
    private Xyz onSide(Pontoon struck) {
        Xyz size = struck.getType().getSize();
        Xyz middle = struck.getOffset();
        double cos = Math.cos(Math.toRadians(heading));
        double sin = Math.sin(Math.toRadians(heading));
        double reach = size == null || size.x() * size.y() == 0
                ? 0
                : Math.min(size.x() / Math.abs(cos), size.y() / Math.abs(sin)) / 2;
        return new Xyz(middle.x() - reach * cos, middle.y() - reach * sin, middle.z());
    }

    /** The pontoon and the heading as PONTOON@DEGREES. */
    @Override
    public String toString() {
        return pontoon + "@" + Numbers.text(heading);
    }
}
