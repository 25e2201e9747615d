package org.ukihashi.model.validation;

import org.eclipse.emf.ecore.EObject;

/** A case that looks at parametric resonance can do so. */
final class ParametricRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {}
}
