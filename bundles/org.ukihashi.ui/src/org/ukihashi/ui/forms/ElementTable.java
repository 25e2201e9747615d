package org.ukihashi.ui.forms;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Study;
import org.ukihashi.model.Variable;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.edit.Column;
import org.ukihashi.ui.edit.Edits;
import org.ukihashi.ui.edit.ElementClipboard;
import org.ukihashi.ui.edit.ElementMenu;
import org.ukihashi.ui.edit.TablePaste;

/** One list of elements as a table that works like a spreadsheet. Only the rows in sight are made, so a list may have thousands. */
@NonNullByDefault({})
final class ElementTable {
    private static final int MOST_ROWS_IN_SIGHT = 12;

    /** A table that fills its form asks for this many rows, and takes what room there is. */
    private static final int LEAST_ROWS_IN_SIGHT = 3;

    private final ModelDocument document;
    private final Group group;
    private final Consumer<List<?>> selectRows;
    private final boolean alone;
    private final TableViewer viewer;
    private final Table table;
    private final List<Column> columns;
    private final TableColumns cells;
    private final TableRows order;
    private final Text filter;
    private final Label status;
    private List<EObject> rows = List.of();
    private int column;
    private int fittedRows = -1;

    /** A table that is alone in its form fills it. */
    ElementTable(
            Composite parent,
            FormToolkit toolkit,
            ModelDocument document,
            Group group,
            Consumer<List<?>> selectRows,
            boolean alone) {
        this.document = document;
        this.group = group;
        this.selectRows = selectRows;
        this.alone = alone;
        List<Edits.Addition> additions = Edits.additions(document, group);
        columns = additions.stream()
                .flatMap(addition -> Column.of(addition.type()).stream())
                .distinct()
                .toList();
        order = new TableRows(group, columns);
        // What is typed for a variable is its value, unless another cell is clicked.
        column = Math.max(0, columns.indexOf(new Column(BridgePackage.Literals.VARIABLE__VALUE, Column.WHOLE)));
        Composite bar = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(bar);
        toolkit.adapt(createTools(bar, additions));
        filter = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(filter);
        viewer = new TableViewer(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER | SWT.VIRTUAL);
        table = viewer.getTable();
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.setData(Fields.FEATURE, group.feature());
        table.setData(ElementMenu.PASTE, (Runnable) this::paste);
        table.setData(
                Fields.HELP,
                "Type to change a cell, or click a heading to sort. Ctrl+C and Ctrl+V work with a spreadsheet, and Ctrl+D fills down.");
        GridDataFactory.fillDefaults().grab(true, alone).hint(200, 80).applyTo(table);
        // GTK complains of a table that is too small for its scroll bars, as it is until the form is laid out.
        table.setSize(200, 80);
        status = toolkit.createLabel(parent, "");
        status.setForeground(Ui.colour(Fields.QUIET));
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(status);
        viewer.setContentProvider((ILazyContentProvider) index -> {
            if (index < rows.size()) {
                viewer.replace(rows.get(index), index);
            }
        });
        cells = new TableColumns(viewer, document, columns);
        viewer.setInput(group);
        listen();
    }

    /** What decides the table's height. */
    int rowsInSight() {
        return alone ? LEAST_ROWS_IN_SIGHT : Math.min(MOST_ROWS_IN_SIGHT, Math.max(2, fittedRows));
    }

