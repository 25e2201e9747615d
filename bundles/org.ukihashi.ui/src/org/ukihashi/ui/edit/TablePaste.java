package org.ukihashi.ui.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.CsvTable;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.Wording;
import org.ukihashi.ui.document.ModelDocument;

/**
 * Turns cells copied from a spreadsheet into elements. With a row of headings, the columns go by name, a row
 * updates the element of its name or number, and the user is asked whether the elements that have no row are to stay.
 * Without headings, the cells are laid over the table from the current cell on, and rows are added as needed.
 */
public final class TablePaste {
    private static final Pattern HEADING = Pattern.compile("(.*?)\\s*(?:[(\\[](.*)[)\\]])?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+,\\d+(?:[eE][-+]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    /** The features by which a pasted row finds its element. */
    private static final List<String> KEYS = List.of("name", "id");

    /** The index of the answer by which the pasted rows become the whole list. */
    private static final int REPLACE = 1;

    private static final int MOST_NAMED = 6;

    private final Edits.Addition addition;
    private final List<Column> columns;
    private final List<EObject> rows;

    /** A paste into the list of the addition, whose table shows the given columns and rows. */
    public TablePaste(Edits.Addition addition, List<Column> columns, List<EObject> rows) {
        this.addition = addition;
        this.columns = columns;
        this.rows = rows;
    }

    /** The elements as a spreadsheet takes them, under a row of headings. */
    public static String text(List<? extends EObject> elements) {
        List<Column> all = Column.of(elements.get(0).eClass());
        Stream<String> lines = elements.stream()
                .map(element -> all.stream().map(column -> column.cell(element)).collect(Collectors.joining("\t")));
        return Stream.concat(Stream.of(all.stream().map(Column::heading).collect(Collectors.joining("\t"))), lines)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** Pastes as one step. If any cell is bad, nothing changes and an {@link InputException} names the cell. */
    public void into(ModelDocument document, String text, int firstRow, int firstColumn) {
        if (text.isBlank()) {
            throw new InputException("The clipboard holds no cells. Copy some in the spreadsheet first.");
        }
        String first = text.lines().filter(line -> !line.isBlank()).findFirst().orElseThrow();
        boolean headed =
                Stream.of(first.split("[\t;,]")).anyMatch(cell -> find(cell).isPresent()) && isHeading(first);
        if (headed) {
            merge(document, CsvTable.parse("The pasted table", text));
        } else {
            document.change(
                    "Paste",
                    () -> overlay(text.lines().filter(line -> !line.isBlank()).toList(), firstRow, firstColumn));
        }
    }

    private void merge(ModelDocument document, CsvTable table) {
        Map<String, Column> features = new LinkedHashMap<>();
        table.columns().stream()
                .filter(column -> !column.isBlank())
                .forEach(column -> features.put(column, column(column)));
        Optional<String> key = features.keySet().stream()
                .filter(column -> KEYS.contains(column(column).feature().getName()))
                .findFirst();
        Map<String, Deque<EObject>> byKey = new HashMap<>();
        Optional<Column> keyColumn = key.map(this::column);
        Set<EObject> left = new LinkedHashSet<>(addition.group().elements());
        left.forEach(old -> byKey.computeIfAbsent(
                        keyColumn.map(column -> column.text(old)).orElse(""), text -> new ArrayDeque<>())
                .add(old));
        List<Optional<EObject>> matches = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            int index = row;
            Optional<EObject> match = Optional.ofNullable(byKey.get(
                            key.map(column -> table.text(index, column)).orElse("")))
                    .map(Deque::poll);
            match.ifPresent(left::remove);
            matches.add(match);
        }
        OptionalInt answer = left.isEmpty() ? OptionalInt.of(REPLACE) : ask(List.copyOf(left), key.isPresent());
        if (answer.isEmpty()) {
            return;
        }
        boolean replace = answer.getAsInt() == REPLACE;
        document.change("Paste", () -> {
            for (int row = 0; row < matches.size(); row++) {
                int index = row;
                // Rows that only their order identifies would overwrite some of those that are to stay.
                EObject element = matches.get(row)
                        .filter(old -> replace || key.isPresent())
                        .orElseGet(this::append);
                Map<Column, String> cells = new LinkedHashMap<>();
                features.forEach((heading, column) -> cells.put(column, table.text(index, heading)));
                set(element, cells, index);
            }
            if (replace) {
                EcoreUtil.deleteAll(left, true);
            }
        });
    }

    private OptionalInt ask(List<EObject> missing, boolean keyed) {
        String lacking =
                missing.stream().limit(MOST_NAMED).map(Wording::describe).collect(Collectors.joining(", "))
                        + (missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : "");
        return keyed
                ? Ui.ask(
                        "Paste",
                        "The pasted table has no row for " + lacking
                                + ".\n\nKeep these rows, or delete them and every reference to them?",
                        "Keep Them",
                        "Delete Them")
                : Ui.ask(
                        "Paste",
                        "The pasted table has fewer rows than the "
                                + addition.group().elements().size()
                                + " that are here.\n\nAdd its rows after these, or replace them all?",
                        "Add the Rows",
                        "Replace All");
    }

    private void overlay(List<String> lines, int firstRow, int firstColumn) {
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(lines.get(row).contains("\t") ? "\t" : ";", -1);
            if (firstColumn + cells.length > columns.size()) {
                throw new InputException("Row " + (row + 1) + " has " + cells.length + " cells, but only "
                        + (columns.size() - firstColumn) + " columns lie from '"
                        + columns.get(firstColumn).label()
                        + "' on. Nothing was pasted.");
            }
            EObject element = firstRow + row < rows.size() ? rows.get(firstRow + row) : append();
            Map<Column, String> given = new LinkedHashMap<>();
            for (int i = 0; i < cells.length; i++) {
                given.put(columns.get(firstColumn + i), cells[i].strip());
            }
            set(element, given, row);
        }
    }

