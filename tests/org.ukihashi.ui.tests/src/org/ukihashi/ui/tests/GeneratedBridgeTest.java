package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.concept.Concept.Figure;
import org.ukihashi.model.BridgeLayout;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.model.value.Xyz;
import org.ukihashi.ui.ChartCanvas;
import org.ukihashi.ui.document.ActiveModel;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.wizard.GenerateBridgeWizard;

/** The generator's wizard, and the panel solver in the workbench. Expected values are worked by hand from the figures typed. */
class GeneratedBridgeTest extends Bench {
    private static final String BARGE = """
            <ukihashi:Bridge xmlns:ukihashi="urn:ukihashi:model:1" name="Barge">
              <site depth="30"/>
              <rigidBody node="1" position="0 0 0" mass="820000" inertia="1e7 3e7 3e7"/>
              <pontoonType name="box" size="20 10 4"><panels panelSize="2" frequencyStep="0.02"/></pontoonType>
              <pontoon name="P1" type="box" node="1"/>
              <case name="periods" analysis="modes"/>
            </ukihashi:Bridge>
            """;

    @Test
    void theWizardShowsHowItFloatsRefusesWhatWouldNotAndStartsNoSolver() {
        var wizard = new GenerateBridgeWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        WizardDialog dialog = show(wizard);
        Control form = dialog.getCurrentPage().getControl();
        all(form, Text.class).get(0).setText("Concept");
        all(form, Text.class).get(1).setText(folder.toString());
        all(form, Combo.class).get(0).select(2);
        type(form, Figure.SPANS, "three");
        assertTrue(dialog.getCurrentPage().getErrorMessage().startsWith("Spans cannot be 'three'"));
        type(form, Figure.SPANS, "3");
        type(form, Figure.DRAFT, "9");
        assertTrue(dialog.getCurrentPage().getErrorMessage().contains("no freeboard"));
        assertFalse(dialog.getCurrentPage().isPageComplete());
        type(form, Figure.DRAFT, "5");
        // 52 m by 30 m by 5 m.
        assertTrue(labels(form).contains("7800 m3"), labels(form));
        finish(dialog);

        ModelDocument document = ActiveModel.of(page()).document().orElseThrow();
        assertEquals(2, document.bridge().getPontoons().size());
        assertEquals(
                new Xyz(30, 52, 5), document.bridge().getPontoonTypes().get(0).getSize());
        assertTrue(waitsForCoefficients(document));
        form(
                (ModelEditor) page().getActiveEditor(),
                document.bridge().getPontoonTypes().get(0));
        assertTrue(waitsForCoefficients(document));
        assertEquals(0, computedFiles());
    }

    @Test
    void coefficientsAreComputedOnlyWhenAskedAndCanBeCancelled() throws Exception {
        ModelDocument document =
                open(Files.writeString(folder.resolve("barge.ukihashi"), BARGE)).document();
        assertTrue(waitsForCoefficients(document));
        command(document, "computeCoefficients", "cancel");
        assertEquals(0, computedFiles());
        command(document, "computeCoefficients");
        assertEquals(1, computedFiles());
        assertFalse(waitsForCoefficients(document));

        document.change("Deepen", () -> document.bridge().getSite().setDepth(35));
        assertTrue(waitsForCoefficients(document));
        assertEquals(1, computedFiles());
    }

    /** The hull would take minutes at its 400 frequencies. It is cancelled once the first of them has been solved. */
    @Test
    void aCancelInMidRunEndsTheSolverAndLeavesNoFile() throws Exception {
        String slow =
                BARGE.replace("panelSize=\"2\" frequencyStep=\"0.02\"", "panelSize=\"0.4\" frequencyStep=\"0.001\"");
        ModelDocument document =
                open(Files.writeString(folder.resolve("barge.ukihashi"), slow)).document();
        assertTrue(waitsForCoefficients(document));
        IHandlerService commands = page().getWorkbenchWindow().getService(IHandlerService.class);
        commands.executeCommand("org.ukihashi.ui.computeCoefficients", null);
        Job job = Job.getJobManager().find(document)[0];
        await("the first frequencies", () -> {
            Thread thread = job.getThread();
            return thread != null
                    && Stream.of(thread.getStackTrace())
                            .anyMatch(frame -> frame.getClassName().endsWith(".FarField"));
        });
        commands.executeCommand("org.ukihashi.ui.cancel", null);
        await("the job's end", () -> job.getResult() != null);
        assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
        assertEquals(List.of(), List.of(folder.resolve(".panels").toFile().list()));
        assertTrue(waitsForCoefficients(document));
    }

