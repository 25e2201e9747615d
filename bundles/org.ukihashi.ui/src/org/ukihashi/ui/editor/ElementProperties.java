package org.ukihashi.ui.editor;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.Wording;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.edit.ValueEditor;
import org.ukihashi.ui.edit.Values;

/** An EMF item property source as the Properties view takes it. Ids are features, and values are their texts. */
@NonNullByDefault({})
public final class ElementProperties implements IPropertySource {
    private final ModelDocument document;
    private final EObject element;

    public ElementProperties(ModelDocument document, EObject element) {
        this.document = document;
        this.element = element;
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        return document.provider(element, IItemPropertySource.class).getPropertyDescriptors(element).stream()
                .map(this::describe)
                .toArray(IPropertyDescriptor[]::new);
    }

    @Override
    public Object getEditableValue() {
        return element;
    }

    @Override
    public Object getPropertyValue(Object id) {
        return Values.text(element, (EStructuralFeature) id);
    }

    @Override
    public boolean isPropertySet(Object id) {
        return element.eIsSet((EStructuralFeature) id);
    }

    @Override
    public void resetPropertyValue(Object id) {
        setPropertyValue(id, "");
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
        Ui.attempt("Properties", () -> Values.edit(document, element, (EStructuralFeature) id, (String) value));
    }

    private IPropertyDescriptor describe(IItemPropertyDescriptor item) {
        var feature = (EStructuralFeature) item.getFeature(element);
        var descriptor = new PropertyDescriptor(feature, item.getDisplayName(element)) {
            @Override
            public CellEditor createPropertyEditor(Composite parent) {
                return ValueEditor.of(parent, element, feature);
            }
        };
        descriptor.setDescription(Wording.of(item.getDescription(element), element.eClass()));
        descriptor.setLabelProvider(LabelProvider.createTextProvider(
                value -> Values.word(feature, value instanceof String text ? text : "")));
        return descriptor;
    }
}
