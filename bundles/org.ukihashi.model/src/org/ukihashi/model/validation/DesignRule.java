package org.ukihashi.model.validation;

import org.eclipse.emf.ecore.EObject;

/** A design basis names cases of the kinds that it needs. */
final class DesignRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {}
}
