package org.ukihashi.ui.results.plot;

import org.ukihashi.ui.results.ResultView;

/** Histories, spectra and RAOs. */
public final class PlotView extends ResultView {
    public PlotView() {
        super(PlotPane::new);
    }
}
