package org.ukihashi.ui.results.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.cli.Main;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.results.chart.ChartPanel;
import org.ukihashi.ui.results.chart.Curve;
import org.ukihashi.ui.results.drift.DriftJob;
import org.ukihashi.ui.results.drift.DriftView;
import org.ukihashi.ui.results.drift.DriftWizard;

/** The drift wizard and view against {@code ukihashi drift}, which DriftTest holds to the paper. */
class DriftViewTest extends Bench {
    private static final Path EXAMPLE = TestData.checkout("examples/drift-gauges");

    @Test
    void theWizardWritesAndPlotsWhatTheCommandDoesAndACancelOrAFaultKeepsIt(@TempDir Path folder) throws Exception {
        Path expected = command(folder.resolve("command"));
        Path ours = folder.resolve("wizard");
        finish(filledIn(ours));

        Shell window = page.getWorkbenchWindow().getShell();
        Control view = all(window, Link.class).stream()
                .filter(link ->
                        link.getText().equals("<a>Cancel</a>") || link.getText().contains("Written to"))
                .findFirst()
                .orElseThrow()
                .getParent()
                .getParent();
        String[] both = Collections.nCopies(3, "Line integral;From displacements").stream()
                .flatMap(pair -> Stream.of(pair.split(";")))
                .toArray(String[]::new);
        List<Curve> curves = curves(first(view, ChartPanel.class), both);
        assertSameNumbers(
                column(TestData.rows(expected.resolve("force.csv")), "fy"),
                curves.get(2).y());
        assertSameNumbers(
                column(TestData.rows(expected.resolve("inverse.csv")), "mz"),
                curves.get(5).y());
        choose(view, "Estimates");
        Table table = first(view, Table.class);
        await("both estimates of three loads", () -> table.getItemCount() == 6);
        choose(view, "Convergence");
        curves(first(view, ChartPanel.class), "Surge force", "Sway force", "Yaw moment");
        choose(view, "Warnings");
        await(
                "the warnings",
                () -> Stream.of(table.getItems())
                        .anyMatch(item -> item.getText().contains("W2 is left out: dead")));
        assertSameFiles(expected, ours);

        // The wizard remembers the last estimate, so one field changes. An open outline lacks a side with gauges.
        WizardDialog dialog = wizard();
        choose(dialog.getShell(), "a stretch");
        finish(dialog);
        await("the fault", () -> says(view, "m from the outline"));
        dialog = wizard();
        choose(dialog.getShell(), "the whole");
        type(dialog, "Leave out", "");
        IJobChangeListener canceller = new JobChangeAdapter() {
            @Override
            public void running(IJobChangeEvent event) {
                Job.getJobManager().cancel(DriftJob.class);
            }
        };
        Job.getJobManager().addJobChangeListener(canceller);
        try {
            finish(dialog);
            await("the cancel", () -> says(view, "was cancelled"));
        } finally {
            Job.getJobManager().removeJobChangeListener(canceller);
        }
        assertSameFiles(expected, ours);
        page.hideView(page.findView(DriftView.ID));
    }

    @Test
    void theBridgeMenuOffersIt() {
        Menu bridge = Stream.of(
                        page.getWorkbenchWindow().getShell().getMenuBar().getItems())
                .filter(item -> item.getText().equals("&Bridge"))
                .findFirst()
                .orElseThrow()
                .getMenu();
        bridge.notifyListeners(SWT.Show, new Event());
        assertTrue(Stream.of(bridge.getItems())
                .anyMatch(item -> item.getText().startsWith("Estimate Drift") && item.isEnabled()));
        bridge.notifyListeners(SWT.Hide, new Event());
    }

    /** A wizard with the command's options, typed with a slip and an omission on the way. */
    private WizardDialog filledIn(Path ours) {
        WizardDialog dialog = wizard();
        type(dialog, "Records", EXAMPLE.resolve("simulated-elevations.csv").toString(), "Draft, m", "0,15");
        assertTrue(dialog.getCurrentPage().getErrorMessage().startsWith("Draft, m: '0,15' is not a number"));
        type(
                dialog,
                "Draft, m",
                "0.15",
                "Leave out",
                "S2, N3",
                "Low-pass, Hz",
                "0.08",
                "Water depth, m",
                "20",
                "Density, kg/m³",
                "1000",
                "Gravity, m/s²",
                "9.8",
                "Results folder",
                ours.toString());
        choose(dialog.getShell(), "spline");
        choose(dialog.getShell(), "cm");
        assertTrue(dialog.getCurrentPage().getWizard().canFinish());
        dialog.showPage(dialog.getCurrentPage().getNextPage());
        type(dialog, "Displacements", "simulated-fenders.csv", "Sensors", "sensors.csv");
        assertEquals("Surge mass, kg: fill this in.", dialog.getCurrentPage().getErrorMessage());
        type(
                dialog,
                "Surge mass, kg",
                "1.7e6",
                "Sway mass, kg",
                "1.8e6",
                "Yaw inertia, kg m²",
                "6e9",
                "Surge damping ratio",
                "0.05",
                "Yaw damping ratio",
                "0.04",
                "Sway stiffness, N/m",
                "64000");
        return dialog;
    }

    private static Path command(Path out) {
        var output = new StringWriter();
        String options =
                "drift simulated-elevations.csv --outline outline.csv --gauges gauges.csv --draft 0.15 --exclude S2,N3"
                        + " --low-pass 0.08 --depth 20 --density 1000 --gravity 9.8 --interpolation spline --unit cm"
                        + " --displacements simulated-fenders.csv --sensors sensors.csv --mass 1.7e6,1.8e6,6e9"
                        + " --damping-ratio 0.05,0.05,0.04 --stiffness 0,64000,0 --out";
        String[] command = Stream.concat(
                        Stream.of(options.split(" "))
                                .map(word -> word.endsWith(".csv")
                                        ? EXAMPLE.resolve(word).toString()
                                        : word),
                        Stream.of(out.toString()))
                .toArray(String[]::new);
        assertEquals(0, Main.run(command, new PrintWriter(output), new PrintWriter(output)), output::toString);
        return out;
    }

    private static void assertSameFiles(Path expected, Path ours) throws IOException {
        for (String name : List.of(
                "force.csv", "spectra.csv", "convergence.csv", "inverse.csv", "comparison.csv", "report.html")) {
            assertEquals(-1, Files.mismatch(expected.resolve(name), ours.resolve(name)), name);
        }
    }

    private WizardDialog wizard() {
        var dialog = new WizardDialog(page.getWorkbenchWindow().getShell(), new DriftWizard(page));
        dialog.setBlockOnOpen(false);
        dialog.open();
        return dialog;
    }

    /** Types each value into the field after the label before it. */
    private static void type(WizardDialog dialog, String... labelsAndValues) {
        List<Control> cells = List.of(((Composite) dialog.getCurrentPage().getControl()).getChildren());
        List<String> labels = cells.stream()
                .map(cell -> cell instanceof Label label ? label.getText() : "")
                .toList();
        for (int i = 0; i < labelsAndValues.length; i += 2) {
            ((Text) cells.get(labels.indexOf(labelsAndValues[i]) + 1)).setText(labelsAndValues[i + 1]);
        }
    }

    private static void finish(WizardDialog dialog) {
        Shell shell = dialog.getShell();
        shell.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        await("the wizard's end", shell::isDisposed);
    }
}
