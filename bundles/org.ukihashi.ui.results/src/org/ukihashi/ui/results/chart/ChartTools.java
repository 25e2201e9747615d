package org.ukihashi.ui.results.chart;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.ukihashi.engine.InputException;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.ChartStyle;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.results.Exports;
import org.ukihashi.ui.results.Worker;

/** The tool bar's buttons for a panel of charts: the choice of axes, and the ways to copy and export. */
public final class ChartTools {
    private final ChartPanel panel;
    private final IAction logX = toggle("Log X", "A logarithmic horizontal axis");
    private final IAction logY = toggle("Log Y", "A logarithmic vertical axis, for charts with no negative values");
    private final IAction period = toggle("Period", "The period in place of the frequency");

    /** Adds the buttons. The name of a file is proposed by {@code name}. */
    public ChartTools(ChartPanel panel, IToolBarManager tools, Supplier<String> name) {
        this.panel = panel;
        Stream.of(logX, logY, period).forEach(tools::add);
        tools.add(Ui.action(
                "Reset the Zoom (double click). The wheel or a dragged box zooms; the right button pans",
                "fit",
                panel::reset));
        tools.add(Ui.action("Copy as a Picture", "copy", this::copyPicture));
        tools.add(Ui.action("Copy as Data", "table", this::copyData));
        tools.add(Ui.action("Export as PNG…", "image", () -> export(name.get(), "png", panel::png)));
        tools.add(Ui.action(
                "Export as CSV…", "export", () -> export(name.get(), "csv", () -> new CurveCsv(panel.data()))));
        panel.onShow(this::follow);
    }

    /** Puts the charts on the clipboard as they are zoomed. */
    public void copyPicture() {
        requireCharts();
        copy(panel.picture(), ImageTransfer.getInstance());
    }

    /** Puts every point on the clipboard, as columns for a spreadsheet. */
    public void copyData() {
        requireCharts();
        var curves = new CurveCsv(panel.data());
        new Worker(panel, message -> Ui.tell(MessageDialog.ERROR, "Copy", message))
                .run(curves::tabbed, text -> copy(text, TextTransfer.getInstance()));
    }

    private void copy(Object content, Transfer kind) {
        var clipboard = new Clipboard(panel.getDisplay());
        clipboard.setContents(new Object[] {content}, new Transfer[] {kind});
        clipboard.dispose();
    }

    private void export(String name, String extension, Supplier<Exports.Content> content) {
        requireCharts();
        Exports.ask(panel.getShell(), name, extension, content);
    }

    private void requireCharts() {
        if (panel.data().isEmpty()) {
            throw new InputException("No chart is shown. A table can be copied from its context menu.");
        }
    }

    private void follow() {
        List<Chart> charts = panel.source();
        logX.setChecked(panel.style().logX());
        logY.setChecked(panel.style().logY());
        period.setChecked(panel.style().period());
        logX.setEnabled(charts.stream().anyMatch(ChartStyle::suitsLogX));
        logY.setEnabled(charts.stream().anyMatch(ChartStyle::suitsLogY));
        period.setEnabled(charts.stream().anyMatch(ChartStyle::suitsPeriod));
    }

    private IAction toggle(String label, String help) {
        var action = new Action(label, IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                panel.setStyle(new ChartStyle(logX.isChecked(), logY.isChecked(), period.isChecked()));
            }
        };
        action.setToolTipText(help);
        return action;
    }
}
