package org.ukihashi.ui.forms;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Study;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.validation.Severity;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.edit.Edits;
import org.ukihashi.ui.edit.ElementClipboard;
import org.ukihashi.ui.edit.ElementMenu;
import org.ukihashi.ui.edit.TablePaste;
import org.ukihashi.ui.edit.ValueEditor;
import org.ukihashi.ui.edit.Values;

/** One list of elements as a table. A double click or Enter edits a cell, and Paste takes a spreadsheet's cells. */
@NonNullByDefault({})
final class ElementTable {
    private static final int MOST_ROWS_IN_SIGHT = 12;

    private final ModelDocument document;
    private final Group group;
    private final Consumer<List<?>> selectRows;
    private final TableViewer viewer;
    private final List<EStructuralFeature> columns;
    private int column;
    private boolean refreshing;
    private int packedRows = -1;

    ElementTable(
            Composite parent, FormToolkit toolkit, ModelDocument document, Group group, Consumer<List<?>> selectRows) {
        this.document = document;
        this.group = group;
        this.selectRows = selectRows;
        List<Edits.Addition> additions = Edits.additions(document, group);
        columns = additions.stream()
                .flatMap(addition -> Values.features(addition.type()).stream())
                .distinct()
                .toList();
        var tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        additions.forEach(addition ->
                tool(tools, Ui.action("Add " + addition.label().toLowerCase(Locale.ROOT), "add", () -> add(addition))));
        tool(tools, Ui.action("Delete", "remove", () -> Edits.delete(document, chosen())));
        tool(
                tools,
                Ui.action(
                        "Copy", "copy", () -> ElementClipboard.copy(chosen().isEmpty() ? group.elements() : chosen())));
        tool(tools, Ui.action("Paste", "paste", this::paste));
        toolkit.adapt(tools.createControl(parent));
        viewer = new TableViewer(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
        Table table = viewer.getTable();
        table.addDisposeListener(event -> tools.dispose());
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.setData(Fields.FEATURE, group.feature());
        table.setData(ElementMenu.PASTE, (Runnable) this::paste);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, 0).applyTo(table);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        columns.forEach(this::addColumn);
        enableEditing();
        table.addListener(
                SWT.MouseDown,
                event -> column = Optional.ofNullable(viewer.getCell(new Point(event.x, event.y)))
                        .map(ViewerCell::getColumnIndex)
                        .orElse(0));
        // Later, so that the click that brought the focus has selected its row. Delete must not take the table's owner.
        table.addListener(
                SWT.FocusIn,
                event -> Ui.later(() -> {
                    if (!table.isDisposed() && table.isFocusControl()) {
                        selectRows.accept(chosen());
                    }
                }));
        viewer.addSelectionChangedListener(event -> {
            if (!refreshing) {
                selectRows.accept(chosen());
            }
        });
        new ElementMenu(document)
                .attach(
                        table,
                        menu -> chosen().stream()
                                .findFirst()
                                .ifPresent(row ->
                                        menu.add(Ui.action("Open Form", Icons.descriptor(row.eClass()), () -> {
                                            document.select(List.of());
                                            document.select(List.of(row));
                                        }))));
    }

    int rowCount() {
        return packedRows;
    }

    void refresh() {
        if (viewer.isCellEditorActive()) {
            viewer.update(group.elements().toArray(), null);
            return;
        }
        refreshing = true;
        List<EObject> rows = group.elements();
        if (rows.equals(viewer.getInput())) {
            viewer.update(rows.toArray(), null);
        } else {
            viewer.setInput(rows);
        }
        List<Object> wanted =
                document.selection().stream().filter(rows::contains).toList();
        if (!wanted.equals(chosen()) && !(wanted.isEmpty() && viewer.getTable().isFocusControl())) {
            viewer.setSelection(new StructuredSelection(wanted), true);
        }
        refreshing = false;
        Table table = viewer.getTable();
        if (packedRows != rows.size()) {
            packedRows = rows.size();
            Stream.of(table.getColumns()).forEach(each -> {
                each.pack();
                each.setWidth(each.getWidth() + 10);
            });
            ((GridData) table.getLayoutData()).heightHint = table.getHeaderHeight()
                    + (table.getItemHeight() + 2) * Math.min(MOST_ROWS_IN_SIGHT, Math.max(2, rows.size()));
        }
    }

