package org.ukihashi.ui.editor;

import java.util.Arrays;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Widget;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Topic;

/** The document's selection as the workbench's selection service takes it. */
@NonNullByDefault({})
final class DocumentSelection implements ISelectionProvider {
    private final ModelDocument document;
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();

    DocumentSelection(ModelDocument document, Widget owner) {
        this.document = document;
        document.on(
                Topic.SELECTION,
                owner,
                () -> listeners.forEach(
                        listener -> listener.selectionChanged(new SelectionChangedEvent(this, getSelection()))));
    }

    @Override
    public ISelection getSelection() {
        return new StructuredSelection(document.selection());
    }

    @Override
    public void setSelection(ISelection selection) {
        if (selection instanceof IStructuredSelection items) {
            document.select(Arrays.asList(items.toArray()));
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
