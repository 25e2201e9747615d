package org.ukihashi.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.ukihashi.io.disk.ReplacementRule;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.EditorPage;
import org.ukihashi.ui.document.Markers;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.OpenModels;
import org.ukihashi.ui.document.Places;
import org.ukihashi.ui.document.Projects;
import org.ukihashi.ui.document.Stamps;
import org.ukihashi.ui.document.Topic;
import org.ukihashi.ui.edit.ElementMenu;
import org.ukihashi.ui.forms.Chapter;
import org.ukihashi.ui.forms.Fields;
import org.ukihashi.ui.forms.FormPage;
import org.ukihashi.ui.session.RecentModels;
import org.ukihashi.ui.session.Recovery;

/** The editor of a {@code *.ukihashi} file: the diagram and the form pages over one {@link ModelDocument}. */
@NonNullByDefault({})
public final class ModelEditor extends MultiPageEditorPart implements IGotoMarker {
    /** The editor's id. */
    public static final String ID = "org.ukihashi.ui.editor";

    private static final int PAGE_DELAY_MILLIS = 30;

    private final List<EditorPage> pages = new ArrayList<>();
    private final List<Runnable> unmade = new ArrayList<>();
    private ModelDocument document;
    private UndoRedoActionGroup undo;
    private Recovery recovery;
    private boolean asking;
    private boolean wasDirty;
    private String declinedStamp = "";