    void refresh() {
        if (viewer.isCellEditorActive()) {
            // The rows keep their places until the user has tabbed through them.
            viewer.update(chosen().toArray(), null);
            return;
        }
        List<EObject> before = chosen();
        List<EObject> shown = order.shown();
        boolean moved = !shown.equals(rows);
        rows = shown;
        if (moved) {
            table.deselectAll();
            viewer.setItemCount(rows.size());
        }
        table.clearAll();
        Set<Object> selected = new HashSet<>(document.selection());
        int[] wanted = IntStream.range(0, rows.size())
                .filter(row -> selected.contains(rows.get(row)))
                .toArray();
        if (!Arrays.equals(
                        wanted,
                        IntStream.of(table.getSelectionIndices()).sorted().toArray())
                && !(wanted.length == 0 && table.isFocusControl())) {
            boolean same = before.size() == wanted.length && selected.containsAll(before);
            if (same && moved) {
                table.select(wanted);
            } else {
                table.setSelection(wanted);
            }
        }
        int count = group.elements().size();
        if (fittedRows != count) {
            fittedRows = count;
            cells.fit(group.elements());
            ((GridData) table.getLayoutData()).heightHint =
                    table.getHeaderHeight() + (table.getItemHeight() + 2) * rowsInSight();
        }
        showStatus();
    }

    private ToolBar createTools(Composite bar, List<Edits.Addition> additions) {
        var tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        additions.forEach(addition -> {
            IAction add = Ui.action(
                    additions.size() == 1 ? "Add" : "Add " + addition.label().toLowerCase(Locale.ROOT),
                    "add",
                    () -> add(addition));
            add.setToolTipText("Add " + addition.label().toLowerCase(Locale.ROOT));
            tool(tools, add);
        });
        tools.add(Ui.action("Delete the selected rows", "remove", () -> Edits.delete(document, chosen())));
        tools.add(Ui.action(
                "Copy the selected rows, or all",
                "copy",
                () -> ElementClipboard.copy(chosen().isEmpty() ? rows : chosen())));
        tool(tools, Ui.action("Paste", "paste", this::paste));
        tool(tools, Ui.action("Fill down", "down", this::fillDown));
        bar.addDisposeListener(event -> tools.dispose());
        return tools.createControl(bar);
    }

    private void listen() {
        filter.addListener(SWT.Modify, event -> {
            order.filter(filter.getText());
            refresh();
            // A row that is out of sight must not be deleted with those that are in it.
            if (document.selected(EObject.class).stream()
                    .anyMatch(
                            item -> item.eContainer() != null && Group.of(item).equals(group))) {
                selectRows.accept(chosen());
            }
        });
        for (TableColumn heading : table.getColumns()) {
            heading.addListener(SWT.Selection, event -> {
                int direction = order.sortBy(columns.get(table.indexOf(heading)));
                table.setSortColumn(direction == SWT.NONE ? null : heading);
                table.setSortDirection(direction);
                refresh();
            });
        }
        table.addListener(
                SWT.MouseDown,
                event -> moveTo(Optional.ofNullable(viewer.getCell(new Point(event.x, event.y)))
                        .map(ViewerCell::getColumnIndex)
                        .orElse(0)));
        table.addListener(SWT.KeyDown, this::key);
        table.addListener(SWT.PaintItem, event -> {
            if (event.index == column && table.isFocusControl() && (event.detail & SWT.SELECTED) != 0) {
                Rectangle cell = ((TableItem) event.item).getBounds(column);
                event.gc.drawRectangle(event.x, event.y, cell.width - 2, event.height - 1);
            }
        });
        // Delete and the menu must act on what the table has marked, and never on its owner.
        table.setData(ElementMenu.SELECT, (Runnable) () -> selectRows.accept(chosen()));
        Stream.of(SWT.Selection, SWT.MouseUp, SWT.MenuDetect)
                .forEach(use -> table.addListener(use, event -> selectRows.accept(chosen())));
        new ElementMenu(document)
                .attach(
                        table,
                        menu -> chosen().stream().findFirst().ifPresent(row -> {
                            if (!(row instanceof Variable)) {
                                menu.add(Ui.action("Open Form", Icons.descriptor(row.eClass()), () -> {
                                    document.select(List.of());
                                    document.select(List.of(row));
                                }));
                            }
                            menu.add(Ui.action("Fill Down", "down", this::fillDown));
                        }));
    }

