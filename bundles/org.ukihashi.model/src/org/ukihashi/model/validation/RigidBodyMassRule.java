package org.ukihashi.model.validation;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.engine.Text;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.RigidBody;

/** A rigid body has a mass with its inertia, or else a symmetric mass matrix. */
final class RigidBodyMassRule implements Rule {
    private static final EStructuralFeature MATRIX = BridgePackage.Literals.RIGID_BODY__MASS_MATRIX;
    private static final int SIZE = 6;
    /** Of the diagonal terms' geometric mean; allows for figures typed with four digits. */
    private static final double ASYMMETRY = 1e-3;

    @Override
    public void check(EObject element, Findings findings) {
        if (!(element instanceof RigidBody body)) {
            return;
        }
        if (body.getMassMatrix() == null) {
            if (!body.isSetMass() || body.getInertia() == null) {
                findings.error(
                        body,
                        body.isSetMass()
                                ? BridgePackage.Literals.RIGID_BODY__INERTIA
                                : BridgePackage.Literals.RIGID_BODY__MASS,
                        (body.isSetMass() ? "inertia" : "mass") + " is missing. Give mass and inertia, or massMatrix.");
            }
        } else if (body.isSetMass() || body.getInertia() != null) {
            findings.error(body, MATRIX, "massMatrix is given beside mass or inertia. Keep one of the two forms.");
        } else {
            fault(body.getMassMatrix().toArray())
                    .ifPresent(fault -> findings.error(body, MATRIX, "massMatrix " + fault));
        }
    }

    private static Optional<String> fault(double[] terms) {
        if (terms.length != SIZE && terms.length != SIZE * SIZE) {
            return Optional.of("has " + terms.length + " numbers. Give 36 by rows, or the 6 of the diagonal.");
        }
        int stride = terms.length == SIZE ? 1 : SIZE + 1;
        for (int i = 0; i < SIZE; i++) {
            if (terms[i * stride] < 0) {
                return Optional.of("has a negative diagonal term in row " + (i + 1) + ". Correct its sign.");
            }
            for (int j = 0; j < i && stride > 1; j++) {
                double scale = Math.sqrt(terms[i * stride] * terms[j * stride]);
                if (Math.abs(terms[i * SIZE + j] - terms[j * SIZE + i]) > ASYMMETRY * scale) {
                    return Optional.of(Text.format(
                            "is not symmetric: make terms (%1$d, %2$d) and (%2$d, %1$d) equal.", i + 1, j + 1));
                }
            }
        }
        return Optional.empty();
    }
}
