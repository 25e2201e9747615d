package org.ukihashi.ui.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Variable;
import org.ukihashi.model.expression.Expression;
import org.ukihashi.model.expression.Formula;
import org.ukihashi.model.internal.Formulas;
import org.ukihashi.model.internal.Generated;
import org.ukihashi.model.internal.Range;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.internal.ValueText;
import org.ukihashi.model.internal.Variables;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.ui.Wording;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.document.ModelDocument;

/** The values of attributes and references as the text that the user reads and types. */
public final class Values {
    /** By a list and a class: whether elements of the class can lie in the list, at any depth. */
    private static final Map<List<EObject>, Boolean> HOLDS = new ConcurrentHashMap<>();

    private Values() {}

    /** The features that are edited as values, in the schema's order. */
    public static List<EStructuralFeature> features(EClass type) {
        return Schema.attributes(type);
    }

    /** The feature's name with its unit: "Depth (m)". */
    public static String heading(EStructuralFeature feature) {
        return Meta.label(feature) + (Meta.unit(feature).isEmpty() ? "" : " (" + Meta.unit(feature) + ")");
    }

    /** The schema's help, with the range and the default. */
    public static String help(EStructuralFeature feature) {
        String standard = feature.getDefaultValueLiteral();
        return Wording.of(Meta.help(feature), feature.getEContainingClass())
                + (Meta.range(feature).isEmpty()
                        ? ""
                        : " Allowed: " + Range.of(feature).words() + ".")
                + (standard == null ? "" : " Default: " + word(feature, standard) + ".");
    }

    /** The value or its expression, as the user types it; empty if it is not set. */
    public static String text(EObject element, EStructuralFeature feature) {
        return Formulas.text(element, feature);
    }

    /** What stands in place of a value that is not set. */
    public static String blank(EStructuralFeature feature) {
        return feature.isRequired() ? "required" : feature.isMany() ? "none" : "not set";
    }

    /** What an expression gives, such as "= 256"; empty for a plain value. */
    public static String outcome(EObject element, EStructuralFeature feature) {
        if (Formulas.of(element, feature).isEmpty()) {
            return "";
        }
        return "= "
                + Stream.of(ValueText.of(element, feature).split(" "))
                        .map(word -> word.contains(".") ? Text.number(Double.parseDouble(word), 7) : word)
                        .collect(Collectors.joining(" "));
    }

    /** The value as the user reads it. An expression is followed by what it gives. */
    public static String shown(EObject element, EStructuralFeature feature) {
        return (word(feature, text(element, feature)) + " " + outcome(element, feature)).strip();
    }

    /** A value's text as the user reads it: choices in words, and in brackets that there is no value. */
    public static String word(EStructuralFeature feature, String text) {
        if (text.isEmpty()) {
            return "(" + blank(feature) + ")";
        }
        if (feature.getEType() instanceof EEnum literals) {
            return Stream.of(text.split(" "))
                    .map(each -> Optional.ofNullable(literals.getEEnumLiteralByLiteral(each))
                            .map(Meta::label)
                            .orElse(each))
                    .collect(Collectors.joining(", "));
        }
        return feature.getEType().getInstanceClass() == boolean.class
                ? Boolean.parseBoolean(text) ? "yes" : "no"
                : text;
    }

    /** Whether the value is one of a few, and not typed. */
    public static boolean isChoice(EStructuralFeature feature) {
        return feature instanceof EReference
                || feature.getEType() instanceof EEnum
                || feature.getEType().getInstanceClass() == boolean.class;
    }

    /** The texts to choose from. The first is empty where a single value may be left out. */
    public static List<String> choices(EObject element, EStructuralFeature feature) {
        List<String> choices = new ArrayList<>();
        if (!feature.isMany() && !feature.isRequired() && (feature.isUnsettable() || feature instanceof EReference)) {
            choices.add("");
        }
        if (feature instanceof EReference reference) {
            targets(element, reference).stream().map(Schema::name).distinct().forEach(choices::add);
        } else if (feature.getEType() instanceof EEnum literals) {
            literals.getELiterals().forEach(literal -> choices.add(literal.getLiteral()));
        } else {
            choices.addAll(List.of("true", "false"));
        }
        return choices;
    }

