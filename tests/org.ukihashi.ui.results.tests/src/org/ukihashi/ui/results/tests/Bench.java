package org.ukihashi.ui.results.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.cli.Main;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.document.ActiveModel;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.results.Focus;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.chart.ChartPanel;
import org.ukihashi.ui.results.chart.Curve;

/**
 * The seven-span example, open in the workbench with results from the command line. Expected values are read from the
 * command line's CSV files, which have nine digits. Every test fails if it leaves an error in the log.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Bench {
    private static final long PATIENCE_SECONDS = 60;
    private static Path model;

    final IWorkbenchPage page =
            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    ModelDocument document;

    private final List<IStatus> logged = Collections.synchronizedList(new ArrayList<>());
    private final ILogListener listener = (status, plugin) -> logged.add(status);

    @BeforeAll
    void openModel() throws Exception {
        if (model == null) {
            model = solveShortened(
                    Files.createTempDirectory(Platform.getLocation().toPath().getParent(), "bridge"));
        }
        page.getWorkbenchWindow().getShell().setSize(1500, 950);
        document = ModelEditor.open(page, model).document();
        await("the results", () -> ActiveModel.of(page).results().size() >= 5);
    }

    @BeforeEach
    void watchLog() {
        logged.clear();
        Platform.addLogListener(listener);
        document.select(List.of());
        Focus.of(page).showChannels(List.of());
    }

    @AfterEach
    void logHoldsNoError() {
        Platform.removeLogListener(listener);
        assertEquals(
                List.of(),
                logged.stream().filter(status -> status.matches(IStatus.ERROR)).toList());
    }

    private static Path solveShortened(Path folder) throws IOException {
        for (String name : List.of("bridge.bdf", "bridge.f06", "pontoon.1", "pontoon.3", "pontoon.8", "pontoon.hst")) {
            Files.copy(TestData.checkout("examples/seven-span/" + name), folder.resolve(name));
        }
        Path file = Files.writeString(
                folder.resolve("bridge.ukihashi"),
                Files.readString(TestData.checkout("examples/seven-span/bridge.ukihashi"))
                        .replaceAll("duration=\"\\d+\" startUp=\"\\d+\"", "duration=\"120\" startUp=\"110\""));
        var output = new StringWriter();
        String[] command = {
            "run",
            file.toString(),
            "--case",
            "rao",
            "--case",
            "spectral",
            "--case",
            "current",
            "--case",
            "regular",
            "--case",
            "storm"
        };
        assertEquals(0, Main.run(command, new PrintWriter(output), new PrintWriter(output)), output::toString);
        return file;
    }

    static List<Map<String, String>> rows(String caseName, String file) {
        return TestData.rows(
                model.resolveSibling("bridge.results").resolve(caseName).resolve(file));
    }

    static double[] column(List<Map<String, String>> rows, String name) {
        return rows.stream().mapToDouble(row -> TestData.number(row, name)).toArray();
    }

    static double summary(String caseName, String channel, String column) {
        return TestData.number(
                rows(caseName, "summary.csv").stream()
                        .filter(row -> row.get("channel").equals(channel))
                        .findFirst()
                        .orElseThrow(),
                column);
    }

    /** Equal to the digits of a CSV file. */
    static void assertSameNumbers(double[] expected, double[] actual) {
        assertArrayEquals(
                expected,
                actual,
                2e-8 * DoubleStream.of(expected).map(Math::abs).max().orElseThrow());
    }

    /** Selects the case as the Outline does, and waits until the view has read it. */
    ResultPane show(String viewId, String caseName) throws PartInitException {
        ResultPane pane = pane(viewId);
        selectCase(caseName);
        await(
                viewId + " with " + caseName,
                () -> pane.result().map(CaseResult::name).equals(Optional.of(caseName)));
        return pane;
    }

    ResultPane pane(String viewId) throws PartInitException {
        return ((ResultView) page.showView(viewId)).pane();
    }

    void selectCase(String caseName) {
        document.select(document.bridge().getCases().stream()
                .filter(each -> each.getName().equals(caseName))
                .toList());
    }

    /** The controls of a class within another, in their order. */
    static <T> List<T> all(Control root, Class<T> type) {
        Stream<T> inner = root instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(child -> all(child, type).stream())
                : Stream.empty();
        return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), inner)
                .toList();
    }

    static <T> T first(Control root, Class<T> type) {
        return all(root, type).get(0);
    }

    static boolean says(Control root, String words) {
        return all(root, Label.class).stream()
                .anyMatch(label -> label.isVisible() && label.getText().contains(words));
    }

    /** Picks the item that starts with the words in whichever drop-down list has it. */
    static void choose(Control root, String words) {
        Predicate<String> wanted = item -> item.startsWith(words);
        await(
                "the choice " + words,
                () -> all(root, Combo.class).stream()
                        .flatMap(combo -> Stream.of(combo.getItems()))
                        .anyMatch(wanted));
        Combo combo = all(root, Combo.class).stream()
                .filter(each -> Stream.of(each.getItems()).anyMatch(wanted))
                .findFirst()
                .orElseThrow();
        combo.select(combo.indexOf(
                Stream.of(combo.getItems()).filter(wanted).findFirst().orElseThrow()));
        combo.notifyListeners(SWT.Selection, new Event());
    }

    /** Sends a mouse event. The detail is the button, or the wheel's turn. */
    static void mouse(Control control, int type, double x, double y, int detail) {
        var event = new Event();
        event.x = (int) Math.round(x);
        event.y = (int) Math.round(y);
        event.button = detail;
        event.count = detail;
        control.notifyListeners(type, event);
    }

    static void drag(Control control, int button, int x, int y, int toX, int toY) {
        mouse(control, SWT.MouseDown, x, y, button);
        mouse(control, SWT.MouseMove, toX, toY, 0);
        mouse(control, SWT.MouseUp, toX, toY, button);
    }

    /** Waits until the panel has painted curves with just these names or ids, and returns them. */
    static List<Curve> curves(ChartPanel panel, String... names) {
        Supplier<List<Curve>> shown = () ->
                panel.data().stream().flatMap(chart -> Curve.of(chart).stream()).toList();
        await(
                "the curves " + List.of(names),
                () -> !panel.frames().isEmpty()
                        && shown.get().stream().map(Curve::name).toList().equals(List.of(names)));
        return shown.get();
    }

    static void await(String what, BooleanSupplier done) {
        Display display = Display.getCurrent();
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!done.getAsBoolean()) {
            assertTrue(System.nanoTime() < end, "Waited in vain for " + what);
            if (!display.readAndDispatch()) {
                LockSupport.parkNanos(2_000_000);
            }
        }
    }
}
