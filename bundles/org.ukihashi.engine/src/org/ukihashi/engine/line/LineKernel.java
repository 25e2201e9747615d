package org.ukihashi.engine.line;

import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.kernel.Kernels;

/** The two inner loops of a line's sub-step, by central differences. They allocate nothing. */
interface LineKernel {
    /** The bed's push grows at most this many times as fast as its spring's, which lets its damping set in smoothly. */
    double ONSET = 20;

    /** Keeps the direction of an element with no length finite, m². */
    double TINY = 1e-24;

    /** A kernel for one line. */
    static LineKernel of(CodePath path) {
        return path.kernels() == Kernels.SCALAR ? new ScalarLineKernel() : VectorLineKernel.create();
    }

    /** The nodes that it takes at a time. */
    int lanes();

    /** Finds each element's direction, and its tension EA max(ε, 0) + BA dε/dt. */
    void pull(LineState line);

    /** Moves each free node on by a step in s, under the tensions, the given forces, Morison's drag and the bed's push. */
    void move(LineState line, double step);
}
