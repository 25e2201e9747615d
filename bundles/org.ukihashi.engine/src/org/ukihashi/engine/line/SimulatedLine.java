package org.ukihashi.engine.line;

import static org.ukihashi.engine.line.NodeTable.POSITION;
import static org.ukihashi.engine.line.NodeTable.TANGENT;
import static org.ukihashi.engine.line.NodeTable.TENSION;
import static org.ukihashi.engine.line.NodeTable.VELOCITY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.TimeForce;
import org.ukihashi.engine.effect.TimeGrid;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;

/**
 * A dynamic line in one simulation. In each of the structure's steps the line takes its sub-steps once, towards where the fairlead is
 * expected. The structure then meets that force, less the line's axial impedance times the velocity that it misses that place by.
 */
final class SimulatedLine implements TimeForce {
    /** Half the span of the difference that gives a driven fairlead's velocity, as a share of the step. */
    private static final double HAIR = 1e-3;

    private final HungLine line;
    private final LineState state;
    private final LineReadings readings;
    private final List<FairleadDrive> drives;
    private final Optional<LineWaves> waves;
    private final LineTeam team;
    private final TimeGrid grid;
    private final int subSteps;
    private final double[][] toFairlead;

    /** The force per metre of a miss along the line, N/m. */
    private final double impedance;

    /** What the catenary's force exceeds that of the lumped masses by at the start, N. With it the structure starts in equilibrium. */
    private final double[] excess;

    /** Where the points of the shape are drawn at rest, m, and the elements in which they lie with how far along. */
    private final double[][] drawn;

    private final double[] places;

    // The fairlead's motion with the structure: as last accepted, and as expected at the line's own time.
    private final double[] position = new double[3];
    private final double[] velocity = new double[3];
    private final double[] acceleration = new double[3];
    private final double[] expected = new double[3];

    /** The top node's path over a step, as the coefficients of a cubic: [X, Y, Z][power]. */
    private final double[][] path = new double[3][4];

    private final double[] inertial = new double[3];
    private final double[] pull = new double[3];
    private final double[] pullBefore = new double[3];
    private final double[] acting = new double[3];
    private final double[] arm = new double[3];
    /** The readings, and the top element's direction. The structure's thread reads only these, so the nodes stay in the cache of the thread that moves them. */
    private final double[] values;

    private final double[] direction = new double[3];
    private boolean sunk;

    private double time;

    private boolean due;

    /** Starts at rest with the node displaced, where the structure expects the given steady force on the fairlead, N. */
    SimulatedLine(
            HungLine line, List<FairleadDrive> drives, Simulation simulation, double[] displacement, double[] steady) {
        this.line = line;
        this.drives = drives;
        grid = simulation.grid();
        readings = line.readings();
        toFairlead = line.toFairlead();
        LineMesh mesh = line.mesh();
        subSteps = (int) Math.max(1, Math.ceil(grid.step() / mesh.step));
        double[] start = Matrices.times(toFairlead, displacement);
        System.arraycopy(start, 0, position, 0, 3);
        System.arraycopy(start, 0, expected, 0, 3);
        state = line.settled(start, line.water().current(), simulation.path());
        state.forceOnFairlead(inertial, pull);
        System.arraycopy(pull, 0, pullBefore, 0, 3);
        excess = Matrices.plus(steady, -1, pull);
        waves = LineWaves.of(line, line.points(start), simulation);
        // A miss x within a step h is a velocity of 2 x / h and an acceleration of 4 x / h².
        impedance = 2 * mesh.impedance() / grid.step() + 4 * mesh.mass[1][0] / (grid.step() * grid.step());
        drawn = Arrays.copyOfRange(line.placement().profile(LineReadings.POINTS + 2), 1, LineReadings.POINTS + 1);
        places = IntStream.rangeClosed(1, LineReadings.POINTS)
                .mapToDouble(k -> {
                    double reach = mesh.reach[mesh.count] * k / (LineReadings.POINTS + 1);
                    int element = IntStream.range(0, mesh.count)
                            .filter(j -> mesh.reach[j + 1] > reach)
                            .findFirst()
                            .orElseThrow();
                    return element + (reach - mesh.reach[element]) / mesh.length[element];
                })
                .toArray();
        values = new double[readings.names.size() + 3 * LineReadings.POINTS];
        read();
        team = simulation.shared(LineTeam.class, LineTeam::new);
        team.add(this);
    }

    @Override
    public boolean reacts() {
        return true;
    }

    @Override
    public void addReaction(double now, Motion trial, double[] force) {
        if (due) {
            team.advance();
        }
        double[] u = trial.displacement();
        // Wilson's method asks for the force beyond the step's end.
        double ahead = now - time;
        double missed = 0;
        for (int axis = 0; axis < 3; axis++) {
            missed += (ofFairlead(axis, u)
                            - expected[axis]
                            - ahead * (velocity[axis] + (grid.step() + ahead / 2) * acceleration[axis]))
                    * direction[axis];
        }
        for (int axis = 0; axis < 3; axis++) {
            acting[axis] = pull[axis]
                    + ahead / grid.step() * (pull[axis] - pullBefore[axis])
                    + excess[axis]
                    - impedance * missed * direction[axis];
            arm[axis] =
                    line.placement().arm()[axis] + (line.placement().armTurns() ? ofFairlead(axis, u) - u[axis] : 0);
        }
        for (int axis = 0; axis < 3; axis++) {
            force[axis] += acting[axis];
            force[3 + axis] +=
                    arm[(axis + 1) % 3] * acting[(axis + 2) % 3] - arm[(axis + 2) % 3] * acting[(axis + 1) % 3];
        }
    }

