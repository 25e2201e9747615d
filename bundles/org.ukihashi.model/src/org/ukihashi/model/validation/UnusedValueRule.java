package org.ukihashi.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.model.meta.Meta;

/** A value that is given but has no effect, such as γ of a regular wave, is pointed out. */
final class UnusedValueRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (element.eIsSet(feature) && !Meta.applies(element, feature)) {
                String condition = Meta.when(feature).replace("=", " is ").replace(",", " or ");
                findings.add(
                        Severity.ADVICE,
                        element,
                        feature,
                        Meta.xmlName(feature) + " has no effect here. It applies when " + condition + ".");
            }
        }
    }
}