    private EObject append() {
        EObject element = EcoreUtil.create(addition.type());
        Edits.add(addition.group(), element);
        return element;
    }

    /** A row that holds a number is data, even if another of its cells reads like a heading, as a variable called "value" would. */
    private static boolean isHeading(String line) {
        return Stream.of(line.split("[\t;]"))
                .noneMatch(cell -> cell.strip().matches("[-+]?\\d[\\d.,]*(?:[eE][-+]?\\d+)?"));
    }

    private static void set(EObject element, Map<Column, String> cells, int row) {
        cells.replaceAll((column, cell) -> {
            boolean single =
                    column.axis() != Column.WHOLE || column.feature().getEType().getInstanceClass() == double.class;
            return single
                            && DECIMAL_COMMA.matcher(cell).matches()
                            && !THOUSANDS.matcher(cell).matches()
                    ? cell.replace(',', '.')
                    : cell;
        });
        try {
            Column.set(element, cells);
        } catch (InputException e) {
            throw new InputException("Row " + (row + 1) + ": " + e.getMessage() + " Nothing was pasted.", e);
        }
    }

    /** The column of a heading. A unit in brackets must be the model's, since nothing is converted. */
    private Column column(String heading) {
        Column column = find(heading)
                .orElseThrow(() -> new InputException("The table has no column '" + heading + "'. Its columns are: "
                        + columns.stream().map(Column::heading).collect(Collectors.joining(", ")) + "."));
        Matcher parts = HEADING.matcher(heading.strip());
        if (parts.matches() && parts.group(2) != null && !parts.group(2).strip().equals(Meta.unit(column.feature()))) {
            throw new InputException("The column '" + heading + "' must be given as " + column.heading()
                    + ". Convert it in the spreadsheet.");
        }
        return column;
    }

    /** A heading is a column's label or the file's name for it. X, Y and Z alone mean the table's only vector, or its only required one. */
    private Optional<Column> find(String heading) {
        Matcher parts = HEADING.matcher(heading.strip());
        String key = key(parts.matches() ? parts.group(1) : heading);
        Optional<Column> named = Stream.concat(
                        columns.stream(), columns.stream().map(column -> new Column(column.feature(), Column.WHOLE)))
                .filter(column -> key.equals(key(column.label()))
                        || column.axis() == Column.WHOLE
                                && key.equals(key(column.feature().getName())))
                .findFirst();
        List<Column> along = columns.stream()
                .filter(column -> column.axis() != Column.WHOLE
                        && "xyz".substring(column.axis(), column.axis() + 1).equals(key))
                .toList();
        List<Column> meant = along.size() == 1
                ? along
                : along.stream().filter(column -> column.feature().isRequired()).toList();
        return named.or(() -> meant.size() == 1 ? Optional.of(meant.get(0)) : Optional.empty());
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_\"-]", "");
    }
}
