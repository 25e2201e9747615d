package org.ukihashi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.ForceLaw;
import org.ukihashi.engine.effect.LawEffect;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.SteadyLoad;
import org.ukihashi.engine.effect.TimeGrid;
import org.ukihashi.engine.hydro.DragLaw;
import org.ukihashi.engine.hydro.HullPosition;
import org.ukihashi.engine.hydro.NewmanDrift;
import org.ukihashi.engine.hydro.WaveLoads;
import org.ukihashi.engine.hydro.WaveTable;
import org.ukihashi.engine.mooring.CurveLaw;
import org.ukihashi.engine.mooring.FenderLaw;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.sea.Band;
import org.ukihashi.engine.sea.Realisation;
import org.ukihashi.engine.sea.Sea;
import org.ukihashi.engine.sea.Spectra;
import org.ukihashi.engine.sea.WaveComponent;
import org.ukihashi.engine.sea.WaveSystem;

/** The solvers on one degree of freedom, against closed forms. */
class SolverTest {
    private static final Sea CALM = new Sea(Oscillator.WATER, List.of(), Band.ALL);

    private static Effect law(ForceLaw law) {
        return new LawEffect(Oscillator.ITSELF, path -> law, Optional.of("force"));
    }

    private static Effect fender(double stiffness, double gap) {
        return law(new FenderLaw(new Polyline(new double[] {0, 1}, new double[] {0, stiffness}), gap));
    }

    private static Effect load(double force) {
        return new SteadyLoad(Oscillator.ITSELF, new double[] {force});
    }

    @Test
    void freeDecayFollowsTheDampedCosine() {
        var body = new Oscillator(2, 8, 0.05, load(4));
        double[] x = body.simulate(CALM, new TimeGrid(0.005, 0, 4000, 1, 0), 0.25, 0.3)
                .series(body.displacement());
        double damped = 2 * Math.sqrt(1 - 0.0025);
        for (int k = 0; k < x.length; k += 97) {
            double t = 0.005 * k;
            assertEquals(
                    0.5 + 0.3 * Math.exp(-0.1 * t) * (Math.cos(damped * t) + 0.1 / damped * Math.sin(damped * t)),
                    x[k],
                    1e-4);
        }
    }

    @Test
    void aFreeBodyCrossesTheGapToItsFender() {
        var body = new Oscillator(1e6, 0, 0, fender(1e7, 3), load(2e6));
        assertEquals(3.2, body.displacement().at(body.linear.position()), 1e-8);
    }

    @Test
    void aBuckledFenderIsPushedThroughToItsNextBranch() {
        var curve = new Polyline(new double[] {0, 1, 2, 3}, new double[] {0, 5, 4, 10});
        var body = new Oscillator(1, 0, 0, law(new FenderLaw(curve, 0)), load(7));
        assertEquals(2.5, body.displacement().at(body.linear.position()), 1e-8);
        var held = new Oscillator(1, 0, 0, law(new FenderLaw(curve, 0)), load(4.5));
        assertEquals(0.9, held.displacement().at(held.linear.position()), 1e-8);
    }

    @Test
    void aBodyThatNothingHoldsHasNoEquilibrium() {
        var failure = assertThrows(AnalysisException.class, () -> new Oscillator(1e6, 0, 0, fender(1e7, 1), load(-1)));
        assertTrue(failure.getMessage().contains("nothing holds"), failure.getMessage());
    }

    /** The trapezoidal rule conserves a linear system's energy at any step. Substitution would diverge here. */
    @Test
    void aMooringTooStiffForSubstitutionStillConverges() {
        var body = new Oscillator(1, 1, 0, law(new CurveLaw(new Polyline(new double[] {-1, 1}, new double[] {-1e4, 1e4
        }))));
        double[] x =
                body.simulate(CALM, new TimeGrid(0.1, 0, 500, 1, 0), 0.25, 0.2).series(body.displacement());
        double turn = 2 * Math.atan(Math.sqrt(10_001) * 0.1 / 2);
        assertEquals(0.2 * Math.cos(500 * turn), x[500], 2e-3);
    }

    /** In each cycle, quadratic drag k adds 8k/3m to the reciprocal of the amplitude. */
    @Test
    void dragSlowsAnOscillationAsTheEnergyBalanceSays() {
        var body = new Oscillator(1, 1, 0, law(new DragLaw(new double[] {0.02}, new double[] {0})));
        double step = Math.PI / 100;
        double[] x =
                body.simulate(CALM, new TimeGrid(step, 0, 2000, 1, 0), 0.25, 1).series(body.displacement());
        assertEquals(1 + 10 * 8 * 0.02 / 3, 1 / x[2000], 2e-3);
    }

    @Test
    void divergenceNamesTheTimeAndTheCause() {
        var body = new Oscillator(1, 100, 0, load(1));
        var failure = assertThrows(
                AnalysisException.class, () -> body.simulate(CALM, new TimeGrid(0.3, 0, 500, 1, 0), 0, 0.1));
        assertTrue(failure.getMessage().matches(".*stopped at [\\d.]+ s.*β = 0 .*below 0.2 s.*"), failure.getMessage());
    }

    /** Eq. 27 of Watanabe et al. (2003), summed here over all pairs. */
    @Test
    void newmansDriftEqualsItsDoubleSum() {
        double[][][] real = {{{1}}, {{9}}};
        var table =
                new WaveLoads(new WaveTable(new double[] {0, 4}, new double[] {0}, real, new double[2][1][1]), false);
        var sea = new Sea(
                Oscillator.WATER,
                List.of(new WaveSystem.Irregular(Spectra.piersonMoskowitz(2, 8), 0, Optional.empty())),
                new Band(0, 4));
        var simulation = new Simulation(
                new TimeGrid(0.1, 0, 1000, 1, 0),
                sea,
                new Realisation(Realisation.Method.RANDOM_IN_BINS, 60, 100, 4),
                CodePath.TUNED);
        double[] force = new double[1];
        new NewmanDrift(Oscillator.ITSELF, table, new HullPosition(30, 0, 0), new double[] {0.25})
                .start(simulation, new double[1])
                .addKnown(41.3, Motion.of(1), force);
        double expected = -0.25;
        for (WaveComponent i : simulation.waves()) {
            for (WaveComponent j : simulation.waves()) {
                double phase =
                        (i.omega() - j.omega()) * 41.3 + i.phase() - j.phase() - 30 * (i.wavenumber() - j.wavenumber());
                expected += i.amplitude() * j.amplitude() * (1 + 2 * i.omega()) * Math.cos(phase);
            }
        }
        assertEquals(expected, force[0], 1e-4);
    }
}
