package org.ukihashi.ui.results.perspective;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.ukihashi.model.Named;
import org.ukihashi.model.Study;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.ui.Perspective;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ActiveModel;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.results.ResultView;

/** The result views in one stack that fills the window. The editor is hidden, and the views go on following its model. */
@NonNullByDefault({})
public final class ResultsPerspective implements IPerspectiveFactory {
    /** The perspective's id. */
    public static final String ID = ResultView.ID + ".perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        IFolderLayout views = layout.createFolder(ID + ".views", IPageLayout.TOP, 0.7f, layout.getEditorArea());
        for (String view : List.of(
                ResultView.PLOTS,
                ResultView.STUDIES,
                ResultView.ENVELOPES,
                ResultView.SCENE,
                ResultView.STATISTICS,
                ResultView.DETAILS,
                ResultView.COMPARE,
                Perspective.CASES,
                Perspective.VARIANTS)) {
            views.addView(view);
            layout.addShowViewShortcut(view);
        }
        views.addPlaceholder(ResultView.ID + ".*");
        views.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    }

    public static boolean isShown(IWorkbenchPage page) {
        return page.getPerspective() != null && ID.equals(page.getPerspective().getId());
    }

    /** Turns to this perspective and to what matters most: the selected study or case, or else the design's verdict, or else the plots. */
    public static void show(IWorkbenchPage page) {
        boolean study = ActiveModel.of(page)
                .document()
                .filter(ResultsPerspective::opensOnStudy)
                .isPresent();
        turn(page, ID);
        // The text editor's bundle adds buttons for moving through source code.
        Stream.of("annotationNavigation", "navigation")
                .forEach(name -> page.hideActionSet("org.eclipse.ui.edit.text.actionSet." + name));
        // Making the perspective and making a view each take a while, so the window answers between them.
        Ui.later(() ->
                Ui.attemptInWorkspace("Results", () -> page.showView(study ? ResultView.STUDIES : ResultView.PLOTS)));
    }

    private static boolean opensOnStudy(ModelDocument document) {
        Optional<Named> selected = document.runs().selected().stream().findFirst();
        if (selected.isPresent()) {
            return selected.get() instanceof Study;
        }
        return document.bridge().getDesigns().stream()
                        .map(Schema::name)
                        .anyMatch(name -> document.inspector().result(name).isPresent()
                                || document.runs().job(name).isPresent())
                || document.inspector().results().isEmpty()
                        && !(document.inspector().studyResults().isEmpty()
                                && document.bridge().getDesigns().isEmpty());
    }

    /** Brings the active model's editor to the front, in the model's perspective if this one hides it. */
    public static Optional<ModelEditor> showModel(IWorkbenchPage page) {
        Optional<ModelDocument> document = ActiveModel.of(page).document();
        if (isShown(page)) {
            turn(page, Perspective.ID);
        }
        Optional<ModelEditor> editor = Stream.of(page.getEditorReferences())
                .map(open -> open.getEditor(false))
                .filter(ModelEditor.class::isInstance)
                .map(ModelEditor.class::cast)
                .filter(open -> document.equals(Optional.of(open.document())))
                .findFirst();
        editor.ifPresent(page::activate);
        return editor;
    }

    private static void turn(IWorkbenchPage page, String id) {
        page.setPerspective(page.getWorkbenchWindow()
                .getWorkbench()
                .getPerspectiveRegistry()
                .findPerspectiveWithId(id));
    }
}
