package org.ukihashi.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Convergence;
import org.ukihashi.model.CostComparison;
import org.ukihashi.model.Crossing;
import org.ukihashi.model.DesignBasis;
import org.ukihashi.model.DesignEnvelope;
import org.ukihashi.model.Drivability;
import org.ukihashi.model.Extremes;
import org.ukihashi.model.Fatigue;
import org.ukihashi.model.Impacts;
import org.ukihashi.model.Screening;
import org.ukihashi.model.Study;
import org.ukihashi.model.Sweep;
import org.ukihashi.model.WindStability;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.model.validation.Severity;
import org.ukihashi.study.batch.ConditionFile;
import org.ukihashi.study.batch.Stages;
import org.ukihashi.study.common.StudyOutcome;
import org.ukihashi.study.common.StudyRun;
import org.ukihashi.study.convergence.ConvergenceStudy;
import org.ukihashi.study.cost.CostStudy;
import org.ukihashi.study.crossing.CrossingStudy;
import org.ukihashi.study.design.DesignStudy;
import org.ukihashi.study.drivability.DrivabilityStudy;
import org.ukihashi.study.envelope.EnvelopeStudy;
import org.ukihashi.study.envelope.GivenValues;
import org.ukihashi.study.extremes.ExtremesStudy;
import org.ukihashi.study.fatigue.FatigueStudy;
import org.ukihashi.study.impact.ImpactStudy;
import org.ukihashi.study.screening.ScreeningStudy;
import org.ukihashi.study.stability.StabilityStudy;
import org.ukihashi.study.sweep.SweepStudy;

/** Runs the studies of a model. The command line and the workbench both do so through this class. */
public final class Studies {
    private Studies() {}

    /** The studies of a model, kind by kind. */
    public static List<Study> of(Bridge bridge) {
        return bridge.eContents().stream()
                .filter(Study.class::isInstance)
                .map(Study.class::cast)
                .toList();
    }

    /** The study of a name, or an {@link InputException} that lists the others. */
    public static Study named(Bridge bridge, String name) {
        return of(bridge).stream()
                .filter(study -> name.equals(study.getName()))
                .findFirst()
                .orElseThrow(() ->
                        new InputException(ModelFile.path(bridge).getFileName() + " has no study '" + name + "'. "
                                + (of(bridge).isEmpty()
                                        ? "It has none."
                                        : of(bridge).stream()
                                                .map(Study::getName)
                                                .collect(Collectors.joining(", ", "Its studies are: ", ".")))));
    }

    /** What is wrong or doubtful in the tables that the studies of a valid model name. */
    public static List<Finding> checkTables(Bridge bridge) {
        List<Finding> findings = new ArrayList<>();
        EcoreUtil.<EObject>getAllContents(of(bridge)).forEachRemaining(element -> {
            for (EStructuralFeature feature : element.eClass().getEAllAttributes()) {
                if (!Meta.fileKind(feature).isEmpty()
                        && Meta.applies(element, feature)
                        && element.eGet(feature) instanceof String file) {
                    try {
                        if (feature == BridgePackage.Literals.LOAD_GROUP__VALUES) {
                            GivenValues.read(ModelFile.resolve(element, file))
                                    .warnings()
                                    .forEach(warning ->
                                            findings.add(new Finding(Severity.WARNING, element, feature, warning)));
                        } else {
                            ConditionFile.read(
                                    ModelFile.resolve(element, file),
                                    element,
                                    bridge.getSite(),
                                    found -> findings.add(
                                            new Finding(found.severity(), element, feature, found.text())));
                        }
                    } catch (InputException e) {
                        findings.add(new Finding(Severity.ERROR, element, feature, String.valueOf(e.getMessage())));
                    }
                }
            }
        });
        return findings;
    }

    /** What the user should know before a study starts, such as that its table will be very large. */
    public static Optional<String> notice(Analyser analyser, String name, Path folder) {
        return named(analyser.model(), name) instanceof Sweep sweep
                ? ElementException.within(
                        sweep, () -> new SweepStudy(sweep, new StudyRun(analyser, sweep, folder, 1)).sizeNotice())
                : Optional.empty();
    }

    /**
     * Solves the runs that the folder lacks, and writes the study's results to it.
     *
     * @param report makes report.html
     * @param progress is called on several threads
     * @throws InputException for bad input, or if no run gives a result because of it
     */
    public static StudyOutcome run(
            Analyser analyser,
            String name,
            Path folder,
            int threads,
            Function<StudyResult, String> report,
            Progress progress) {
        return run(analyser, name, folder, threads, Stages.LOCAL, report, progress);
    }

    /** The same, with the runs solved where the stages say. */
    public static StudyOutcome run(
            Analyser analyser,
            String name,
            Path folder,
            int threads,
            Stages stages,
            Function<StudyResult, String> report,
            Progress progress) {
        Study study = named(analyser.model(), name);
        var run = new StudyRun(analyser, study, folder, threads, stages);
        run.requireRoom();
        String kind = ElementException.within(study, () -> answer(study, run, progress.part(0, 0.97)));
        StudyOutcome outcome = run.write(kind, report);
        progress.reached(1);
        return outcome;
    }

    private static String answer(Study study, StudyRun run, Progress progress) {
        if (study instanceof Sweep definition) {
            var sweep = new SweepStudy(definition, run);
            sweep.requireRoom();
            sweep.batch().solve(row -> true, run.threads(), progress.part(0, 0.95));
            return sweep.collect(progress.part(0.95, 1));
        } else if (study instanceof Drivability drivability) {
            return new DrivabilityStudy(drivability, run).answer(progress);
        } else if (study instanceof Screening screening) {
            return new ScreeningStudy(screening, run).answer(progress);
        } else if (study instanceof Crossing crossing) {
            return new CrossingStudy(crossing, run).answer(progress);
        } else if (study instanceof WindStability stability) {
            return new StabilityStudy(stability, run).answer(progress);
        } else if (study instanceof Impacts impacts) {
            return new ImpactStudy(impacts, run).answer(progress);
        } else if (study instanceof DesignBasis basis) {
            return new DesignStudy(basis, run).answer(progress);
        } else if (study instanceof CostComparison cost) {
            return new CostStudy(cost, run).answer();
        } else if (study instanceof Extremes extremes) {
            return new ExtremesStudy(extremes, run).answer(progress);
        } else if (study instanceof DesignEnvelope envelope) {
            return new EnvelopeStudy(envelope, run).answer(progress);
        } else if (study instanceof Fatigue fatigue) {
            return new FatigueStudy(fatigue, run).answer(progress);
        }
        return new ConvergenceStudy((Convergence) study, run).answer(progress);
    }
}
