package org.ukihashi.model.validation;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Freedom;
import org.ukihashi.model.RigidBody;
import org.ukihashi.model.internal.Spelling;

/** A rigid body's {@code locked} lists degrees of freedom, in any letter case, with spaces or commas between them. */
final class LockedFreedomRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        if (element instanceof RigidBody body && body.getLocked() != null) {
            List<String> known =
                    Freedom.VALUES.stream().map(Freedom::getLiteral).toList();
            for (String word : body.getLocked().split("[\\s,;]+")) {
                if (!word.isEmpty() && !known.contains(word.toLowerCase(Locale.ROOT))) {
                    findings.error(
                            body,
                            BridgePackage.Literals.RIGID_BODY__LOCKED,
                            "locked holds " + Spelling.quote(word) + ", which is no degree of freedom. Choose from "
                                    + String.join(" ", known) + ".");
                }
            }
        }
    }
}
