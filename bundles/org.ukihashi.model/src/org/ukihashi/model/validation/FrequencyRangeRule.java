package org.ukihashi.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.value.Numbers;

/** A case's frequencies rise, and are few enough to solve. */
final class FrequencyRangeRule implements Rule {
    private static final int MOST = 100_000;

    @Override
    public void check(EObject element, Findings findings) {
        EStructuralFeature last = BridgePackage.Literals.CASE__LAST_FREQUENCY;
        if (element instanceof Case loadCase && Meta.applies(loadCase, last) && loadCase.isSetLastFrequency()) {
            double span = loadCase.getLastFrequency() - loadCase.getFirstFrequency();
            double step = loadCase.getFrequencyStep();
            if (span < 0 || span == 0 && loadCase.getAnalysis() == Analysis.SPECTRAL) {
                findings.error(
                        loadCase,
                        last,
                        "lastFrequency is " + Numbers.text(loadCase.getLastFrequency())
                                + " Hz, but must lie above firstFrequency, "
                                + Numbers.text(loadCase.getFirstFrequency()) + " Hz.");
            } else if (step > 0 && span / step > MOST) {
                findings.error(
                        loadCase,
                        BridgePackage.Literals.CASE__FREQUENCY_STEP,
                        "frequencyStep is " + Numbers.text(step) + " Hz, which gives more than " + MOST
                                + " frequencies. Take a longer step.");
            }
        }
    }
}
