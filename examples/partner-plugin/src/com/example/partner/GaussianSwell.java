package com.example.partner;

import java.util.Map;
import org.ukihashi.analysis.spi.SpectrumModel;
import org.ukihashi.engine.sea.Spectra;
import org.ukihashi.engine.sea.WaveSpectrum;

/** A swell whose variance, Hs²/16, is spread about the peak as a normal distribution. */
public final class GaussianSwell implements SpectrumModel {
    @Override
    public WaveSpectrum create(double height, double peakPeriod, Map<String, Double> parameters) {
        double peak = 2 * Math.PI / peakPeriod;
        double width = parameters.get("width") * peak;
        double top = height * height / 16 / (width * Math.sqrt(2 * Math.PI));
        return Spectra.of(peak, omega -> top * Math.exp(-Math.pow((omega - peak) / width, 2) / 2));
    }
}
