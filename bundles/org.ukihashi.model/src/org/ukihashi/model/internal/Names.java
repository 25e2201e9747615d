package org.ukihashi.model.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Finds the element that a name in a reference stands for. */
final class Names {
    private final List<EObject> elements;
    private final Map<EClass, Map<String, List<EObject>>> byType = new HashMap<>();

    Names(EObject root) {
        elements = Schema.all(root);
    }

    /**
     * The element of the reference's type that has the name. Of several, it is the first whose parent the referring
     * element lies in or refers to, as a case refers to its mooring set; failing that, the first.
     */
    Optional<EObject> find(EObject from, EReference reference, String name) {
        List<EObject> found = index(reference).getOrDefault(name, List.of());
        if (found.size() > 1) {
            for (EObject scope = from; scope != null; scope = scope.eContainer()) {
                for (EObject candidate : found) {
                    if (candidate.eContainer() == scope
                            || scope.eCrossReferences().contains(candidate.eContainer())) {
                        return Optional.of(candidate);
                    }
                }
            }
        }
        return found.stream().findFirst();
    }

    /** The names that the reference may hold. */
    List<String> defined(EReference reference) {
        return List.copyOf(index(reference).keySet());
    }

    private Map<String, List<EObject>> index(EReference reference) {
        return byType.computeIfAbsent(
                reference.getEReferenceType(),
                type -> elements.stream()
                        .filter(element -> type.isInstance(element)
                                && !Schema.name(element).isEmpty())
                        .collect(Collectors.groupingBy(Schema::name, LinkedHashMap::new, Collectors.toList())));
    }
}
