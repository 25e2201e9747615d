package org.ukihashi.model.provider;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.internal.ValueText;
import org.ukihashi.model.meta.Meta;

/** One attribute or reference as a property: its label with the unit, its help text, and values as the file has them. */
@NonNullByDefault({})
final class SchemaProperty extends ItemPropertyDescriptor {
    SchemaProperty(AdapterFactory factory, EStructuralFeature feature) {
        super(factory, null, displayName(feature), Meta.help(feature), feature, true);
    }

    private static String displayName(EStructuralFeature feature) {
        return Meta.label(feature) + (Meta.unit(feature).isEmpty() ? "" : " (" + Meta.unit(feature) + ")");
    }

    /** An optional value that is left out shows as nothing, not as zero. */
    @Override
    protected Object getValue(EObject element, EStructuralFeature wanted) {
        return wanted instanceof EAttribute && Schema.values(element, wanted).isEmpty() && !wanted.isMany()
                ? null
                : super.getValue(element, wanted);
    }

    @Override
    public IItemLabelProvider getLabelProvider(Object object) {
        return new IItemLabelProvider() {
            @Override
            public String getText(Object value) {
                Object plain = value instanceof PropertyValueWrapper wrapper ? wrapper.getEditableValue(object) : value;
                if (plain instanceof List<?> many) {
                    return many.stream().map(this::getText).collect(Collectors.joining(", "));
                }
                return plain == null ? "" : ValueText.text(plain);
            }

            @Override
            public Object getImage(Object value) {
                return null;
            }
        };
    }
}
