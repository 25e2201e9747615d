package org.ukihashi.ui.start;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.part.EditorPart;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.forms.Links;

/** The first page that a new user sees: the examples, each one click from a result. */
@NonNullByDefault({})
public final class Welcome extends EditorPart {
    private static final IEditorInput INPUT = new Input();

    private ScrolledForm form;

    public static IEditorPart open(IWorkbenchPage page) throws PartInitException {
        return page.openEditor(INPUT, Ui.ID + ".welcome");
    }

    /** Opens it over the whole window, since the views have nothing to show until a model is opened. */
    public static void openAlone(IWorkbenchPage page) throws PartInitException {
        IWorkbenchPartReference welcome = page.getReference(open(page));
        page.setPartState(welcome, IWorkbenchPage.STATE_MAXIMIZED);
        page.addPartListener(new IPartListener2() {
            @Override
            public void partOpened(IWorkbenchPartReference part) {
                if (ModelEditor.ID.equals(part.getId())) {
                    page.removePartListener(this);
                    Ui.later(() -> page.setPartState(part, IWorkbenchPage.STATE_RESTORED));
                }
            }
        });
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName("Welcome");
    }

    @Override
    public void createPartControl(Composite parent) {
        var toolkit = new FormToolkit(parent.getDisplay());
        form = toolkit.createScrolledForm(parent);
        form.addDisposeListener(event -> toolkit.dispose());
        Composite body = form.getBody();
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(28, 18)
                .spacing(18, 4)
                .applyTo(body);
        Label logo = toolkit.createLabel(body, "");
        logo.setImage(Icons.image("logo"));
        GridDataFactory.swtDefaults()
                .span(1, 3)
                .align(SWT.CENTER, SWT.BEGINNING)
                .applyTo(logo);
        toolkit.createLabel(body, "Ukihashi").setFont(JFaceResources.getHeaderFont());
        toolkit.createLabel(body, "Analyses a floating bridge in waves, wind and current, and checks its design.");
        Composite links = toolkit.createComposite(body);
        RowLayoutFactory.fillDefaults().spacing(22).extendedMargins(0, 0, 6, 10).applyTo(links);
        link(toolkit, links, "New model", "new", "newModel");
        link(toolkit, links, "Generate a bridge", "model/Bridge", "generateBridge");
        link(toolkit, links, "Open a model", "group", "openModel");
        link(toolkit, links, "Tutorial and manual", "manual", "manual");
        for (Example example : Example.all()) {
            Button run = toolkit.createButton(body, "Open and Run", SWT.PUSH);
            run.setImage(Icons.image("run"));
            run.addListener(
                    SWT.Selection,
                    event -> Ui.attemptInWorkspace(
                            "Example", () -> example.openAndRun(getSite().getPage())));
            GridDataFactory.swtDefaults().span(1, 2).indent(0, 10).applyTo(run);
            Label title = toolkit.createLabel(body, "Example: " + example.title());
            title.setFont(JFaceResources.getBannerFont());
            GridDataFactory.swtDefaults().indent(0, 10).applyTo(title);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(500, SWT.DEFAULT)
                    .applyTo(toolkit.createLabel(body, example.description(), SWT.WRAP));
        }
    }

    @Override
    public void setFocus() {
        form.setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // The page is never dirty.
    }

    @Override
    public void doSaveAs() {
        // Not allowed.
    }

    private void link(FormToolkit toolkit, Composite parent, String text, String icon, String command) {
        Links.create(
                toolkit,
                parent,
                text,
                Icons.image(icon),
                () -> StartHandler.run(getSite().getWorkbenchWindow(), command));
    }

    private static final class Input extends PlatformObject implements IEditorInput {
        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return Icons.descriptor("home");
        }

        @Override
        public String getName() {
            return "Welcome";
        }

        @Override
        public String getToolTipText() {
            return "Examples and first steps";
        }

        @Override
        public IPersistableElement getPersistable() {
            return null;
        }
    }
}
