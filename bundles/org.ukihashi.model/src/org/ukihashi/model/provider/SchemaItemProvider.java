package org.ukihashi.model.provider;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.IStructuredItemContentProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.eclipse.emf.edit.provider.ViewerNotification;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.internal.ValueText;
import org.ukihashi.model.meta.Meta;

/** Presents the elements of one class of the schema. */
@NonNullByDefault({})
final class SchemaItemProvider extends ItemProviderAdapter
        implements IEditingDomainItemProvider,
                IStructuredItemContentProvider,
                ITreeItemContentProvider,
                IItemLabelProvider,
                IItemPropertySource {
    /** How many of its values stand for an element that has no name. */
    private static final int VALUES_IN_LABEL = 3;

    private final EClass type;
    private final List<SchemaProperty> properties;

    SchemaItemProvider(AdapterFactory factory, EClass type) {
        super(factory);
        this.type = type;
        properties = Schema.attributes(type).stream()
                .map(feature -> new SchemaProperty(getRootAdapterFactory(), feature))
                .toList();
    }

    /** "Chain C1a", or for an element with no name its first values: "Current: speed 1.5 m/s". */
    @Override
    public String getText(Object object) {
        EObject element = (EObject) object;
        if (!Schema.name(element).isBlank()) {
            return element instanceof Bridge ? Schema.name(element) : Meta.label(type) + " " + Schema.name(element);
        }
        String values = Schema.attributes(type).stream()
                .filter(feature -> element.eIsSet(feature) && Meta.applies(element, feature))
                .limit(VALUES_IN_LABEL)
                .map(feature -> (Meta.label(feature).toLowerCase(Locale.ROOT) + " " + ValueText.of(element, feature)
                                + " " + Meta.unit(feature))
                        .strip())
                .collect(Collectors.joining(", "));
        return Meta.label(type) + (values.isEmpty() || element instanceof Bridge ? "" : ": " + values);
    }

    /** The properties that apply, given the element's other values. */
    @Override
    public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
        return properties.stream()
                .filter(property -> Meta.applies((EObject) object, (EStructuralFeature) property.getFeature(object)))
                .collect(Collectors.toList());
    }

    @Override
    public Collection<? extends EStructuralFeature> getChildrenFeatures(Object object) {
        return type.getEAllContainments();
    }

    @Override
    protected void collectNewChildDescriptors(Collection<Object> descriptors, Object object) {
        for (Schema.Child child : Schema.children(type)) {
            if (Meta.applies((EObject) object, child.feature())) {
                descriptors.add(createChildParameter(child.feature(), EcoreUtil.create(child.type())));
            }
        }
    }

    @Override
    public Object getCreateChildImage(Object owner, Object feature, Object child, Collection<?> selection) {
        return null;
    }

    @Override
    protected String getTypeText(Object object) {
        return object instanceof EObject element ? Meta.label(element.eClass()) : "Value";
    }

    @Override
    protected String getFeatureText(Object feature) {
        return feature instanceof ENamedElement named ? Meta.label(named) : "Value";
    }

    @Override
    public void notifyChanged(Notification notification) {
        updateChildren(notification);
        if (notification.getFeature() instanceof EStructuralFeature feature) {
            boolean structural = Schema.isContainment(feature);
            fireNotifyChanged(
                    new ViewerNotification(notification, notification.getNotifier(), structural, !structural));
        }
    }
}
