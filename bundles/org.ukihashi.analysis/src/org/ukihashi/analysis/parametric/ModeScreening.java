package org.ukihashi.analysis.parametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ukihashi.analysis.build.statics.PulsatingForces;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.solve.Solution;
import org.ukihashi.engine.effect.Trait;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.parametric.AxialCoupling;
import org.ukihashi.engine.parametric.MathieuMode;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.ParametricKind;
import org.ukihashi.model.Pulsation;

/** Compares the swing of a solved case's axial forces with that from which each natural mode would grow. */
public final class ModeScreening {
    /** A mode with less damping is screened with this, so that its usage is a number. */
    public static final double LEAST_DAMPING = 1e-6;

    private final Solution solution;
    private final Problem problem;
    private final WetSystem system;
    private final AxialCoupling coupling;

    /** A mode that axial forces can excite, with the weights on the beams' tensions that give its equivalent force. */
    private record Excitable(int number, MathieuMode mode, double[] shares) {}

    private ModeScreening(Solution solution) {
        this.solution = solution;
        problem = solution.problem();
        system = solution.equilibrium().system();
        coupling = AxialCoupling.of(
                problem.structure().asFrame(), problem.structure().basis());
    }

    /** Whether a case's own settings ask for the screening. */
    public static boolean isReported(Problem problem) {
        return problem.is(Analysis.SPECTRAL, Analysis.TIME)
                && !problem.identifies()
                && problem.settings().getParametric() != ParametricKind.NONE;
    }

    /** The modes that axial forces can excite, in order; none unless it is a spectral or time case of a frame. */
    public static List<ScreenedMode> of(Solution solution) {
        Problem problem = solution.problem();
        return problem.is(Analysis.SPECTRAL, Analysis.TIME)
                        && problem.structure().solved().isPresent()
                ? new ModeScreening(solution).screen()
                : List.of();
    }

    private List<Excitable> excitable() {
        List<NaturalMode> modes = solution.equilibrium().naturalModes();
        double[][] stiffness = solution.equilibrium().linear().stiffness();
        double[][] stiffening = coupling.stiffening(
                modes.stream().map(mode -> system.toDry(mode.coordinates())).toArray(double[][]::new));
        // A mode that only stretches or twists the beams would need a force beyond EA, which is a strain of more than
        // 1.
        double strongest = problem.structure().asFrame().frame().beams().stream()
                .mapToDouble(
                        beam -> beam.section().elasticModulus() * beam.section().area())
                .max()
                .orElse(0);
        double highest =
                solution.history().map(record -> Math.PI / record.step() / 2).orElse(Double.POSITIVE_INFINITY);
        List<Excitable> found = new ArrayList<>();
        for (int m = 0; m < modes.size(); m++) {
            NaturalMode mode = modes.get(m);
            double perTension = Arrays.stream(stiffening[m]).sum();
            double critical =
                    Matrices.dot(mode.coordinates(), Matrices.times(stiffness, mode.coordinates())) / perTension;
            if (mode.omega() > 0 && mode.omega() < highest && critical > 0 && critical < strongest) {
                found.add(new Excitable(
                        m + 1,
                        new MathieuMode(mode.omega(), Math.max(LEAST_DAMPING, mode.dampingRatio()), critical),
                        Matrices.scaled(1 / perTension, stiffening[m])));
            }
        }
        return found;
    }

    private List<ScreenedMode> screen() {
        List<Excitable> modes = excitable();
        if (modes.isEmpty()) {
            return List.of();
        }
        double[][] weights = system.toWet(
                Matrices.times(modes.stream().map(Excitable::shares).toArray(double[][]::new), coupling.tensions()));
        Optional<ModalHistory> history = solution.history();
        double[][] records = history.map(record -> Matrices.times(weights, record.displacement()))
                .orElse(new double[0][]);
        boolean random = problem.has(Trait.RANDOM)
                || !problem.forces().records().isEmpty()
                || problem.sea().systems().stream().anyMatch(WaveSystem.Irregular.class::isInstance);
        Optional<Pulsation> pulsation = PulsatingForces.of(problem);
        double[] swing = pulsation
                .map(given -> PulsatingForces.amplitudes(
                        problem,
                        given,
                        coupling,
                        system.toDry(solution.equilibrium().linear().position())))
                .orElse(new double[coupling.tensions().length]);
        double frequency =
                pulsation.map(given -> 2 * Math.PI / given.getPeriod()).orElse(0.0);
        return IntStream.range(0, modes.size())
                .parallel()
                .mapToObj(m -> {
                    MathieuMode mode = modes.get(m).mode();
                    Channel force =
                            Channel.ofDisplacement("parametric." + modes.get(m).number() + ".force", "N", weights[m]);
                    double density = history.isPresent()
                            ? mode.density(records[m], history.get().step(), random)
                            : mode.density(solution.spectra().orElseThrow(), force);
                    double amplitude = Math.abs(Matrices.dot(modes.get(m).shares(), swing));
                    return new ScreenedMode(
                            modes.get(m).number(),
                            mode,
                            force,
                            density,
                            amplitude,
                            Math.hypot(mode.usageByDensity(density), mode.usageByHarmonic(amplitude, frequency)));
                })
                .toList();
    }
}
