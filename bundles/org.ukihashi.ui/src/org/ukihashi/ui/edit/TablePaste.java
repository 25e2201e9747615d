package org.ukihashi.ui.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.CsvTable;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.ui.document.ModelDocument;

/**
 * Turns cells copied from a spreadsheet into elements. With a row of headings, the columns go by name and the rows replace
 * the list, though an element whose name is among them is kept and updated. Without one, the cells are laid over the table
 * from the current cell on, and rows are added as needed.
 */
public final class TablePaste {
    private static final Pattern HEADING = Pattern.compile("(.*?)\\s*(?:[(\\[](.*)[)\\]])?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+,\\d+(?:[eE][-+]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private final Edits.Addition addition;
    private final List<EStructuralFeature> columns;

    /** A paste into the list of the addition, whose table has the given columns. */
    public TablePaste(Edits.Addition addition, List<EStructuralFeature> columns) {
        this.addition = addition;
        this.columns = columns;
    }

    /** The elements as a spreadsheet takes them, under a row of headings. */
    public static String text(List<? extends EObject> elements) {
        List<EStructuralFeature> features = Values.features(elements.get(0).eClass());
        Stream<String> rows = elements.stream()
                .map(element -> features.stream()
                        .map(feature ->
                                element.eClass().getEAllStructuralFeatures().contains(feature)
                                                && Meta.applies(element, feature)
                                        ? Values.text(element, feature).replaceAll("\\s+", " ")
                                        : "")
                        .collect(Collectors.joining("\t")));
        return Stream.concat(Stream.of(features.stream().map(Values::heading).collect(Collectors.joining("\t"))), rows)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** Pastes as one step. If any cell is bad, nothing changes and an {@link InputException} names the cell. */
    public void into(ModelDocument document, String text, int firstRow, int firstColumn) {
        if (text.isBlank()) {
            throw new InputException("The clipboard holds no cells. Copy some in the spreadsheet first.");
        }
        String first = text.lines().filter(line -> !line.isBlank()).findFirst().orElseThrow();
        boolean headed =
                Stream.of(first.split("[\t;,]")).anyMatch(cell -> feature(cell).isPresent());
        document.change("Paste", () -> {
            if (headed) {
                replace(CsvTable.parse("The pasted table", text));
            } else {
                overlay(text.lines().filter(line -> !line.isBlank()).toList(), firstRow, firstColumn);
            }
        });
    }

    private void replace(CsvTable table) {
        Map<String, EStructuralFeature> features = new LinkedHashMap<>();
        table.columns().stream()
                .filter(column -> !column.isBlank())
                .forEach(column -> features.put(column, column(column)));
        Optional<String> names = features.keySet().stream()
                .filter(column -> features.get(column) == BridgePackage.Literals.NAMED__NAME)
                .findFirst();
        List<EObject> left = new ArrayList<>(addition.group().elements());
        for (int row = 0; row < table.rowCount(); row++) {
            int index = row;
            Optional<EObject> kept = left.stream()
                    .filter(old -> names.isEmpty() || Schema.name(old).equals(table.text(index, names.get())))
                    .findFirst();
            kept.ifPresent(left::remove);
            EObject element = kept.orElseGet(this::append);
            features.forEach((column, feature) -> set(element, feature, table.text(index, column), index));
        }
        EcoreUtil.deleteAll(left, true);
    }

    private void overlay(List<String> lines, int firstRow, int firstColumn) {
        List<EObject> rows = addition.group().elements();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(lines.get(row).contains("\t") ? "\t" : ";", -1);
            if (firstColumn + cells.length > columns.size()) {
                throw new InputException("Row " + (row + 1) + " has " + cells.length + " cells, but only "
                        + (columns.size() - firstColumn) + " columns lie from '" + Meta.label(columns.get(firstColumn))
                        + "' on. Nothing was pasted.");
            }
            EObject element = firstRow + row < rows.size() ? rows.get(firstRow + row) : append();
            for (int i = 0; i < cells.length; i++) {
                set(element, columns.get(firstColumn + i), cells[i].strip(), row);
            }
        }
    }

    private EObject append() {
        EObject element = EcoreUtil.create(addition.type());
        Edits.add(addition.group(), element);
        return element;
    }

    private static void set(EObject element, EStructuralFeature feature, String cell, int row) {
        boolean decimalComma = feature.getEType().getInstanceClass() == double.class
                && DECIMAL_COMMA.matcher(cell).matches()
                && !THOUSANDS.matcher(cell).matches();
        try {
            Values.set(element, feature, decimalComma ? cell.replace(',', '.') : cell);
        } catch (InputException e) {
            throw new InputException("Row " + (row + 1) + ": " + e.getMessage() + " Nothing was pasted.", e);
        }
    }

    /** The feature of a heading. A unit in brackets must be the model's, since nothing is converted. */
    private EStructuralFeature column(String heading) {
        EStructuralFeature feature = feature(heading)
                .orElseThrow(() -> new InputException("The table has no column '" + heading + "'. Its columns are: "
                        + Values.features(addition.type()).stream()
                                .map(Values::heading)
                                .collect(Collectors.joining(", "))
                        + "."));
        Matcher parts = HEADING.matcher(heading.strip());
        if (parts.matches() && parts.group(2) != null && !parts.group(2).strip().equals(Meta.unit(feature))) {
            throw new InputException("The column '" + heading + "' must be given as " + Values.heading(feature)
                    + ". Convert it in the spreadsheet.");
        }
        return feature;
    }

    private Optional<EStructuralFeature> feature(String heading) {
        Matcher parts = HEADING.matcher(heading.strip());
        String key = key(parts.matches() ? parts.group(1) : heading);
        return Values.features(addition.type()).stream()
                .filter(feature -> key.equals(key(feature.getName())) || key.equals(key(Meta.label(feature))))
                .findFirst();
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_\"-]", "");
    }
}
