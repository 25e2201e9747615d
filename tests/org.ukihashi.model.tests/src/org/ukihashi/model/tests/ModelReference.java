package org.ukihashi.model.tests;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.internal.Range;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.internal.ValueText;
import org.ukihashi.model.meta.Meta;

/** Writes the manual's reference of elements and attributes from the schema, as Markdown. */
final class ModelReference {
    private final StringBuilder text = new StringBuilder();
    private final Map<EClass, Set<String>> places = new LinkedHashMap<>();

    private ModelReference() {}

    static String markdown() {
        ModelReference reference = new ModelReference();
        reference.places.put(BridgePackage.Literals.BRIDGE, Set.of("`<ukihashi:Bridge>`"));
        reference.collect(BridgePackage.Literals.BRIDGE);
        reference.places.forEach(reference::section);
        return reference.text.toString();
    }

    private void collect(EClass parent) {
        for (Schema.Child child : Schema.children(parent)) {
            boolean isNew = !places.containsKey(child.type());
            places.computeIfAbsent(child.type(), type -> new LinkedHashSet<>()).add("`<" + child.tag() + ">`");
            if (isNew) {
                collect(child.type());
            }
        }
    }

    private void section(EClass type, Set<String> tags) {
        text.append("\n### " + Meta.label(type) + "\n\n" + String.join(", ", tags) + ": " + Meta.help(type) + "\n");
        if (!Schema.attributes(type).isEmpty()) {
            text.append("\n| Attribute | Value | Unit | Default | Meaning |\n|---|---|---|---|---|\n");
            Schema.attributes(type)
                    .forEach(feature -> row(
                            "`" + Meta.xmlName(feature) + "`",
                            value(feature),
                            Meta.unit(feature),
                            fallback(feature),
                            meaning(feature)));
        }
        if (!Schema.children(type).isEmpty()) {
            text.append("\n| Holds | How many | Meaning |\n|---|---|---|\n");
            for (Schema.Child child : Schema.children(type)) {
                EReference feature = child.feature();
                String count = feature.isMany() ? "any" : feature.isRequired() ? "one" : "at most one";
                row("[`<" + child.tag() + ">`]" + anchor(child.type()), count, meaning(feature));
            }
        }
    }

    private void row(String... cells) {
        text.append(Stream.of(cells)
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    private static String anchor(EClass type) {
        return "(#" + Meta.label(type).toLowerCase(Locale.ROOT).replace(' ', '-') + ")";
    }

    private static String value(EStructuralFeature feature) {
        String one;
        if (feature instanceof EReference reference) {
            EClass type = reference.getEReferenceType();
            String label = Meta.label(type).toLowerCase(Locale.ROOT);
            one = (type.isAbstract() ? label : "[" + label + "]" + anchor(type)) + " by name";
        } else if (feature.getEType() instanceof EEnum choices) {
            one = choices.getELiterals().stream()
                    .map(choice -> "`" + choice.getLiteral() + "`")
                    .collect(Collectors.joining(", "));
        } else {
            one = switch (feature.getEType().getName()) {
                case "EString" -> Meta.fileKind(feature).isEmpty() ? "text" : "path";
                case "EDouble" -> "number";
                case "EInt", "ELong" -> Meta.namesNodes(feature) ? "node" : "whole number";
                case "EBoolean" -> "`true`, `false`";
                case "Xyz" -> "x y z";
                case "Ids" -> Meta.namesNodes(feature) ? "list of nodes" : "list of whole numbers";
                default -> Meta.label(feature.getEType()).toLowerCase(Locale.ROOT);
            };
        }
        return (feature.isMany() ? "any of: " : "")
                + one
                + (Meta.range(feature).isEmpty() ? "" : ", " + Range.of(feature).words());
    }

    private static String fallback(EStructuralFeature feature) {
        if (!feature.isUnsettable() && !feature.isMany() && feature.getDefaultValue() != null) {
            return "`" + ValueText.text(feature.getDefaultValue()) + "`";
        }
        return feature.isRequired() ? "**required**" : "";
    }

    private static String meaning(EStructuralFeature feature) {
        String[] when = Meta.when(feature).split("=");
        return Meta.help(feature)
                + (when.length < 2 ? "" : " Only if `" + when[0] + "` is `" + when[1].replace(",", "`, `") + "`.");
    }
}