    private static void tool(ToolBarManager tools, IAction action) {
        var item = new ActionContributionItem(action);
        item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        tools.add(item);
    }

    /** A row cannot show an element's own parts, so one of the bridge's that has any opens in its form. */
    private void add(Edits.Addition addition) {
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
        return Stream.of(viewer.getStructuredSelection().toArray())
                .map(EObject.class::cast)
                .toList();
    }

    private void paste() {
        if (ElementClipboard.holdsElements()) {
            selectRows.accept(ElementClipboard.paste(document, group.owner()));
        } else {
            int row = viewer.getTable().getSelectionIndex();
            new TablePaste(Edits.additions(document, group).get(0), columns)
                    .into(document, ElementClipboard.text(), row < 0 ? firstFreeRow() : row, row < 0 ? 0 : column);
        }
    }

    /** The row after the last that holds anything. */
    private int firstFreeRow() {
        List<EObject> rows = group.elements();
        int row = rows.size();
        while (row > 0
                && columns.stream()
                        .filter(feature -> feature != BridgePackage.Literals.NAMED__NAME)
                        .noneMatch(holds(rows.get(row - 1)))) {
            row--;
        }
        return row;
    }

    private static Predicate<EStructuralFeature> holds(EObject row) {
        return feature -> applies(row, feature) && row.eIsSet(feature);
    }

    private static boolean applies(Object row, EStructuralFeature feature) {
        return feature.getEContainingClass().isInstance(row) && Meta.applies((EObject) row, feature);
    }

    private void enableEditing() {
        var activation = new ColumnViewerEditorActivationStrategy(viewer) {
            @Override
            protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
                return event.eventType != ColumnViewerEditorActivationEvent.MOUSE_CLICK_SELECTION;
            }
        };
        TableViewerEditor.create(
                viewer,
                activation,
                ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
        viewer.getTable().addListener(SWT.KeyDown, event -> {
            if ((event.keyCode == SWT.CR || event.keyCode == SWT.F2) && !chosen().isEmpty()) {
                viewer.editElement(chosen().get(0), column);
            }
        });
    }

    private void addColumn(EStructuralFeature feature) {
        var added = new TableViewerColumn(viewer, SWT.NONE);
        added.getColumn().setText(Values.heading(feature));
        added.getColumn().setToolTipText(Values.help(feature));
        added.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return applies(row, feature) ? Values.shown((EObject) row, feature) : "";
            }

            @Override
            public Color getForeground(Object row) {
                boolean atFault = document.inspector().findings().stream()
                        .anyMatch(finding -> finding.element() == row
                                && finding.severity() == Severity.ERROR
                                && (finding.feature() == feature
                                        || finding.feature() == null && feature == columns.get(0)));
                return atFault
                        ? Ui.colour(Fields.ERROR)
                        : holds((EObject) row).test(feature) ? null : Ui.colour(Fields.QUIET);
            }
        });
        added.setEditingSupport(new EditingSupport(viewer) {
            private Optional<CellEditor> editor = Optional.empty();

            @Override
            protected boolean canEdit(Object row) {
                return applies(row, feature);
            }

            @Override
            protected CellEditor getCellEditor(Object row) {
                editor.ifPresent(CellEditor::dispose);
                editor = Optional.of(ValueEditor.of(viewer.getTable(), (EObject) row, feature));
                return editor.get();
            }

            @Override
            protected Object getValue(Object row) {
                return Values.text((EObject) row, feature);
            }

            @Override
            protected void setValue(Object row, Object value) {
                Ui.attempt("Edit", () -> Values.edit(document, (EObject) row, feature, (String) value));
            }
        });
    }
}
