package org.ukihashi.panel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.hydro.Coefficients;
import org.ukihashi.engine.hydro.RadiationTable;
import org.ukihashi.engine.hydro.WaveTable;
import org.ukihashi.engine.numerics.ComplexSolver;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.panel.green.WaveSource;
import org.ukihashi.panel.mesh.Mesh;
import org.ukihashi.panel.mesh.Panel;
import org.ukihashi.panel.mesh.Waterplane;

/** Computes a hull's coefficients. Phases are relative to the elevation at the mesh's origin. */
public final class PanelSolver {
    /** The time that setting up the boundary equations takes, in those of one frequency. It serves only the progress. */
    private static final double SET_UP = 3;

    /** Raise this when a change alters the results, so that stored ones are computed again. */
    public static final int REVISION = 2;

    private final Mesh mesh;
    private final List<Panel> panels;
    private final Water water;
    private final HullModes modes;
    private final List<double[]> lid;
    /** [mode][panel]. */
    private final double[][] velocities;
    /** The same times each panel's area. */
    private final double[][] fluxes;

    private final double reach;
    private final double draft;

    /**
     * What is to be computed. No array may be changed.
     *
     * @param omegas rad/s, above zero and rising
     * @param headings rad, rising
     * @param limits whether the added mass at infinite frequency is wanted, and in deep water that at zero frequency
     * @param free the hull's own mass and stiffness beyond buoyancy, if the drift is for it moving freely, not held
     */
    public record Request(double[] omegas, double[] headings, boolean limits, Optional<FreeBody> free) {}

    /** The mass and the stiffness, such as that of its weight, of a hull in its modes. */
    public record FreeBody(double[][] mass, double[][] stiffness) {}

    /** Takes a checked mesh, or throws an {@link InputException} if it would not fit in memory. */
    public PanelSolver(Mesh mesh, HullModes modes, Water water) {
        this.mesh = mesh;
        this.modes = modes;
        this.water = water;
        requireMemory(mesh);
        panels = mesh.whole();
        lid = Waterplane.points(mesh);
        velocities = new double[modes.count()][panels.size()];
        fluxes = new double[modes.count()][panels.size()];
        for (int p = 0; p < panels.size(); p++) {
            double[] shapes = modes.at(p, panels.get(p).centre());
            for (int m = 0; m < modes.count(); m++) {
                velocities[m][p] =
                        Kernels.SCALAR.dot(shapes, 3 * m, panels.get(p).normal(), 0, 3);
                fluxes[m][p] = velocities[m][p] * panels.get(p).area();
            }
        }
        reach = Math.hypot(mesh.extreme(0, 1) - mesh.extreme(0, -1), mesh.extreme(1, 1) - mesh.extreme(1, -1));
        draft = -mesh.extreme(2, -1);
    }

    /** Throws an {@link InputException} if the mesh would not fit in memory. */
    public static void requireMemory(Mesh mesh) {
        double needed =
                BoundaryEquations.memory(mesh, Math.min(400, mesh.panels().size() / 2)) / 0.75;
        if (needed > Runtime.getRuntime().maxMemory()) {
            throw new InputException("its " + mesh.panels().size() * mesh.mirrors().length + " panels need "
                    + Text.number(needed / 1e9, 2) + " GB of memory, and Java may use "
                    + Text.number(Runtime.getRuntime().maxMemory() / 1e9, 2)
                    + " GB. Use fewer panels or a plane of symmetry, or allow more with JAVA_OPTS=-Xmx….");
        }
    }

    /** The coefficients with exp(+iωt). The mean drift is that of all bodies together, in modes 1, 2 and 6. */
    public Coefficients solve(Request request, Progress progress) {
        return solve(request, progress, Optional.empty());
    }

