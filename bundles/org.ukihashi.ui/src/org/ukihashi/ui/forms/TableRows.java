package org.ukihashi.ui.forms;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.edit.Column;

/** The rows that a table shows: those of its list that pass the filter, in the chosen order. The model keeps its own order. */
final class TableRows {
    private final Group group;
    private final List<Column> columns;
    private Optional<Column> sorted = Optional.empty();
    private boolean falling;
    private List<String> words = List.of();

    TableRows(Group group, List<Column> columns) {
        this.group = group;
        this.columns = columns;
    }

    /** Keeps the rows that hold every word of the text, in any cell and in any case. */
    void filter(String text) {
        words = text.isBlank()
                ? List.of()
                : List.of(text.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    }

    /** Steps from rising to falling order, and then back to the model's. Returns SWT's UP, DOWN or NONE. */
    int sortBy(Column column) {
        boolean again = sorted.equals(Optional.of(column));
        sorted = again && falling ? Optional.empty() : Optional.of(column);
        falling = again && !falling;
        return sorted.isEmpty() ? SWT.NONE : falling ? SWT.DOWN : SWT.UP;
    }

    /** Whether the table shows the whole list in its own order. */
    boolean isPlain() {
        return sorted.isEmpty() && words.isEmpty();
    }

    List<EObject> shown() {
        List<EObject> rows = group.elements().stream().filter(this::passes).toList();
        return sorted.map(column -> {
                    Comparator<Key> order =
                            Comparator.comparingDouble(Key::number).thenComparing(Key::text);
                    return rows.stream()
                            .map(row -> Key.of(row, column))
                            .sorted(falling ? order.reversed() : order)
                            .map(Key::row)
                            .toList();
                })
                .orElse(rows);
    }

    private boolean passes(EObject row) {
        if (words.isEmpty()) {
            return true;
        }
        String text = columns.stream()
                .filter(column -> column.isGiven(row))
                .map(column -> column.shown(row))
                .collect(Collectors.joining("\t"))
                .toLowerCase(Locale.ROOT);
        return words.stream().allMatch(text::contains);
    }

    /** The numbers within a text are padded, so that P2 comes before P10. */
    private record Key(EObject row, double number, String text) {
        private static final Pattern DIGITS = Pattern.compile("\\d{1,12}");

        static Key of(EObject row, Column column) {
            double number = column.number(row);
            return new Key(
                    row,
                    number,
                    Double.isNaN(number)
                            ? DIGITS.matcher(column.shown(row).toLowerCase(Locale.ROOT))
                                    .replaceAll(digits ->
                                            "0".repeat(12 - digits.group().length()) + digits.group())
                            : "");
        }
    }
}