    /** Sets the value from its text; an empty text takes it out. Bad text is an {@link InputException}. */
    public static void set(EObject element, EStructuralFeature feature, String typed) {
        String text = typed.strip();
        if (feature == BridgePackage.Literals.NAMED__NAME && element.eContainer() != null) {
            requireFreeName(element, text);
        }
        if (element instanceof Variable variable && feature == BridgePackage.Literals.NAMED__NAME) {
            if (!Expression.NAME.matcher(text).matches() || Expression.isReserved(text)) {
                throw new InputException(
                        "A variable cannot be called '" + text
                                + "'. Start with a letter, use letters, digits and underscores, and avoid the names of functions.");
            }
            Variables.rename(variable, text);
        } else if (text.isEmpty()) {
            Formulas.unset(element, feature);
        } else if (feature instanceof EReference reference && reference.isMany()) {
            List<?> names = (List<?>) ValueText.parse(Words.LIST, text);
            element.eSet(
                    reference,
                    names.stream()
                            .distinct()
                            .map(name -> target(element, reference, String.valueOf(name)))
                            .toList());
        } else if (feature instanceof EReference reference) {
            element.eSet(reference, target(element, reference, text));
        } else {
            try {
                Object value = Formulas.parse((EAttribute) feature, literal(element, feature, text));
                if (value instanceof Formula formula) {
                    Variables.give(element, (EAttribute) feature, formula);
                } else {
                    Formulas.set(
                            element,
                            (EAttribute) feature,
                            value instanceof List<?> many && feature.isUnique()
                                    ? many.stream().distinct().toList()
                                    : value);
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(Meta.label(feature) + " cannot be '" + text + "'. " + e.getMessage(), e);
            }
        }
    }

    /** Sets the value as one step of the undo stack. */
    public static void edit(ModelDocument document, EObject element, EStructuralFeature feature, String typed) {
        if (document.holds(element) && !typed.equals(text(element, feature))) {
            document.change("Set " + Meta.label(feature), () -> set(element, feature, typed));
        }
    }

    /** The elements that a reference may point to. */
    static List<EObject> targets(EObject element, EReference reference) {
        List<EObject> found = new ArrayList<>();
        collect(EcoreUtil.getRootContainer(element), reference.getEReferenceType(), found);
        found.addAll(Generated.standIns(element, reference));
        return found;
    }

    /** Passes over the lists that cannot hold the class, since a paste asks once for each of thousands of rows. */
    private static void collect(EObject owner, EClass wanted, List<EObject> found) {
        if (wanted.isInstance(owner)) {
            found.add(owner);
        }
        for (EReference list : owner.eClass().getEAllContainments()) {
            if (HOLDS.computeIfAbsent(List.of(list, wanted), key -> canHold(list, wanted))) {
                Schema.values(owner, list).forEach(part -> collect((EObject) part, wanted, found));
            }
        }
    }

    private static boolean canHold(EReference list, EClass wanted) {
        EClass type = list.getEReferenceType();
        return wanted.isSuperTypeOf(type)
                || type.isSuperTypeOf(wanted)
                || type.getEAllContainments().stream().anyMatch(inner -> canHold(inner, wanted));
    }

    /** The choice that the words stand for, so that what a table shows can be pasted; or else the text itself. */
    private static String literal(EObject element, EStructuralFeature feature, String text) {
        return (isChoice(feature) ? choices(element, feature) : List.<String>of())
                .stream()
                        .filter(choice ->
                                !choice.isEmpty() && word(feature, choice).equalsIgnoreCase(text))
                        .findFirst()
                        .orElse(text);
    }

    private static EObject target(EObject element, EReference reference, String name) {
        return targets(element, reference).stream()
                .filter(target -> Schema.name(target).equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no "
                        + Meta.label(reference.getEReferenceType()).toLowerCase(Locale.ROOT) + " '" + name
                        + "'. Define it first, or choose another."));
    }

    /** The file refers to elements by name, so a missing or repeated one would lose references when it is saved. */
    private static void requireFreeName(EObject element, String name) {
        if (name.isEmpty()) {
            throw new InputException("The name cannot be empty.");
        }
        if (Group.of(element).elements().stream()
                .anyMatch(other -> other != element && Schema.name(other).equals(name))) {
            throw new InputException("The name '" + name + "' is taken. Choose another.");
        }
    }

    /** An attribute of many strings, by which a list of names is split as the file's reader splits it. */
    private static final class Words {
        static final EAttribute LIST = EcoreFactory.eINSTANCE.createEAttribute();

        static {
            LIST.setEType(EcorePackage.Literals.ESTRING);
            LIST.setUpperBound(-1);
        }
    }
}
