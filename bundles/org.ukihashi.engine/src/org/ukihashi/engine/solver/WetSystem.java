package org.ukihashi.engine.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.effect.Trait;
import org.ukihashi.engine.numerics.DistinctRows;
import org.ukihashi.engine.numerics.Eigenpairs;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.engine.structure.StructuralDamping;

/**
 * The equations of motion in wet modes: q'' + C q' + K q = Σ Tᵀ f (Watanabe et al. 2003, eq. 14). The modes are those
 * of the structure with every effect's constant mass and stiffness, and have unit mass. C and K are diagonal unless
 * there are dampers or unsymmetric stiffnesses. The arrays that it hands out must not be changed.
 */
public final class WetSystem {
    /** An eigenvalue in (rad/s)² below this, a period of 17 hours, is that of a rigid mode. */
    static final double RIGID = 1e-8;
    /** An FE solver leaves rigid modes with negative eigenvalues up to this. */
    private static final double NEGATIVE_NOISE = 1e-3;
    /** A stiffness that is unsymmetric by less than this share is symmetric, which keeps K diagonal. */
    private static final double ROUNDING = 1e-13;

    private final List<Effect> effects;
    private final double[][] dryToWet;
    private final double[][] stiffness;
    private final double[][] damping;
    private final List<double[][]> rows = new ArrayList<>();

    /** For each effect and then for the end, where its forces start among the watched ones. */
    private final int[] watched;

    public WetSystem(ModalBasis basis, StructuralDamping structuralDamping, List<Effect> effects) {
        this.effects = List.copyOf(effects);
        watched = new int[effects.size() + 1];
        int size = basis.modeCount();

        double[][] dryDamping = new double[size][size];
        double[][] dryStiffness = new double[size][size];
        for (int m = 0; m < size; m++) {
            double eigenvalue = basis.eigenvalues()[m];
            dryStiffness[m][m] =
                    eigenvalue > -NEGATIVE_NOISE && eigenvalue < RIGID ? 0 : eigenvalue * basis.masses()[m];
            double omega = Math.sqrt(Math.max(0, dryStiffness[m][m] / basis.masses()[m]));
            dryDamping[m][m] =
                    structuralDamping.isDry() ? structuralDamping.coefficient(m, omega) * basis.masses()[m] : 0;
        }
        var masses = new Projections(Matrices.diagonal(basis.masses()));
        var dampings = new Projections(dryDamping);
        var stiffnesses = new Projections(dryStiffness);
        var skews = new Projections(new double[size][size]);
        for (Effect effect : effects) {
            double[][] shapes = effect.attachment().rows();
            double[][][] own = new double[3][shapes.length][shapes.length];
            effect.addConstant(own[0], own[1], own[2]);
            double[][] symmetric = effect.traits().contains(Trait.OUTSIDE_WET_MODES)
                    ? new double[shapes.length][shapes.length]
                    : Matrices.symmetric(own[2]);
            Matrices.add(own[2], -1, symmetric);
            masses.add(Matrices.symmetric(own[0]), shapes);
            dampings.add(own[1], shapes);
            stiffnesses.add(symmetric, shapes);
            if (peak(own[2]) > ROUNDING * peak(symmetric)) {
                skews.add(own[2], shapes);
            }
        }
        Eigenpairs wet = Eigenpairs.of(stiffnesses.sum(), masses.sum())
                .orElseThrow(() -> new InputException("The mass with the added mass is not positive. Check the"
                        + " structure's units and the coefficients' density and length scale."));
        dryToWet = Matrices.transpose(wet.vectors(), size);
        stiffness = new double[size][size];
        damping = new double[size][size];
        for (int m = 0; m < size; m++) {
            stiffness[m][m] = Math.abs(wet.values()[m]) < RIGID ? 0 : wet.values()[m];
            damping[m][m] = structuralDamping.isDry()
                    ? 0
                    : structuralDamping.coefficient(m, Math.sqrt(Math.max(0, stiffness[m][m])));
        }
        Matrices.addProjection(stiffness, skews.sum(), dryToWet);
        Matrices.addProjection(damping, dampings.sum(), dryToWet);
        // Equal rows are converted once, and so stay equal and share a port.
        var distinct = new DistinctRows();
        List<int[]> numbers = effects.stream()
                .map(effect -> distinct.add(effect.attachment().rows()))
                .toList();
        double[][] wetRows = Matrices.times(distinct.rows(), dryToWet);
        numbers.forEach(
                own -> rows.add(Arrays.stream(own).mapToObj(i -> wetRows[i]).toArray(double[][]::new)));
    }

    private WetSystem(WetSystem other, List<Effect> effects, double[][] damping, int[] watched) {
        this.effects = List.copyOf(effects);
        this.watched = watched;
        dryToWet = other.dryToWet;
        stiffness = other.stiffness;
        this.damping = damping;
        rows.addAll(other.rows);
    }

