package org.ukihashi.ui.start;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.wizard.GenerateBridgeWizard;
import org.ukihashi.ui.wizard.NewModelWizard;

/** The commands that need no open model. */
@NonNullByDefault({})
public final class StartHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        run(
                HandlerUtil.getActiveWorkbenchWindow(event),
                event.getCommand().getId().substring(Ui.ID.length() + 1));
        return null;
    }

    static void run(IWorkbenchWindow window, String command) {
        Ui.attemptInWorkspace("Ukihashi", () -> {
            switch (command) {
                case "newModel", "generateBridge" -> {
                    INewWizard wizard = "newModel".equals(command) ? new NewModelWizard() : new GenerateBridgeWizard();
                    wizard.init(window.getWorkbench(), StructuredSelection.EMPTY);
                    new WizardDialog(window.getShell(), wizard).open();
                }
                case "openModel" -> {
                    var dialog = new FileDialog(window.getShell(), SWT.OPEN);
                    dialog.setFilterExtensions(new String[] {"*.ukihashi"});
                    String name = dialog.open();
                    if (name != null) {
                        ModelEditor.open(window.getActivePage(), Path.of(name));
                    }
                }
                case "manual" -> Manual.open(window.getShell(), new HelpTopic("tutorial.md", ""));
                case "help" ->
                    Manual.open(
                            window.getShell(),
                            HelpTopic.of(window.getActivePage().getActivePart()));
                default -> Welcome.open(window.getActivePage());
            }
        });
    }
}
