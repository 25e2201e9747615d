package org.ukihashi.model.meta;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What the schema says about its classes and features. Where it says nothing, the answer is an empty text. */
public final class Meta {
    private static final String SOURCE = "urn:ukihashi:meta";

    private Meta() {}

    /** The name of the attribute or element in a model file. */
    public static String xmlName(EStructuralFeature feature) {
        String name = detail(feature, "xml");
        return name.isEmpty() ? feature.getName() : name;
    }

    /** The unit in which the model holds the value, such as {@code kg/m³}. */
    public static String unit(EStructuralFeature feature) {
        return detail(feature, "unit");
    }

    /** The values allowed: a bound such as {@code >0} or {@code >=0}, or two inclusive ones such as {@code 0..1}. */
    public static String range(EStructuralFeature feature) {
        return detail(feature, "range");
    }

    /** The kind of file that the value names, such as {@code modes}; empty if the value is no path. */
    public static String fileKind(EStructuralFeature feature) {
        return detail(feature, "file");
    }

    /** Whether the value is the number of a node, or a list of them. */
    public static boolean namesNodes(EStructuralFeature feature) {
        return Boolean.parseBoolean(detail(feature, "node"));
    }

    /** The condition under which the feature applies, such as {@code analysis=rao,spectral}. */
    public static String when(EStructuralFeature feature) {
        return detail(feature, "when");
    }

    /** The schema's description of a class, a type or a feature. */
    public static String help(EModelElement element) {
        String text = EcoreUtil.getDocumentation(element);
        return text == null ? "" : text;
    }

    /** A class or feature in words, such as "Axial stiffness", or a choice's literal, unless the schema gives a {@code label}. */
    public static String label(ENamedElement element) {
        String label = detail(element, "label");
        if (!label.isEmpty()) {
            return label;
        }
        if (element instanceof EEnumLiteral choice) {
            return choice.getLiteral();
        }
        String words = element.getName()
                .replaceAll("(?<=[a-z0-9])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT)
                .replace("plug in", "plug-in")
                .replace("start up", "start-up");
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** Whether the feature has any effect, given the element's other values. */
    public static boolean applies(EObject element, EStructuralFeature feature) {
        String[] condition = when(feature).split("=", 2);
        if (condition.length < 2) {
            return true;
        }
        Object value = element.eGet(element.eClass().getEStructuralFeature(condition[0]));
        return List.of(condition[1].split(",")).contains(String.valueOf(value));
    }

    private static String detail(EModelElement element, String key) {
        String value = EcoreUtil.getAnnotation(element, SOURCE, key);
        return value == null ? "" : value;
    }
}
