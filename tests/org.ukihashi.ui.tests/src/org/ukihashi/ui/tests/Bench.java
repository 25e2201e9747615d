package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.forms.widgets.Section;
import org.eclipse.ui.forms.widgets.Twistie;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.ChartCanvas;
import org.ukihashi.ui.diagram.DiagramPage;
import org.ukihashi.ui.edit.Values;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.forms.Fields;

/** Drives the workbench through its widgets and commands. A test fails if it leaves anything in the error log. */
abstract class Bench {
    private static final long PATIENCE_NANOS = 120_000_000_000L;

    @TempDir
    Path folder;

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> logged.add(status);

    @BeforeEach
    void listenToTheLog() {
        Platform.addLogListener(listener);
    }

    @AfterEach
    void closeAndCheckTheLog() {
        List<String> dialogs = dialogs();
        page().closeAllEditors(false);
        pump();
        Platform.removeLogListener(listener);
        assertEquals(
                List.of(),
                logged.stream()
                        .filter(status -> status.matches(IStatus.ERROR | IStatus.WARNING))
                        .toList());
        assertEquals(List.of(), dialogs);
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static void pump() {
        for (int i = 0; i < 10_000 && Display.getCurrent().readAndDispatch(); i++) {
            Thread.onSpinWait();
        }
    }

    static void await(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        for (pump(); !condition.getAsBoolean(); pump()) {
            assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "Gave up waiting for " + what);
            java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
        }
    }

    /** Closes the open message dialogs, and returns what they said. */
    static List<String> dialogs() {
        List<String> said = new ArrayList<>();
        for (Shell shell : Display.getCurrent().getShells()) {
            if (!shell.isDisposed() && shell.getData() instanceof MessageDialog dialog) {
                said.add(labels(shell));
                dialog.close();
            }
        }
        return said;
    }

    /** Does something that asks a question, presses the button with the given label, and returns the question. */
    static String answering(String label, Runnable work) {
        List<String> asked = new ArrayList<>();
        Display display = Display.getCurrent();
        Runnable press = new Runnable() {
            @Override
            public void run() {
                display.timerExec(20, this);
                for (Shell shell : display.getShells()) {
                    if (!shell.isDisposed() && shell.isVisible() && shell.getData() instanceof MessageDialog dialog) {
                        asked.add(labels(shell));
                        all(shell, Button.class).stream()
                                .filter(button -> button.getText().equals(label))
                                .findFirst()
                                .ifPresentOrElse(
                                        button -> button.notifyListeners(SWT.Selection, new Event()), dialog::close);
                    }
                }
            }
        };
        display.timerExec(20, press);
        try {
            work.run();
        } finally {
            display.timerExec(-1, press);
        }
        assertEquals(1, asked.size(), "Questions asked");
        return asked.get(0);
    }

    /** Runs a command as its key or button does, on whatever part is active. */
    static void command(String id) throws CommandException {
        PlatformUI.getWorkbench()
                .getWorkbenchWindows()[0]
                .getService(IHandlerService.class)
                .executeCommand(id, null);
        pump();
    }

    static String labels(Control root) {
        return all(root, Label.class).stream().map(Label::getText).collect(Collectors.joining(" "));
    }

