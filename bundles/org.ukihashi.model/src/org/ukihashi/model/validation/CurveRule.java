package org.ukihashi.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Current;
import org.ukihashi.model.CurvePoint;
import org.ukihashi.model.FenderType;
import org.ukihashi.model.Wind;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.value.Numbers;

/**
 * A curve, which is any list of {@code <point>} elements whose first attribute is a number, has at least two points and
 * rises in that attribute. A fender's starts at 0 0 and never pulls.
 */
final class CurveRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        for (EReference feature : element.eClass().getEAllContainments()) {
            if (feature.isMany() && Meta.xmlName(feature).equals("point") && Meta.applies(element, feature)) {
                checkRising(element, feature, findings);
            }
        }
        if (element instanceof CurvePoint point && point.eContainer() instanceof FenderType fender) {
            if (fender.getPoints().get(0) == point && (point.getDisplacement() != 0 || point.getForce() != 0)) {
                findings.error(
                        point,
                        null,
                        "a fender's curve must start at displacement 0 and force 0."
                                + " Give free travel or precompression as the fender's gap.");
            } else if (point.getForce() < 0) {
                findings.error(
                        point,
                        BridgePackage.Literals.CURVE_POINT__FORCE,
                        "force is " + Numbers.text(point.getForce())
                                + " N, but a fender cannot pull. Give compression as positive.");
            }
        }
    }

    private static void checkRising(EObject curve, EReference feature, Findings findings) {
        EStructuralFeature abscissa =
                feature.getEReferenceType().getEAllStructuralFeatures().get(0);
        if (abscissa.getEType().getInstanceClass() != double.class) {
            return;
        }
        List<Object> points = Schema.values(curve, feature);
        // A current or a wind needs no points at all: it is then the same everywhere.
        if (points.size() < 2 && !(curve instanceof Current || curve instanceof Wind)) {
            findings.error(
                    curve, feature, "the curve needs at least two <point> elements, and has " + points.size() + ".");
        }
        for (int i = 1; i < points.size(); i++) {
            EObject point = (EObject) points.get(i);
            double before = (Double) ((EObject) points.get(i - 1)).eGet(abscissa);
            double value = (Double) point.eGet(abscissa);
            if (value <= before) {
                findings.error(
                        point,
                        abscissa,
                        Meta.xmlName(abscissa) + " is " + Numbers.text(value) + " after " + Numbers.text(before)
                                + ". It must rise from point to point.");
                return;
            }
        }
    }
}
