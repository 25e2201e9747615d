package org.ukihashi.engine.numerics;

/** Makes signals Re Σ c exp(iωt) on one set of frequencies. It serves one thread. */
public interface Synthesis {
    /**
     * A synthesis for times from 0 to the end.
     *
     * @param omegas rad/s, in any order and at any spacing
     * @param end s
     */
    static Synthesis of(double[] omegas, double end, CodePath path) {
        boolean few = omegas.length <= 8;
        return path == CodePath.PLAIN || few ? new CosineSum(omegas) : new FourierSynthesis(omegas, end, 6, 12);
    }

    /** A tuned synthesis for hundreds of signals, which takes half the memory and loses a digit at the highest frequency. */
    static Synthesis lean(double[] omegas, double end) {
        return new FourierSynthesis(omegas, end, 3, 16);
    }

    /** The signals with the complex amplitudes [signal][frequency]. The arrays must not be changed afterwards. */
    Signals signals(double[][] real, double[][] imaginary);
}
