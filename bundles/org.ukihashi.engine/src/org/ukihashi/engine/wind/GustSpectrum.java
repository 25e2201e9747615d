package org.ukihashi.engine.wind;

/** The shapes of turbulence spectra, as f S(f) / σ² over n = f L / U. Each holds the variance σ² in all. */
public enum GustSpectrum {
    /** 4n / (1 + 70.8 n²)^(5/6) along the wind, and 4n (1 + 755.2 n²) / (1 + 283.2 n²)^(11/6) across it. */
    VON_KARMAN,
    /** 4n / (1 + 6n)^(5/3), with L the integral length. */
    KAIMAL,
    /** (2/3) n² / (1 + n²)^(4/3), for which Davenport took L = 1200 m. */
    DAVENPORT;

    /**
     * The one-sided density per rad/s of a gust of unit variance.
     *
     * @param component 0 along the wind, 1 across it, 2 vertical
     * @param omega rad/s
     * @param time the length scale over the mean speed, s
     */
    public double density(int component, double omega, double time) {
        double n = omega * time / (2 * Math.PI);
        double overN = switch (this) {
            case VON_KARMAN ->
                component == 0
                        ? 4 / Math.pow(1 + 70.8 * n * n, 5.0 / 6)
                        : 4 * (1 + 755.2 * n * n) / Math.pow(1 + 283.2 * n * n, 11.0 / 6);
            case KAIMAL -> 4 / Math.pow(1 + 6 * n, 5.0 / 3);
            case DAVENPORT -> 2.0 / 3 * n / Math.pow(1 + n * n, 4.0 / 3);
        };
        return overN * time / (2 * Math.PI);
    }
}
