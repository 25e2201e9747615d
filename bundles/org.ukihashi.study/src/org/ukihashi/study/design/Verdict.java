package org.ukihashi.study.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The checks of one design: those that were made, and those that could not be. */
final class Verdict {
    private final List<Utilisation> made = new ArrayList<>();
    private final Set<Missing> missing = new LinkedHashSet<>();

    /** A check that could not be made, and why. */
    record Missing(String limitState, String check, String reason) {}

    void add(Utilisation utilisation) {
        if (Double.isNaN(utilisation.demand()) || Double.isNaN(utilisation.capacity())) {
            notChecked(
                    utilisation.limitState(),
                    utilisation.check(),
                    "The analysis gave no value for " + utilisation.where() + ".");
        } else {
            made.add(utilisation);
        }
    }

    /** Adds a check that lacks some of its runs. More runs could only raise its demand, so a failure stands, but a pass does not. */
    void addPartial(Utilisation utilisation, String reason) {
        if (utilisation.value() > 1) {
            add(utilisation);
        }
        notChecked(utilisation.limitState(), utilisation.check(), reason);
    }

    /** Takes over the checks of a combination, with the reason why its loads are not whole, if they are not. */
    void addAll(Verdict other, Optional<String> fault) {
        other.made.forEach(own -> fault.ifPresentOrElse(reason -> addPartial(own, reason), () -> add(own)));
        missing.addAll(other.missing);
    }

    void notChecked(String limitState, String check, String reason) {
        missing.add(new Missing(limitState, check, reason));
    }

    void notChecked(String limitState, Check check, String reason) {
        notChecked(limitState, check.words(), reason);
    }

    /** Highest first. */
    List<Utilisation> all() {
        return made.stream().sorted(Utilisation.FALLING).toList();
    }

    /** The highest of each limit state and check, highest first. */
    List<Utilisation> highestOfEachKind() {
        Set<String> seen = new HashSet<>();
        return all().stream()
                .filter(utilisation -> seen.add(utilisation.kind()))
                .toList();
    }

    List<Missing> missing() {
        return List.copyOf(missing);
    }

    /** Names a check as not made, unless it was made in the limit state or is named already. */
    void require(String limitState, Check check, String reason) {
        if (made.stream()
                        .noneMatch(utilisation -> utilisation.check() == check
                                && utilisation.limitState().equals(limitState))
                && missing.stream()
                        .noneMatch(other -> other.check().equals(check.words())
                                && other.limitState().equals(limitState))) {
            notChecked(limitState, check, reason);
        }
    }

    long failures() {
        return made.stream().filter(utilisation -> utilisation.value() > 1).count();
    }

    /** A design passes only if every check was made. */
    String word() {
        return failures() > 0 ? DesignStudy.FAILS : missing.isEmpty() ? DesignStudy.PASSES : DesignStudy.INCOMPLETE;
    }

    String summary() {
        return failures() + " of " + made.size() + " checks " + (failures() == 1 ? "is" : "are") + " above 1, and "
                + (missing.isEmpty() ? "none is left out" : missing.size() + " could not be made");
    }
}
