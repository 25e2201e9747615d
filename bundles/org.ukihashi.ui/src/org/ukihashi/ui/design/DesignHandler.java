package org.ukihashi.ui.design;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ActiveModel;
import org.ukihashi.ui.edit.ElementClipboard;
import org.ukihashi.ui.forms.Fields;

/** Adds a design basis to the active model, or pastes a wave climate into it. The command's id says which. */
@NonNullByDefault({})
public final class DesignHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        boolean climate = event.getCommand().getId().endsWith("pasteClimate");
        Fields.commitFocused();
        ActiveModel.of(window.getActivePage())
                .document()
                .ifPresent(document -> Ui.attemptInWorkspace(climate ? ClimateDialog.TITLE : "Design", () -> {
                    document.requireIntact();
                    if (climate) {
                        var pasted = new PastedClimate(document, ElementClipboard.text());
                        var dialog = new ClimateDialog(window.getShell(), pasted);
                        if (dialog.open() == ClimateDialog.OK) {
                            pasted.apply(dialog.chosen());
                        }
                    } else {
                        DesignStarter.offer(document, window.getActivePage());
                    }
                }));
        return null;
    }
}
