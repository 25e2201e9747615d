package org.ukihashi.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.ProfileKind;
import org.ukihashi.model.Wind;
import org.ukihashi.model.WindSection;

/** The wind's profile and the girder that it acts on are well defined. */
final class WindRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        if (element instanceof Wind wind
                && wind.getProfile() == ProfileKind.LOG
                && wind.getRoughness() >= wind.getReferenceHeight()) {
            findings.error(
                    wind,
                    BridgePackage.Literals.WIND__ROUGHNESS,
                    "the roughness length must be below the reference height.");
        }
        if (element instanceof WindSection section
                && section.getNodes() != null
                && section.getNodes().values().size() < 2) {
            findings.error(
                    section,
                    BridgePackage.Literals.WIND_SECTION__NODES,
                    "a stretch of girder needs at least two nodes.");
        }
    }
}