    private void key(Event event) {
        boolean command = (event.stateMask & SWT.MODIFIER_MASK) == SWT.MOD1;
        boolean typed = (event.stateMask & SWT.MOD1) == 0 && event.character > ' ' && event.character != SWT.DEL;
        if (command && event.keyCode == 'd') {
            Ui.attempt("Fill Down", this::fillDown);
        } else if (command && event.keyCode == 'a') {
            table.selectAll();
            selectRows.accept(chosen());
        } else if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            moveTo(column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
            table.showColumn(table.getColumn(column));
        } else if ((typed || event.keyCode == SWT.CR || event.keyCode == SWT.F2) && !chosen().isEmpty()) {
            table.showSelection();
            cells.edit(
                    chosen().get(0), column, typed ? Optional.of(String.valueOf(event.character)) : Optional.empty());
        } else {
            return;
        }
        event.doit = false;
    }

    private void moveTo(int index) {
        column = Math.max(0, Math.min(columns.size() - 1, index));
        table.redraw();
        showStatus();
    }

    private void showStatus() {
        String count = (rows.size() == fittedRows ? "" : rows.size() + " of ")
                + fittedRows
                + (fittedRows == 1 ? " row" : " rows");
        List<EObject> chosen = chosen();
        // The current cell is given in full, since its column may be too narrow for a long expression.
        String words = chosen.isEmpty()
                ? count
                : (count + ", " + chosen.size() + " selected. "
                                + columns.get(column).heading() + ": "
                                + columns.get(column).shown(chosen.get(0)))
                        .replace("&", "&&");
        if (!words.equals(status.getText())) {
            status.setText(words);
        }
    }

    private static void tool(ToolBarManager tools, IAction action) {
        var item = new ActionContributionItem(action);
        item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        tools.add(item);
    }

    /** A row cannot show an element's own parts, so one of the bridge's that has any opens in its form. */
    private void add(Edits.Addition addition) {
        filter.setText("");
        List<EObject> added = List.of(addition.make(document));
        if (group.owner() instanceof Bridge
                && (added.get(0) instanceof Study
                        || !addition.type().getEAllContainments().isEmpty())) {
            document.select(added);
        } else {
            selectRows.accept(added);
        }
    }

    private List<EObject> chosen() {
        return IntStream.of(table.getSelectionIndices())
                .sorted()
                .filter(row -> row < rows.size())
                .mapToObj(rows::get)
                .toList();
    }

    /** Gives the other selected rows the first one's value in the current column, as one step. */
    private void fillDown() {
        List<EObject> chosen = chosen();
        if (chosen.size() < 2) {
            throw new InputException(
                    "Click the cell to copy, and then Shift-click the last row that is to get its value.");
        }
        Column filled = columns.get(column);
        String value = filled.appliesTo(chosen.get(0)) ? filled.text(chosen.get(0)) : "";
        document.change(
                "Fill Down",
                () -> chosen.stream().skip(1).filter(filled::appliesTo).forEach(row -> filled.set(row, value)));
    }

    private void paste() {
        if (ElementClipboard.holdsElements()) {
            selectRows.accept(ElementClipboard.paste(document, group.owner()));
            return;
        }
        int row = IntStream.of(table.getSelectionIndices()).min().orElse(-1);
        new TablePaste(Edits.additions(document, group).get(0), columns, rows)
                .into(
                        document,
                        ElementClipboard.text(),
                        row >= 0 ? row : order.isPlain() ? firstFreeRow() : rows.size(),
                        row < 0 ? 0 : column);
    }

    /** The row after the last that holds anything. */
    private int firstFreeRow() {
        int row = rows.size();
        while (row > 0 && isBlank(rows.get(row - 1))) {
            row--;
        }
        return row;
    }

    private boolean isBlank(EObject row) {
        return columns.stream()
                .noneMatch(each -> each.feature() != BridgePackage.Literals.NAMED__NAME && each.isGiven(row));
    }
}
