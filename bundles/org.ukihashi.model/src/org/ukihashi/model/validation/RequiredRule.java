package org.ukihashi.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.model.meta.Meta;

/** What the schema requires is given. */
final class RequiredRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            boolean hasDefault = !feature.isUnsettable() && feature.getDefaultValue() != null;
            if (feature.isRequired() && !hasDefault && Meta.applies(element, feature)) {
                findings.require(element, feature);
            }
        }
    }
}
