package org.ukihashi.engine.stress;

/** The stress at the points of one section during a case. Points and directions go by their index; see {@link StressPoint}. */
public interface SectionStress {
    /** The statistics of one component of stress, Pa, and its mean zero-crossing period in s, or 0 if that is not known. */
    record Range(double mean, double std, double min, double max, double period) {
        /** The greatest value of the component times a sign. */
        public double reach(int sign) {
            return sign > 0 ? max : -min;
        }
    }

    /** The mean of the six section forces, N and N m. */
    double[] meanForces();

    /** The statistics of the component in one direction at one point. */
    Range range(int point, int direction);

    /** The six section forces that act when that component is greatest, for the sign 1, or least, for −1. */
    double[] concurrent(int point, int direction, int sign);
}
