package org.ukihashi.study.impact;

import org.ukihashi.engine.Progress;
import org.ukihashi.model.Impacts;
import org.ukihashi.study.batch.Conditions;
import org.ukihashi.study.common.StudyRun;

/** Strikes each of some pontoons from several directions. */
public final class ImpactStudy {
    public ImpactStudy(Impacts study, StudyRun run) {}

    /** The runs of the study's case, each labelled with its pontoon and direction. */
    public Conditions conditions() {
        throw new UnsupportedOperationException();
    }

    public String answer(Progress progress) {
        throw new UnsupportedOperationException();
    }
}
