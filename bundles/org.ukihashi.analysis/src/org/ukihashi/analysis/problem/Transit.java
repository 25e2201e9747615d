package org.ukihashi.analysis.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.engine.transit.MovingAxles;
import org.ukihashi.engine.transit.ShipImpact;

/**
 * The loads that come and go in a simulation. They are among the problem's effects too.
 *
 * @param lanes the vehicles, gathered by their road and offset
 */
public record Transit(Optional<ShipImpact> ship, List<MovingAxles> lanes) {
    /** The shortest time in s that the steps must resolve as they would a period; infinite if there is no ship or vehicle. */
    public double period(ModalBasis basis) {
        return DoubleStream.concat(
                        ship.stream().mapToDouble(impact -> impact.contactPeriod(basis)),
                        lanes.stream().mapToDouble(MovingAxles::passingTime))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
