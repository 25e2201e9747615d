package org.ukihashi.analysis.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.mooring.Breakable;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Case;
import org.ukihashi.model.Failure;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.Spring;

/** A case's moorings with their failures. */
public final class Failures {
    private Failures() {}

    private static Optional<Failure> of(Mooring mooring, Case settings) {
        return settings.getFailures().stream()
                .filter(failure -> failure.getMooring().equals(mooring.getName()))
                .findFirst();
    }

    /** Whether the mooring is gone before the case starts, as a failed one is in every analysis but a time history. */
    static boolean isAbsent(Mooring mooring, Case settings) {
        return settings.getAnalysis() != Analysis.TIME && of(mooring, settings).isPresent();
    }

    /** Whether the mooring can fail during the case. */
    public static boolean mayFail(Mooring mooring, Case settings) {
        return settings.getAnalysis() == Analysis.TIME
                && !(mooring instanceof Spring)
                && (of(mooring, settings).isPresent()
                        || settings.isFailAtCapacity()
                                && Moorings.capacity(mooring).isPresent());
    }

    static List<Effect> effects(Problem problem) {
        return problem.moorings().stream()
                .map(mooring -> effect(mooring, problem))
                .toList();
    }

    private static Effect effect(Mooring mooring, Problem problem) {
        Case settings = problem.settings();
        Effect intact = Moorings.effect(mooring, problem.structure(), problem.bridge());
        if (!mayFail(mooring, settings)) {
            return intact;
        }
        Optional<Failure> failure = of(mooring, settings);
        OptionalDouble capacity = Moorings.capacity(mooring);
        boolean timed = failure.filter(Failure::isSetTime).isPresent();
        if (!timed && capacity.isEmpty()) {
            throw new ElementException(
                    failure.orElseThrow(),
                    "'" + mooring.getName() + "' has no capacity to fail at. Give it one, or give the failure a time.");
        }
        return new Breakable(
                intact,
                mooring.getName(),
                timed ? failure.orElseThrow().getTime() : Double.POSITIVE_INFINITY,
                timed && !settings.isFailAtCapacity()
                        ? Double.POSITIVE_INFINITY
                        : capacity.orElse(Double.POSITIVE_INFINITY));
    }
}
