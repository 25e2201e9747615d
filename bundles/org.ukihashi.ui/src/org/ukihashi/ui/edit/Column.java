package org.ukihashi.ui.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.model.expression.Formula;
import org.ukihashi.model.internal.Formulas;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.value.Xyz;
import org.ukihashi.ui.document.ModelDocument;

/**
 * What one column of a table, or one field of a form, edits: a whole value, or one component of a vector.
 *
 * @param axis 0, 1 or 2 for a component, and {@link #WHOLE} otherwise
 */
public record Column(EStructuralFeature feature, int axis) {
    /** The axis of a column that holds the whole value. */
    public static final int WHOLE = -1;

    /** The columns of a feature in a table: three for a vector, and otherwise one. */
    public static List<Column> of(EStructuralFeature feature) {
        return feature.getEType().getInstanceClass() == Xyz.class
                ? List.of(new Column(feature, 0), new Column(feature, 1), new Column(feature, 2))
                : List.of(new Column(feature, WHOLE));
    }

    /** The columns of a table of elements of one class. */
    public static List<Column> of(EClass type) {
        return Values.features(type).stream()
                .flatMap(feature -> of(feature).stream())
                .toList();
    }

    /** Such as "Position X". */
    public String label() {
        if (axis == WHOLE) {
            return Meta.label(feature);
        }
        List<String> names = FormHints.components(feature);
        return names.isEmpty() ? Meta.label(feature) + " " + "XYZ".charAt(axis) : names.get(axis);
    }

    /** The label with its unit. */
    public String heading() {
        return label() + (Meta.unit(feature).isEmpty() ? "" : " (" + Meta.unit(feature) + ")");
    }

    /** Whether the row has such a value. */
    public boolean appliesTo(EObject row) {
        return feature.getEContainingClass().isInstance(row) && Meta.applies(row, feature);
    }

    /** Whether the user gave the value, so that it is no default. */
    public boolean isGiven(EObject row) {
        return appliesTo(row)
                && (row.eIsSet(feature) || Formulas.of(row, feature).isPresent());
    }

    /** The value or its expression, as the user types it. */
    public String text(EObject row) {
        return part(Values.text(row, feature));
    }

    /** What an expression gives, such as "= 256"; empty for a plain value. */
    public String outcome(EObject row) {
        if (axis == WHOLE) {
            return Values.outcome(row, feature);
        }
        return Formulas.of(row, feature).isEmpty() || !text(row).matches(".*([a-df-zA-DF-Z(*/^]|\\s).*")
                ? ""
                : "= " + Text.number(number(row), 7);
    }

    /** The value as the user reads it. */
    public String shown(EObject row) {
        return appliesTo(row) ? (Values.word(feature, text(row)) + " " + outcome(row)).strip() : "";
    }

    /** The value as a spreadsheet gets it. */
    public String cell(EObject row) {
        if (!appliesTo(row)) {
            return "";
        }
        String text = text(row).replaceAll("\\s+", " ");
        return feature.getEType() instanceof EEnum && !feature.isMany() && !text.isEmpty()
                ? Values.word(feature, text)
                : text;
    }

    /** The value as a number; NaN if it is none. */
    public double number(EObject row) {
        List<Object> values = appliesTo(row) ? Schema.values(row, feature) : List.of();
        Object value = values.size() == 1 ? values.get(0) : "";
        return value instanceof Xyz vector && axis != WHOLE
                ? vector.toArray()[axis]
                : value instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** Sets the value from its text, or throws an {@link InputException}. An empty component is 0, and three empty ones take the vector out. */
    public void set(EObject row, String typed) {
        set(row, Map.of(this, typed));
    }

    /** Sets the value as one step of the undo stack. */
    public void edit(ModelDocument document, EObject row, String typed) {
        if (document.holds(row) && !typed.equals(text(row))) {
            document.change("Set " + label(), () -> set(row, typed));
        }
    }

    /** Sets several values of a row, in the map's order. The components of a vector are set together. */
    public static void set(EObject row, Map<Column, String> cells) {
        for (EStructuralFeature feature :
                cells.keySet().stream().map(Column::feature).distinct().toList()) {
            if (feature.getEContainingClass().isInstance(row)) {
                Values.set(row, feature, whole(row, feature, cells));
            }
        }
    }

    private static String whole(EObject row, EStructuralFeature feature, Map<Column, String> cells) {
        var all = new Column(feature, WHOLE);
        if (cells.containsKey(all)) {
            return cells.getOrDefault(all, "");
        }
        List<String> parts = new ArrayList<>();
        for (Column column : of(feature)) {
            String text = cells.getOrDefault(column, column.text(row)).strip();
            int items = Formula.items(text).size();
            if (items == 3 && !text.contains(",")) {
                // All three numbers were typed into one box.
                return text;
            }
            if (items > 1 && text.matches("[-+\\d.,eE\\s]+")) {
                throw new InputException(
                        column.label() + " cannot be '" + text + "'. Give one number, with a point for decimals.");
            }
            parts.add(items > 1 || text.contains(" ") && !text.matches("\\([^()]*\\)") ? "(" + text + ")" : text);
        }
        // Emptying the last component that was not 0 takes the vector out too.
        boolean emptied = parts.contains("")
                && parts.stream().allMatch(part -> part.isEmpty() || "0".equals(part))
                && cells.entrySet().stream()
                        .allMatch(cell -> cell.getKey().feature() != feature
                                || cell.getValue().isBlank());
        return emptied
                ? ""
                : parts.stream().map(part -> part.isEmpty() ? "0" : part).collect(Collectors.joining(" "));
    }

    private String part(String text) {
        if (axis == WHOLE || text.isEmpty()) {
            return text;
        }
        String item = Formula.items(text).get(axis);
        return item.matches("\\([^()]*\\)") ? item.substring(1, item.length() - 1) : item;
    }
}
