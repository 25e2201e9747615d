package org.ukihashi.engine.element;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.RigidMotion;

/**
 * A straight Timoshenko beam, whose x axis runs from its first node to its second. Its mass and its geometric stiffness are
 * those of the cubic shapes of a beam without shear deformation.
 */
public final class BeamElement implements FrameElement {
    private static final int SIZE = 2 * Dof.COUNT;
    /** The deflections and slopes of bending in the x-y plane and in the x-z plane, where the slope is −ry. */
    private static final int[][] PLANES = {{1, 5, 7, 11}, {2, 4, 8, 10}};

    private final Line line;
    private final Inertia inertia;
    private final Set<Integer> released;
    private final double axialForce;
    private final double length;
    private final Rigidity rigidity;
    private final Optional<Taper> taper;

    /** From global axes to the beam's, for both ends. */
    private final double[][] toAxes;

    /** From the ends' motion as the nodes give it to that with released ends following freely. */
    private final double[][] freed;

    /** From the nodes' motion in global axes to the ends' in the beam's axes, with released ends following freely. */
    private final double[][] toLocal;

    private final double[][] stiffness = new double[SIZE][SIZE];

    /**
     * Where the beam lies.
     *
     * @param span from the first node to the second, m
     * @param axes its unit vectors x, y and z
     */
    public record Line(int first, int second, double[] span, double[][] axes) {}

    /**
     * The section's rigidities.
     *
     * @param axial EA, N
     * @param torsional GJ, N m²
     * @param bending EI for deflection along y and along z, N m²
     * @param shear GA along y and along z, N; 0 for no shear deformation
     */
    public record Rigidity(double axial, double torsional, double[] bending, double[] shear) {}

    /**
     * The section's inertia.
     *
     * @param mass kg/m
     * @param polarMass about the axis, kg m²/m
     * @param lumped whether it sits at the ends, or follows the shape functions
     * @param meanAxial whether axial mass that is not lumped is NASTRAN's (5, 1; 1, 5) m / 12, the mean of lumped and consistent mass
     * @param rod whether the element stays straight, with its transverse mass always at the ends
     */
    public record Inertia(double mass, double polarMass, boolean lumped, boolean meanAxial, boolean rod) {
        /** The inertia of a beam that is either lumped or consistent. */
        public Inertia(double mass, double polarMass, boolean lumped) {
            this(mass, polarMass, lumped, false, false);
        }
    }

    /**
     * A beam with the given releases and static force.
     *
     * @param released the end forces that are zero, from 0 to 11
     * @param axialForce static tension, N
     */
    public BeamElement(Line line, Rigidity rigidity, Inertia inertia, Set<Integer> released, double axialForce) {
        this(line, rigidity, inertia, released, axialForce, List.of());
    }

    /** The same for a beam that tapers through the given stations, if there are any. The rigidity and the inertia are then its mean ones. */
    public BeamElement(
            Line line,
            Rigidity rigidity,
            Inertia inertia,
            Set<Integer> released,
            double axialForce,
            List<Taper.Station> stations) {
        this.line = line;
        this.inertia = inertia;
        this.rigidity = rigidity;
        this.released = released;
        this.axialForce = axialForce;
        length = Matrices.norm(line.span());
        taper = stations.isEmpty() ? Optional.empty() : Optional.of(new Taper(stations, length));
        if (taper.isPresent()) {
            Matrices.add(stiffness, 1, taper.get().stiffness());
        } else {
            addBar(stiffness, 0, rigidity.axial() / length, -1);
            addBar(stiffness, 3, rigidity.torsional() / length, -1);
            for (int plane = 0; plane < 2; plane++) {
                addBending(plane, rigidity.bending()[plane]);
            }
        }
        toAxes = RigidMotion.toAxes(line.axes(), 4);
        freed = releases();
        toLocal = Matrices.times(freed, toAxes);
    }

    private static void addBar(double[][] matrix, int dof, double diagonal, double ratio) {
        matrix[dof][dof] += diagonal;
        matrix[dof + Dof.COUNT][dof + Dof.COUNT] += diagonal;
        matrix[dof][dof + Dof.COUNT] += ratio * diagonal;
        matrix[dof + Dof.COUNT][dof] += ratio * diagonal;
    }

