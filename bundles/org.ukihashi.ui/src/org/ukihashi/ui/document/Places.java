package org.ukihashi.ui.document;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.model.Bridge;

/** Names an element by its place in the model, so that it can be found in a copy or from a marker. */
public final class Places {
    private Places() {}

    /** The element's place; empty for the root. */
    public static String of(EObject element) {
        return element.eContainer() == null
                ? ""
                : EcoreUtil.getRelativeURIFragmentPath(EcoreUtil.getRootContainer(element), element);
    }

    /** The element at the place, if there is one. */
    public static Optional<EObject> find(Bridge bridge, String place) {
        try {
            return place.isEmpty() ? Optional.of(bridge) : Optional.ofNullable(EcoreUtil.getEObject(bridge, place));
        } catch (IllegalArgumentException gone) {
            return Optional.empty();
        }
    }
}
