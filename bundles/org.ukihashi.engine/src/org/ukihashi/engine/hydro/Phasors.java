package org.ukihashi.engine.hydro;

/** Complex loads that hold their real parts first and their imaginary parts after. */
final class Phasors {
    private Phasors() {}

    /** Adds the load times amplitude × exp(i phase). */
    static void addProduct(double[] load, double amplitude, double phase, double[] real, double[] imaginary) {
        double cos = amplitude * Math.cos(phase);
        double sin = amplitude * Math.sin(phase);
        int size = real.length;
        for (int i = 0; i < size; i++) {
            real[i] += load[i] * cos - load[size + i] * sin;
            imaginary[i] += load[i] * sin + load[size + i] * cos;
        }
    }
}
