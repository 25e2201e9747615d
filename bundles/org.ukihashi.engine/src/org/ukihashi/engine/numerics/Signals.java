package org.ukihashi.engine.numerics;

/** Several functions of time. */
@FunctionalInterface
public interface Signals {
    /** Writes each signal's value at the time in s into an array that started as zeros. It allocates nothing. */
    void at(double time, double[] values);

    /** The same for a caller that will never ask for an earlier time, so that the memory of the past can be freed. */
    default void advance(double time, double[] values) {
        at(time, values);
    }
}
