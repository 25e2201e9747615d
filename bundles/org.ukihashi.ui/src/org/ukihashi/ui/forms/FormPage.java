package org.ukihashi.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Variable;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.EditorPage;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Topic;
import org.ukihashi.ui.edit.ModelTree;

/** A tree of one chapter's elements, the form of the selected one, and a live preview where there is one. All is made when the page is first shown. */
@NonNullByDefault({})
public final class FormPage implements EditorPage {
    private static final String NO_HELP = "Point at a field, or click in it, for a line of help. F1 opens the manual.";

    /** How long the making of a form may hold the window at a time, ns. */
    private static final long SLICE_NANOS = 25_000_000;

    private final Chapter chapter;
    private ModelDocument document;
    private final Folds folds = new Folds(this::reflow);
    private Composite page;
    private SashForm sash;
    private Label help;
    private ModelTree master;
    private ScrolledComposite scroller;
    private PreviewPane preview;
    private FormToolkit toolkit;
    private Optional<ElementForm> form = Optional.empty();
    private Object subject;
    private boolean selecting;
    private boolean pending;
    private int laidOutWidth;

    /** What is left to do once the form is complete. */
    private Optional<Runnable> onComplete = Optional.empty();

    public FormPage(Chapter chapter) {
        this.chapter = chapter;
    }

    @Override
    public @NonNull Control create(Composite parent, ModelDocument shown, IEditorSite site) {
        document = shown;
        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        page.addListener(SWT.Show, event -> refreshSoon());
        document.on(Topic.SELECTION, page, this::follow);
        document.on(Topic.MODEL, page, this::refreshSoon);
        document.on(Topic.FINDINGS, page, this::refreshSoon);
        subject = firstSubject();
        refreshSoon();
        return page;
    }

    /** The element or {@link Group} whose form is shown. */
    public Object subject() {
        return subject;
    }

