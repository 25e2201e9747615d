package org.ukihashi.study.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.model.Named;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.internal.ValueText;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.value.Xyz;

/** Every value of a model as tables, one for each kind of element, so that a checker can rebuild it. A layout is listed as the elements that it makes. */
final class ModelListing {
    /** With more attributes than this, or with a single element, a table has a line of text for each element. */
    private static final int MOST_COLUMNS = 8;

    private static final double ROUND_OFF = 1e-14;

    private ModelListing() {}

    /** The tables of some elements and all within them. */
    static List<Table> of(List<? extends EObject> roots) {
        Map<EStructuralFeature, List<EObject>> kinds = new LinkedHashMap<>();
        roots.stream()
                .flatMap(root -> Schema.all(root).stream())
                .filter(element -> !given(element).isEmpty())
                .forEach(element -> kinds.computeIfAbsent(element.eContainmentFeature(), kind -> new ArrayList<>())
                        .add(element));
        return kinds.entrySet().stream()
                .map(kind -> table(kind.getKey(), kind.getValue()))
                .toList();
    }

    /** The attributes that are set, or whose default is not zero. */
    private static List<EStructuralFeature> given(EObject element) {
        return Schema.attributes(element.eClass()).stream()
                .filter(feature -> Meta.applies(element, feature)
                        && (element.eIsSet(feature)
                                || !feature.isUnsettable()
                                        && (feature.getDefaultValue() instanceof Double value && value != 0
                                                || feature.getDefaultValue() instanceof Xyz vector
                                                        && Matrices.peak(vector.toArray()) > 0)))
                .toList();
    }

    private static Table table(EStructuralFeature kind, List<EObject> elements) {
        List<EStructuralFeature> columns = Schema.attributes(elements.get(0).eClass()).stream()
                .filter(feature ->
                        elements.stream().anyMatch(element -> given(element).contains(feature)))
                .toList();
        boolean owned = elements.stream().map(EObject::eContainer).anyMatch(Named.class::isInstance);
        Function<EObject, Stream<String>> owner =
                element -> owned ? Stream.of(Schema.name(element.eContainer())) : Stream.empty();
        String title = (owned ? Meta.label(elements.get(0).eContainer().eClass()) + ": " : "") + "<"
                + Meta.xmlName(kind) + ">";
        Stream<String> first = owned ? Stream.of("of") : Stream.empty();
        if (columns.size() > MOST_COLUMNS || elements.size() == 1) {
            return new Table(
                    Topic.STUDY,
                    title,
                    "",
                    Stream.concat(first, Stream.of("Values")).toList(),
                    elements.stream()
                            .map(element -> Stream.concat(
                                            owner.apply(element),
                                            Stream.of(given(element).stream()
                                                    .map(feature -> (Meta.xmlName(feature) + " = "
                                                                    + text(element, feature) + " " + Meta.unit(feature))
                                                            .strip())
                                                    .collect(Collectors.joining("; "))))
                                    .toList())
                            .toList());
        }
        return new Table(
                Topic.STUDY,
                title,
                "",
                Stream.concat(
                                first,
                                columns.stream()
                                        .map(feature -> Meta.xmlName(feature)
                                                + (Meta.unit(feature).isEmpty() ? "" : ", " + Meta.unit(feature))))
                        .toList(),
                elements.stream()
                        .map(element -> Stream.concat(
                                        owner.apply(element),
                                        columns.stream()
                                                .map(feature ->
                                                        given(element).contains(feature) ? text(element, feature) : ""))
                                .toList())
                        .toList());
    }

    private static String text(EObject element, EStructuralFeature feature) {
        return Schema.values(element, feature).stream()
                .map(value -> value instanceof EObject target
                        ? Schema.name(target)
                        : value instanceof Double number
                                ? Text.number(Math.abs(number) < ROUND_OFF ? 0 : number, 7)
                                : value instanceof Xyz vector
                                        ? Cell.from(vector.toArray()).toString()
                                        : ValueText.text(Objects.requireNonNull(value)))
                .collect(Collectors.joining(" "));
    }
}
