package org.ukihashi.ui.run;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Named;
import org.ukihashi.ui.Perspective;
import org.ukihashi.ui.StoredResult;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.design.DesignStarter;
import org.ukihashi.ui.document.ActiveModel;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.forms.Fields;

/** Runs, cancels and reports on the active model's cases, and computes its coefficients. The command's id says which. */
@NonNullByDefault({})
public final class RunHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        String command = event.getCommand().getId().substring(Ui.ID.length() + 1);
        Fields.commitFocused();
        ActiveModel.of(page)
                .document()
                .ifPresent(document -> Ui.attemptInWorkspace("Cases", () -> {
                    switch (command) {
                        case "cancel" -> {
                            document.runs().cancel();
                            Job.getJobManager().cancel(document);
                        }
                        case "computeCoefficients" -> {
                            CoefficientJob.start(document);
                            page.showView(IPageLayout.ID_PROGRESS_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
                        }
                        case "openReport" -> result(document).openReport();
                        default -> {
                            List<Named> chosen = "run".equals(command)
                                    ? document.runs().selected()
                                    : "design".equals(command) ? designs(document, page) : List.of();
                            if (!chosen.isEmpty()) {
                                document.runs().start(chosen);
                            } else if ("design".equals(command)) {
                                return;
                            } else {
                                document.runs().startOutdated();
                            }
                            if ("design".equals(command)) {
                                // The Studies view and the Report button follow the selection.
                                document.select(List.copyOf(chosen));
                            }
                            chosen.stream().findFirst().ifPresent(first -> Perspective.showResultOf(page, first));
                            page.showView(CasesView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
                        }
                    }
                }));
        return null;
    }

    /** A model with no basis is offered one, which its user should read before it is run. */
    private static List<Named> designs(ModelDocument document, IWorkbenchPage page) {
        if (document.bridge().getDesigns().isEmpty()) {
            DesignStarter.offer(document, page);
            return List.of();
        }
        return List.copyOf(document.bridge().getDesigns());
    }

    private static StoredResult result(ModelDocument document) {
        String name = document.shownCase().reported();
        return document.inspector()
                .result(name)
                .orElseThrow(() -> new InputException(
                        name.isEmpty()
                                ? "The model has no case, and so no report."
                                : "“" + name + "” has no report yet. Run it first."));
    }
}
