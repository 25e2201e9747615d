package org.ukihashi.engine.effect;

import java.util.List;
import org.ukihashi.engine.sea.WaveComponent;

/** An effect in the frequency domain, with exp(+iωt). Its methods may be called from several threads at once. */
public interface Linearisation {
    /** No force at any frequency. */
    Linearisation NONE = new Linearisation() {};

    /** Adds Z such that the force on the structure is −Z x at ω in rad/s. At ω = 0 it is the tangent stiffness. */
    default void addImpedance(double omega, double[][] real, double[][] imaginary) {}

    /** Adds the force from one component of the sea's wave system with the given index. */
    default void addWaveLoad(int system, WaveComponent wave, double[] real, double[] imaginary) {}

    /** What the effect reports, in the order of {@link TimeForce#reading}. */
    default List<Reading> readings() {
        return List.of();
    }
}
