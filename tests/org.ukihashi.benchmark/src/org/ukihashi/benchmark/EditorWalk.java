package org.ukihashi.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.ukihashi.concept.layout.Elements;
import org.ukihashi.engine.Text;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.FenderType;
import org.ukihashi.model.Variable;
import org.ukihashi.model.Waves;
import org.ukihashi.model.internal.Variables;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.editor.ModelEditor;

/** In the workbench that {@link EditorBenchmark} starts: opens a model, turns its pages, edits it, prints the longest pauses and closes the workbench. */
public final class EditorWalk implements IStartup {
    /** The variable of the environment that names the model. Without it, nothing is done. */
    static final String MODEL = "UKIHASHI_BENCHMARK_MODEL";

    private static final double LIMIT_MILLIS = 200;

    private static final int ROWS = 5000;

    private UiPauses pauses;
    private ModelEditor editor;

    @Override
    public void earlyStartup() {
        if (System.getenv(MODEL) == null) {
            return;
        }
        IWorkbench workbench = PlatformUI.getWorkbench();
        pauses = new UiPauses(workbench.getDisplay());
        new Thread(
                        () -> {
                            try {
                                walk(workbench.getWorkbenchWindows()[0].getActivePage(), Path.of(System.getenv(MODEL)));
                            } finally {
                                workbench.getDisplay().asyncExec(() -> {
                                    workbench
                                            .getWorkbenchWindows()[0]
                                            .getActivePage()
                                            .closeAllEditors(false);
                                    workbench.close();
                                });
                            }
                        },
                        "Editor walk")
                .start();
    }

    private void walk(IWorkbenchPage page, Path model) {
        // The time in which a user finds the file.
        long ready = System.nanoTime() + 4_000_000_000L;
        pauses.longest(() -> {}, () -> System.nanoTime() > ready);
        Runnable open = () -> Ui.attemptInWorkspace("Open", () -> editor = ModelEditor.open(page, model));
        print("Open the fjord crossing, first model of the day", settled(open));
        settled(() -> page.closeEditor(editor, false), false);
        print("Open it again", settled(open));
        for (String round : List.of("first time", "again")) {
            print(
                    "Turn to each page, " + round,
                    Stream.concat(
                                    editor.pages().stream().skip(1),
                                    Stream.of(editor.pages().get(0)))
                            .map(each -> settled(() -> editor.show(each)))
                            .toArray(UiPauses.Pause[]::new));
        }
        ModelDocument document = editor.document();
        Bridge bridge = document.bridge();
        print(
                "Show a section, a hull, a line, a sea, a case and the design",
                Stream.<EObject>of(
                                bridge.getLayout().getSections().get(0),
                                bridge.getPontoonTypes().get(1),
                                bridge.getLayout()
                                        .getClusters()
                                        .get(0)
                                        .getLines()
                                        .get(0),
                                bridge.getEnvironments().get(1),
                                bridge.getCases().get(6),
                                bridge.getDesigns().get(0))
                        .map(element -> settled(() -> show(element)))
                        .toArray(UiPauses.Pause[]::new));
        Variable plate = Variables.require(bridge, "plate");
        settled(() -> show(plate));
        print(
                "Change a variable, until the frame is solved and drawn",
                settled(() -> document.change("Set", () -> plate.setValue(0.03))));
        Waves waves = bridge.getEnvironments().get(0).getWaves().get(0);
        settled(() -> show(waves.eContainer()));
        print("Change a wave height", settled(() -> document.change("Set", () -> waves.setHeight(2.5))));
        FenderType fender = BridgeFactory.eINSTANCE.createFenderType();
        fender.setName("long curve");
        IntStream.range(0, ROWS)
                .forEach(row -> Elements.add(fender, "point", "displacement", row / 1000.0, "force", 1000.0 * row));
        settled(() -> document.change("Add", () -> bridge.getFenderTypes().add(fender)));
        print("Show a table of " + ROWS + " rows", settled(() -> show(fender)));
        print(
                "Scroll it to five places",
                IntStream.rangeClosed(1, 5)
                        .mapToObj(place -> settled(() -> tables((Control) editor.getSelectedPage())
                                .findFirst()
                                .orElseThrow()
                                .setTopIndex(place * ROWS / 5 - 1)))
                        .toArray(UiPauses.Pause[]::new));
        settled(() -> document.change("Delete", () -> bridge.getFenderTypes().remove(fender)));
        print("Save", settled(document::save));
        print(
                "Turn back to the diagram",
                settled(() -> editor.show(editor.pages().get(0))));
        print(
                "Change a variable with the diagram in sight",
                settled(() -> document.change("Set", () -> plate.setValue(0.025))));
    }

    private static Stream<Table> tables(Control root) {
        return root instanceof Table table
                ? Stream.of(table)
                : root instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(EditorWalk::tables)
                        : Stream.empty();
    }

    private void show(EObject element) {
        editor.document().select(List.of(element));
        editor.revealForm(element);
    }

    private UiPauses.Pause settled(Runnable work) {
        return settled(work, true);
    }

    private UiPauses.Pause settled(Runnable work, boolean checked) {
        return pauses.longest(
                work, () -> !checked || editor.document().inspector().isSettled());
    }

    private static void print(String what, UiPauses.Pause... all) {
        UiPauses.Pause worst = Stream.of(all).reduce(UiPauses.Pause::worse).orElseThrow();
        System.out.println(Text.format(
                "%s: the UI thread is held for at most %.0f ms, and %.0f ms of its processor time%s",
                what,
                worst.clock(),
                worst.processor(),
                worst.clock() > LIMIT_MILLIS ? "; OVER THE LIMIT, mostly in " + worst.place() : ""));
    }
}
