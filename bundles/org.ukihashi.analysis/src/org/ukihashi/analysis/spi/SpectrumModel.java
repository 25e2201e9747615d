package org.ukihashi.analysis.spi;

import java.util.Map;
import org.ukihashi.engine.sea.WaveSpectrum;

/** A partner's wave spectrum, contributed to the extension point {@code org.ukihashi.analysis.spectra}. */
public interface SpectrumModel {
    /**
     * The spectrum of one sea. It may be called from several threads.
     *
     * @param height significant height, m
     * @param peakPeriod s
     * @param parameters every parameter that the extension declares, from the model or its default
     * @throws InputException if the parameters make no sense
     */
    WaveSpectrum create(double height, double peakPeriod, Map<String, Double> parameters);
}
