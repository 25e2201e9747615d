package org.ukihashi.model.validation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.AttackAngle;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.DerivativeSource;
import org.ukihashi.model.ProfileKind;
import org.ukihashi.model.Wind;
import org.ukihashi.model.WindSection;
import org.ukihashi.model.meta.Meta;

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
        if (element instanceof WindSection section && !section.getAngles().isEmpty()) {
            checkAngles(section, findings);
        }
        if (element instanceof WindSection section
                && section.getDerivatives() == DerivativeSource.FLAT_PLATE
                && section.isSetWidth()
                && section.getHeight() > section.getWidth()) {
            findings.add(
                    Severity.WARNING,
                    section,
                    BridgePackage.Literals.WIND_SECTION__HEIGHT,
                    "it is higher than it is wide, and has the flutter derivatives of a flat plate. Check that width and height are not swapped.");
        }
        if (element instanceof Case loadCase
                && loadCase.getAnalysis() == Analysis.FLUTTER
                && loadCase.eContainer() instanceof Bridge bridge) {
            if (loadCase.getEnvironment() == null || loadCase.getEnvironment().getWind() == null) {
                findings.error(
                        loadCase,
                        BridgePackage.Literals.CASE__ENVIRONMENT,
                        "a flutter case takes its heading and profile from a wind. Name an environment with a <wind> at the design speed.");
            }
            if (bridge.getWindSections().isEmpty()) {
                findings.error(
                        loadCase,
                        BridgePackage.Literals.CASE__ANALYSIS,
                        "a flutter case needs a <windSection> for the wind to act on.");
            }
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

    private static void checkAngles(WindSection section, Findings findings) {
        List<AttackAngle> angles = section.getAngles();
        if (angles.size() < 2
                || IntStream.range(1, angles.size())
                        .anyMatch(i ->
                                angles.get(i).getAngle() <= angles.get(i - 1).getAngle())) {
            findings.error(
                    section,
                    BridgePackage.Literals.WIND_SECTION__ANGLES,
                    "it needs two or more angles of attack, in rising order.");
        } else if (angles.get(angles.size() - 1).getAngle() - angles.get(0).getAngle() < 1) {
            findings.add(
                    Severity.WARNING,
                    section,
                    BridgePackage.Literals.WIND_SECTION__ANGLES,
                    "its angles of attack span less than 1°. They must be in degrees, not in radians.");
        }
        Stream.of("drag", "lift", "moment", "dragSlope", "liftSlope", "momentSlope")
                .map(section.eClass()::getEStructuralFeature)
                .filter(section::eIsSet)
                .forEach(feature -> findings.add(
                        Severity.WARNING,
                        section,
                        feature,
                        Meta.xmlName(feature)
                                + " is not used, because the section has coefficients over the angle of attack."));
    }
}
