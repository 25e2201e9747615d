package org.ukihashi.ui.edit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Named;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.model.validation.Severity;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Wording;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Topic;

/** The model as a tree that follows its edits, findings and selection. The bridge's lists are branches of their own. */
@NonNullByDefault({})
public final class ModelTree extends LabelProvider implements ITreeContentProvider {
    /** A longer list is left to its table, which can sort and filter. */
    private static final int MOST_BRANCHES = 500;

    private final ModelDocument document;
    private final TreeViewer viewer;
    private final Supplier<List<?>> roots;
    private final Map<EObject, Severity> faults = new HashMap<>();
    private boolean following;
    private BooleanSupplier shown = () -> true;
    private boolean behind;

    /** Fills the viewer with the given elements and {@link Group}s, and all that they hold. */
    public ModelTree(ModelDocument document, TreeViewer viewer, Supplier<List<?>> roots) {
        this.document = document;
        this.roots = roots;
        this.viewer = viewer;
        Tree tree = viewer.getTree();
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(this);
        viewer.setLabelProvider(this);
        viewer.setInput(document);
        document.on(Topic.MODEL, tree, () -> unlessHidden(this::refresh));
        document.on(Topic.FINDINGS, tree, () -> unlessHidden(this::refresh));
        document.on(Topic.SELECTION, tree, () -> unlessHidden(this::follow));
        viewer.addSelectionChangedListener(event -> publish());
        // Delete and the menu must act on what the tree has marked.
        Stream.of(SWT.MouseDown, SWT.KeyDown, SWT.MenuDetect).forEach(use -> tree.addListener(use, event -> publish()));
        new ElementMenu(document).attach(tree, menu -> {});
        refresh();
        follow();
    }

    /** Lets the tree fall behind while the page that holds it is hidden. It catches up when the page is shown. */
    public void restWhileHidden(Control page) {
        shown = page::getVisible;
        page.addListener(SWT.Show, event -> {
            if (behind) {
                behind = false;
                refresh();
                follow();
            }
        });
    }

    private void unlessHidden(Runnable update) {
        if (shown.getAsBoolean()) {
            update.run();
        } else {
            behind = true;
        }
    }

    private void refresh() {
        quietly(() -> {
            collectFaults();
            viewer.refresh();
        });
    }

    /** The branch of one of the bridge's parts: the part itself if it is a single one and present. */
    public static Object branch(Bridge bridge, EReference feature) {
        return !feature.isMany() && bridge.eIsSet(feature) ? bridge.eGet(feature) : new Group(bridge, feature);
    }

    /** The label of an element or a {@link Group}. */
    public static String text(ModelDocument document, Object item) {
        if (item instanceof Group group) {
            int count = group.elements().size();
            return Meta.label(group.feature()) + " (" + (count == 0 ? "none" : count) + ")";
        }
        String text =
                document.provider((EObject) item, IItemLabelProvider.class).getText(item);
        return Schema.name((EObject) item).isBlank() ? Wording.of(text) : text;
    }

    @Override
    public Object[] getElements(Object input) {
        return roots.get().toArray();
    }

    @Override
    public Object[] getChildren(Object item) {
        if (item instanceof Group group) {
            return group.elements().size() > MOST_BRANCHES
                    ? new Object[0]
                    : group.elements().toArray();
        }
        if (item instanceof Bridge) {
            return new Object[0];
        }
        EObject element = (EObject) item;
        return document.provider(element, ITreeItemContentProvider.class).getChildren(element).stream()
                .map(EObject.class::cast)
                .filter(child -> Meta.applies(element, child.eContainmentFeature()) && !isRow(child))
                .toArray();
    }

    @Override
    public Object getParent(Object item) {
        if (!(item instanceof EObject element) || element.eContainer() == null) {
            return null;
        }
        if (element.eContainer() instanceof Bridge) {
            return element.eContainmentFeature().isMany() && !isInLongList(element) ? Group.of(element) : null;
        }
        return isRow(element) ? null : element.eContainer();
    }

    @Override
    public boolean hasChildren(Object item) {
        return getChildren(item).length > 0;
    }

    @Override
    public String getText(Object item) {
        if (item instanceof EObject part
                && part.eContainer() instanceof Bridge
                && !part.eContainmentFeature().isMany()) {
            return Meta.label(part.eContainmentFeature());
        }
        boolean inBranch = item instanceof Named named
                && named.eContainer() instanceof Bridge
                && !Schema.name(named).isBlank();
        return inBranch ? Schema.name((Named) item) : text(document, item);
    }

    @Override
    public Image getImage(Object item) {
        ImageDescriptor icon = Icons.descriptor(
                item instanceof Group group ? group.feature().getEReferenceType() : ((EObject) item).eClass());
        Stream<EObject> elements = item instanceof Group group ? group.elements().stream() : Stream.of((EObject) item);
        return Icons.image(elements.filter(faults::containsKey)
                .map(faults::get)
                .min(Comparator.naturalOrder())
                .<ImageDescriptor>map(severity -> new DecorationOverlayIcon(
                        icon,
                        PlatformUI.getWorkbench()
                                .getSharedImages()
                                .getImageDescriptor(
                                        severity == Severity.ERROR
                                                ? ISharedImages.IMG_DEC_FIELD_ERROR
                                                : ISharedImages.IMG_DEC_FIELD_WARNING),
                        IDecoration.BOTTOM_LEFT))
                .orElse(icon));
    }

    /** Marks the item if the selection lies outside this tree. It is selected once the tree is used. */
    public void markIfNone(Object item) {
        if (viewer.getSelection().isEmpty()) {
            quietly(() -> viewer.setSelection(new StructuredSelection(item), true));
        }
    }

    /** Points of a curve and the like read better in their owner's table. */
    private static boolean isRow(EObject element) {
        return isInLongList(element)
                || element.eContainmentFeature().isMany()
                        && !(element instanceof Named)
                        && element.eClass().getEAllContainments().isEmpty();
    }

    private static boolean isInLongList(EObject element) {
        return element.eContainer().eGet(element.eContainmentFeature()) instanceof List<?> list
                && list.size() > MOST_BRANCHES;
    }

    /** What stands for a selected item here: a row of a table is marked by the branch that holds the table. */
    private static Object branchOf(Object item) {
        if (!(item instanceof EObject element) || element.eContainer() == null) {
            return item;
        }
        if (element.eContainer() instanceof Bridge) {
            return isInLongList(element) ? Group.of(element) : item;
        }
        return isRow(element) ? element.eContainer() : item;
    }

    private void publish() {
        if (!following && !viewer.getSelection().isEmpty()) {
            document.select(Arrays.asList(viewer.getStructuredSelection().toArray()));
        }
    }

    private void collectFaults() {
        faults.clear();
        for (Finding finding : document.inspector().findings()) {
            for (EObject element = finding.element();
                    element != null && finding.severity() != Severity.ADVICE;
                    element = element.eContainer()) {
                faults.putIfAbsent(element, finding.severity());
            }
        }
    }

    private void follow() {
        List<Object> marked = document.selection().stream()
                .map(ModelTree::branchOf)
                .distinct()
                .toList();
        if (!viewer.getStructuredSelection().toList().equals(marked)) {
            quietly(() -> viewer.setSelection(new StructuredSelection(marked), true));
        }
    }

    private void quietly(Runnable work) {
        following = true;
        try {
            work.run();
        } finally {
            following = false;
        }
    }
}
