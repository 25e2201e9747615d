package org.ukihashi.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.validation.Finding;

/**
 * Puts a message into the words of the forms. The checks speak of the model as its file does, with names such as {@code startUp} and
 * {@code <windSection>}, which a user of the workbench never sees.
 */
public final class Wording {
    /** In turn: a name in quotes, a tag, an attribute with its value, and a word in camel case that is no part of a path. */
    private static final Pattern TERM = Pattern.compile(
            "(?<!\\w)'(?<quoted>[^']*)'(?!\\w)|<(?<tag>[a-z]\\w*)(?: [^<>]*)?/?>"
                    + "|(?<attribute>\\b[a-z]\\w*)=\"(?<value>[^\"]*)\"|(?<![\\w/\\\\.-])(?<word>[a-z]+[A-Z]\\w*)(?![\\w/\\\\-]|\\.\\w)");

    private static final Pattern CAMEL_CASE = Pattern.compile("[a-z]+[A-Z]\\w*");

    private static final Map<String, String> KINDS = new HashMap<>();
    private static final Map<String, String> FIELDS = new HashMap<>();
    private static final Map<String, String> CHOICES = new HashMap<>();

    static {
        for (EClassifier classifier : BridgePackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type) {
                Schema.children(type).forEach(child -> KINDS.putIfAbsent(child.tag(), kind(child.type())));
                Schema.attributes(type).forEach(feature -> FIELDS.putIfAbsent(Meta.xmlName(feature), quoted(feature)));
            } else if (classifier instanceof EEnum choices) {
                choices.getELiterals().forEach(choice -> CHOICES.putIfAbsent(choice.getLiteral(), Meta.label(choice)));
            }
        }
    }

    private Wording() {}

    /** Any message or help text. Names that the user gave, paths and unknown words stay as they are. */
    public static String of(String text) {
        return translate(text, List.of());
    }

    /** A text about an element of the given class, whose own fields go before others of the same name. */
    public static String of(String text, EClass subject) {
        return translate(text, Schema.attributes(subject));
    }

    /** The message of a finding. Many start with the name of the value at fault. */
    public static String of(Finding finding) {
        EStructuralFeature feature = finding.feature();
        String message = finding.message();
        if (feature != null && !Schema.isContainment(feature) && message.startsWith(Meta.xmlName(feature) + " ")) {
            message = quoted(feature) + message.substring(Meta.xmlName(feature).length());
        }
        return of(message, finding.element().eClass());
    }

    /** An element in words, such as "point 2 of fender type 'rubber'". */
    public static String describe(EObject element) {
        EObject parent = element.eContainer();
        if (parent == null) {
            return element instanceof Bridge ? "the model" : kind(element.eClass());
        }
        if (!Schema.name(element).isBlank()) {
            return kind(element.eClass()) + " '" + Schema.name(element) + "'";
        }
        String number = parent.eGet(element.eContainmentFeature()) instanceof List<?> siblings && siblings.size() > 1
                ? " " + (siblings.indexOf(element) + 1)
                : "";
        return kind(element.eClass()) + number + (parent instanceof Bridge ? "" : " of " + describe(parent));
    }

    private static String translate(String text, List<EStructuralFeature> own) {
        UnaryOperator<String> field = name -> own.stream()
                .filter(feature -> Meta.xmlName(feature).equals(name))
                .map(Wording::quoted)
                .findFirst()
                .orElse(FIELDS.getOrDefault(name, name));
        Matcher term = TERM.matcher(text);
        var result = new StringBuilder();
        while (term.find()) {
            term.appendReplacement(result, Matcher.quoteReplacement(inWords(term, field)));
        }
        return term.appendTail(result).toString();
    }

    private static String inWords(Matcher term, UnaryOperator<String> field) {
        String quoted = term.group("quoted");
        if (quoted != null) {
            return CAMEL_CASE.matcher(quoted).matches() && FIELDS.containsKey(quoted)
                    ? field.apply(quoted)
                    : term.group();
        }
        if (term.group("tag") != null) {
            String kind = KINDS.getOrDefault(term.group("tag"), term.group());
            return term.group().endsWith("/>") && KINDS.containsKey(term.group("tag")) ? "a " + kind : kind;
        }
        if (term.group("attribute") != null) {
            String value = term.group("value");
            String words = "true".equals(value)
                    ? "on"
                    : "false".equals(value) ? "off" : "as " + CHOICES.getOrDefault(value, value);
            return FIELDS.containsKey(term.group("attribute"))
                    ? field.apply(term.group("attribute")) + " " + words
                    : term.group();
        }
        String word = term.group("word");
        return KINDS.getOrDefault(word, CHOICES.getOrDefault(word, field.apply(word)));
    }

    private static String kind(EClass type) {
        return Meta.label(type).toLowerCase(Locale.ROOT).replace("morison", "Morison");
    }

    private static String quoted(EStructuralFeature feature) {
        return "“" + Meta.label(feature) + "”";
    }
}
