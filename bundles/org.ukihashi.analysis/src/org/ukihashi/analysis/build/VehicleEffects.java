package org.ukihashi.analysis.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ukihashi.analysis.build.transit.Road;
import org.ukihashi.analysis.build.transit.TransitFinding;
import org.ukihashi.analysis.input.Roads;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.analysis.problem.LoadOnBeam;
import org.ukihashi.analysis.problem.StatedLoad;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.transit.Convoy;
import org.ukihashi.engine.transit.MovingAxles;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.StressChannel;
import org.ukihashi.model.Vehicle;

/** The vehicles of a case. Those with the same road and offset are one effect. */
final class VehicleEffects {
    /** A vehicle with more than this share of a mode's mass would lengthen its period by over a tenth. */
    private static final double MOST_MASS_SHARE = 0.2;

    private static final int LOWEST_MODES = 3;

    private VehicleEffects() {}

    static void addTo(Assembly assembly) {
        List<Vehicle> vehicles =
                assembly.environment().map(e -> List.copyOf(e.getVehicles())).orElse(List.of());
        if (assembly.is(Analysis.TIME)) {
            Map<List<Object>, List<Vehicle>> lanes = new LinkedHashMap<>();
            vehicles.forEach(vehicle -> lanes.computeIfAbsent(
                            List.of(Roads.listed(vehicle), vehicle.getOffset()), key -> new ArrayList<>())
                    .add(vehicle));
            lanes.values().forEach(lane -> addLane(assembly, lane));
            return;
        }
        for (Vehicle vehicle : vehicles) {
            assembly.findings()
                    .add(
                            TransitFinding.TRANSIT_LEFT_OUT,
                            vehicle,
                            "vehicle '" + vehicle.getName() + "'",
                            assembly.settings().getName());
            assembly.state(new StatedLoad(
                    "Vehicle " + vehicle.getName(), Cell.from("Left out: it acts only in a time history"), List.of()));
        }
    }

    private static void addLane(Assembly assembly, List<Vehicle> vehicles) {
        Structure structure = assembly.structure();
        Vehicle first = vehicles.get(0);
        var road = new Road(first, structure, assembly.findings());
        MovingAxles lane = road.carrying(vehicles.stream()
                .map(vehicle -> convoy(vehicle, assembly.settings().getStartUp()))
                .toList());
        assembly.addLane(lane);
        road.onBeams().forEach((dof, load) -> assembly.place(new LoadOnBeam(lane, dof, load, true, 0)));
        boolean corrected =
                structure.sections().isPresent() && assembly.bridge().getFrame().isStaticCorrection();
        if (!corrected && !structure.basis().sectionForces().isEmpty()) {
            assembly.findings().add(TransitFinding.VEHICLE_WITHOUT_CORRECTION, first, first.getName());
        }
        structure.sections().ifPresent(beams -> checkStresses(assembly, beams, road));
        for (int v = 0; v < vehicles.size(); v++) {
            state(
                    assembly,
                    vehicles.get(v),
                    lane.convoys().get(v).leaves(lane.length())
                            - assembly.settings().getStartUp());
            checkMass(assembly, vehicles.get(v), lane);
        }
    }

    private static Convoy convoy(Vehicle vehicle, double startUp) {
        double[] axles = vehicle.getAxles().toArray();
        double[] within = Road.behind(vehicle.getSpacings());
        double[] loads = new double[vehicle.getCount() * axles.length];
        double[] behind = new double[loads.length];
        Arrays.setAll(loads, i -> axles[i % axles.length]);
        Arrays.setAll(behind, i -> within[i % axles.length] + vehicle.getHeadway() * Math.floorDiv(i, axles.length));
        return new Convoy(loads, behind, vehicle.getSpeed(), startUp + vehicle.getTime());
    }

    /** Lists a vehicle in the report, and warns if the record lacks its crossing. It leaves the road at the given time of the record, s. */
    private static void state(Assembly assembly, Vehicle vehicle, double leaves) {
        double duration = assembly.settings().getDuration();
        if (vehicle.getTime() >= duration || leaves <= 0) {
            assembly.findings()
                    .add(
                            TransitFinding.VEHICLE_OUTSIDE_RECORD,
                            vehicle,
                            vehicle.getName(),
                            vehicle.getTime(),
                            leaves,
                            duration);
        } else if (leaves - (vehicle.getCount() - 1) * vehicle.getHeadway() / Math.abs(vehicle.getSpeed())
                > 1.001 * duration) {
            // Once the first of a convoy has crossed, the record has seen the whole road loaded.
            assembly.findings().add(TransitFinding.CROSSING_UNFINISHED, vehicle, vehicle.getName(), duration, leaves);
        }
        String name = "Vehicle " + vehicle.getName();
        Cell given = Cell.of(
                "Axles of {0} kN at {1} m from the first; {2} m/s, {3} m to the left{4?; {5} of them, {6} m apart|}",
                Matrices.scaled(1e-3, vehicle.getAxles().toArray()),
                Road.behind(vehicle.getSpacings()),
                vehicle.getSpeed(),
                vehicle.getOffset(),
                vehicle.getCount() > 1,
                vehicle.getCount(),
                vehicle.getHeadway());
        assembly.state(new StatedLoad(
                name,
                Cell.of("Forces with no mass, on the road from {0} to {1} s of the record", vehicle.getTime(), leaves),
                List.of(List.of(name, given))));
    }

    private static void checkMass(Assembly assembly, Vehicle vehicle, MovingAxles lane) {
        double[] masses = assembly.structure().basis().masses();
        int modes = assembly.structure()
                .solved()
                .map(frame -> frame.solution().trueModes())
                .orElse(masses.length);
        double mobility = 0;
        for (double[] row : lane.attachment().rows()) {
            for (int m = 0; m < Math.min(LOWEST_MODES, modes); m++) {
                mobility = masses[m] > 0 ? Math.max(mobility, row[m] * row[m] / masses[m]) : mobility;
            }
        }
        double share = mobility
                * Arrays.stream(vehicle.getAxles().toArray()).sum()
                / assembly.sea().water().gravity();
        if (share > MOST_MASS_SHARE) {
            assembly.findings().add(TransitFinding.VEHICLE_TOO_HEAVY, vehicle, vehicle.getName(), share);
        }
    }

    private static void checkStresses(Assembly assembly, BeamSections beams, Road road) {
        for (StressChannel stress : new Channels(assembly.bridge(), assembly.structure()).stresses()) {
            if (!beams.divisions(stress.getElement()).isEmpty()) {
                BeamSections.Cut cut = beams.cut(stress.getElement(), stress.getStation());
                if (cut.isInside() && road.onBeams().values().stream().anyMatch(load -> load.beam() == cut.beam())) {
                    assembly.findings().add(TransitFinding.STRESS_UNDER_AXLE, stress, stress.getName());
                }
            }
        }
    }
}
