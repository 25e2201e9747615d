package org.ukihashi.ui.results.statistics;

import org.ukihashi.ui.results.ResultView;

/** The statistics of every channel. */
public final class StatisticsView extends ResultView {
    public StatisticsView() {
        super(StatisticsPane::new);
    }
}
