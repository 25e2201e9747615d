package org.ukihashi.ui.editor;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.FeNode;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Topic;

/** The selected elements' values, as their item providers describe them. An edit goes to all that are selected. */
@NonNullByDefault({})
final class PropertiesPage extends PropertySheetPage {
    private final ModelEditor editor;
    private final ModelDocument document;
    private UndoRedoActionGroup undo;

    PropertiesPage(ModelEditor editor) {
        this.editor = editor;
        document = editor.document();
        setPropertySourceProvider(item -> item instanceof EObject element
                ? new ElementProperties(document, element)
                : item instanceof FeNode node ? new NodeProperties(document, node) : null);
        setSorter(new PropertySheetSorter() {
            @Override
            public void sort(IPropertySheetEntry[] entries) {
                // The schema's order is the one that makes sense.
            }
        });
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        Control control = getControl();
        Runnable show = () -> selectionChanged(editor, new StructuredSelection(document.selection()));
        document.on(Topic.SELECTION, getControl(), show);
        document.on(
                Topic.MODEL,
                getControl(),
                () -> Ui.later(() -> {
                    if (!control.isDisposed()) {
                        refresh();
                    }
                }));
        show.run();
    }

    @Override
    public void setActionBars(IActionBars bars) {
        super.setActionBars(bars);
        undo = new UndoRedoActionGroup(editor.getSite(), document.history().context(), true);
        undo.fillActionBars(bars);
    }

    @Override
    public void makeContributions(IMenuManager menu, IToolBarManager tools, IStatusLineManager status) {
        // There are no categories or expert properties to switch.
        super.makeContributions(new MenuManager(), new ToolBarManager(), status);
    }

    @Override
    public void dispose() {
        if (undo != null) {
            undo.dispose();
        }
        super.dispose();
    }
}
