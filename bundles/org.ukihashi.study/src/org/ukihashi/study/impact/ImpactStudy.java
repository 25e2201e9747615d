package org.ukihashi.study.impact;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.build.transit.Strike;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.engine.Progress;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Impacts;
import org.ukihashi.model.Pontoon;
import org.ukihashi.study.batch.Batch;
import org.ukihashi.study.batch.Condition;
import org.ukihashi.study.batch.Conditions;
import org.ukihashi.study.common.Girder;
import org.ukihashi.study.common.StudyRun;

/** Strikes each of some pontoons from several directions. */
public final class ImpactStudy {
    private static final double[] HEADINGS = {45, 90, 135, 225, 270, 315};
    private static final Measure MEASURE = new Measure("impact.* element.* node.*.u* mooring.*", List.of(), Map.of());

    private final Impacts study;
    private final StudyRun run;

    public ImpactStudy(Impacts study, StudyRun run) {
        this.study = study;
        this.run = run;
    }

    private List<Strike> strikes() {
        List<String> names = ((Bridge) study.eContainer())
                .getPontoons().stream().map(Pontoon::getName).toList();
        String patterns = Objects.requireNonNullElse(study.getPontoons(), "*").strip();
        for (String pattern : names.contains(patterns) ? new String[0] : patterns.split("\\s+")) {
            if (names.stream().noneMatch(Measure.matcher(pattern))) {
                throw new ElementException(
                        study,
                        names.isEmpty()
                                ? "the model has no pontoon to strike."
                                : "no pontoon is named like '" + pattern + "'. The pontoons are: "
                                        + String.join(", ", names) + ".");
            }
        }
        double[] headings =
                study.getHeadings() == null ? HEADINGS : study.getHeadings().toArray();
        return names.stream()
                .filter(Measure.matcher(patterns))
                .flatMap(name -> Arrays.stream(headings).distinct().mapToObj(heading -> new Strike(name, heading)))
                .toList();
    }

    /** The runs of the study's case, each labelled with its pontoon and direction. */
    public Conditions conditions() {
        List<Strike> strikes = strikes();
        return new Conditions(
                List.of(),
                strikes.stream()
                        .map(strike -> new Condition(
                                ImpactResults.label(strike),
                                Overrides.NONE.striking(strike.pontoon(), strike.heading()),
                                1.0 / strikes.size()))
                        .toList());
    }

    public String answer(Progress progress) {
        List<Strike> strikes = strikes();
        var results = new ImpactResults(new Girder(run.problem(study.getLoadCase(), progress.part(0, 0.03))));
        run.requireRoom(ImpactResults.RUNS, ImpactResults.EXTREMES);
        Batch batch = run.solve(study.getLoadCase(), conditions(), MEASURE, progress.part(0.03, 0.97));
        run.each(batch, progress.part(0.97, 1), (row, measured) -> results.add(strikes.get(row), measured.summary()));
        results.report(run);
        return "impacts";
    }
}
