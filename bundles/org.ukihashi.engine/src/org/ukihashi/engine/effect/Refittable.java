package org.ukihashi.engine.effect;

import java.util.List;
import org.ukihashi.engine.sea.WaveComponent;

/** An effect whose linear law depends on the waves and the motion together, as drag on their relative velocity does. */
public interface Refittable {
    /**
     * The motion of the effect's degrees of freedom in one component of the wave system with the given index.
     *
     * @param real complex amplitudes for the component as it is, with exp(+iωt)
     */
    record Response(int system, WaveComponent wave, double[] real, double[] imaginary) {}

    /** Whether it has a nonlinear part at all. */
    boolean needsRefit();

    /**
     * The linear effect that is nearest to this one.
     *
     * @param responses to components that together stand for the sea
     * @param ownVelocityCovariance of the motion that other loads than the waves give
     */
    Effect refit(List<Response> responses, double[][] ownVelocityCovariance);
}
