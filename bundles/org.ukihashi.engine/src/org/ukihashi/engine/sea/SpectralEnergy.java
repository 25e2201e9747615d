package org.ukihashi.engine.sea;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.numerics.VectorCurve;
import org.ukihashi.engine.statistics.Density;

/** How a spectrum's variance is spread over frequency, from 1/30 to 60 times its peak frequency. */
public final class SpectralEnergy {
    private static final int POINTS = 4000;
    private static final double LOWEST = 1.0 / 30;
    private static final double HIGHEST = 60;

    /** The frequencies over the peak's, in equal ratios. */
    private static final double[] RATIOS = IntStream.range(0, POINTS)
            .mapToDouble(k -> LOWEST * Math.pow(HIGHEST / LOWEST, k / (POINTS - 1.0)))
            .toArray();

    private final Density density;
    private final double[] below = new double[POINTS];

    public SpectralEnergy(WaveSpectrum spectrum) {
        double[] omegas = Matrices.scaled(spectrum.peakOmega(), RATIOS);
        double[] values = Arrays.stream(omegas).map(spectrum::density).toArray();
        density = new Density(omegas, values);
        for (int k = 1; k < POINTS; k++) {
            below[k] = below[k - 1] + (values[k - 1] + values[k]) / 2 * (omegas[k] - omegas[k - 1]);
        }
    }

    /** m0, m². */
    public double variance() {
        return below[POINTS - 1];
    }

    /** 4 √m0, m. */
    public double significantHeight() {
        return 4 * Math.sqrt(variance());
    }

    /** Tz, s. */
    public double zeroCrossingPeriod() {
        return density.moments().zeroCrossingPeriod();
    }

    /** The share of the variance that lies within the band; 1 for a calm sea. */
    public double shareWithin(Band band) {
        var curve = new Polyline(density.omegas(), below);
        return variance() > 0 ? (curve.held(band.high()) - curve.held(band.low())) / variance() : 1;
    }

    /** The frequency in rad/s below which the given share of the variance lies. */
    public double quantile(double share) {
        double wanted = share * variance();
        int i = VectorCurve.interval(below, wanted);
        double[] omegas = density.omegas();
        double rise = below[i + 1] - below[i];
        return omegas[i] + (rise > 0 ? (wanted - below[i]) / rise * (omegas[i + 1] - omegas[i]) : 0);
    }

    /** The band that holds all but a hundredth of a percent of the variance. */
    public Band band() {
        return new Band(quantile(1e-9), quantile(1 - 1e-4));
    }

    /** The mean period of an order n other than 0, 2π (m0 / mn)^(1/n), s: Te for −1, Tm01 for 1 and Tm02 for 2. */
    public double period(int order) {
        double[] omegas = density.omegas();
        double moment = 0;
        for (int k = 0; k < POINTS; k++) {
            moment += Density.weight(omegas, k) * Math.pow(omegas[k], order) * density.values()[k];
        }
        return 2 * Math.PI * Math.pow(variance() / moment, 1.0 / order);
    }
}
