package org.ukihashi.testing;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** Reads a steady oscillation from a record. */
public final class Harmonics {
    private Harmonics() {}

    /** The complex amplitude, with exp(+iωt), from a least-squares fit of a cosine, a sine, a constant and a slope. */
    public static Complex fit(double[] record, double start, double step, double omega) {
        double[][] terms = new double[record.length][];
        Arrays.setAll(terms, k ->
                new double[] {Math.cos(omega * (start + k * step)), -Math.sin(omega * (start + k * step)), k});
        var regression = new OLSMultipleLinearRegression();
        regression.newSampleData(record, terms);
        double[] fitted = regression.estimateRegressionParameters();
        return new Complex(fitted[1], fitted[2]);
    }
}
