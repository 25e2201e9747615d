package org.ukihashi.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.ukihashi.model.Bridge;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.EditorPage;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Topic;
import org.ukihashi.ui.edit.ModelTree;

/** A tree of one chapter's elements, the form of the selected one, and a live preview where there is one. */
@NonNullByDefault({})
public final class FormPage implements EditorPage {
    private final Chapter chapter;
    private ModelDocument document;
    private SashForm sash;
    private ModelTree master;
    private ScrolledComposite scroller;
    private PreviewPane preview;
    private FormToolkit toolkit;
    private Optional<ElementForm> form = Optional.empty();
    private Object subject;
    private boolean selecting;
    private boolean pending;

    public FormPage(Chapter chapter) {
        this.chapter = chapter;
    }

    @Override
    public @NonNull Control create(Composite parent, ModelDocument shown, IEditorSite site) {
        document = shown;
        toolkit = new FormToolkit(parent.getDisplay());
        sash = new SashForm(parent, SWT.HORIZONTAL);
        sash.addDisposeListener(event -> toolkit.dispose());
        var tree = new TreeViewer(sash, SWT.MULTI);
        tree.setAutoExpandLevel(2);
        master = new ModelTree(document, tree, () -> chapter.branches(document.bridge()));
        master.restWhileHidden(sash);
        // A row that was selected in its table is marked in the tree too, so a click on it there changes no selection.
        tree.getTree().addListener(SWT.MouseUp, event -> follow());
        scroller = new ScrolledComposite(sash, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);

        scroller.getVerticalBar().setIncrement(24);
        scroller.addListener(SWT.Resize, event -> reflow());
        toolkit.adapt(scroller);
        preview = new PreviewPane(sash, document);
        sash.setWeights(17, 56, 27);
        sash.addListener(SWT.Show, event -> refreshSoon());
        document.on(Topic.SELECTION, sash, this::follow);
        document.on(Topic.MODEL, sash, this::refreshSoon);
        document.on(Topic.FINDINGS, sash, this::refreshSoon);
        subject = firstSubject();
        refreshSoon();
        return sash;
    }

    @Override
    public boolean shows(Object item) {
        return chapter.holds(item);
    }

    @Override
    public void focus(String feature) {
        refresh();
        form.ifPresent(shown -> shown.focus(feature));
    }

    /** The page's controls. */
    public Composite control() {
        return sash;
    }

    private Object firstSubject() {
        List<Object> branches = chapter.branches(document.bridge());

        return branches.stream()
                .<Object>flatMap(
                        branch -> branch instanceof Group group ? group.elements().stream() : Stream.of(branch))
                .findFirst()
                .orElse(branches.get(0));
    }

    private void follow() {
        if (!selecting) {
            document.selection().stream().filter(this::shows).findFirst().ifPresent(item -> subject = item);
        }
        refreshSoon();
    }

    /** Selects rows of the form's own tables, which must stay in sight. */
    private void selectRows(List<?> rows) {
        selecting = true;
        document.select(rows);
        selecting = false;
    }

    /** Later, because the control whose event made the change may have to go. */
    private void refreshSoon() {
        if (!pending) {
            pending = true;
            Ui.later(() -> {
                pending = false;
                if (!sash.isDisposed() && sash.getVisible()) {
                    refresh();
                }
            });
        }
    }

    private void refresh() {
        if (!document.holds(subject instanceof Group group ? group.owner() : (EObject) subject)) {
            subject = firstSubject();
        }
        if (subject instanceof Group group
                && !group.feature().isMany()
                && !group.elements().isEmpty()) {
            subject = group.elements().get(0);
        }
        List<Object> shape = ElementForm.shape(subject);
        if (form.isEmpty() || !form.get().shape().equals(shape)) {
            Fields.commitFocused();
            rebuild();
        }
        List<Object> bulk = form.orElseThrow().bulk();
        form.ifPresent(ElementForm::refresh);
        master.markIfNone(subject);
        Object previewed = document.selected(EObject.class).stream()
                .filter(item -> subject instanceof Group group
                        ? group.elements().contains(item)
                        : !(subject instanceof Bridge) && EcoreUtil.isAncestor((EObject) subject, item))
                .<Object>map(item -> item)
                .findFirst()
                .orElse(subject);
        boolean wanted = preview.show(previewed);
        if (wanted != preview.getVisible()) {
            preview.setVisible(wanted);
            sash.layout();
        }
        if (!bulk.equals(form.orElseThrow().bulk())) {
            reflow();
        }
    }

    private void rebuild() {
        boolean same = form.isPresent() && form.get().shape().get(0).equals(subject);
        Point origin = same ? scroller.getOrigin() : new Point(0, 0);
        Control focus = sash.getDisplay().getFocusControl();
        String focused = same && focus != null && focus.getData(Fields.FEATURE) instanceof EStructuralFeature feature
                ? feature.getName()
                : "";
        if (scroller.getContent() != null) {
            scroller.getContent().dispose();
        }
        Composite body = toolkit.createComposite(scroller);
        form = Optional.of(new ElementForm(body, toolkit, document, subject, this::selectRows));
        scroller.setContent(body);
        form.get().refresh();
        reflow();
        form.get().focus(focused);
        scroller.setOrigin(origin);
    }

    private void reflow() {
        if (scroller.getContent() instanceof Composite body && !body.isDisposed()) {
            form.ifPresent(shown -> shown.fit(scroller.getClientArea().width));
            scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT, true).y);
            body.layout(true, true);
        }
    }
}
