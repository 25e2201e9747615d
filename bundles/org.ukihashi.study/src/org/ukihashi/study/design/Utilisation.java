package org.ukihashi.study.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.model.Case;
import org.ukihashi.model.DesignCombination;

/**
 * One check at one place.
 *
 * @param limitState ULS, SLS, ALS or FLS
 * @param governing the combination and the conditions that give the demand
 * @param unit the SI unit of demand and capacity
 * @param working the numbers that they follow from
 * @param nodes where it is drawn: a beam's two ends, one node, or none
 * @param driver the channel that gives most of the demand, if it comes from a combination
 * @param source the run that gives most of the demand
 */
record Utilisation(
        String limitState,
        Check check,
        String where,
        String governing,
        double demand,
        double capacity,
        String unit,
        Cell working,
        List<Integer> nodes,
        Optional<Driver> driver,
        Source source) {
    /** Highest first. */
    static final Comparator<Utilisation> FALLING =
            Comparator.comparingDouble(Utilisation::value).reversed();

    /** A capacity that is used up before any load gives this, so that tables and plots stay finite. */
    private static final double GREATEST = 1e6;

    /** A channel's greatest (1) or least (−1) value in a combination. */
    record Driver(DesignCombination combination, String channel, int sign) {}

    /**
     * A run that governs a check.
     *
     * @param caseName empty where no load adds to the permanent state
     * @param conditions how the run differs from its case, as options of the command line
     */
    record Source(String caseName, String conditions) {
        static final Source PERMANENT = new Source("", "");

        /** A case of a study, whose conditions are in the words on what governs. */
        static Source of(Case loadCase) {
            return new Source(loadCase.getName(), "");
        }
    }

    /** A check that no combination takes part in. */
    static Utilisation alone(
            String limitState,
            Check check,
            String where,
            String governing,
            double demand,
            double capacity,
            String unit,
            Cell working) {
        return new Utilisation(
                limitState,
                check,
                where,
                governing,
                demand,
                capacity,
                unit,
                working,
                List.of(),
                Optional.empty(),
                Source.PERMANENT);
    }

    Utilisation at(int node) {
        return new Utilisation(
                limitState, check, where, governing, demand, capacity, unit, working, List.of(node), driver, source);
    }

    Utilisation from(Source run) {
        return new Utilisation(
                limitState, check, where, governing, demand, capacity, unit, working, nodes, driver, run);
    }

    double value() {
        return capacity > 0 ? Math.min(GREATEST, demand / capacity) : GREATEST;
    }

    /** Two decimals, rounded up, so that a check that fails never reads 1.00. */
    Cell shown() {
        return Cell.of("{0:.2f}", Math.ceil(100 * value() - 1e-9) / 100 + 0.0);
    }

    /** The limit state and the check, by which results are grouped. */
    String kind() {
        return limitState + " " + check.words();
    }
}
