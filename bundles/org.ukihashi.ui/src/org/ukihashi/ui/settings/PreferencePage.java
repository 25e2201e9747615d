package org.ukihashi.ui.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.ukihashi.ui.Preference;

/** A field for each {@link Preference}. */
@NonNullByDefault({})
public final class PreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public PreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Preference.store());
    }

    @Override
    protected void createFieldEditors() {
        for (Preference preference : Preference.values()) {
            if (preference.isSwitch()) {
                addField(new BooleanFieldEditor(preference.name(), preference.label(), getFieldEditorParent()));
            } else {
                var field = new IntegerFieldEditor(preference.name(), preference.label(), getFieldEditorParent(), 4);
                field.setValidRange(0, preference.most());
                addField(field);
            }
        }
    }
}
