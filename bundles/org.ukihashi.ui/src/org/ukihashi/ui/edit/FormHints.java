package org.ukihashi.ui.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.model.meta.Meta;

/**
 * What the schema says about forms. A class may have the detail {@code groups}, such as {@code Hull: size height; +Drag: dragAreas},
 * where a plus marks rare fields. A feature may have {@code shown}, such as {@code coefficients} or {@code integrator=newmark}, and a
 * vector the names of its {@code components}. None of these changes what a model means.
 */
public final class FormHints {
    private static final String SOURCE = "urn:ukihashi:meta";

    /**
     * Fields that belong together.
     *
     * @param title empty for those that come first, under no heading
     * @param rare whether they are folded away until one has a value
     */
    public record FieldGroup(String title, boolean rare, List<EStructuralFeature> features) {}

    private FormHints() {}

    /** The fields that the element's form shows now. No group is empty. */
    public static List<FieldGroup> groups(EObject element) {
        List<EStructuralFeature> left = new ArrayList<>(Values.features(element.eClass()));
        left.removeIf(feature -> !isShown(element, feature));
        List<FieldGroup> groups = new ArrayList<>();
        for (String group : detail(element.eClass(), "groups").split("; ")) {
            String[] parts = group.split(": ");
            if (parts.length == 2) {
                List<EStructuralFeature> own = Stream.of(parts[1].split(" "))
                        .map(name -> Objects.requireNonNull(element.eClass().getEStructuralFeature(name), name))
                        .filter(left::contains)
                        .toList();
                left.removeAll(own);
                groups.add(new FieldGroup(parts[0].replace("+", ""), parts[0].startsWith("+"), own));
            }
        }
        groups.add(0, new FieldGroup("", false, List.copyOf(left)));
        groups.removeIf(group -> group.features().isEmpty());
        return groups;
    }

    /** What must hold for the field to matter: another feature's name, which must have a value, or a name, = and a value. It may be empty. */
    public static String condition(EStructuralFeature feature) {
        return detail(feature, "shown");
    }

    /** Whether a form has the field. A value that is given and takes effect is never hidden. */
    public static boolean isShown(EObject element, EStructuralFeature feature) {
        if (!Meta.applies(element, feature)) {
            return false;
        }
        String[] condition = condition(feature).split("=");
        if (condition[0].isEmpty() || element.eIsSet(feature)) {
            return true;
        }
        EStructuralFeature other = element.eClass().getEStructuralFeature(condition[0]);
        return condition.length == 1 ? element.eIsSet(other) : condition[1].equals(String.valueOf(element.eGet(other)));
    }

    /** The names of a vector's three components, if they are more than x, y and z; otherwise none. */
    public static List<String> components(EStructuralFeature feature) {
        String names = detail(feature, "components");
        return names.isEmpty() ? List.of() : List.of(names.split("\\|"));
    }

    private static String detail(EModelElement element, String key) {
        return Objects.toString(EcoreUtil.getAnnotation(element, SOURCE, key), "");
    }
}
