package org.ukihashi.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.WaveKind;
import org.ukihashi.model.Waves;

/** A wave system has what its kind needs. */
final class WavesRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        if (!(element instanceof Waves waves) || !waves.isSetKind()) {
            return;
        }
        WaveKind kind = waves.getKind();
        boolean hasOwnScale = kind == WaveKind.TABLE || kind == WaveKind.PLUG_IN;
        if (!hasOwnScale) {
            findings.require(waves, BridgePackage.Literals.WAVES__HEIGHT);
            findings.require(waves, BridgePackage.Literals.WAVES__PERIOD);
        }
        if (kind != WaveKind.REGULAR && (!hasOwnScale || waves.isSetPeriod())) {
            findings.require(waves, BridgePackage.Literals.WAVES__PERIOD_KIND);
        }
        if (kind == WaveKind.PLUG_IN) {
            findings.require(waves, BridgePackage.Literals.WAVES__MODEL);
        }
        if (kind == WaveKind.TABLE
                && !waves.getPoints().isEmpty()
                && waves.getPoints().stream().allMatch(point -> point.getDensity() == 0)) {
            findings.error(
                    waves, BridgePackage.Literals.WAVES__POINTS, "every density is 0. Give the spectrum some energy.");
        }
    }
}
