package org.ukihashi.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.meta.Meta;

/** How the schema's classes and features appear as XML elements and attributes. */
public final class Schema {
    /** The root element's local name. */
    public static final String ROOT = "Bridge";

    private static final Map<EClass, List<Child>> CHILDREN = new ConcurrentHashMap<>();

    /**
     * An element that may stand inside another.
     *
     * @param tag the feature's XML name, or for a subclass of the feature's type the subclass's name
     */
    public record Child(String tag, EReference feature, EClass type) {}

    private Schema() {}

    /** The elements that one of the given class may hold, in the order in which they are written. */
    public static List<Child> children(EClass parent) {
        return CHILDREN.computeIfAbsent(parent, Schema::findChildren);
    }

    private static List<Child> findChildren(EClass parent) {
        List<Child> children = new ArrayList<>();
        for (EReference feature : parent.getEAllContainments()) {
            EClass declared = feature.getEReferenceType();
            for (var classifier : parent.getEPackage().getEClassifiers()) {
                if (classifier instanceof EClass type && !type.isAbstract() && declared.isSuperTypeOf(type)) {
                    String own = Character.toLowerCase(type.getName().charAt(0))
                            + type.getName().substring(1);
                    children.add(new Child(type == declared ? Meta.xmlName(feature) : own, feature, type));
                }
            }
        }
        return List.copyOf(children);
    }

    /** The features that are written as XML attributes: values, and references by name. */
    public static List<EStructuralFeature> attributes(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> !feature.isTransient() && !isContainment(feature))
                .toList();
    }

    public static boolean isContainment(EStructuralFeature feature) {
        return feature instanceof EReference reference && reference.isContainment();
    }

    /** The element's name in the file. */
    public static String tag(EObject element) {
        EObject parent = element.eContainer();
        if (parent != null) {
            for (Child child : children(parent.eClass())) {
                if (child.feature() == element.eContainmentFeature() && child.type() == element.eClass()) {
                    return child.tag();
                }
            }
        }
        return Meta.label(element.eClass()).toLowerCase(Locale.ROOT);
    }

    /** The name that the user gave the element; empty if it has none. */
    public static String name(EObject element) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature("name");
        return feature != null && element.eGet(feature) instanceof String name ? name : "";
    }

    /** The feature's values: none, one or many. */
    public static List<Object> values(EObject element, EStructuralFeature feature) {
        Object value = element.eGet(feature);
        if (value instanceof List<?> many) {
            return new ArrayList<>(many);
        }
        return value == null || feature.isUnsettable() && !element.eIsSet(feature) ? List.of() : List.of(value);
    }

    /** The element and all that it holds, each before its children. */
    public static List<EObject> all(EObject root) {
        List<EObject> all = new ArrayList<>(List.of(root));
        root.eAllContents().forEachRemaining(all::add);
        return all;
    }

    /** The element in words: {@code chain 'C1a'}, or for one with no name {@code point 2 of fenderType 'rubber'}. */
    public static String describe(EObject element) {
        EObject parent = element.eContainer();
        if (parent == null && element instanceof Bridge) {
            return "the model";
        }
        if (!name(element).isBlank()) {
            return tag(element) + " " + Spelling.quote(name(element));
        }
        if (parent == null) {
            return tag(element);
        }
        String number = parent.eGet(element.eContainmentFeature()) instanceof List<?> siblings && siblings.size() > 1
                ? " " + (siblings.indexOf(element) + 1)
                : "";
        return tag(element) + number + (parent instanceof Bridge ? "" : " of " + describe(parent));
    }
}
