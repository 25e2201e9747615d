package org.ukihashi.model.validation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.ukihashi.engine.Text;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.CrushPoint;
import org.ukihashi.model.Fatigue;
import org.ukihashi.model.Impacts;
import org.ukihashi.model.Lorry;
import org.ukihashi.model.ResultPart;
import org.ukihashi.model.Ship;
import org.ukihashi.model.Vehicle;
import org.ukihashi.model.value.Ids;
import org.ukihashi.model.value.Numbers;

/** Ships, vehicles, lorries and studies of impact are well defined. */
final class TransitRule implements Rule {
    // Values beyond these were most likely typed in t, kN, mm or km/h.
    private static final double LEAST_SHIP_MASS = 5e4;
    private static final double MOST_SHIP_SPEED = 15;
    private static final double LEAST_BOW_FORCE = 2e5;
    private static final double MOST_INDENTATION = 100;
    private static final double LEAST_AXLE = 2000;
    private static final double MOST_VEHICLE_SPEED = 45;
    private static final double MOST_OFFSET = 50;
    private static final double MOST_SPACING = 100;
    private static final double MOST_TIDE_RANGE = 20;

    @Override
    public void check(EObject element, Findings findings) {
        if (!(EcoreUtil.getRootContainer(element) instanceof Bridge bridge)) {
            return;
        }
        if (element instanceof Ship ship) {
            checkCurve(ship, findings);
            checkUnits(ship, findings);
        } else if (element instanceof Vehicle vehicle) {
            checkAxles(vehicle, vehicle.getAxles(), vehicle.getSpacings(), vehicle.getOffset(), findings);
            checkVehicle(vehicle, bridge, findings);
        } else if (element instanceof Lorry lorry) {
            checkAxles(lorry, lorry.getAxles(), lorry.getSpacings(), lorry.getOffset(), findings);
            // A layout makes the frame and the girder later.
            if (!hasLayout(bridge) && (bridge.getFrame() == null || !isRoad(girder(bridge)))) {
                findings.error(
                        lorry,
                        null,
                        "its influence lines need the structure as a <frame>, and the road's nodes as the girder of <output>.");
            }
        } else if (element instanceof Fatigue fatigue && fatigue.getTideRange() > MOST_TIDE_RANGE) {
            doubt(
                    fatigue,
                    "tideRange",
                    findings,
                    "its tideRange of " + Text.number(fatigue.getTideRange())
                            + " m is more than any coast has. It is in m.");
        } else if (element instanceof Impacts study && study.getLoadCase() != null) {
            Case loadCase = study.getLoadCase();
            if (loadCase.getAnalysis() != Analysis.TIME
                    || loadCase.getEnvironment() == null
                    || loadCase.getEnvironment().getShip() == null
                    || loadCase.getResults() == ResultPart.PERMANENT) {
                findings.error(
                        study,
                        BridgePackage.Literals.IMPACTS__LOAD_CASE,
                        "case '" + loadCase.getName()
                                + "' must be a time history whose environment has a <ship>, and show more than the permanent state.");
            }
            if (study.getHeadings() != null && study.getHeadings().values().isEmpty()) {
                findings.error(
                        study,
                        BridgePackage.Literals.IMPACTS__HEADINGS,
                        "its headings are empty. Give one or more, or leave them out.");
            }
        }
    }

    private static boolean hasLayout(Bridge bridge) {
        return bridge.getLayout() != null;
    }

    private static @Nullable Ids girder(Bridge bridge) {
        return bridge.getOutput() == null ? null : bridge.getOutput().getGirder();
    }

    private static boolean isRoad(@Nullable Ids nodes) {
        return nodes != null && nodes.values().size() >= 2;
    }

    private static void doubt(EObject element, String feature, Findings findings, String message) {
        findings.add(Severity.WARNING, element, element.eClass().getEStructuralFeature(feature), message);
    }

    /** {@link CurveRule} sees to the number of points and their order. */
    private static void checkCurve(Ship ship, Findings findings) {
        ship.getPoints().stream()
                .limit(1)
                .filter(point -> point.isSetIndentation() && point.getIndentation() == 0 && point.getForce() != 0)
                .forEach(point -> findings.error(
                        point,
                        BridgePackage.Literals.CRUSH_POINT__FORCE,
                        "the force at no indentation must be 0. Let it rise over a short distance."));
        ship.getPoints().stream()
                .filter(point -> point.getIndentation() > 0)
                .limit(1)
                .filter(point -> point.isSetForce() && point.getForce() == 0)
                .forEach(point -> findings.error(
                        point,
                        BridgePackage.Literals.CRUSH_POINT__FORCE,
                        "the force must rise from the first contact. For a later contact, give the ship a time."));
    }

