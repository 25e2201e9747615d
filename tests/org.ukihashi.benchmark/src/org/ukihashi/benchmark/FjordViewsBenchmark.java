package org.ukihashi.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.engine.Progress;
import org.ukihashi.model.Variable;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.ui.Perspective;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.diagram.DiagramPage;
import org.ukihashi.ui.diagram.Layer;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.results.Focus;
import org.ukihashi.ui.results.Part;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.perspective.ResultsPerspective;

/**
 * The longest work on the UI thread in the diagram and the result views, in a real workbench with the fjord crossing. It takes the results
 * beside the example, or beside a copy whose folder the property ukihashi.fjord names. It solves the case storm if that has none, and shows
 * the verdict only if the design has been run.
 */
final class FjordViewsBenchmark {
    private static final String CASE = "storm";
    private static final int STEPS = 20;

    private final IWorkbenchPage page =
            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    private final UiThreadClock clock = new UiThreadClock(Display.getCurrent());

    private FjordViewsBenchmark() {}

    /** It takes the results that lie beside the example, or beside the copy in the folder that {@code ukihashi.fjord} names. */
    static void run(Display display) throws IOException, BundleException {
        try (var scratch = new Scratch()) {
            Path model = copy(scratch.folder().resolve("fjord"));
            Platform.getInstanceLocation()
                    .set(
                            Files.createDirectory(scratch.folder().resolve("workspace"))
                                    .toUri()
                                    .toURL(),
                            false);
            for (String service : List.of("org.apache.felix.scr", "org.eclipse.equinox.event")) {
                Platform.getBundle(service).start(Bundle.START_TRANSIENT);
            }
            PlatformUI.createAndRunWorkbench(display, new WorkbenchAdvisor() {
                @Override
                public String getInitialWindowPerspectiveId() {
                    return Perspective.ID;
                }

                @Override
                public void postStartup() {
                    display.asyncExec(() -> {
                        try {
                            new FjordViewsBenchmark().measure(model);
                        } catch (CoreException e) {
                            throw new IllegalStateException(e);
                        } finally {
                            PlatformUI.getWorkbench().close();
                        }
                    });
                }
            });
        }
    }

    private static Path copy(Path folder) throws IOException {
        Path from = Path.of(System.getProperty(
                "ukihashi.fjord", System.getProperty("ukihashi.checkout") + "/examples/fjord-crossing"));
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(from.relativize(file)));
            }
        }
        Path model = folder.resolve("bridge.ukihashi");
        Path result = ResultFolder.defaultRoot(model).resolve(CASE);
        if (!ResultFolder.exists(result)) {
            ResultFolder.write(
                    Analyser.of(ModelFile.load(model)).run(CASE, Overrides.NONE, Progress.NONE), result, List.of());
        }
        return model;
    }

    private void measure(Path model) throws CoreException {
        page.getWorkbenchWindow().getShell().setSize(1366, 768);
        ModelEditor editor = ModelEditor.open(page, model);
        ModelDocument document = editor.document();
        clock.settle(document.inspector()::isSettled);
        try {
            for (String round : List.of("The first time, with classes to load and views to make:", "Again:")) {
                System.out.println(round);
                diagram(document, (DiagramPage) editor.pages().get(0));
                results(document);
            }
            Timing.print("The longest of all", "%4.0f ms", clock.worst());
        } finally {
            page.closeEditor(editor, false);
        }
    }

    private void diagram(ModelDocument document, DiagramPage diagram) {
        Control canvas = diagram.viewer().getControl();
        clock.measureSteps("Diagram: zoom in and out", STEPS, i -> diagram.zoom(i < STEPS * 3 / 4 ? 1.25 : 0.8));
        send(canvas, SWT.MouseDown, 300, 0);
        clock.measureSteps("Diagram: pan", STEPS, i -> send(canvas, SWT.MouseMove, 300 - 12 * i, SWT.BUTTON2));
        send(canvas, SWT.MouseUp, 60, SWT.BUTTON2);
        clock.measure("Diagram: find a pontoon", () -> diagram.focus("P19"));
        clock.measure("Diagram: show node numbers", () -> diagram.showLayer(Layer.NODE_NUMBERS, true));
        clock.measure("Diagram: fit to the window", diagram::fit);
        diagram.showLayer(Layer.NODE_NUMBERS, false);
        Variable strength = document.bridge().getVariables().get(0);
        clock.measure(
                "Diagram: follow an edit",
                () -> document.change("Edit", () -> strength.setValue(strength.getValue() + 1)),
                document.inspector()::isSettled);
    }

    private static void send(Control canvas, int type, int x, int held) {
        var event = new Event();
        event.x = x;
        event.y = 100;
        event.button = type == SWT.MouseMove ? 0 : 2;
        event.stateMask = held;
        canvas.notifyListeners(type, event);
    }

    private void results(ModelDocument document) {
        Focus focus = Focus.of(page);
        document.select(List.of());
        clock.measure("Turn to the results perspective", () -> ResultsPerspective.show(page));
        clock.measure(
                document.inspector().result("design").isPresent()
                        ? "Studies: the verdict"
                        : "Studies: the design has no result",
                () -> show(ResultView.STUDIES));
        clock.measure("Choose the case", () -> focus.showCase(CASE));
        for (String view : List.of(
                ResultView.PLOTS,
                ResultView.ENVELOPES,
                ResultView.STATISTICS,
                ResultView.DETAILS,
                ResultView.COMPARE,
                ResultView.SCENE)) {
            clock.measure(
                    "Open " + view.substring(view.lastIndexOf('.') + 1),
                    () -> show(view),
                    () -> !(page.findView(view) instanceof ResultView shown)
                            || shown.pane().result().isPresent());
        }
        clock.measure("3D: colour by utilisation", () -> focus.showDesign("design"));
        clock.measure("Select a beam in all views", () -> Part.beam(1100).select(document, focus));
        show(ResultView.PLOTS);
        clock.measure(
                "Plots: twelve channels",
                () -> focus.showChannels(IntStream.rangeClosed(1, 12)
                        .mapToObj(node -> "node." + node + ".uy")
                        .toList()));
        clock.measure("Turn to the model", () -> ResultsPerspective.showModel(page));
    }

    private void show(String view) {
        Ui.attemptInWorkspace("Show View", () -> page.showView(view));
    }
}
