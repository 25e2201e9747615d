package org.ukihashi.engine.numerics;

import org.ukihashi.engine.numerics.kernel.Kernels;

/** The plain synthesis: every cosine at every time (Watanabe et al. 2003, eq. 26). */
final class CosineSum implements Synthesis {
    private final double[] omegas;
    private final double[] cosines;
    private final double[] sines;
    private double now = Double.NaN;

    CosineSum(double[] omegas) {
        this.omegas = omegas;
        cosines = new double[omegas.length];
        sines = new double[omegas.length];
    }

    @Override
    public Signals signals(double[][] real, double[][] imaginary) {
        return (time, values) -> {
            moveTo(time);
            for (int s = 0; s < real.length; s++) {
                values[s] = Kernels.SCALAR.dot(real[s], 0, cosines, 0, omegas.length)
                        - Kernels.SCALAR.dot(imaginary[s], 0, sines, 0, omegas.length);
            }
        };
    }

    private void moveTo(double time) {
        if (time != now) {
            now = time;
            for (int k = 0; k < omegas.length; k++) {
                cosines[k] = Math.cos(omegas[k] * time);
                sines[k] = Math.sin(omegas[k] * time);
            }
        }
    }
}
