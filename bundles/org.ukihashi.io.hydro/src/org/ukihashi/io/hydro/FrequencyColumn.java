package org.ukihashi.io.hydro;

import org.ukihashi.io.CoefficientCollector;

/** What the first column of a result holds. The files themselves do not always say. */
enum FrequencyColumn {
    PERIOD,
    RADIANS_PER_SECOND,
    HERTZ,
    DEEP_WATER_WAVENUMBER,
    WAVENUMBER,
    WAVELENGTH;

    /**
     * The frequency, rad/s. Among periods and wavelengths a negative value marks zero frequency and 0 infinite frequency;
     * in the other columns it is the other way round. The depth is asked of the collector only if it matters.
     */
    double omega(double value, CoefficientCollector run) {
        if (value <= 0) {
            return (this == PERIOD || this == WAVELENGTH) == (value == 0) ? Double.POSITIVE_INFINITY : 0;
        }
        return switch (this) {
            case PERIOD -> 2 * Math.PI / value;
            case RADIANS_PER_SECOND -> value;
            case HERTZ -> 2 * Math.PI * value;
            case DEEP_WATER_WAVENUMBER -> Math.sqrt(run.constant(CoefficientCollector.Constant.GRAVITY) * value);
            case WAVENUMBER ->
                DEEP_WATER_WAVENUMBER.omega(
                        value * Math.tanh(value * run.constant(CoefficientCollector.Constant.DEPTH)), run);
            case WAVELENGTH -> WAVENUMBER.omega(2 * Math.PI / value, run);
        };
    }
}
