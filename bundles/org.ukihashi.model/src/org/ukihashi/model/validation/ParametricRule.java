package org.ukihashi.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.ParametricKind;

/** A case that looks at parametric resonance can do so. */
final class ParametricRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        if (!(element instanceof Case settings) || !(settings.eContainer() instanceof Bridge bridge)) {
            return;
        }
        boolean inTime = settings.getAnalysis() == Analysis.TIME;
        boolean spectral = settings.getAnalysis() == Analysis.SPECTRAL;
        boolean asked = (inTime || spectral) && settings.getParametric() != ParametricKind.NONE;
        if ((asked || inTime && settings.getPulsation() != null)
                && bridge.getFrame() == null
                && bridge.getLayout() == null) {
            findings.error(
                    settings,
                    asked ? BridgePackage.Literals.CASE__PARAMETRIC : BridgePackage.Literals.CASE__PULSATION,
                    "parametric resonance needs the geometric stiffness of beams, which only a <frame> has. Model the bridge as one, or leave this out.");
        }
        if (spectral && settings.getParametric() == ParametricKind.SIMULATE) {
            findings.error(
                    settings,
                    BridgePackage.Literals.CASE__PARAMETRIC,
                    "a spectral case cannot simulate parametric resonance. Choose 'screen', or make it a time case.");
        }
    }
}
