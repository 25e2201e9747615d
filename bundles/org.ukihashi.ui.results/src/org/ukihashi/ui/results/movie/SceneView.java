package org.ukihashi.ui.results.movie;

import org.ukihashi.ui.results.ResultView;

/** The bridge in 3D, moving in a mode or in the waves. */
public final class SceneView extends ResultView {
    public SceneView() {
        super(ScenePane::new);
    }
}
