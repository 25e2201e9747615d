package org.ukihashi.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.value.Xyz;

/** A vector whose name ends in "direction" has a length. */
final class DirectionRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        for (EStructuralFeature feature : element.eClass().getEAllAttributes()) {
            if ((feature.getName().equals("direction") || feature.getName().endsWith("Direction"))
                    && Meta.applies(element, feature)
                    && element.eGet(feature) instanceof Xyz vector
                    && vector.x() * vector.x() + vector.y() * vector.y() + vector.z() * vector.z() == 0) {
                findings.error(
                        element,
                        feature,
                        Meta.xmlName(feature) + " is " + vector + ", which points nowhere. Give one such as 0 1 0.");
            }
        }
    }
}
