package org.ukihashi.model.validation;

import org.eclipse.emf.ecore.EObject;

/** One thing that must hold in a model. It is shown every element, and passes over those that do not concern it. */
interface Rule {
    void check(EObject element, Findings findings);
}
