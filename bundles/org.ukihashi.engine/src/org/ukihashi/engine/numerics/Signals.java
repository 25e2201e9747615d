package org.ukihashi.engine.numerics;

/** Several functions of time. */
@FunctionalInterface
public interface Signals {
    /** Overwrites the array with each signal's value at the time in s. It allocates nothing. */
    void at(double time, double[] values);
}
