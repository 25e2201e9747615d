package org.ukihashi.analysis.build.statics;

import java.util.Arrays;
import java.util.Optional;
import org.ukihashi.analysis.input.PermanentState;
import org.ukihashi.analysis.problem.Situation;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.parametric.AxialCoupling;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Pulsation;

/** The axial forces that a case's pulsation makes swing. */
public final class PulsatingForces {
    /** A change of less than this share of the permanent forces is rounding. */
    private static final double ROUNDING = 1e-5;

    private PulsatingForces() {}

    /** The pulsation that acts in a case, if there is one. */
    public static Optional<Pulsation> of(Situation situation) {
        return Optional.ofNullable(situation.settings().getPulsation())
                .filter(given -> situation.is(Analysis.TIME) && !situation.identifies());
    }

    /**
     * The amplitude in each beam, N: the pulsation's factor times the tension that the case's steady loads add to the permanent state.
     *
     * @param rest the case's equilibrium, in the structure's modes
     */
    public static double[] amplitudes(Situation situation, Pulsation pulsation, AxialCoupling coupling, double[] rest) {
        BeamSections beams = situation.structure().asFrame();
        double[] tensions = Matrices.times(coupling.tensions(), rest);
        Optional<Environment> environment = situation.environment();
        if (environment.isPresent()) {
            tensions = Matrices.plus(
                    tensions, 1, SteadyLoads.of(environment.get(), beams).heldTensions());
        }
        Optional<PermanentState> permanent = situation.structure().atRest().permanent();
        if (permanent.isPresent()) {
            tensions = Matrices.plus(
                    tensions,
                    1,
                    SteadyLoads.permanent(
                                    situation.bridge(), beams, permanent.get().pretensions())
                            .heldTensions());
            tensions = Matrices.plus(tensions, -1, permanent.get().tensions());
        }
        double least = ROUNDING
                * permanent.map(state -> Matrices.peak(state.tensions())).orElse(0.0);
        return Arrays.stream(tensions)
                .map(tension -> Math.abs(tension) > least ? pulsation.getFactor() * tension : 0)
                .toArray();
    }
}
