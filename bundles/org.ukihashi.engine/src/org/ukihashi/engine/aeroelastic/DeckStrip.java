package org.ukihashi.engine.aeroelastic;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.effect.ConstantMatrices;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.Linearisation;
import org.ukihashi.engine.effect.OperatingPoint;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.SteadyLoad;
import org.ukihashi.engine.effect.TimeForce;
import org.ukihashi.engine.effect.Trait;
import org.ukihashi.engine.numerics.Matrices;

/**
 * The self-excited force on the deck between two nodes, whose motion is linear between them. There is none at the mean position. In a
 * simulation this effect gives the parts of the fit that have no memory, and {@link LagForces} gives the rest.
 *
 * @param attachment y (down-wind), z and the rotation about x at one end, then at the other
 * @param speed of the normal wind, m/s; above zero
 * @param weights the integrals of the products of the ends' shape functions: of one with itself, and of the two, m
 * @param facing 1, or −1 if the wind meets the two ends from opposite sides, so that their y and x are opposed
 * @param mean the mean position
 * @param fit for a simulation
 */
public record DeckStrip(
        Attachment attachment,
        Deck deck,
        double speed,
        double[] weights,
        int facing,
        double[] mean,
        Optional<RationalFit> fit)
        implements Effect, Linearisation {
    /** Its degrees of freedom. */
    static final int SIZE = 6;

    /** The same strip in a simulation. */
    public DeckStrip with(RationalFit fitted) {
        return new DeckStrip(attachment, deck, speed, weights, facing, mean, Optional.of(fitted));
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.SELF_EXCITED, Trait.AERODYNAMIC, Trait.OUTSIDE_WET_MODES);
    }

    /** The length by which an entry for a metre of deck counts between two degrees of freedom, m. */
    private double weight(int row, int column) {
        return weights[row / 3 == column / 3 ? 0 : 1] * sign(row) * sign(column);
    }

    /** What turns a degree of freedom into the axes of the strip's first end. */
    int sign(int dof) {
        return dof == 3 || dof == 5 ? facing : 1;
    }

    /** Adds a factor times nine entries for a metre of deck, from the given index on, to a matrix of the strip. */
    private void add(double[][] matrix, double factor, double[] perMetre, int first) {
        for (int row = 0; row < SIZE; row++) {
            for (int column = 0; column < SIZE; column++) {
                matrix[row][column] += factor * weight(row, column) * perMetre[first + 3 * (row % 3) + column % 3];
            }
        }
    }

    /** The fit's term with the given index, as a matrix of the strip. */
    double[][] term(int index) {
        double[][] matrix = new double[SIZE][SIZE];
        add(
                matrix,
                1,
                FlutterDerivatives.toImpedance(
                        fit.orElseThrow().terms()[index].clone(), deck.width(), speed, deck.density()),
                0);
        return matrix;
    }

    /** The stiffness that all lags give a sudden motion. */
    private double[][] sudden() {
        double[][] sum = new double[SIZE][SIZE];
        fit.ifPresent(fitted ->
                IntStream.range(3, fitted.terms().length).forEach(index -> Matrices.add(sum, 1, term(index))));
        return sum;
    }

    @Override
    public void addConstant(double[][] mass, double[][] damping, double[][] stiffness) {
        if (fit.isPresent()) {
            double passage = deck.width() / speed;
            Matrices.add(stiffness, 1, term(0));
            Matrices.add(stiffness, 1, sudden());
            Matrices.add(damping, passage, term(1));
            Matrices.add(mass, passage * passage, term(2));
        }
    }

    @Override
    public void addSteady(double[] displacement, double[] force) {
        double[][] slow = new double[SIZE][SIZE];
        add(slow, 1, deck.impedance(speed, 0), 0);
        double[] own = Matrices.plus(
                Matrices.times(slow, mean),
                fit.isPresent() ? 1 : -1,
                Matrices.times(fit.isPresent() ? sudden() : slow, displacement));
        Arrays.setAll(force, i -> force[i] + own[i]);
    }

    @Override
    public Linearisation linearise(OperatingPoint point) {
        if (fit.isEmpty()) {
            return this;
        }
        ConstantMatrices constant = ConstantMatrices.of(this);
        return new Linearisation() {
            @Override
            public void addImpedance(double omega, double[][] real, double[][] imaginary) {
                DeckStrip.this.addImpedance(omega, real, imaginary);
                Matrices.add(real, -1, constant.stiffness());
                Matrices.add(real, omega * omega, constant.mass());
                Matrices.add(imaginary, -omega, constant.damping());
            }
        };
    }

    /** Adds the whole impedance, by the derivatives themselves. */
    @Override
    public void addImpedance(double omega, double[][] real, double[][] imaginary) {
        double[] perMetre = deck.impedance(speed, omega);
        add(real, 1, perMetre, 0);
        add(imaginary, 1, perMetre, Derivative.ENTRIES);
    }

    /** The damping xᵀ C x that the derivatives give a motion x of the strip at ω in rad/s. */
    public double damping(double[] motion, double omega) {
        return work(deck.impedance(speed, omega), motion) / omega;
    }

    /** The same by the fit. */
    public double fittedDamping(double[] motion, double omega) {
        double[] fitted = fit.orElseThrow().at(omega * deck.width() / speed);
        return work(FlutterDerivatives.toImpedance(fitted, deck.width(), speed, deck.density()), motion) / omega;
    }

    private double work(double[] perMetre, double[] motion) {
        double[][] matrix = new double[SIZE][SIZE];
        add(matrix, 1, perMetre, Derivative.ENTRIES);
        return Matrices.dot(motion, Matrices.times(matrix, motion));
    }

    @Override
    public TimeForce start(Simulation simulation, double[] displacement) {
        if (fit.isEmpty()) {
            throw new IllegalStateException("A simulation needs the fit of the flutter derivatives.");
        }
        double[] force = new double[SIZE];
        addSteady(displacement, force);
        return new SteadyLoad(attachment, force);
    }
}
