package org.ukihashi.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.Environment;
import org.ukihashi.model.TurbulenceKind;
import org.ukihashi.model.WaveKind;
import org.ukihashi.model.Waves;

/** A case in the frequency domain has waves: any for the heading of an RAO, irregular ones for a spectrum. */
final class CaseWavesRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        if (!(element instanceof Case loadCase)) {
            return;
        }
        Environment environment = loadCase.getEnvironment();
        List<Waves> waves = environment == null ? List.of() : environment.getWaves();
        EStructuralFeature feature = BridgePackage.Literals.CASE__ENVIRONMENT;
        Case source = loadCase.getDampingFrom();
        if (source != null && source.getAnalysis() != Analysis.IDENTIFICATION) {
            findings.error(
                    loadCase,
                    BridgePackage.Literals.CASE__DAMPING_FROM,
                    "dampingFrom must name a case whose analysis is 'identification'.");
        }
        if (loadCase.getAnalysis() == Analysis.RAO && waves.isEmpty()) {
            findings.error(
                    loadCase, feature, "an RAO case takes its heading from waves. Name an environment with <waves>.");
        }
        if (loadCase.getAnalysis() == Analysis.SPECTRAL) {
            if (waves.isEmpty() && !hasOtherRandomLoad(environment)) {
                findings.error(
                        loadCase,
                        feature,
                        "a spectral case needs a sea or another random load. Name an environment with irregular <waves>, turbulent <wind>, or a record.");
            } else if (waves.stream().anyMatch(system -> system.isSetKind() && system.getKind() == WaveKind.REGULAR)) {
                findings.error(
                        loadCase,
                        feature,
                        "a spectral case needs irregular waves, but its environment has a"
                                + " regular wave. Name another environment, or choose the analysis rao or time.");
            }
        }
    }

    private static boolean hasOtherRandomLoad(@Nullable Environment environment) {
        return environment != null
                && (environment.getGroundMotion() != null
                        || !environment.getLoadHistories().isEmpty()
                        || environment.getWind() != null
                                && environment.getWind().getTurbulence() != TurbulenceKind.NONE);
    }
}
