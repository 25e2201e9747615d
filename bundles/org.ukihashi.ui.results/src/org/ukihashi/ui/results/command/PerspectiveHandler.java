package org.ukihashi.ui.results.command;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ActiveModel;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.results.Reports;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.browse.StudiesView;
import org.ukihashi.ui.results.perspective.ResultsPerspective;

/** The Results and Model buttons, and the Report button of the results perspective. The command's id says which. */
@NonNullByDefault({})
public final class PerspectiveHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        String command = event.getCommand().getId();
        if (command.endsWith(".showResults")) {
            ResultsPerspective.show(page);
        } else if (command.endsWith(".showModel")) {
            ResultsPerspective.showModel(page);
        } else {
            ActiveModel.of(page).document().ifPresent(document -> report(page, document));
        }
        return null;
    }

    /** The report of what is in sight. */
    private static void report(IWorkbenchPage page, ModelDocument document) {
        String name = page.findView(ResultView.STUDIES) instanceof StudiesView studies && page.isPartVisible(studies)
                ? studies.shownName()
                : page.getActivePart() instanceof ResultView
                        ? document.shownCase().name()
                        : document.shownCase().reported();
        document.inspector()
                .result(name)
                .ifPresentOrElse(
                        stored -> Reports.open(document, stored),
                        () -> Ui.tell(
                                MessageDialog.ERROR,
                                "Report",
                                name.isEmpty()
                                        ? "There is no result, and so no report."
                                        : "“" + name + "” has no report yet. Run it first."));
    }
}