    private static void checkUnits(Ship ship, Findings findings) {
        if (ship.getMass() > 0 && ship.getMass() < LEAST_SHIP_MASS) {
            doubt(
                    ship,
                    "mass",
                    findings,
                    "its mass of " + Text.number(ship.getMass())
                            + " kg is that of a small boat. It is in kg, and not in tonnes.");
        }
        if (ship.getSpeed() > MOST_SHIP_SPEED) {
            doubt(
                    ship,
                    "speed",
                    findings,
                    "its speed of " + Text.number(ship.getSpeed())
                            + " m/s is very high for a ship. A knot is 0.514 m/s.");
        }
        double force = ship.getPoints().stream()
                .mapToDouble(CrushPoint::getForce)
                .max()
                .orElse(0);
        if (force > 0 && force < LEAST_BOW_FORCE) {
            doubt(
                    ship,
                    "points",
                    findings,
                    "its curve rises to only " + Text.number(force) + " N. Forces are in N, and not in kN or MN.");
        }
        double depth = ship.getPoints().stream()
                .mapToDouble(CrushPoint::getIndentation)
                .max()
                .orElse(0);
        if (depth > MOST_INDENTATION) {
            doubt(
                    ship,
                    "points",
                    findings,
                    "its curve reaches an indentation of " + Text.number(depth)
                            + " m. Indentations are in m, and not in mm.");
        }
    }

    private static void checkAxles(
            EObject element, @Nullable Numbers loads, @Nullable Numbers spacings, double offset, Findings findings) {
        if (loads == null) {
            return;
        }
        List<Double> gaps = spacings == null ? List.of() : spacings.values();
        if (gaps.size() != loads.values().size() - 1) {
            findings.error(
                    element,
                    element.eClass().getEStructuralFeature("spacings"),
                    "it has " + loads.values().size() + " axles and " + gaps.size()
                            + " spacings. Give one or more axles, and a spacing from each to the next.");
        }
        double heaviest = Arrays.stream(loads.toArray()).max().orElse(0);
        if (heaviest > 0 && heaviest < LEAST_AXLE) {
            doubt(
                    element,
                    "axles",
                    findings,
                    "its heaviest axle carries only " + Text.number(heaviest)
                            + " N. Loads are in N, and not in kN or tonnes.");
        }
        if (gaps.stream().anyMatch(gap -> gap > MOST_SPACING)) {
            doubt(
                    element,
                    "spacings",
                    findings,
                    "two of its axles are " + Text.number(Collections.max(gaps))
                            + " m apart. Spacings are in m, and not in mm.");
        }
        if (Math.abs(offset) > MOST_OFFSET) {
            doubt(
                    element,
                    "offset",
                    findings,
                    "it drives " + Text.number(Math.abs(offset)) + " m beside the road's axis. Its offset is in m.");
        }
    }

    private static void checkVehicle(Vehicle vehicle, Bridge bridge, Findings findings) {
        if (vehicle.getNodes() == null ? !hasLayout(bridge) && !isRoad(girder(bridge)) : !isRoad(vehicle.getNodes())) {
            findings.error(
                    vehicle,
                    BridgePackage.Literals.VEHICLE__NODES,
                    "it has no road. List two or more nodes in order, here or as the girder of <output>.");
        }
        if (vehicle.isSetSpeed() && vehicle.getSpeed() == 0) {
            findings.error(
                    vehicle,
                    BridgePackage.Literals.VEHICLE__SPEED,
                    "at speed 0 it never crosses. For a standing load, use a <beamLoad> or a <lane>.");
        } else if (Math.abs(vehicle.getSpeed()) > MOST_VEHICLE_SPEED) {
            doubt(
                    vehicle,
                    "speed",
                    findings,
                    "its speed is " + Text.number(3.6 * Math.abs(vehicle.getSpeed())) + " km/h. It is given in m/s.");
        }
        double length = vehicle.getSpacings() == null
                ? 0
                : Arrays.stream(vehicle.getSpacings().toArray()).sum();
        if (vehicle.getCount() > 1 && vehicle.getHeadway() <= length) {
            findings.error(
                    vehicle,
                    BridgePackage.Literals.VEHICLE__HEADWAY,
                    "its axles span " + Text.number(length) + " m, so with a headway of "
                            + Text.number(vehicle.getHeadway())
                            + " m the vehicles overlap. The headway is from front to front, in m.");
        }
    }
}
