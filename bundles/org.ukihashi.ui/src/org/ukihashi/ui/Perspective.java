package org.ukihashi.ui;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.ukihashi.model.Study;

/**
 * The first layout of the window. Views of results join it through {@code org.eclipse.ui.perspectiveExtensions}, with
 * {@code relationship="stack"} and {@link #PLOTS} or {@link #TABLES} as {@code relative}.
 */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
    /** The perspective's id. */
    public static final String ID = "org.ukihashi.ui.perspective";
    /** The view of the cases. */
    public static final String CASES = "org.ukihashi.ui.cases";

    /** The id of the view that lists the variants. */
    public static final String VARIANTS = "org.ukihashi.ui.variants";

    /** The large folder for plots and the 3D view. */
    public static final String PLOTS = "org.ukihashi.ui.plots";
    /** The folder for tables, which holds the cases and the problems. */
    public static final String TABLES = "org.ukihashi.ui.tables";

    private static final String ERROR_LOG = "org.ukihashi.ui.errorLog";
    private static final String PLOT_VIEW = "org.ukihashi.ui.results.plots";
    private static final String STUDIES_VIEW = "org.ukihashi.ui.results.studies";

    /** Brings the Studies view to the front for a study, and Plots back in its place for a case. A closed view stays closed. */
    public static void showResultOf(IWorkbenchPage page, Object chosen) {
        IViewReference studies = page.findViewReference(STUDIES_VIEW);
        if (studies != null && page.isPartVisible(studies.getPart(false)) != chosen instanceof Study) {
            Optional.ofNullable(page.findView(chosen instanceof Study ? STUDIES_VIEW : PLOT_VIEW))
                    .ifPresent(page::bringToTop);
        }
    }

    @Override
    public void createInitialLayout(IPageLayout layout) {
        IFolderLayout trees = layout.createFolder(Ui.ID + ".trees", IPageLayout.LEFT, 0.2f, layout.getEditorArea());
        trees.addView(IPageLayout.ID_OUTLINE);
        trees.addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder(Ui.ID + ".details", IPageLayout.BOTTOM, 0.56f, Ui.ID + ".trees")
                .addView(IPageLayout.ID_PROP_SHEET);
        IFolderLayout tables = layout.createFolder(TABLES, IPageLayout.BOTTOM, 0.66f, layout.getEditorArea());
        tables.addView(CASES);
        tables.addView(VARIANTS);
        tables.addView(IPageLayout.ID_PROBLEM_VIEW);
        tables.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        tables.addPlaceholder(ERROR_LOG);
        layout.createFolder(PLOTS, IPageLayout.RIGHT, 0.38f, TABLES).addPlaceholder("org.ukihashi.ui.results.*");
        Stream.of(
                        CASES,
                        VARIANTS,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROP_SHEET,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_PROGRESS_VIEW,
                        ERROR_LOG)
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut(Ui.ID + ".newModel");
        layout.addNewWizardShortcut(Ui.ID + ".generateBridge");
    }
}
