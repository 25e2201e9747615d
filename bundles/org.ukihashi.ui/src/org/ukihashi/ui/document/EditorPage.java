package org.ukihashi.ui.document;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorSite;

/** One page of the model's editor. The diagram joins through the extension point {@code editorPages}. */
public interface EditorPage {
    /** Makes the page's controls. They are made afresh each time that the file is read. */
    Control create(Composite parent, ModelDocument document, IEditorSite site);

    /** Whether the page shows an element, {@link Group} or {@link FeNode}. */
    boolean shows(Object item);

    /** Puts the cursor in the field of the selected element's feature, if the page has one. */
    default void focus(String feature) {}
}
