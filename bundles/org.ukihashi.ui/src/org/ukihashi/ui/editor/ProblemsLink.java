package org.ukihashi.ui.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.views.markers.MarkerViewUtil;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.ui.document.Markers;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Places;
import org.ukihashi.ui.document.Topic;

/** Shares the selection between a model and the Problems view: a click on a problem shows its element, and selecting an element marks its problem. */
final class ProblemsLink {
    private ProblemsLink() {}

    /** Keeps the two together for as long as the owner lasts. */
    static void install(ModelEditor editor, Widget owner) {
        IWorkbenchPage page = editor.getSite().getPage();
        ModelDocument document = editor.document();
        ISelectionListener listener = (part, selection) -> {
            if (part != null && part == page.getActivePart() && selection instanceof IStructuredSelection items) {
                List<EObject> elements = Stream.of(items.toArray())
                        .flatMap(item -> Stream.ofNullable(Adapters.adapt(item, IMarker.class)))
                        .filter(marker -> marker.getResource().equals(document.file())
                                && document.damage().isEmpty())
                        .flatMap(marker ->
                                Places.find(document.bridge(), marker.getAttribute(Markers.PLACE, "")).stream())
                        .distinct()
                        .toList();
                if (!elements.isEmpty()) {
                    document.select(elements);
                    editor.reveal(elements.get(0));
                }
            }
        };
        page.addSelectionListener(IPageLayout.ID_PROBLEM_VIEW, listener);
        owner.addDisposeListener(event -> page.removeSelectionListener(IPageLayout.ID_PROBLEM_VIEW, listener));
        document.on(Topic.SELECTION, owner, () -> mark(page, document));
    }

    private static void mark(IWorkbenchPage page, ModelDocument document) {
        IViewReference view = page.findViewReference(IPageLayout.ID_PROBLEM_VIEW);
        Set<Object> selected = new HashSet<>(document.selection());
        Optional<String> place = document.inspector().findings().stream()
                .map(Finding::element)
                .filter(selected::contains)
                .findFirst()
                .map(Places::of);
        if (place.isEmpty()
                || view == null
                || view.getPart(false) == null
                || view.getPart(false) == page.getActivePart()) {
            return;
        }
        try {
            Stream.of(document.file().findMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO))
                    .filter(marker -> marker.getAttribute(Markers.PLACE, "").equals(place.get()))
                    .findFirst()
                    .ifPresent(marker -> MarkerViewUtil.showMarker(page, marker, false));
        } catch (CoreException fileIsGone) {
            return;
        }
    }
}
