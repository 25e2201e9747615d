package org.ukihashi.model.validation;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.LocalSea;
import org.ukihashi.model.Pontoon;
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
        boolean hasOwnScale = kind == WaveKind.TABLE || kind == WaveKind.RECORD;
        if (!hasOwnScale) {
            findings.require(waves, BridgePackage.Literals.WAVES__HEIGHT);
            if (kind != WaveKind.FULLY_DEVELOPED) {
                findings.require(waves, BridgePackage.Literals.WAVES__PERIOD);
            }
        }
        if (kind != WaveKind.REGULAR && kind != WaveKind.FULLY_DEVELOPED && (!hasOwnScale || waves.isSetPeriod())) {
            findings.require(waves, BridgePackage.Literals.WAVES__PERIOD_KIND);
        }
        if (kind == WaveKind.RECORD) {
            findings.require(waves, BridgePackage.Literals.WAVES__FILE);
        }
        if ((kind == WaveKind.RECORD || kind == WaveKind.FULLY_DEVELOPED) && waves.isSetPeriod()) {
            findings.error(
                    waves,
                    BridgePackage.Literals.WAVES__PERIOD,
                    "this kind of sea has its own period. Remove the period.");
        }
        if (waves.isSetHighestFrequency() && waves.getHighestFrequency() <= waves.getLowestFrequency()) {
            findings.error(
                    waves,
                    BridgePackage.Literals.WAVES__HIGHEST_FREQUENCY,
                    "the highest frequency must be above the lowest.");
        }
        checkVariation(waves, findings);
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

    private static void checkVariation(Waves waves, Findings findings) {
        boolean fixed = waves.getKind() == WaveKind.REGULAR || waves.getKind() == WaveKind.RECORD;
        if (fixed && !waves.isCoherent()) {
            findings.error(
                    waves,
                    BridgePackage.Literals.WAVES__COHERENT,
                    "only a sea of random components can be incoherent.");
        }
        Set<Pontoon> seen = new HashSet<>();
        for (LocalSea local : waves.getLocals()) {
            if (local.getPontoon() != null && !seen.add(local.getPontoon())) {
                findings.error(
                        local,
                        BridgePackage.Literals.LOCAL_SEA__PONTOON,
                        "this pontoon is listed twice. Remove one row.");
            }
            if (local.isSetPeriod() && (fixed || !waves.isSetPeriod())) {
                findings.error(
                        local,
                        BridgePackage.Literals.LOCAL_SEA__PERIOD,
                        "only a spectrum that is given by its period can have another one locally.");
            }
            if (local.isSetHeight() && !waves.isSetHeight()) {
                findings.error(local, BridgePackage.Literals.LOCAL_SEA__HEIGHT, "give the wave system a height too.");
            }
        }
    }
}