    private static double peak(double[][] matrix) {
        return Arrays.stream(matrix).mapToDouble(Matrices::peak).max().orElse(0);
    }

    /** The same system with effects that have the same attachments and constant parts. */
    public WetSystem with(List<Effect> others) {
        return new WetSystem(this, others, damping, watched);
    }

    /** The same system with the given shares of critical damping in its lowest modes. */
    public WetSystem withDamping(double[] ratios) {
        double[][] changed = Matrices.copy(damping);
        for (int m = 0; m < Math.min(size(), ratios.length); m++) {
            changed[m][m] = omega(m) > 0 ? 2 * ratios[m] * omega(m) : damping[m][m];
        }
        return new WetSystem(this, effects, changed, watched);
    }

    /**
     * The same system with the forces of the chosen effects watched: the solvers then give the varying part of each, without
     * the effect's constant parts, beside the modal response. See {@link Channel#loads}.
     */
    public WetSystem watching(Predicate<Effect> chosen) {
        int[] starts = new int[effects.size() + 1];
        for (int e = 0; e < effects.size(); e++) {
            starts[e + 1] = starts[e] + (chosen.test(effects.get(e)) ? rows(e).length : 0);
        }
        return new WetSystem(this, effects, damping, starts);
    }

    /** The number of watched forces. */
    public int watchedCount() {
        return watched[effects.size()];
    }

    /** Whether the forces of the effect with the given index are watched. */
    public boolean isWatched(int effect) {
        return watched[effect + 1] > watched[effect];
    }

    /** The index of a watched effect's first force among all that are watched. */
    public int firstWatched(int effect) {
        return watched[effect];
    }

    /** The effect's T, and beyond the modes the given number of columns and then its own forces: [degree of freedom][column]. */
    double[][] rowsWithForces(int effect, int skipped) {
        double[][] longer = new double[rows(effect).length][];
        for (int i = 0; i < longer.length; i++) {
            longer[i] = Arrays.copyOf(rows(effect)[i], size() + skipped + longer.length);
            longer[i][size() + skipped + i] = 1;
        }
        return longer;
    }

    /** The frequency of a mode with the constant mass and stiffness alone, rad/s. */
    public double omega(int mode) {
        return Math.sqrt(Math.max(0, stiffness[mode][mode]));
    }

    /** Its constant damping as a share of critical; 0 for a rigid mode. */
    public double dampingRatio(int mode) {
        return omega(mode) > 0 ? damping[mode][mode] / (2 * omega(mode)) : 0;
    }

    /** The number of modes. */
    public int size() {
        return stiffness.length;
    }

    public List<Effect> effects() {
        return effects;
    }

    /** The weights on the wet modes of a quantity with the given weights on the imported modes. */
    public double[] toWet(double[] dryWeights) {
        return Matrices.times(dryWeights, dryToWet);
    }

    /** The same for many quantities, a row for each. */
    public double[][] toWet(double[][] dryWeights) {
        return Matrices.times(dryWeights, dryToWet);
    }

    /** The coordinates of the imported modes for the given wet ones. */
    public double[] toDry(double[] wetCoordinates) {
        return Matrices.times(dryToWet, wetCoordinates);
    }

    /** The wet coordinates of shapes that are given in those of another system on the same structure, a row for each. */
    public double[][] from(WetSystem other, double[][] shapes) {
        double[][] dry = Matrices.times(shapes, Matrices.transpose(other.dryToWet, size()));
        return Matrices.times(dry, Matrices.transpose(Matrices.inverse(dryToWet), size()));
    }

    /** T of the effect with the given index: [its degree of freedom][wet mode]. */
    public double[][] rows(int effect) {
        return rows.get(effect);
    }

    /** The force of an effect's constant parts, in its own degrees of freedom, for their motion. */
    static double[] constantForce(Effect effect, Motion motion) {
        int size = motion.displacement().length;
        double[][][] own = new double[3][size][size];
        effect.addConstant(own[0], own[1], own[2]);
        double[] force = Matrices.scaled(-1, Matrices.times(own[0], motion.acceleration()));
        force = Matrices.plus(force, -1, Matrices.times(own[1], motion.velocity()));
        return Matrices.plus(force, -1, Matrices.times(own[2], motion.displacement()));
    }

    /** The whole force of each effect, in its own degrees of freedom, at rest in the given wet modal position. */
    public double[][] steadyForces(double[] position) {
        double[][] forces = new double[effects.size()][];
        for (int e = 0; e < forces.length; e++) {
            double[] x = Matrices.times(rows(e), position);
            forces[e] = constantForce(effects.get(e), new Motion(x, new double[x.length], new double[x.length]));
            effects.get(e).addSteady(x, forces[e]);
        }
        return forces;
    }

    double[][] stiffness() {
        return stiffness;
    }

    double[][] damping() {
        return damping;
    }
}
