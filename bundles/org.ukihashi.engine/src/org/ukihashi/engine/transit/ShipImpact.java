package org.ukihashi.engine.transit;

import java.util.List;
import java.util.Set;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.Linearisation;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.effect.OperatingPoint;
import org.ukihashi.engine.effect.Reading;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.TimeForce;
import org.ukihashi.engine.effect.Trait;
import org.ukihashi.engine.structure.ModalBasis;

/**
 * A ship as a mass that stays on a straight line, and meets the structure through the crushing of its bow. Nothing else acts on it.
 *
 * @param attachment the one degree of freedom of the point of contact along the ship's heading
 * @param ship its mass and its approach
 */
public record ShipImpact(Attachment attachment, Approach ship, CrushCurve bow) implements Effect, Linearisation {
    /** The channel of the force of contact, positive in compression. */
    public static final String FORCE = "impact.force";

    /** The channel of the ship's travel since it first touched, less that of the point which it strikes. */
    public static final String INDENTATION = "impact.indentation";

    /** The channel of the ship's velocity along its heading. A negative one is a rebound. */
    public static final String VELOCITY = "impact.ship_velocity";

    /** The channel of the indentation that stays when the bow is unloaded. */
    public static final String PERMANENT = "impact.permanent_indentation";

    /** The channel of the work that has gone into the bow and does not come back. */
    public static final String CRUSHING = "impact.crushing_energy";

    /** The channel of the work that the force has done on the structure. */
    public static final String TO_BRIDGE = "impact.energy_to_bridge";

    private static final int PASSES = 50;

    /**
     * The ship before it strikes.
     *
     * @param mass with its added mass, kg
     * @param speed m/s
     * @param time at which it first touches, s since the simulation began
     */
    public record Approach(double mass, double speed, double time) {
        /** Its kinetic energy at a velocity in m/s, J. */
        public double energy(double velocity) {
            return mass * velocity * velocity / 2;
        }
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.NONLINEAR, Trait.NOT_GAUSSIAN);
    }

    @Override
    public Linearisation linearise(OperatingPoint point) {
        return this;
    }

    @Override
    public boolean hasImpedance() {
        return false;
    }

    @Override
    public List<Reading> readings() {
        return List.of(
                Reading.recorded(FORCE, "N"),
                Reading.recorded(INDENTATION, "m"),
                Reading.recorded(VELOCITY, "m/s"),
                Reading.recorded(PERMANENT, "m"),
                Reading.recorded(CRUSHING, "J"),
                Reading.recorded(TO_BRIDGE, "J"));
    }

    /**
     * An estimate of the period in s at which ship and structure swing against each other on the elastic bow. Modes that are slower
     * than the contact yield to it as free masses, and faster ones hardly at all. A very light point of contact would ask for steps
     * without end, so the period is at least a tenth of that against a wall.
     *
     * @param basis the modes of the attachment
     */
    public double contactPeriod(ModalBasis basis) {
        double[] shape = attachment.rows()[0];
        double againstWall = bow.unloading() / ship.mass();
        double square = againstWall;
        for (int pass = 0; pass < PASSES; pass++) {
            double mobility = 1 / ship.mass();
            for (int m = 0; m < shape.length; m++) {
                mobility +=
                        shape[m] * shape[m] / basis.masses()[m] * square / (square + Math.abs(basis.eigenvalues()[m]));
            }
            square = Math.min(100 * againstWall, bow.unloading() * mobility);
        }
        return 2 * Math.PI / Math.sqrt(square);
    }

    @Override
    public TimeForce start(Simulation simulation, double[] displacement) {
        return new Contact(simulation.grid().step());
    }

    /** Moves the ship by the trapezoidal rule, which keeps the sum of its energy and the work of its force. */
    private final class Contact implements TimeForce {
        private final double step;
        private boolean arrived;

        // The state at the end of the last step. The ship's place and the point's are measured along the heading, and
        // are equal at the first touch.
        private double lastTime;
        private double place;
        private double point;
        private double velocity = ship.speed();
        private double force;
        private double permanent;
        private double intoBow;
        private double intoBridge;

        private double trialForce;

        Contact(double step) {
            this.step = step;
        }

        @Override
        public boolean reacts() {
            return true;
        }

        @Override
        public void addReaction(double time, Motion trial, double[] onStructure) {
            if (arrived) {
                double span = time - lastTime;
                double yielding = span * span / (4 * ship.mass());
                double free = place + span * velocity - yielding * force - trial.displacement()[0];
                // The new force slows the ship within the step. This relaxation converges at any step, since no slope
                // exceeds k.
                double relaxation = 1 / (1 + yielding * bow.unloading());
                double change = Double.POSITIVE_INFINITY;
                trialForce = force;
                for (int pass = 0; pass < PASSES && Math.abs(change) > 1e-14 * trialForce; pass++) {
                    change = bow.force(free - yielding * trialForce, permanent) - trialForce;
                    trialForce += relaxation * change;
                }
                trialForce = bow.force(free - yielding * trialForce, permanent);
                onStructure[0] += trialForce;
            }
        }

        @Override
        public void accept(double time, Motion motion) {
            double reached = motion.displacement()[0];
            if (arrived) {
                double span = time - lastTime;
                double mean = (force + trialForce) / 2;
                double travel = span * (velocity - span * mean / (2 * ship.mass()));
                velocity -= span * mean / ship.mass();
                place += travel;
                intoBridge += mean * (reached - point);
                intoBow += mean * (travel - (reached - point));
                force = trialForce;
                permanent = Math.max(permanent, place - reached - force / bow.unloading());
            } else {
                arrived = time > ship.time() - step / 2;
                place = reached;
            }
            point = reached;
            lastTime = time;
        }

        @Override
        public double reading(int index) {
            return switch (index) {
                case 0 -> force;
                case 1 -> place - point;
                case 2 -> velocity;
                case 3 -> permanent;
                case 4 -> intoBow - bow.elasticEnergy(force);
                default -> intoBridge;
            };
        }
    }
}
