package org.ukihashi.ui.results.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPage;
import org.ukihashi.model.Case;
import org.ukihashi.report.plot.ShownUnit;
import org.ukihashi.study.design.StoredCheck;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.Wording;
import org.ukihashi.ui.document.ActiveModel;
import org.ukihashi.ui.document.FeNode;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.results.Focus;
import org.ukihashi.ui.results.Part;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.perspective.ResultsPerspective;

/** The lines under the checks. They say what governs the selected one, and lead to its place and its case. */
final class CheckLinks {
    private final IWorkbenchPage page;
    private final Link text;
    private Optional<StoredCheck> shown = Optional.empty();
    private String design = "";

    CheckLinks(Composite parent, IWorkbenchPage page) {
        this.page = page;
        text = new Link(parent, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 0)
                .hint(100, SWT.DEFAULT)
                .applyTo(text);
        text.addListener(
                SWT.Selection,
                event -> ActiveModel.of(page)
                        .document()
                        .ifPresent(document -> shown.ifPresent(check -> follow(event.text, check, document))));
    }

    void show(String designName, StoredCheck check) {
        design = designName;
        shown = Optional.of(check);
        ShownUnit unit = ShownUnit.of(check.unit().equals("1") ? "" : check.unit());
        DoubleFunction<String> value = si -> ShownUnit.withPrefix(si * unit.factor(), unit.symbol());
        List<String> links = new ArrayList<>();
        check.part()
                .map(VerdictPage::plain)
                .ifPresent(part -> links.addAll(List.of(
                        "<a href=\"diagram\">Show " + part + " in the diagram</a>",
                        "<a href=\"scene\">Show it in 3D</a>")));
        if (!check.caseName().isEmpty()) {
            links.add("<a href=\"case\">Open the governing case, “" + VerdictPage.plain(check.caseName()) + "”</a>");
        }
        text.setText(VerdictPage.plain(
                        !check.isMade()
                                ? check.kind() + " was not checked. " + Wording.of(check.governing())
                                : check.kind() + ", " + check.where() + ": " + value.apply(check.demand()) + " against "
                                        + value.apply(check.capacity()) + ". " + check.governing() + "."
                                        + (check.conditions().isEmpty()
                                                ? ""
                                                : " The design ran the case with " + check.conditions()
                                                        + ", so the case's own result differs."))
                + (links.isEmpty() ? "" : "\n" + String.join("   ·   ", links)));
        text.getParent().layout();
    }

    /** Makes the check's part the selection that all views share. */
    void select() {
        ActiveModel.of(page)
                .document()
                .ifPresent(document -> shown.ifPresent(check -> check.part()
                        .map(Part::new)
                        .ifPresent(part -> part.select(document, Focus.of(page), check.where()))));
    }

    private void follow(String link, StoredCheck check, ModelDocument document) {
        Focus focus = Focus.of(page);
        if (link.equals("diagram")) {
            // The diagram is the page that shows nodes, and it finds a part by its name.
            ResultsPerspective.showModel(page)
                    .ifPresent(editor -> editor.pages().stream()
                            .filter(each -> each.shows(new FeNode(0)))
                            .findFirst()
                            .ifPresent(diagram -> {
                                editor.show(diagram);
                                Ui.later(() -> diagram.focus(check.part().orElse("")));
                            }));
        } else if (link.equals("scene")) {
            select();
            open(ResultView.SCENE);
            focus.showDesign(design);
        } else {
            Case governing = document.bridge().getCases().stream()
                    .filter(each -> check.caseName().equals(each.getName()))
                    .findFirst()
                    .orElse(null);
            if (governing == null) {
                Ui.tell(
                        MessageDialog.ERROR,
                        "Governing Case",
                        "The model no longer has a case “" + check.caseName() + "”. Run the design again.");
                return;
            }
            document.select(List.of(governing));
            select();
            open(
                    switch (governing.getAnalysis()) {
                        case SPECTRAL, TIME, RAO -> ResultView.PLOTS;
                        case EQUILIBRIUM, TRAFFIC -> ResultView.ENVELOPES;
                        default -> ResultView.DETAILS;
                    });
        }
    }

    private void open(String view) {
        Ui.attemptInWorkspace("Show View", () -> page.showView(view));
    }
}
