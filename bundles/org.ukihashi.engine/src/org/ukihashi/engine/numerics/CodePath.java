package org.ukihashi.engine.numerics;

import org.ukihashi.engine.numerics.kernel.Kernels;

/** Which version of the hot steps runs. Both solve the same equations. */
public enum CodePath {
    /** FFT synthesis, partitioned convolution, warm-started catenaries and vector kernels. */
    TUNED,
    /** Sums of cosines, direct convolution, catenaries from cold and plain loops: the oracle and the baseline. */
    PLAIN;

    public Kernels kernels() {
        return this == TUNED ? Kernels.BEST : Kernels.SCALAR;
    }
}
