package org.ukihashi.ui.results.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.report.chart.ChartStyle;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.StoredResult;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.results.Focus;
import org.ukihashi.ui.results.Reports;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.chart.ChartPanel;
import org.ukihashi.ui.results.chart.Curve;
import org.ukihashi.ui.results.plot.PlotPane;

/** What the Plots view opens on, and what can be chosen, copied and saved in it. */
class PlotChoicesTest extends Bench {
    private static final String SWAY = "node.136.uy";

    private void press(String tool) {
        IAction action = Stream.of(((IViewSite) page.findView(ResultView.PLOTS).getSite())
                        .getActionBars()
                        .getToolBarManager()
                        .getItems())
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(each -> each.getText().equals(tool))
                .findFirst()
                .orElseThrow();
        assertTrue(action.isEnabled(), tool);
        action.setChecked(action.getStyle() == IAction.AS_CHECK_BOX && !action.isChecked());
        action.run();
    }

    private static Object onClipboard(Transfer kind) {
        var clipboard = new Clipboard(Display.getCurrent());
        try {
            return clipboard.getContents(kind);
        } finally {
            clipboard.dispose();
        }
    }

    private static String varyingMost(String pattern) {
        return rows("spectral", "summary.csv").stream()
                .filter(row -> row.get("channel").matches(pattern))
                .max(Comparator.comparingDouble(row -> TestData.number(row, "std")))
                .orElseThrow()
                .get("channel");
    }

    @Test
    void itOpensOnTheResponsesThatVaryMostBesideAShortListOfNames() throws PartInitException {
        ResultPane pane = show(ResultView.PLOTS, "spectral");
        ChartPanel panel = first(pane, ChartPanel.class);
        await(
                "four curves",
                () -> panel.data().stream()
                                .mapToInt(chart -> chart.series().size())
                                .sum()
                        == 4);
        List<Curve> shown =
                panel.data().stream().flatMap(chart -> Curve.of(chart).stream()).toList();
        // The bridge is symmetric, so two channels may vary alike.
        List<String> patterns = List.of("node.*uy", "node.*uz", "node.*rx", "mooring.*");
        for (int i = 0; i < patterns.size(); i++) {
            assertEquals(
                    1,
                    summary("spectral", shown.get(i).name(), "std")
                            / summary("spectral", varyingMost(patterns.get(i)), "std"),
                    1e-7);
        }
        Table list = first(pane, Table.class);
        await(
                "the list",
                () -> Stream.of(list.getItems())
                        .anyMatch(item -> item.getText(0).equals("Pontoon P2, sway")
                                && item.getText(1).equals("node.2.uy")));
        assertTrue(list.getItemCount() < rows("spectral", "summary.csv").size() / 10);
    }

    @Test
    void aSmoothedSpectrumOverPeriodIsCopiedSavedAndReported() throws Exception {
        var pane = (PlotPane) show(ResultView.PLOTS, "spectral");
        ChartPanel panel = first(pane, ChartPanel.class);
        Focus.of(page).showChannels(List.of(SWAY));
        curves(panel, SWAY);
        try {
            choose(pane, "Smooth 0.02 Hz");
            await("the smoothing", () -> says(pane, "Resolution 0.02 Hz"));
            Curve smooth = curves(panel, SWAY).get(0);
            double area = 0.02 * (DoubleStream.of(smooth.y()).sum() - smooth.y()[0] / 2);
            assertEquals(1, Math.sqrt(area) / summary("spectral", SWAY, "std"), 1e-3, "smoothing keeps the variance");
            press("Period");
            press("Log Y");
            assertTrue(panel.grid().charts().get(0).y().logarithmic());

            press("Copy as Data");
            await(
                    "the data",
                    () -> String.valueOf(onClipboard(TextTransfer.getInstance()))
                            .startsWith("Period [s]\t" + SWAY));
            String[] cells = ((String) onClipboard(TextTransfer.getInstance()))
                    .lines()
                    .toList()
                    .get(3)
                    .split("\t");
            assertEquals(1 / 0.04, Double.parseDouble(cells[0]), 1e-6);
            assertEquals(1, Double.parseDouble(cells[1]) / smooth.y()[2], 1e-8);
            press("Copy as a Picture");
            assertTrue(((ImageData) onClipboard(ImageTransfer.getInstance())).width >= 1800);

            pane.save("Midspan");
            await("the check", document.inspector()::isSettled);
            StoredResult stored = document.inspector().result("spectral").orElseThrow();
            assertFalse(stored.isStale());
            assertTrue(Files.readString(Reports.upToDate(document.bridge(), stored, List.of()))
                    .contains("<h3>Midspan</h3>"));

            panel.setStyle(ChartStyle.PLAIN);
            Focus.of(page).showChannels(List.of("node.2.uz"));
            curves(panel, "node.2.uz");
            document.select(document.bridge().getPlotSets());
            curves(panel, SWAY);
            assertEquals(new ChartStyle(false, true, true), panel.style());
        } finally {
            document.reload();
            panel.setStyle(ChartStyle.PLAIN);
            choose(pane, "No smoothing");
        }
    }

    @Test
    void aTickForComparingDoesNotOutliveATurnToAnotherModel(@TempDir Path folder) throws Exception {
        var pane = (PlotPane) show(ResultView.PLOTS, "storm");
        choose(pane, "History");
        ChartPanel panel = first(pane, ChartPanel.class);
        Focus.of(page).showChannels(List.of(SWAY));
        pane.compareWith("regular", true);
        curves(panel, "storm", "regular");
        page.closeEditor(
                ModelEditor.open(
                        page,
                        Files.copy(
                                TestData.checkout("tests/stored/1/bearing.ukihashi"),
                                folder.resolve("other.ukihashi"))),
                false);
        ModelEditor.open(page, document.path());
        show(ResultView.PLOTS, "storm");
        Focus.of(page).showChannels(List.of(SWAY));
        curves(panel, SWAY);
    }
}
