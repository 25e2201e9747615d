package org.ukihashi.ui.document;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.ukihashi.ui.StoredResult;

/**
 * The model of the editor that was last on top in a workbench page, for views that follow it. UI thread only.
 *
 * <pre>
 * ActiveModel active = ActiveModel.of(getSite().getPage());
 * active.on(Topic.RESULTS, control, () -> show(active.results()));
 * active.on(Topic.SELECTION, control, () -> follow(active.selection()));
 * </pre>
 *
 * When another model comes on top, or the last one closes, every topic fires. A case that the user ran is selected once
 * its result is among {@link #results}, unless the user has selected something else by then.
 */
public final class ActiveModel {
    private static final Map<IWorkbenchPage, ActiveModel> BY_PAGE = new HashMap<>();

    private final Listeners listeners = new Listeners();
    private final Set<ModelDocument> followed = Collections.newSetFromMap(new WeakHashMap<>());
    private final Shell shell;
    private Optional<ModelDocument> document = Optional.empty();

    private ActiveModel(IWorkbenchPage page) {
        shell = page.getWorkbenchWindow().getShell();
        shell.addDisposeListener(event -> BY_PAGE.remove(page));
        page.addPartListener(new IPartListener2() {
            @Override
            public void partVisible(@Nullable IWorkbenchPartReference part) {
                documentOf(part).ifPresent(ActiveModel.this::follow);
            }

            @Override
            public void partActivated(@Nullable IWorkbenchPartReference part) {
                documentOf(part).ifPresent(ActiveModel.this::follow);
            }

            @Override
            public void partClosed(@Nullable IWorkbenchPartReference part) {
                if (document.isPresent() && documentOf(part).equals(document)) {
                    document = Optional.empty();
                    fireAll();
                }
            }
        });
        Optional.ofNullable(Adapters.adapt(page.getActiveEditor(), ModelDocument.class))
                .ifPresent(this::follow);
    }

    public static ActiveModel of(IWorkbenchPage page) {
        return BY_PAGE.computeIfAbsent(page, ActiveModel::new);
    }

    /** The open model, with its elements and its structure. */
    public Optional<ModelDocument> document() {
        return document;
    }

    /** Its results on the disk, in the order of its cases; none if no model is open. */
    public List<StoredResult> results() {
        return document.map(open -> open.inspector().results()).orElse(List.of());
    }

    /** What is selected in it: elements such as a case, pontoon or mooring, {@link FeNode}s and {@link Group}s. */
    public List<Object> selection() {
        return document.map(ModelDocument::selection).orElse(List.of());
    }

    /** Calls the listener on each change of the topic until the owner is disposed. */
    public void on(Topic topic, Widget owner, Runnable listener) {
        listeners.add(topic, owner, listener);
    }

    private static Optional<ModelDocument> documentOf(@Nullable IWorkbenchPartReference part) {
        return part instanceof IEditorReference
                ? Optional.ofNullable(Adapters.adapt(part.getPart(false), ModelDocument.class))
                : Optional.empty();
    }

    private void follow(ModelDocument next) {
        if (followed.add(next)) {
            for (Topic topic : Topic.values()) {
                next.on(topic, shell, () -> {
                    if (document.equals(Optional.of(next))) {
                        listeners.fire(topic);
                    }
                });
            }
        }
        if (!document.equals(Optional.of(next))) {
            document = Optional.of(next);
            fireAll();
        }
    }

    private void fireAll() {
        Stream.of(Topic.values()).forEach(listeners::fire);
    }
}
