package org.ukihashi.model.provider;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.model.BridgePackage;

/**
 * The item providers of all the model's classes. They have no images: a user interface brings its own, by the name of
 * the element's class.
 */
@NonNullByDefault({})
public class BridgeItemProviderAdapterFactory extends ReflectiveItemProviderAdapterFactory {
    private final Map<EClass, SchemaItemProvider> providers = new HashMap<>();

    @Override
    public boolean isFactoryForType(Object type) {
        return type == BridgePackage.eINSTANCE
                || supportedTypes.contains(type)
                || type instanceof EObject element && element.eClass().getEPackage() == BridgePackage.eINSTANCE;
    }

    @Override
    public Adapter createAdapter(Notifier target) {
        return target instanceof EObject element
                ? providers.computeIfAbsent(element.eClass(), type -> new SchemaItemProvider(this, type))
                : null;
    }

    @Override
    public void dispose() {
        providers.values().forEach(SchemaItemProvider::dispose);
        super.dispose();
    }
}