    /** Copies the seven-span example into the test's folder, and returns its model. */
    Path sevenSpan() throws IOException {
        try (Stream<Path> files = Files.list(TestData.checkout("examples/seven-span"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return folder.resolve("bridge.ukihashi");
    }

    static ModelEditor open(Path model) throws CoreException {
        ModelEditor editor = ModelEditor.open(page(), model);
        await(
                "the geometry",
                () -> editor.document().damage().isPresent()
                        || editor.document().inspector().structure().isPresent());
        return editor;
    }

    /** Selects an element and returns its form page. */
    static Composite form(ModelEditor editor, Object item) {
        editor.document().select(List.of(item));
        editor.revealForm(item);
        pump();
        return (Composite) editor.getSelectedPage();
    }

    static <T> List<T> all(Control root, Class<T> type) {
        Stream<T> own = Stream.of(root).filter(type::isInstance).map(type::cast);
        return Stream.concat(
                        own,
                        root instanceof Composite parent
                                ? Stream.of(parent.getChildren()).flatMap(child -> all(child, type).stream())
                                : Stream.empty())
                .toList();
    }

    /** The first shown field or table of a feature. If there is none, the form's folded groups are unfolded first. */
    static Optional<Control> field(Control root, String feature) {
        return shownField(root, feature).or(() -> {
            all(root, Section.class).stream()
                    .filter(group -> !group.isExpanded())
                    .forEach(Bench::toggle);
            return shownField(root, feature);
        });
    }

    /** Folds or unfolds a group of fields, as Enter on its arrow does. */
    static void toggle(Section group) {
        var key = new Event();
        key.character = SWT.CR;
        all(group, Twistie.class).stream().findFirst().ifPresent(arrow -> arrow.notifyListeners(SWT.KeyDown, key));
    }

    /** Presses a key in a control. */
    static void press(Control control, int modifiers, int code) {
        var key = new Event();
        key.stateMask = modifiers;
        key.keyCode = code;
        control.notifyListeners(SWT.KeyDown, key);
        pump();
    }

    /** Selects rows of a table, and goes to a column with the arrow keys. */
    static void goTo(Table table, int column, int... rows) {
        table.setSelection(rows);
        table.notifyListeners(SWT.Selection, new Event());
        IntStream.range(0, table.getColumnCount()).forEach(step -> press(table, SWT.NONE, SWT.ARROW_LEFT));
        IntStream.range(0, column).forEach(step -> press(table, SWT.NONE, SWT.ARROW_RIGHT));
    }

    /** Types into a cell of a table and presses Enter. */
    static void enter(Table table, int row, int column, String value) {
        goTo(table, column, row);
        table.getItem(row).getText();
        press(table, SWT.NONE, SWT.F2);
        Text cell = all(table, Text.class).stream()
                .filter(Text::getVisible)
                .findFirst()
                .orElseThrow();
        cell.setText(value);
        cell.notifyListeners(SWT.DefaultSelection, new Event());
        pump();
    }

    static void copy(String text) {
        var clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** The chart beside a form that meets a condition, once there is one. */
    static Chart preview(Control page, Predicate<Chart> wanted) {
        Supplier<Optional<Chart>> found = () -> all(page, ChartCanvas.class).stream()
                .flatMap(canvas -> canvas.chart().stream())
                .filter(wanted)
                .findFirst();
        await("the preview", () -> found.get().isPresent());
        return found.get().orElseThrow();
    }

    static Optional<Control> shownField(Control root, String feature) {
        return all(root, Control.class).stream()
                .filter(control -> control.getVisible()
                        && control.getData(Fields.FEATURE) instanceof EStructuralFeature own
                        && own.getName().equals(feature))
                .findFirst();
    }

    /** Types into a text field and presses Enter, picks from a list, or sets a check box. */
    static void enter(Control root, String feature, String value) {
        Control field = field(root, feature).orElseThrow(() -> new AssertionError("No field for " + feature));
        if (field instanceof Text text) {
            text.setText(value);
        } else if (field instanceof Combo combo) {
            combo.select(combo.indexOf(Values.word((EStructuralFeature) field.getData(Fields.FEATURE), value)));
        } else {
            ((Button) field).setSelection(Boolean.parseBoolean(value));
        }
        field.notifyListeners(field instanceof Text ? SWT.DefaultSelection : SWT.Selection, new Event());
        pump();
    }

    /** Runs one of the Edit menu's commands on the editor. */
    static void edit(ModelEditor editor, ActionFactory command) {
        editor.getEditorSite()
                .getActionBars()
                .getGlobalActionHandler(command.getId())
                .run();
        pump();
    }

    /** Runs the command line, which must succeed. */
    static void commandLine(String... arguments) {
        var messages = new StringWriter();
        assertEquals(
                0,
                org.ukihashi.cli.Main.run(arguments, new PrintWriter(messages), new PrintWriter(messages)),
                messages::toString);
    }

    static WizardDialog show(IWizard wizard) {
        var dialog = new WizardDialog(page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        pump();
        return dialog;
    }

    static void finish(WizardDialog dialog) {
        Shell shell = dialog.getShell();
        await("Finish", () -> dialog.getCurrentPage().isPageComplete());
        shell.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        await("the wizard's end", shell::isDisposed);
    }

    static DiagramPage diagram(ModelEditor editor) {
        var diagram = (DiagramPage) editor.pages().get(0);
        editor.show(diagram);
        pump();
        return diagram;
    }
}