    /** Opens a model where it lies. */
    public static ModelEditor open(IWorkbenchPage page, Path model) throws CoreException {
        return (ModelEditor) page.openEditor(
                new FileEditorInput(Projects.fileFor(model)),
                ID,
                true,
                IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
    }

    public ModelDocument document() {
        return document;
    }

    /** The pages, in the order of their tabs; none for a damaged model. */
    public List<EditorPage> pages() {
        makePages();
        return List.copyOf(pages);
    }

    /** Brings a page to the front. */
    public void show(EditorPage page) {
        setActivePage(pages.indexOf(page));
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        IFile file = fileOf(input);
        setSite(site);
        setInput(new FileEditorInput(file));
        document = new ModelDocument(file);
        List<ModelEditor> editors = Stream.concat(
                        Stream.of(this),
                        Stream.of(site.getPage().getEditorReferences())
                                .map(open -> open.getEditor(false))
                                .filter(ModelEditor.class::isInstance)
                                .map(ModelEditor.class::cast))
                .filter(editor -> editor.document != null)
                .distinct()
                .toList();
        List<Path> paths =
                editors.stream().map(editor -> editor.document.path()).toList();
        editors.forEach(editor -> editor.setPartName(RecentModels.shortName(editor.document.path(), paths)));
        RecentModels.add(document.path());
    }

    @Override
    public String getTitleToolTip() {
        return document == null ? "" : document.path().toString();
    }

    @Override
    protected void createPages() {
        Composite owner = getContainer();
        getSite().setSelectionProvider(new DocumentSelection(document, owner));
        undo = new UndoRedoActionGroup(getSite(), document.history().context(), true);
        addPages();
        document.on(Topic.RELOAD, owner, this::rebuild);
        document.on(Topic.MODEL, owner, this::showDirty);
        document.inspector().onWatch(this::followFile);
        ProblemsLink.install(this, owner);
        recovery = new Recovery(document, owner);
        Ui.later(() -> {
            if (!owner.isDisposed()) {
                recovery.offer();
            }
        });
    }

    /** Makes the Edit menu's commands work on this model. */
    void fillActionBars(IActionBars bars) {
        if (undo != null) {
            undo.fillActionBars(bars);
            new ElementMenu(document).install(bars);
        }
    }

    /** Turns to a page that shows the item, unless this one does. */
    public void reveal(Object item) {
        makePages();
        if (!pages.isEmpty() && !pages.get(getActivePage()).shows(item)) {
            revealForm(item);
        }
    }

    /** Turns to the form of the item. */
    public void revealForm(Object item) {
        pages.stream()
                .filter(page -> page instanceof FormPage && page.shows(item))
                .findFirst()
                .ifPresent(this::show);
    }

    @Override
    public void gotoMarker(IMarker marker) {
        if (document.damage().isEmpty()) {
            Places.find(document.bridge(), marker.getAttribute(Markers.PLACE, ""))
                    .ifPresent(element -> {
                        document.select(List.of(element));
                        revealForm(element);
                        pages.get(getActivePage()).focus(marker.getAttribute(Markers.FEATURE, ""));
                    });
        }
    }

    @Override
    public boolean isDirty() {
        return document != null && document.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        Fields.commitFocused();
        boolean allowed = !document.changedOutside()
                || MessageDialog.openQuestion(
                        getSite().getShell(),
                        "Save",
                        getPartName() + " was changed by another program. Replace it with this version?");
        if (!allowed || !Ui.attempt("Save", document::save)) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return document.damage().isEmpty();
    }

    /** Writes the model elsewhere, with its paths adjusted, and goes on with that file. */
    @Override
    public void doSaveAs() {
        var dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
        dialog.setFilterPath(document.path().getParent().toString());
        dialog.setFileName(getEditorInput().getName());
        dialog.setOverwrite(true);
        String name = dialog.open();
        if (name == null) {
            return;
        }
        Path target = Path.of(name);
        if (target.equals(document.path())) {
            doSave(new NullProgressMonitor());
        } else if (Ui.attempt("Save As", () -> {
            ReplacementRule.checkNamed(target, OpenModels.inputs());
            ModelFile.save(document.bridge(), target);
        })) {
            IWorkbenchPage page = getSite().getPage();
            Ui.later(() -> {
                if (Ui.attemptInWorkspace("Save As", () -> open(page, target))) {
                    page.closeEditor(this, false);
                }
            });
        }
    }

    @Override
    public <T> T getAdapter(Class<T> kind) {
        if (kind == ModelDocument.class) {
            return kind.cast(document);
        }
        if (kind == IContentOutlinePage.class) {
            return kind.cast(new OutlinePage(this));
        }
        return kind == IPropertySheetPage.class ? kind.cast(new PropertiesPage(this)) : super.getAdapter(kind);
    }

    @Override
    public void dispose() {
        if (undo != null) {
            undo.dispose();
        }
        if (recovery != null) {
            recovery.close();
        }
        if (document != null) {
            document.inspector().onWatch(() -> {});
            document.dispose();
        }
        super.dispose();
    }

    private static IFile fileOf(IEditorInput input) throws PartInitException {
        if (input instanceof IFileEditorInput inWorkspace
                && inWorkspace.getFile().getLocation() != null) {
            return inWorkspace.getFile();
        }
        if (!(input instanceof IURIEditorInput outside)
                || outside.getURI() == null
                || !"file".equals(outside.getURI().getScheme())) {
            throw new PartInitException(
                    input.getName() + " is not a file on this computer, so its data files cannot be found.");
        }
        try {
            return Projects.fileFor(Path.of(outside.getURI()));
        } catch (CoreException e) {
            throw new PartInitException(e.getStatus());
        }
    }

    private void addPages() {
        if (document.damage().isPresent()) {
            setPageText(addPage(DamagePage.create(getContainer(), document)), "Cannot be read");
            return;
        }
        for (IConfigurationElement extension :
                Platform.getExtensionRegistry().getConfigurationElementsFor(Ui.ID, "editorPages")) {
            SafeRunner.run(() -> addLater(
                    (EditorPage) extension.createExecutableExtension("class"),
                    extension.getAttribute("name"),
                    Icons.image(extension.getAttribute("icon"))));
        }
        for (Chapter chapter : Chapter.values()) {
            add(new FormPage(chapter), chapter.title(), Icons.image(chapter.icon()));
        }
    }

    /** Drawing a long bridge takes a while, so the editor opens first. Such a page also rests while another is in front. */
    private void addLater(EditorPage page, String name, Image icon) {
        var blank = new Composite(getContainer(), SWT.NONE);
        int index = addPage(blank);
        name(index, page, name, icon);
        Runnable make = () -> {
            if (!blank.isDisposed()) {
                boolean focused = blank.isFocusControl();
                Control control = page.create(getContainer(), document, getEditorSite());
                document.restWhileHidden(control);
                setControl(index, control);
                blank.dispose();
                if (focused) {
                    control.setFocus();
                }
            }
        };
        unmade.add(make);
        // A timer lets the window be laid out and painted first.
        blank.getDisplay().timerExec(PAGE_DELAY_MILLIS, this::makePages);
    }

    private void makePages() {
        while (!unmade.isEmpty()) {
            SafeRunner.run(unmade.remove(0)::run);
        }
    }

    private void add(EditorPage page, String name, Image icon) {
        name(addPage(page.create(getContainer(), document, getEditorSite())), page, name, icon);
    }

    private void name(int index, EditorPage page, String name, Image icon) {
        pages.add(page);
        setPageText(index, name);
        setPageImage(index, icon);
    }

    private void rebuild() {
        int active = getActivePage();
        pages.clear();
        while (getPageCount() > 0) {
            removePage(getPageCount() - 1);
        }
        addPages();
        setActivePage(Math.max(0, Math.min(active, getPageCount() - 1)));
    }

    private void showDirty() {
        if (wasDirty != isDirty()) {
            wasDirty = !wasDirty;
            firePropertyChange(PROP_DIRTY);
        }
    }

    private void followFile() {
        showDirty();
        String stamp = Stamps.of(document.path());
        if (asking || !document.changedOutside() || stamp.equals(declinedStamp)) {
            return;
        }
        asking = true;
        boolean reload = !isDirty()
                || MessageDialog.open(
                                MessageDialog.QUESTION,
                                getSite().getShell(),
                                "File changed",
                                getPartName() + " was changed by another program, and has unsaved edits here.",
                                SWT.NONE,
                                "Keep My Edits",
                                "Reload and Drop Them")
                        == 1;
        asking = false;
        if (reload) {
            document.reload();
        } else {
            declinedStamp = stamp;
        }
    }
}
