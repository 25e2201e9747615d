package org.ukihashi.engine.numerics;

/** Several functions of time. */
@FunctionalInterface
public interface Signals {
    /** Writes each signal's value at the time in s into an array that started as zeros. It allocates nothing. */
    void at(double time, double[] values);
}