    /** Φ = 12 EI / (GA L²), the shear's share of the flexibility in a plane. */
    private double shearRatio(int plane) {
        double shear = rigidity.shear()[plane];
        return shear > 0 ? 12 * rigidity.bending()[plane] / (shear * length * length) : 0;
    }

    private void addBending(int plane, double bending) {
        double l = length;
        double phi = shearRatio(plane);
        addPlane(
                stiffness,
                plane,
                bending / (l * l * l * (1 + phi)),
                12,
                6 * l,
                (4 + phi) * l * l,
                -12,
                6 * l,
                (2 - phi) * l * l);
    }

    /** Adds a bending matrix from its entries 11, 12, 22, 13, 14 and 24; the beam's symmetry gives the rest. */
    private static void addPlane(double[][] matrix, int plane, double factor, double... e) {
        double[][] entries = {
            {e[0], e[1], e[3], e[4]}, {e[1], e[2], -e[4], e[5]}, {e[3], -e[4], e[0], -e[1]}, {e[4], e[5], -e[1], e[2]}
        };
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                matrix[PLANES[plane][i]][PLANES[plane][j]] +=
                        (plane == 1 && (i + j) % 2 == 1 ? -factor : factor) * entries[i][j];
            }
        }
    }

    /** Static condensation of each released end force in turn. */
    private double[][] releases() {
        double[][] whole = Matrices.identity(SIZE);
        for (int force : new TreeSet<>(released)) {
            double[][] left = new double[SIZE][SIZE];
            Matrices.addProjection(left, stiffness, whole);
            double[][] step = Matrices.identity(SIZE);
            boolean held = left[force][force] > 1e-9 * stiffness[force][force];
            step[force] = Matrices.scaled(held ? -1 / left[force][force] : 0, left[force]);
            step[force][force] = 0;
            whole = Matrices.times(whole, step);
        }
        return whole;
    }

    /** The length, m. */
    public double length() {
        return length;
    }

    @Override
    public int[] nodes() {
        return new int[] {line.first(), line.second()};
    }

    @Override
    public double[][] stiffness() {
        return global(stiffness);
    }

    @Override
    public Optional<double[][]> geometricStiffness() {
        return localGeometricStiffness().map(this::global);
    }

    private Optional<double[][]> localGeometricStiffness() {
        if (axialForce == 0) {
            return Optional.empty();
        }
        double[][] geometric = new double[SIZE][SIZE];
        double l = length;
        for (int plane = 0; plane < 2; plane++) {
            if (inertia.rod()) {
                addBar(geometric, 1 + plane, axialForce / l, -1);
            } else {
                addPlane(geometric, plane, axialForce / (30 * l), 36, 3 * l, 4 * l * l, -36, 3 * l, -l * l);
            }
        }
        return Optional.of(geometric);
    }

    @Override
    public Optional<double[][]> mass() {
        return Optional.of(global(localMass()));
    }

    private double[][] localMass() {
        boolean lumped = inertia.lumped();
        if (taper.isPresent()) {
            return taper.get().mass(lumped);
        }
        double[][] mass = new double[SIZE][SIZE];
        double total = inertia.mass() * length;
        double l = length;
        addBar(mass, 3, inertia.polarMass() * l / (lumped ? 2 : 3), lumped ? 0 : 0.5);
        if (!lumped && inertia.meanAxial()) {
            addBar(mass, 0, 5 * total / 12, 0.2);
        } else {
            addBar(mass, 0, total / (lumped ? 2 : 3), lumped ? 0 : 0.5);
        }
        for (int plane = 0; plane < 2; plane++) {
            if (lumped || inertia.rod()) {
                addBar(mass, 1 + plane, total / 2, 0);
            } else {
                addPlane(mass, plane, total / 420, 156, 22 * l, 4 * l * l, 54, -13 * l, -3 * l * l);
            }
        }
        return mass;
    }

    private double[][] global(double[][] local) {
        double[][] matrix = new double[SIZE][SIZE];
        Matrices.addProjection(matrix, local, toLocal);
        return matrix;
    }

    @Override
    public double[][] elasticEndForces() {
        return atEnds(stiffness);
    }

    @Override
    public Optional<double[][]> geometricEndForces() {
        return localGeometricStiffness().map(this::atEnds);
    }

    private double[][] atEnds(double[][] local) {
        double[][] forces = Matrices.times(local, toLocal);
        released.forEach(force -> Arrays.fill(forces[force], 0));
        return forces;
    }

    /** The end forces that accelerate the beam's mass, per unit acceleration of the nodes. */
    public double[][] inertiaEndForces() {
        return Matrices.times(Matrices.transpose(freed, SIZE), Matrices.times(localMass(), toLocal));
    }

    /** A released end passes its share on to the others. */
    @Override
    public double[] fixedEndForces(double[] load) {
        return Matrices.scaled(-1, Matrices.times(toAxes(load), freed));
    }

    @Override
    public Optional<double[][]> unstrainedMotion(int leader) {
        return Optional.of(RigidMotion.shift(Matrices.scaled(leader == line.first() ? 1 : -1, line.span())));
    }

    /**
     * The motion of the section at a place from 0 to 1, per unit motion of the ends, all in the beam's axes: [its freedom][theirs]. These
     * are the exact shapes of an unloaded Timoshenko beam, so their transpose turns a load there into the end loads that do the same work.
     */
    public double[][] shapes(double s) {
        double[][] shapes = new double[Dof.COUNT][SIZE];
        for (int dof : new int[] {0, 3}) {
            shapes[dof][dof] = 1 - s;
            shapes[dof][Dof.COUNT + dof] = s;
        }
        for (int plane = 0; plane < 2; plane++) {
            double phi = shearRatio(plane);
            double rise = s * s * (3 - 2 * s) + phi * s;
            double bow = s * (1 - s);
            double[] deflection = {1 + phi - rise, length * bow * (1 - s + phi / 2), rise, -length * bow * (s + phi / 2)
            };
            double[] slope = {-6 * bow / length, (1 - s) * (1 - 3 * s + phi), 6 * bow / length, s * (3 * s - 2 + phi)};
            double turn = plane == 0 ? 1 : -1;
            for (int i = 0; i < 4; i++) {
                double factor = (i % 2 == 1 ? turn : 1) / (1 + phi);
                shapes[PLANES[plane][0]][PLANES[plane][i]] = factor * deflection[i];
                shapes[PLANES[plane][1]][PLANES[plane][i]] = turn * factor * slope[i];
            }
        }
        return shapes;
    }

    /**
     * The end loads, in the beam's axes, that strain it as a change of temperature does.
     *
     * @param strain that of its axis
     * @param perY its change per metre along y
     * @param perZ the same along z
     */
    public double[] strainLoad(double strain, double perY, double perZ) {
        double[] second = {
            rigidity.axial() * strain, 0, 0, 0, rigidity.bending()[1] * perZ, -rigidity.bending()[0] * perY
        };
        return Matrices.joined(Matrices.scaled(-1, second), second);
    }

    /**
     * The stiffness, in global axes, of a pressure that turns and stretches with the beam, given in N/m along its y and z. Its virtual work
     * is q ∫ (δv u′ − δu v′) dx, of which the part that is not symmetric cancels between neighbours.
     */
    public double[][] pressureStiffness(double alongY, double alongZ) {
        double[][] work = new double[SIZE][SIZE];
        for (double s : new double[] {0.5 - Math.sqrt(1 / 12.0), 0.5 + Math.sqrt(1 / 12.0)}) {
            double[][] shapes = shapes(s);
            double[] across = Matrices.plus(Matrices.scaled(alongY, shapes[1]), alongZ, shapes[2]);
            double[] slope = Matrices.plus(Matrices.scaled(alongY, shapes[5]), -alongZ, shapes[4]);
            for (int i = 0; i < SIZE; i++) {
                work[i][0] += across[i] / 2;
                work[i][Dof.COUNT] -= across[i] / 2;
                work[i] = Matrices.plus(work[i], length / 2 * shapes[0][i], slope);
            }
        }
        return global(Matrices.symmetric(work));
    }

    /** The components in the beam's axes of up to four vectors in a row. */
    public double[] toAxes(double[] global) {
        return Matrices.times(toAxes, Arrays.copyOf(global, SIZE));
    }

    /** The reverse of {@link #toAxes}. */
    public double[] toGlobal(double[] local) {
        return Matrices.times(local, toAxes);
    }
}
