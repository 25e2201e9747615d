package org.ukihashi.engine.effect;

/** The state of an effect's degrees of freedom. The solver overwrites the arrays; an effect only reads them. */
public record Motion(double[] displacement, double[] velocity, double[] acceleration) {

    /** At rest at zero. */
    public static Motion of(int size) {
        return new Motion(new double[size], new double[size], new double[size]);
    }
}
