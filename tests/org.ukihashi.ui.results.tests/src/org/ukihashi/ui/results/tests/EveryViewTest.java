package org.ukihashi.ui.results.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.ResultView;

class EveryViewTest extends Bench {
    private static final List<String> VIEWS = List.of(
            ResultView.PLOTS, ResultView.SCENE, ResultView.ENVELOPES, ResultView.DETAILS, ResultView.STATISTICS);

    @Test
    void everyViewMarksAStaleResultUntilTheEditIsUndone() throws Exception {
        document.change("Set the density", () -> document.bridge().getSite().setDensity(1000));
        try {
            for (String view : VIEWS) {
                ResultPane pane = show(view, "current");
                await("the mark in " + view, () -> says(pane, "Stale: current"));
            }
        } finally {
            PlatformUI.getWorkbench()
                    .getOperationSupport()
                    .getOperationHistory()
                    .undo(document.history().context(), null, null);
        }
        for (String view : VIEWS) {
            ResultPane pane = pane(view);
            await("the mark to leave " + view, () -> !says(pane, "Stale"));
        }
    }

    @Test
    void aCaseWithNoResultSaysSoAndItsLinkRunsIt() throws Exception {
        selectCase("linear-time");
        for (String view : VIEWS) {
            ResultPane pane = pane(view);
            await("the reason in " + view, () -> says(pane, "“linear-time” has no result yet"));
        }
        ResultPane pane = pane(ResultView.STATISTICS);
        follow(pane);
        await("the result", () -> pane.result().map(CaseResult::name).equals(Optional.of("linear-time")));
    }

    @Test
    void aStaticCaseHasNoPlotAndLeadsToItsEnvelopes() throws PartInitException {
        ResultPane pane = show(ResultView.PLOTS, "current");
        assertTrue(says(pane, "static equilibrium"));
        follow(pane);
        assertEquals(ResultView.ENVELOPES, page.getActivePart().getSite().getId());
    }

    private static void follow(ResultPane pane) {
        all(pane, Link.class).stream()
                .filter(Link::isVisible)
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }
}
