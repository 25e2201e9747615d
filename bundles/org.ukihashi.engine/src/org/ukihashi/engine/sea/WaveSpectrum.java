package org.ukihashi.engine.sea;

/** The spectrum of a sea's elevation. Implementations are immutable. */
public interface WaveSpectrum {
    /** One-sided density in m² s/rad at ω in rad/s; zero at and below ω = 0. */
    double density(double omega);

    /** The frequency of the highest density, rad/s. */
    double peakOmega();
}
