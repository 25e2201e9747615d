package org.ukihashi.rcp;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;

/** Names the editor in front in the window's title, where a task bar shows it. */
@NonNullByDefault({})
final class WindowTitle implements IPartListener2 {
    private final IWorkbenchWindowConfigurer window;

    private WindowTitle(IWorkbenchWindowConfigurer window) {
        this.window = window;
    }

    static void follow(IWorkbenchWindowConfigurer window) {
        var title = new WindowTitle(window);
        window.getWindow().getPartService().addPartListener(title);
        title.update();
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        // The closed editor still counts as the one in front.
        window.getWindow().getWorkbench().getDisplay().asyncExec(this::update);
    }

    private void update() {
        IWorkbenchPage page = window.getWindow().getActivePage();
        IEditorPart editor = page == null ? null : page.getActiveEditor();
        window.setTitle(editor == null ? "Ukihashi" : editor.getTitle() + " - Ukihashi");
    }
}
