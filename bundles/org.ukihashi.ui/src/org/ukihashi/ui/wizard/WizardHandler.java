package org.ukihashi.ui.wizard;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ActiveModel;

/** Opens the wizard that the command names, on the active model. */
@NonNullByDefault({})
public final class WizardHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
        ActiveModel.of(window.getActivePage())
                .document()
                .ifPresent(document -> Ui.attempt("Bridge", () -> {
                    document.requireIntact();
                    IWizard wizard = switch (event.getCommand().getId().substring(Ui.ID.length() + 1)) {
                        case "importModes" -> new ImportModesPage(document).wizard();
                        case "importMoorings" -> new ImportMooringsWizard(document);
                        case "importClimate" -> new ImportClimateWizard(document);
                        case "export" -> new ExportWizard(document);
                        default -> new ImportCoefficientsPage(document).wizard();
                    };
                    new WizardDialog(window.getShell(), wizard).open();
                }));
        return null;
    }
}