    private void createParts() {
        toolkit = new FormToolkit(page.getDisplay());
        toolkit.adapt(page);
        sash = new SashForm(page, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sash);
        help = toolkit.createLabel(page, NO_HELP, SWT.WRAP);
        help.setForeground(Ui.colour(Fields.QUIET));
        // Two lines, whatever the text, so that the form does not move under the pointer.
        GridDataFactory.fillDefaults()
                .indent(6, 2)
                .hint(100, 2 * help.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(help);
        Display display = page.getDisplay();
        Listener explain = this::explain;
        display.addFilter(SWT.FocusIn, explain);
        display.addFilter(SWT.MouseEnter, explain);
        sash.addDisposeListener(event -> {
            display.removeFilter(SWT.FocusIn, explain);
            display.removeFilter(SWT.MouseEnter, explain);
            toolkit.dispose();
        });
        var tree = new TreeViewer(sash, SWT.MULTI);
        tree.setAutoExpandLevel(2);
        master = new ModelTree(document, tree, () -> chapter.branches(document.bridge()));
        master.restWhileHidden(page);
        // A row that was selected in its table is marked in the tree too, so a click on it there changes no selection.
        tree.getTree().addListener(SWT.MouseUp, event -> follow());
        scroller = new ScrolledComposite(sash, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);

        scroller.getVerticalBar().setIncrement(24);
        scroller.addListener(SWT.Resize, event -> {
            if (scroller.getClientArea().width != laidOutWidth) {
                reflow();
            }
        });
        toolkit.adapt(scroller);
        preview = new PreviewPane(sash, document);
        sash.setWeights(17, 53, 30);
        preview.setVisible(false);
        page.layout();
    }

    private void explain(Event event) {
        if (page.getVisible()
                && event.widget.getData(Fields.HELP) instanceof String line
                && !line.equals(help.getText())) {
            help.setText(line.replace("&", "&&"));
        }
    }

    @Override
    public boolean shows(Object item) {
        return chapter.holds(item);
    }

    @Override
    public void focus(String feature) {
        refresh(Long.MAX_VALUE);
        form.ifPresent(shown -> shown.focus(feature));
        reflow();
    }

    /** The page's controls. */
    public Composite control() {
        return page;
    }

    private Object firstSubject() {
        List<Object> branches = chapter.branches(document.bridge());
        return chapter == Chapter.VARIABLES
                ? branches.get(0)
                : branches.stream()
                        .<Object>flatMap(
                                branch -> branch instanceof Group group ? group.elements().stream() : Stream.of(branch))
                        .findFirst()
                        .orElse(branches.get(0));
    }

    private void follow() {
        if (!selecting) {
            document.selection().stream()
                    .filter(this::shows)
                    .findFirst()
                    // The variables are one table, in which a selected one is marked.
                    .ifPresent(item -> subject = item instanceof Variable variable ? Group.of(variable) : item);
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
                if (!page.isDisposed() && page.getVisible()) {
                    if (sash == null) {
                        createParts();
                        refreshSoon();
                    } else {
                        refresh(SLICE_NANOS);
                    }
                }
            });
        }
    }

    /** Makes the form for at most about the given time in ns, and leaves the rest for later. */
    private void refresh(long nanos) {
        if (sash == null) {
            createParts();
        }
        if (!document.holds(subject instanceof Group group ? group.owner() : (EObject) subject)) {
            subject = firstSubject();
        }
        if (subject instanceof Group group
                && !group.feature().isMany()
                && !group.elements().isEmpty()) {
            subject = group.elements().get(0);
        }
        // Before the form, so that this is laid out once, at the width that it keeps.
        showPreview();
        List<Object> shape = ElementForm.shape(subject);
        if (form.isEmpty() || !form.get().shape().equals(shape)) {
            Fields.commitFocused();
            rebuild();
        }
        if (onComplete.isPresent()) {
            // Laying the form out takes a turn of its own.
            boolean complete = form.orElseThrow().make(0);
            form.orElseThrow().make(nanos);
            if (complete || nanos == Long.MAX_VALUE) {
                Runnable finish = onComplete.get();
                onComplete = Optional.empty();
                finish.run();
            } else {
                refreshSoon();
                return;
            }
        }
        List<Object> bulk = form.orElseThrow().bulk();
        form.ifPresent(ElementForm::refresh);
        master.markIfNone(subject);
        if (!bulk.equals(form.orElseThrow().bulk())) {
            reflow();
        }
    }

    private void showPreview() {
        Object previewed = document.selected(EObject.class).stream()
                .filter(item -> subject instanceof Group group
                        ? item.eContainer() != null && Group.of(item).equals(group)
                        : !(subject instanceof Bridge) && EcoreUtil.isAncestor((EObject) subject, item))
                .<Object>map(item -> item)
                .findFirst()
                .orElse(subject);
        boolean wanted = preview.show(previewed);
        if (wanted != preview.getVisible()) {
            preview.setVisible(wanted);
            sash.layout();
        }
    }

    /** Starts a new form out of sight. The old one stays until that is complete. */
    private void rebuild() {
        boolean same = form.isPresent() && form.get().shape().get(0).equals(subject);
        Point origin = same ? scroller.getOrigin() : new Point(0, 0);
        Control old = scroller.getContent();
        Stream.of(scroller.getChildren())
                .filter(unfinished -> unfinished != old)
                .forEach(Control::dispose);
        Composite body = toolkit.createComposite(scroller);
        body.setVisible(false);
        var made = new ElementForm(body, toolkit, document, subject, this::selectRows, folds);
        form = Optional.of(made);
        onComplete = Optional.of(() -> {
            Control focus = sash.getDisplay().getFocusControl();
            String focused =
                    same && focus != null && focus.getData(Fields.FEATURE) instanceof EStructuralFeature feature
                            ? feature.getName()
                            : "";
            Fields.commitFocused();
            made.refresh();
            if (old != null) {
                old.setVisible(false);
                Ui.later(old::dispose);
            }
            scroller.setContent(body);
            reflow();
            body.setVisible(true);
            made.focus(focused);
            scroller.setOrigin(origin);
            if (!same) {
                help.setText(NO_HELP);
            }
        });
    }

    private void reflow() {
        if (onComplete.isEmpty() && scroller.getContent() instanceof Composite body && !body.isDisposed()) {
            laidOutWidth = scroller.getClientArea().width;
            form.ifPresent(shown -> shown.fit(laidOutWidth));
            scroller.setMinHeight(body.computeSize(laidOutWidth, SWT.DEFAULT, true).y);
            // The sizes have just been worked out afresh.
            body.layout(false, true);
        }
    }
}
