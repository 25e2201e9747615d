package org.ukihashi.ui.editor;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.ukihashi.engine.Text;
import org.ukihashi.ui.document.FeNode;
import org.ukihashi.ui.document.ModelDocument;

/** The number and position of a node, which belong to the FE model and cannot be edited. */
@NonNullByDefault({})
final class NodeProperties implements IPropertySource {
    private final Map<String, String> values = new LinkedHashMap<>();

    NodeProperties(ModelDocument document, FeNode node) {
        values.put("Node", String.valueOf(node.id()));
        document.inspector()
                .structure()
                .map(structure -> structure.basis().geometry().positions().get(node.id()))
                .ifPresent(position -> {
                    for (int axis = 0; axis < position.length; axis++) {
                        values.put("XYZ".charAt(axis) + " (m)", Text.number(position[axis], 7));
                    }
                });
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        return values.keySet().stream()
                .map(name -> new PropertyDescriptor(name, name))
                .toArray(IPropertyDescriptor[]::new);
    }

    @Override
    public Object getEditableValue() {
        return this;
    }

    @Override
    public Object getPropertyValue(Object id) {
        return values.get(id);
    }

    @Override
    public boolean isPropertySet(Object id) {
        return false;
    }

    @Override
    public void resetPropertyValue(Object id) {
        // No descriptor has an editor.
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
        // No descriptor has an editor.
    }
}
