package org.ukihashi.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.value.Numbers;

/** The waves reach their full height before the record starts. */
final class RampRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        EStructuralFeature ramp = BridgePackage.Literals.CASE__RAMP;
        if (element instanceof Case loadCase
                && Meta.applies(loadCase, ramp)
                && loadCase.getRamp() > loadCase.getStartUp()) {
            findings.add(
                    Severity.WARNING,
                    loadCase,
                    ramp,
                    "ramp is " + Numbers.text(loadCase.getRamp())
                            + " s, longer than startUp, " + Numbers.text(loadCase.getStartUp())
                            + " s, so the statistics include waves below full height. Lengthen the start-up.");
        }
    }
}
