package org.ukihashi.engine.drift;

import org.apache.commons.math3.stat.StatUtils;
import org.ukihashi.engine.numerics.Matrices;

/**
 * How a history agrees with a reference over the same times. All but the correlation are in the histories' unit.
 *
 * @param difference the root mean square of their difference
 * @param correlation 0 if either is constant
 */
public record Agreement(
        double mean, double sd, double referenceMean, double referenceSd, double difference, double correlation) {

    public static Agreement of(double[] history, double[] reference) {
        double[] apart = Matrices.plus(history, -1, reference);
        double sd = sd(history);
        double referenceSd = sd(reference);
        double covariance = (sd * sd + referenceSd * referenceSd - StatUtils.populationVariance(apart)) / 2;
        return new Agreement(
                StatUtils.mean(history),
                sd,
                StatUtils.mean(reference),
                referenceSd,
                Matrices.norm(apart) / Math.sqrt(apart.length),
                sd * referenceSd > 0 ? Math.max(-1, Math.min(1, covariance / (sd * referenceSd))) : 0);
    }

    private static double sd(double[] values) {
        return Math.sqrt(Math.max(0, StatUtils.populationVariance(values)));
    }

    /** The difference as a percentage of the reference's root mean square; 0 if the reference is zero throughout. */
    public double differencePercent() {
        double size = Math.hypot(referenceMean, referenceSd);
        return size > 0 ? 100 * difference / size : 0;
    }
}
