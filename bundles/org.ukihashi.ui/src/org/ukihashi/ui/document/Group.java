package org.ukihashi.ui.document;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.ukihashi.model.internal.Schema;

/** One list of an element, such as the bridge's pontoons, as a branch of a tree. */
public record Group(EObject owner, EReference feature) {
    /** The elements in it. */
    public List<EObject> elements() {
        return Schema.values(owner, feature).stream().map(EObject.class::cast).toList();
    }

    /** The list that holds an element other than the root. */
    public static Group of(EObject element) {
        return new Group(element.eContainer(), element.eContainmentFeature());
    }
}
