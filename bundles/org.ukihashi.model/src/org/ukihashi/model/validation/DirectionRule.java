package org.ukihashi.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.model.file.Meta;
import org.ukihashi.model.value.Xyz;

/** A vector called {@code direction} has a length. */
final class DirectionRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature("direction");
        if (feature != null
                && Meta.applies(element, feature)
                && element.eGet(feature) instanceof Xyz vector
                && vector.x() * vector.x() + vector.y() * vector.y() + vector.z() * vector.z() == 0) {
            findings.error(
                    element, feature, "direction is " + vector + ", which points nowhere. Give one such as 0 1 0.");
        }
    }
}
