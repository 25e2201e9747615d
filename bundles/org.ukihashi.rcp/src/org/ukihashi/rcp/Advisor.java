package org.ukihashi.rcp;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Perspective;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.CaseJob;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.session.Recovery;
import org.ukihashi.ui.start.WarmUp;
import org.ukihashi.ui.start.Welcome;

/** Sets the workbench up, and opens the models of the command line. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
    private final List<Path> models;

    Advisor(List<Path> models) {
        this.models = models;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        WarmUp.start();
        IDE.registerAdapters();
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, Icons.descriptor("group"), true);
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, Icons.descriptor("group"), true);
        ProblemsLook.declareImages(configurer);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public void postStartup() {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        // A killed workbench remembers no editors, so the models that it left with unsaved edits are opened here.
        List<Path> opened =
                Stream.concat(Recovery.waiting().stream(), models.stream()).toList();
        opened.forEach(
                model -> Ui.attemptInWorkspace("Open " + model.getFileName(), () -> ModelEditor.open(page, model)));
        if (!opened.isEmpty()) {
            // The window may have been closed while the welcome page filled it.
            Stream.of(page.getEditorReferences())
                    .forEach(editor -> page.setPartState(editor, IWorkbenchPage.STATE_RESTORED));
        } else if (page.getEditorReferences().length == 0) {
            Ui.attemptInWorkspace("Welcome", () -> Welcome.openAlone(page));
        }
        // The text editor's bundle adds buttons for moving through source code.
        Stream.of("annotationNavigation", "navigation")
                .forEach(name -> page.hideActionSet("org.eclipse.ui.edit.text.actionSet." + name));
    }

    @Override
    public void postShutdown() {
        try {
            Job.getJobManager().cancel(CaseJob.FAMILY);
            Job.getJobManager().join(CaseJob.FAMILY, null);
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                window.setInitialSize(new Point(Math.min(1680, screen.width), Math.min(1050, screen.height)));
                window.setShowProgressIndicator(true);
                window.setTitle("Ukihashi");
            }

            @Override
            public void postWindowOpen() {
                ProblemsLook.watch(window.getWindow().getActivePage());
                WindowTitle.follow(window);
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new Menus(bars);
            }
        };
    }
}
