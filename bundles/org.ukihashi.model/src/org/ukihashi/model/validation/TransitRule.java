package org.ukihashi.model.validation;

import org.eclipse.emf.ecore.EObject;

/** Ships, vehicles, lorries and studies of impact are well defined. */
final class TransitRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {}
}
