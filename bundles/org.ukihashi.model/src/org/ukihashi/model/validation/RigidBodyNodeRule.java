package org.ukihashi.model.validation;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.RigidBody;

/** Each rigid body has a node of its own. */
final class RigidBodyNodeRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        if (element instanceof Bridge bridge) {
            Set<Integer> nodes = new HashSet<>();
            for (RigidBody body : bridge.getRigidBodies()) {
                if (body.isSetNode() && !nodes.add(body.getNode())) {
                    findings.error(
                            body,
                            BridgePackage.Literals.RIGID_BODY__NODE,
                            "node " + body.getNode() + " belongs to another rigid body. Give each its own number.");
                }
            }
        }
    }
}
