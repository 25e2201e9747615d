package org.ukihashi.study.design;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.model.DesignBasis;
import org.ukihashi.model.Fatigue;
import org.ukihashi.model.Study;
import org.ukihashi.study.common.Shown;
import org.ukihashi.study.common.StudyRun;
import org.ukihashi.study.drivability.DrivabilityStudy;
import org.ukihashi.study.fatigue.FatigueStudy;
import org.ukihashi.study.stability.StabilityStudy;

/** The checks that rest on studies of their own: stability in wind, closure of the road, and fatigue. */
final class StudyChecks {
    private final DesignBasis basis;
    private final StudyRun run;

    /** What those studies have to show, by the check after which it stands. */
    private final Map<Check, List<StudyResult.Part>> parts = new EnumMap<>(Check.class);

    /** The places on moorings whose fatigue was counted. */
    private final List<String> linePlaces = new ArrayList<>();

    StudyChecks(DesignBasis basis, StudyRun run) {
        this.basis = basis;
        this.run = run;
    }

    List<StudyResult.Part> parts(Check check) {
        return parts.getOrDefault(check, List.of());
    }

    /** The time that the basis's studies take, as a share of that of all three kinds. */
    static double share(DesignBasis basis) {
        return DoubleStream.of(shares(basis)).sum();
    }

    /** Those of flutter, closure and fatigue. */
    private static double[] shares(DesignBasis basis) {
        return new double[] {
            basis.getStability() == null ? 0 : 0.2,
            basis.getDrivability() == null ? 0 : 0.3,
            basis.getFatigue() == null ? 0 : 0.5
        };
    }

    void check(Verdict verdict, Progress progress) {
        double[] shares = shares(basis);
        double fluttered = shares[0] / share(basis);
        double closed = (shares[0] + shares[1]) / share(basis);
        attempt(
                verdict,
                "ULS",
                Check.FLUTTER_MARGIN,
                basis.getStability(),
                own -> flutter(own, progress.part(0, fluttered)));
        attempt(
                verdict,
                "SLS",
                Check.HOURS_OF_CLOSURE,
                basis.getDrivability(),
                own -> closure(own, progress.part(fluttered, closed)));
        attempt(
                verdict,
                "FLS",
                Check.GIRDER_FATIGUE,
                basis.getFatigue(),
                own -> fatigue(own, progress.part(closed, 1)));
    }

    private void attempt(
            Verdict verdict,
            String state,
            Check check,
            @Nullable Study study,
            Function<StudyRun, List<Utilisation>> work) {
        if (study == null) {
            return;
        }
        StudyRun own = run.beside(run.analyser(), study);
        var found = new Verdict();
        Optional<String> fault;
        try {
            ElementException.within(study, () -> work.apply(own)).forEach(found::add);
            fault = fault(check, study, own);
        } catch (AnalysisException e) {
            fault = Optional.of("Study '" + study.getName() + "' failed: " + e.getMessage());
        }
        verdict.addAll(found, fault);
        fault.ifPresent(reason -> {
            verdict.notChecked(state, check, reason);
            if (study instanceof Fatigue fatigue && !fatigue.getLines().isEmpty()) {
                verdict.notChecked(state, Check.LINE_FATIGUE, reason);
            }
        });
        parts.put(check, run.absorb(own));
    }

    /** Why no check may pass on the runs of a study, if none may. */
    private static Optional<String> fault(Check check, Study study, StudyRun own) {
        Set<String> keys = own.findingKeys();
        if (own.hasFailures()) {
            return Optional.of("Some runs of study '" + study.getName() + "' failed.");
        }
        if (check == Check.FLUTTER_MARGIN) {
            return keys.contains(CaseFinding.BRANCH_LOST.key())
                    ? Optional.of("Some modes could not be followed as the wind rises.")
                    : Optional.empty();
        }
        return LoadEffects.INVALID.stream().anyMatch(invalid -> keys.contains(invalid.key()))
                ? Optional.of("The bridge is unstable in some runs of study '" + study.getName() + "'.")
                : Optional.empty();
    }

    /** Whether the fatigue study has a place on the named line. */
    boolean hasFatigueOf(String line) {
        return linePlaces.stream().anyMatch(place -> place.equals(line) || place.startsWith(line + " segment"));
    }

    private List<Utilisation> flutter(StudyRun own, Progress progress) {
        var study = new StabilityStudy(basis.getStability(), own);
        study.answer(progress);
        double wind =
                basis.getStability().getLoadCase().getEnvironment().getWind().getSpeed();
        return study.stableSpeeds().entrySet().stream()
                .map(stable -> Utilisation.alone(
                                "ULS",
                                Check.FLUTTER_MARGIN,
                                "whole bridge",
                                "wind towards " + Text.number(stable.getKey()) + "°",
                                basis.getFlutterFactor() * wind,
                                stable.getValue(),
                                "m/s",
                                Cell.of("{0} × {1}", basis.getFlutterFactor(), wind))
                        .from(Utilisation.Source.of(basis.getStability().getLoadCase())))
                .toList();
    }

    private List<Utilisation> closure(StudyRun own, Progress progress) {
        DrivabilityStudy.Closure closure = new DrivabilityStudy(basis.getDrivability(), own).closure(progress);
        // The closure rests on the deck's motion, and on no line's tension.
        own.disregard(CaseFinding.LINE_DYNAMICS_MATTER);
        return List.of(Utilisation.alone(
                        "SLS",
                        Check.HOURS_OF_CLOSURE,
                        "road",
                        closure.governing(),
                        closure.hours(),
                        basis.getClosure(),
                        "h",
                        Cell.of("{0:%3} % of the year", closure.hours() * 3600 / Shown.YEAR))
                .from(Utilisation.Source.of(basis.getDrivability().getLoadCase())));
    }

    private List<Utilisation> fatigue(StudyRun own, Progress progress) {
        Fatigue fatigue = basis.getFatigue();
        var study = new FatigueStudy(fatigue, own);
        study.answer(progress);
        study.usages().stream().filter(FatigueStudy.Usage::line).forEach(usage -> linePlaces.add(usage.where()));
        return study.usages().stream()
                .map(usage -> Utilisation.alone(
                                "FLS",
                                usage.line() ? Check.LINE_FATIGUE : Check.GIRDER_FATIGUE,
                                usage.where(),
                                usage.governing(),
                                fatigue.getDesignFactor() * usage.damage(),
                                1,
                                "-",
                                Cell.of(
                                        "{0} × {1:3} in {2} years",
                                        fatigue.getDesignFactor(), usage.damage(), fatigue.getDesignLife()))
                        .at(usage.node())
                        .from(Utilisation.Source.of(fatigue.getLoadCase())))
                .toList();
    }
}
