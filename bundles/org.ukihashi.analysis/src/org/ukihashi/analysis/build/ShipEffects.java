package org.ukihashi.analysis.build;

import java.util.List;
import java.util.Optional;
import org.ukihashi.analysis.build.transit.TransitFinding;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.problem.StatedLoad;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.RigidMotion;
import org.ukihashi.engine.transit.CrushCurve;
import org.ukihashi.engine.transit.ShipImpact;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Case;
import org.ukihashi.model.CrushPoint;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.Ship;
import org.ukihashi.model.value.Xyz;

/** The ship of a case. */
final class ShipEffects {
    /** A point of contact may lie this far outside the hull's box, as on a fender, m. */
    private static final double MOST_OUTSIDE = 2;

    private ShipEffects() {}

    static void addTo(Assembly assembly) {
        assembly.environment().map(Environment::getShip).ifPresent(ship -> add(assembly, ship));
    }

    private static void add(Assembly assembly, Ship ship) {
        Case settings = assembly.settings();
        Attachment node = assembly.structure().node(ship, ship.getNode());
        if (!assembly.is(Analysis.TIME)) {
            assembly.findings().add(TransitFinding.TRANSIT_LEFT_OUT, ship, "ship", settings.getName());
            assembly.state(new StatedLoad("Ship", Cell.from("Left out: it acts only in a time history"), List.of()));
            return;
        }
        Optional<Pontoon> pontoon = assembly.bridge().getPontoons().stream()
                .filter(hull -> hull.getNode() == ship.getNode())
                .findFirst();
        pontoon.ifPresent(hull -> checkPoint(ship, hull, assembly.findings()));
        double[] offset = RigidMotion.toGlobal(
                ship.getOffset().toArray(),
                Math.toRadians(pontoon.map(Pontoon::getRotation).orElse(0.0)));
        double heading = Math.toRadians(ship.getHeading());
        double[] direction = {Math.cos(heading), Math.sin(heading), 0, 0, 0, 0};
        CrushCurve bow = bow(ship);
        assembly.addShip(new ShipImpact(
                node.shifted(offset).along(direction),
                new ShipImpact.Approach(ship.getMass(), ship.getSpeed(), settings.getStartUp() + ship.getTime()),
                bow));
        NodalLoads.held(node, direction)
                .ifPresent(held -> assembly.findings()
                        .add(CaseFinding.LOAD_ON_SUPPORT, ship, "ship at node " + ship.getNode(), held));
        if (bow.steepest() > 1.001 * bow.unloading()) {
            assembly.findings()
                    .add(TransitFinding.CRUSH_CURVE_TOO_STEEP, ship, bow.steepest() / 1e6, bow.unloading() / 1e6);
        }
        if (ship.getTime() >= settings.getDuration()) {
            assembly.findings().add(TransitFinding.SHIP_AFTER_RECORD, ship, ship.getTime(), settings.getDuration());
        }
        assembly.state(new StatedLoad(
                "Ship",
                Cell.of("Strikes node {0} at {1} s of the record", ship.getNode(), ship.getTime()),
                List.of(
                        List.of(
                                "Ship",
                                Cell.of(
                                        "{0} t with its added mass, at {1} m/s towards {2}°",
                                        ship.getMass() / 1000, ship.getSpeed(), ship.getHeading())),
                        List.of(
                                "Its point of contact",
                                Cell.of(
                                        "{0} m from node {1}, in {2}",
                                        ship.getOffset().toArray(),
                                        ship.getNode(),
                                        pontoon.map(hull -> "the axes of " + hull.getName())
                                                .orElse("global axes"))),
                        List.of(
                                "Its bow",
                                Cell.of(
                                        "{0} MN at {1} m; it unloads at {2} MN/m",
                                        Matrices.scaled(1e-6, bow.forces()),
                                        bow.indentations(),
                                        bow.unloading() / 1e6)))));
    }

    /** The curve starts at 0 0, whether the model lists that point or not. */
    private static CrushCurve bow(Ship ship) {
        List<CrushPoint> points = ship.getPoints().stream()
                .filter(point -> point.getIndentation() > 0)
                .toList();
        double[] origin = {0};
        double[] indentations = Matrices.joined(
                origin, points.stream().mapToDouble(CrushPoint::getIndentation).toArray());
        double[] forces = Matrices.joined(
                origin, points.stream().mapToDouble(CrushPoint::getForce).toArray());
        return new CrushCurve(
                indentations, forces, ship.isSetUnloading() ? ship.getUnloading() : forces[1] / indentations[1]);
    }

    private static void checkPoint(Ship ship, Pontoon pontoon, Findings findings) {
        Xyz size = pontoon.getType().getSize();
        if (size != null && Matrices.peak(ship.getOffset().toArray()) > 0) {
            double[] point = Matrices.plus(
                    ship.getOffset().toArray(), -1, pontoon.getOffset().toArray());
            double outside = Math.max(Math.abs(point[0]) - size.x() / 2, Math.abs(point[1]) - size.y() / 2);
            if (outside > MOST_OUTSIDE) {
                findings.add(TransitFinding.SHIP_MISSES_HULL, ship, outside, pontoon.getName());
            }
        }
    }
}