    private double ofFairlead(int axis, double[] ofNode) {
        double sum = 0;
        for (int dof = 0; dof < Dof.COUNT; dof++) {
            sum += toFairlead[axis][dof] * ofNode[dof];
        }
        return sum;
    }

    @Override
    public void accept(double now, Motion motion) {
        for (int axis = 0; axis < 3; axis++) {
            double reached = ofFairlead(axis, motion.velocity());
            // The mean over the step leaves out the ringing of stiff modes.
            acceleration[axis] = (reached - velocity[axis]) / grid.step();
            velocity[axis] = reached;
            position[axis] = ofFairlead(axis, motion.displacement());
        }

        due = true;
    }

    /** Takes the sub-steps of the next step, unless the line has failed. */
    void advance() {
        if (!due) {
            return;
        }
        double step = grid.step();
        time = step * Math.rint(time / step + 1);
        for (int axis = 0; axis < 3; axis++) {
            expected[axis] = position[axis] + step * (velocity[axis] + step / 2 * acceleration[axis]);
            double end = expected[axis] + driven(time, axis);
            double rate = velocity[axis]
                    + step * acceleration[axis]
                    + (driven(time + HAIR * step, axis) - driven(time - HAIR * step, axis)) / (2 * HAIR * step);
            double[] cubic = path[axis];
            cubic[0] = state.nodes.get(POSITION + axis, 0);
            cubic[1] = state.nodes.get(VELOCITY + axis, 0);
            double mean = (end - cubic[0]) / step;
            cubic[2] = (3 * mean - 2 * cubic[1] - rate) / step;
            cubic[3] = (cubic[1] + rate - 2 * mean) / (step * step);
            inertial[axis] = (rate - cubic[1]) / step;
            pullBefore[axis] = pull[axis];
        }
        if (waves.isPresent()) {
            waves.get().apply(time, state);
        }
        double subStep = step / subSteps;
        for (int k = 1; k <= subSteps; k++) {
            state.move(subStep);
            double t = k * subStep;
            for (int axis = 0; axis < 3; axis++) {
                double[] cubic = path[axis];
                state.nodes.set(POSITION + axis, 0, cubic[0] + t * (cubic[1] + t * (cubic[2] + t * cubic[3])));
                state.nodes.set(VELOCITY + axis, 0, cubic[1] + t * (2 * cubic[2] + 3 * t * cubic[3]));
            }
            state.pull();
        }
        state.forceOnFairlead(inertial, pull);
        read();
        due = false;
    }

    private double driven(double at, int axis) {
        double sum = 0;
        for (int d = 0; d < drives.size(); d++) {
            sum += drives.get(d).at(at, axis, grid);
        }
        return sum;
    }

    /** Throws an {@link AnalysisException} if the sub-steps have diverged, or the fairlead has sunk to the bed. */
    void requireSound() {
        if (!(Math.abs(pull[0] + pull[1] + pull[2]) < line.mesh().stiffness[0] * line.mesh().length[0] * 10)) {
            throw new AnalysisException(
                    "the motion of line '" + line.placement().name()
                            + "' grew without bound. Check its properties, or raise the case's lineStepRefinement");
        }
        if (sunk) {
            throw new AnalysisException(
                    "the fairlead of line '" + line.placement().name() + "' has reached the seabed");
        }
    }

    @Override
    public double reading(int index) {
        return values[index];
    }

    private void read() {
        int last = line.mesh().count - 1;
        double tension = Math.max(0, state.nodes.get(TENSION, last));
        double slope = state.nodes.get(TANGENT + 2, last);
        double horizontal = tension * Math.sqrt(Math.max(0, 1 - slope * slope));
        double uplift = -tension * slope - line.mesh().weight[last + 1];
        uplift = line.placement().line().seabed() ? Math.max(0, uplift) : uplift;
        values[0] = Math.sqrt(pull[0] * pull[0] + pull[1] * pull[1] + pull[2] * pull[2]);
        values[LineReadings.ANCHOR] = Math.sqrt(horizontal * horizontal + uplift * uplift);
        values[LineReadings.HORIZONTAL] = horizontal;
        values[LineReadings.UPLIFT] = uplift;
        values[LineReadings.GROUNDED] = state.grounded();
        int index = LineReadings.FIRST_TENSION;
        for (int node : readings.nodes) {
            values[index++] = state.tensionBelow(node);
        }
        for (int point = 0; point < places.length; point++) {
            int node = (int) places[point];
            for (int axis = 0; axis < 3; axis++) {
                double upper = state.nodes.get(POSITION + axis, node);
                values[index++] = upper
                        + (places[point] - node) * (state.nodes.get(POSITION + axis, node + 1) - upper)
                        - drawn[point][axis];
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            direction[axis] = state.nodes.get(TANGENT + axis, 0);
        }
        sunk = state.nodes.get(POSITION + 2, 0) < state.bed;
    }
}
