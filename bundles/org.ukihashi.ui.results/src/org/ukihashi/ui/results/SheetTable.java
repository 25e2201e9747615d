package org.ukihashi.ui.results;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.results.Sheet.Row;

/** A table that sorts by a click on a heading, filters by words and copies to the clipboard. It makes only the rows in sight. */
public final class SheetTable {
    private static final int WIDEST = 900;
    private static final int ALARM = 0xB3001B;

    private final Table table;
    private final Worker worker;
    private Sheet sheet = new Sheet(List.of(), List.of());
    private List<Row> shown = List.of();
    private List<String> chosen = List.of();
    private String filter = "";
    private int sortColumn = -1;
    private boolean descending;
    private boolean adding;
    private Predicate<Row> brief = row -> true;
    private Predicate<Row> alarming = row -> false;

    /** A table that tells the listener the keys of the rows that the user selects. */
    public SheetTable(Composite parent, Consumer<List<String>> selected) {
        table = new Table(parent, SWT.MULTI | SWT.VIRTUAL | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        worker = new Worker(table, message -> {});
        table.addListener(SWT.SetData, event -> {
            // GTK also asks for rows that are being removed, with the index -1.
            if (event.index >= 0 && event.index < shown.size()) {
                var item = (TableItem) event.item;
                item.setText(shown.get(event.index).cells().toArray(String[]::new));
                if (alarming.test(shown.get(event.index))) {
                    item.setForeground(Ui.colour(ALARM));
                    item.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
                }
            }
        });
        table.addListener(SWT.MouseDown, event -> adding = (event.stateMask & SWT.MOD1) != 0);
        table.addListener(SWT.MouseUp, event -> {
            // GTK loses a Ctrl+click that also brings the focus to a table with no selection.
            TableItem item = table.getItem(new Point(event.x, event.y));
            if (adding
                    && item != null
                    && table.getSelectionCount() == 0
                    && !chosen.contains(shown.get(table.indexOf(item)).key())) {
                table.setSelection(item);
                table.notifyListeners(SWT.Selection, new Event());
            }
        });
        table.addListener(SWT.KeyDown, event -> adding = (event.stateMask & SWT.MOD1) != 0);
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionCount() > 0) {
                // Ctrl adds to the selection, also to the part of it that the filter hides.
                Set<String> inSight = shown.stream().map(Row::key).collect(Collectors.toSet());
                Stream<String> hidden = chosen.stream().filter(key -> adding && !inSight.contains(key));
                chosen = Stream.concat(hidden, selection().stream().map(Row::key))
                        .toList();
                selected.accept(chosen);
            }
        });
        var menu = new MenuManager();
        menu.add(Ui.action("&Copy Selected Rows", "copy", this::copySelection));
        menu.add(Ui.action("Copy &All Rows", "table", this::copyAll));
        table.setMenu(menu.createContextMenu(table));
        table.addDisposeListener(event -> menu.dispose());
    }

    public Table control() {
        return table;
    }

    /** Makes a field whose words filter the rows. */
    public Text searchField(Composite parent, String hint) {
        var field = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        field.setMessage(hint);
        field.addModifyListener(event -> {
            filter = field.getText();
            arrange();
        });
        return field;
    }

    /** Lists only these rows, and those that are selected, until something is searched for. */
    public void showFirst(Predicate<Row> rows) {
        brief = rows;
    }

    /** Sets these rows in bold red. */
    public void alarm(Predicate<Row> rows) {
        alarming = rows;
    }

    /** The rows that pass the filter, in their order. */
    public List<Row> rows() {
        return shown;
    }

    public void show(Sheet next) {
        boolean sameColumns = next.headings().equals(sheet.headings());
        sheet = next;
        shown = List.of();
        table.removeAll();
        if (!sameColumns) {
            sortColumn = -1;
            Stream.of(table.getColumns()).forEach(TableColumn::dispose);
            IntStream.range(0, next.headings().size()).forEach(this::addColumn);
            // Some platforms stretch the last column, which would part its numbers from the others.
            new TableColumn(table, SWT.NONE).setWidth(12);
        }
        fitColumns();
        arrange();
    }

    /** Shows no rows, but keeps the columns and their order. */
    public void clear() {
        worker.cancel();
        sheet = new Sheet(sheet.headings(), List.of());
        shown = List.of();
        chosen = List.of();
        table.removeAll();
    }

    /** Selects the rows with the given keys, and scrolls to them. */
    public void select(List<String> keys) {
        if (!Set.copyOf(keys).equals(Set.copyOf(chosen))) {
            chosen = keys;
            arrange();
        }
    }

    public void copyAll() {
        copy(shown);
    }

    /** Copies the selected rows, or all if none is. */
    public void copySelection() {
        copy(table.getSelectionCount() == 0 ? shown : selection());
    }

    private List<Row> selection() {
        return IntStream.of(table.getSelectionIndices())
                .sorted()
                .mapToObj(shown::get)
                .toList();
    }

    private void copy(List<Row> rows) {
        var clipboard = new Clipboard(table.getDisplay());
        clipboard.setContents(new Object[] {sheet.tabbed(rows)}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    private void addColumn(int index) {
        boolean numeric = sheet.isNumeric(index);
        var column = new TableColumn(table, numeric && index > 0 ? SWT.RIGHT : SWT.LEFT);
        column.setText(sheet.headings().get(index));
        column.addListener(SWT.Selection, event -> {
            descending = sortColumn == index ? !descending : numeric;
            sortColumn = index;
            table.setSortColumn(column);
            table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
            arrange(false);
        });
    }

    private void fitColumns() {
        var gc = new GC(table);
        for (int i = 0; i < sheet.headings().size(); i++) {
            int column = i;
            String longest = sheet.rows().stream()
                    .map(row -> row.cell(column))
                    .max(Comparator.comparingInt(String::length))
                    .orElse("");
            table.getColumn(i)
                    .setWidth(Math.min(
                            WIDEST,
                            Math.max(
                                    gc.stringExtent(longest).x + 16,
                                    gc.stringExtent(sheet.headings().get(i)).x + 24)));
        }
        gc.dispose();
    }

    private void arrange() {
        arrange(filter.isBlank());
    }

    private void arrange(boolean toSelection) {
        Sheet all = sheet;
        int column = sortColumn;
        boolean down = descending;
        Predicate<Row> first = brief;
        Set<String> selected = Set.copyOf(chosen);
        String[] words = filter.toLowerCase(Locale.ROOT).strip().split("\\s+");
        worker.run(
                () -> (column < 0 ? all.rows() : all.sorted(column, down))
                        .stream()
                                .filter(row -> words[0].isEmpty()
                                        ? first.test(row) || selected.contains(row.key())
                                        : row.matches(words))
                                .toList(),
                rows -> {
                    if (!rows.equals(shown)) {
                        shown = rows;
                        table.removeAll();
                        table.setItemCount(rows.size());
                    }
                    Set<String> keys = Set.copyOf(chosen);
                    int[] indices = IntStream.range(0, rows.size())
                            .filter(i -> keys.contains(rows.get(i).key()))
                            .toArray();
                    table.deselectAll();
                    table.select(indices);
                    if (toSelection && indices.length > 0) {
                        table.setTopIndex(Math.max(0, indices[0] - 1));
                    }
                });
    }
}
