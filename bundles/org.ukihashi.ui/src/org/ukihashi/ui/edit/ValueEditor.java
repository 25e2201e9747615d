package org.ukihashi.ui.edit;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Composite;

/** Edits one value in a cell of a table or of the Properties view. Its value is the text of {@link Values}. */
@NonNullByDefault({})
public final class ValueEditor extends ComboBoxCellEditor {
    private final List<String> choices;

    private ValueEditor(Composite parent, List<String> choices, EStructuralFeature feature) {
        super(
                parent,
                choices.stream().map(choice -> Values.word(feature, choice)).toArray(String[]::new),
                SWT.READ_ONLY);
        this.choices = choices;
        setActivationStyle(DROP_DOWN_ON_MOUSE_ACTIVATION);
        getControl().addListener(SWT.Selection, event -> {
            if (!((CCombo) getControl()).getListVisible()) {
                focusLost();
            }
        });
    }

    /** A list to choose from, or else a text field. */
    public static CellEditor of(Composite parent, EObject element, EStructuralFeature feature) {
        return Values.isChoice(feature) && !feature.isMany()
                ? new ValueEditor(parent, Values.choices(element, feature), feature)
                : new TextCellEditor(parent);
    }

    @Override
    protected Object doGetValue() {
        int index = ((CCombo) getControl()).getSelectionIndex();
        return index < 0 ? "" : choices.get(index);
    }

    @Override
    protected void doSetValue(Object value) {
        if (value instanceof String text) {
            super.doSetValue(choices.indexOf(text));
        }
    }
}