    /** The same, and fills in a QTF that was made for this mesh and request. */
    public Coefficients solve(Request request, Progress progress, Optional<WaterlineQtf> qtf) {
        double[] omegas = request.omegas();
        double[] headings = request.headings();
        int count = modes.count();
        double[][] stiffness = Hydrostatics.stiffness(panels, modes, water);
        // Work is counted in frequencies. Setting up the equations takes about as long as SET_UP of them, and each
        // limit has equations of its own.
        boolean atZero = request.limits() && Double.isInfinite(water.depth());
        double limits = (SET_UP + 1) * ((atZero ? 1 : 0) + (request.limits() ? 1 : 0));
        double work = limits + SET_UP + omegas.length;
        progress.reached(0);
        Optional<double[][]> zero = atZero ? Optional.of(limit(0)) : Optional.empty();
        progress.reached(atZero ? (SET_UP + 1) / work : 0);
        Optional<double[][]> infinite =
                request.limits() ? Optional.of(limit(Double.POSITIVE_INFINITY)) : Optional.empty();
        var radiation = new RadiationTable(
                omegas, new double[omegas.length][][], new double[omegas.length][][], zero, infinite);
        var excitation = new WaveTable(omegas, headings, new double[omegas.length][][], new double[omegas.length][][]);
        var drift = new WaveTable(
                omegas,
                headings,
                new double[omegas.length][headings.length][count],
                new double[omegas.length][headings.length][count]);
        progress.reached(limits / work);
        var equations = new BoundaryEquations(mesh, lid, water.depth(), velocities, 1);
        for (int k = 0; k < omegas.length; k++) {
            progress.reached((limits + SET_UP + k) / work);
            var green = new WaveSource(water, omegas[k], reach, draft);
            double[][][] potentials = equations.solve(green, headings);
            var far = new FarField(panels, green, water, velocities, potentials, headings);
            radiation.addedMass()[k] = addedMass(potentials[0]);
            radiation.damping()[k] = far.damping(omegas[k], water.gravity());
            double[][][] loads = far.excitation();
            excitation.real()[k] = loads[0];
            excitation.imaginary()[k] = loads[1];
            double[][][] motions = new double[2][headings.length][count];
            if (request.free().isPresent()) {
                motions = motions(request.free().get(), stiffness, radiation, excitation, k);
            }
            if (qtf.isPresent()) {
                qtf.get().take(k, green.deepWavenumber(), potentials, motions);
            }
            for (int h = 0; h < headings.length; h++) {
                double deep = green.deepWavenumber();
                double[] force = far.drift(
                        h,
                        new double[][] {Matrices.scaled(deep, motions[0][h]), Matrices.scaled(-deep, motions[1][h])});
                System.arraycopy(force, 0, drift.real()[k][h], 0, 2);
                drift.real()[k][h][Dof.RZ.ordinal()] = force[2];
            }
        }
        return new Coefficients(
                count, Optional.of(radiation), Optional.of(excitation), Optional.of(drift), Optional.of(stiffness));
    }

    /**
     * The excitation from the pressure of the incident and scattered waves on the held hull, −∫ p (u · n) dS, with
     * exp(+iωt). It uses no radiation potential, while that of {@link #solve} uses nothing else, so their difference
     * measures the error of the mesh.
     */
    public WaveTable pressureExcitation(double[] omegas, double[] headings) {
        var table = new WaveTable(
                omegas,
                headings,
                new double[omegas.length][headings.length][],
                new double[omegas.length][headings.length][]);
        var equations = new BoundaryEquations(mesh, lid, water.depth(), velocities, 1);
        double weight = water.density() * water.gravity();
        for (int k = 0; k < omegas.length; k++) {
            double[][][] potentials = equations.solve(new WaveSource(water, omegas[k], reach, draft), headings);
            for (int h = 0; h < headings.length; h++) {
                table.real()[k][h] = Matrices.scaled(-weight, Matrices.times(fluxes, potentials[0][modes.count() + h]));
                table.imaginary()[k][h] =
                        Matrices.scaled(weight, Matrices.times(fluxes, potentials[1][modes.count() + h]));
            }
        }
        return table;
    }

    /** −ρ ∫ φ (u · n) dS of the radiation potentials, which come first: [force][motion]. */
    private double[][] addedMass(double[][] potentials) {
        double[][] byMotion = Arrays.stream(potentials, 0, modes.count())
                .map(potential -> Matrices.scaled(-water.density(), Matrices.times(fluxes, potential)))
                .toArray(double[][]::new);
        return Matrices.transpose(byMotion, modes.count());
    }

    private double[][] limit(double omega) {
        double[][][] potentials = new BoundaryEquations(mesh, List.of(), water.depth(), velocities, omega == 0 ? 1 : -1)
                .solve(new WaveSource(water, omega, reach, draft), new double[0]);
        return addedMass(potentials[0]);
    }

    /** The free hull's amplitudes with exp(+iωt): [real, imaginary][heading][mode]. */
    private static double[][][] motions(
            FreeBody body, double[][] buoyancy, RadiationTable radiation, WaveTable excitation, int k) {
        double omega = radiation.omegas()[k];
        double[][] real = Matrices.copy(buoyancy);
        double[][] imaginary = new double[real.length][real.length];
        Matrices.add(real, 1, body.stiffness());
        Matrices.add(real, -omega * omega, body.mass());
        Matrices.add(real, -omega * omega, radiation.addedMass()[k]);
        Matrices.add(imaginary, omega, radiation.damping()[k]);
        double[][][] motions = {
            Matrices.copy(excitation.real()[k]), Matrices.copy(excitation.imaginary()[k])
        };
        if (!ComplexSolver.solve(real, imaginary, motions[0], motions[1])) {
            throw new AnalysisException(
                    "The free hull's equations of motion are singular. Give it inertia about every axis.");
        }
        return motions;
    }
}