    @Test
    void everyCaseThatWaitsForTheSolverShowsItsProgressAndCanBeCancelled() throws Exception {
        String slow = BARGE.replace(
                        "panelSize=\"2\" frequencyStep=\"0.02\"", "panelSize=\"0.6\" frequencyStep=\"0.001\"")
                .replace("<case ", "<case name=\"rest\" analysis=\"static\"/><case ");
        ModelDocument document =
                open(Files.writeString(folder.resolve("barge.ukihashi"), slow)).document();
        // One at a time, the second would wait for its turn and not for the solver.
        List<String> running = Stream.of("rest", "periods")
                .limit(Runtime.getRuntime().availableProcessors())
                .toList();
        document.runs().start(document.bridge().getCases());
        await(
                "the solver's progress",
                () -> running.stream()
                        .map(name -> document.runs().job(name).orElseThrow())
                        .allMatch(job -> job.fraction() > 0 && job.describe().startsWith("Coefficients: ")));
        document.runs().cancel();
        await("the cancel", () -> !document.runs().isBusy());
        assertEquals(0, computedFiles());
    }

    @Test
    void aResultKeepsThePanelsOfItsPontoons() throws IOException {
        Path model = Files.writeString(folder.resolve("barge.ukihashi"), BARGE);
        commandLine("run", model.toString());
        Layout.Hull hull = ResultFolder.read(ResultFolder.defaultRoot(model).resolve("periods"))
                .layout()
                .hulls()
                .get(0);
        // The bottom and four sides of the box: 20 × 10 + 2 × (20 + 10) × 4.
        assertEquals(
                440,
                Stream.of(hull.skin().panels())
                        .mapToDouble(corners -> org.ukihashi.panel.mesh.Panel.of(corners)
                                .orElseThrow()
                                .area())
                        .sum(),
                1e-6);
    }

    private static void type(Control form, Figure figure, String value) {
        all(form, Text.class).stream()
                .filter(text -> text.getData() == figure)
                .findFirst()
                .orElseThrow()
                .setText(value);
    }

    private static void command(ModelDocument document, String... names) throws Exception {
        // No job starts until all the commands are in, so that a small hull cannot finish before its cancel.
        Job.getJobManager().suspend();
        try {
            for (String name : names) {
                page().getWorkbenchWindow()
                        .getService(IHandlerService.class)
                        .executeCommand("org.ukihashi.ui." + name, null);
            }
        } finally {
            Job.getJobManager().resume();
        }
        await("the job's end", () -> Job.getJobManager().find(document).length == 0);
        pump();
    }

    private static boolean waitsForCoefficients(ModelDocument document) {
        await("the check", document.inspector()::isSettled);
        return document.inspector().findings().stream()
                .map(Finding::message)
                .anyMatch(text -> text.contains("not computed yet"));
    }

    private int computedFiles() {
        String[] names = folder.resolve(".panels").toFile().list((parent, name) -> name.endsWith(".1"));
        return names == null ? 0 : names.length;
    }

    @Test
    void theWizardCanWriteALayout() {
        var wizard = new GenerateBridgeWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        WizardDialog dialog = show(wizard);
        Control form = dialog.getCurrentPage().getControl();
        all(form, Text.class).get(0).setText("Live");
        all(form, Text.class).get(1).setText(folder.toString());
        all(form, Combo.class).get(0).select(1);
        type(form, Figure.SPANS, "3");
        finish(dialog);

        ModelDocument document = ActiveModel.of(page()).document().orElseThrow();
        BridgeLayout layout = document.bridge().getLayout();
        assertEquals(3, layout.getSpans().get(0).getCount());
        assertTrue(waitsForCoefficients(document));
        Control line = form(
                (ModelEditor) page().getActiveEditor(),
                layout.getClusters().get(0).getLines().get(0));
        await(
                "the preview of its first chain",
                () -> all(line, ChartCanvas.class).stream()
                        .anyMatch(canvas -> canvas.chart()
                                .filter(chart -> chart.title().endsWith("offset of C1a"))
                                .isPresent()));
    }
}
