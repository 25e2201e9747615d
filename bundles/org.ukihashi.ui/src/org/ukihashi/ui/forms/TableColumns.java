package org.ukihashi.ui.forms;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Text;
import org.ukihashi.model.validation.Severity;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.edit.Column;
import org.ukihashi.ui.edit.ValueEditor;
import org.ukihashi.ui.edit.Values;

/** Draws and edits the cells of a table of elements. */
@NonNullByDefault({})
final class TableColumns {
    private static final int MEASURED_ROWS = 40;
    private static final int PADDING = 22;
    private static final int WIDEST = 420;

    /** One long expression must not push the other columns out of sight. */
    private static final int WIDEST_INNER = 170;

    private final TableViewer viewer;
    private final ModelDocument document;
    private final List<Column> columns;
    private Optional<String> firstKey = Optional.empty();

    TableColumns(TableViewer viewer, ModelDocument document, List<Column> columns) {
        this.viewer = viewer;
        this.document = document;
        this.columns = columns;
        columns.forEach(this::add);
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
    }

    /** Opens a cell's editor. A key that was typed takes the place of the cell's text, as in a spreadsheet. */
    void edit(EObject row, int column, Optional<String> key) {
        firstKey = key.filter(typed -> !Values.isChoice(columns.get(column).feature()));
        viewer.editElement(row, column);
        if (firstKey.isPresent() && viewer.getTable().getDisplay().getFocusControl() instanceof Text text) {
            text.setSelection(text.getCharCount());
        }
        firstKey = Optional.empty();
    }

    /** Makes each column as wide as its heading and its first and last cells. Measuring thousands of rows would take seconds. */
    void fit(List<EObject> rows) {
        var gc = new GC(viewer.getTable());
        List<EObject> sample = Stream.concat(
                        rows.stream().limit(MEASURED_ROWS), rows.stream().skip(Math.max(0, rows.size() - 1)))
                .toList();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            String longest = sample.stream()
                    .map(column::shown)
                    .max(Comparator.comparingInt(String::length))
                    .orElse("");
            // A heading is bold.
            int width = Math.max(
                    gc.textExtent(column.heading()).x * 8 / 7,
                    Math.min(i + 1 < columns.size() ? WIDEST_INNER : WIDEST, gc.textExtent(longest).x));
            viewer.getTable().getColumn(i).setWidth(width + PADDING);
        }
        gc.dispose();
    }

    private void add(Column column) {
        var added = new TableViewerColumn(viewer, SWT.NONE);
        added.getColumn().setText(column.heading());
        added.getColumn().setToolTipText(Values.help(column.feature()));
        added.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return column.shown((EObject) row);
            }

            @Override
            public Color getForeground(Object row) {
                boolean atFault = document.inspector().findings().stream()
                        .anyMatch(finding -> finding.element() == row
                                && finding.severity() == Severity.ERROR
                                && (finding.feature() == column.feature()
                                        || finding.feature() == null && column == columns.get(0)));
                return atFault
                        ? Ui.colour(Fields.ERROR)
                        : column.isGiven((EObject) row) ? null : Ui.colour(Fields.QUIET);
            }
        });
        added.setEditingSupport(new EditingSupport(viewer) {
            private Optional<CellEditor> editor = Optional.empty();

            @Override
            protected boolean canEdit(Object row) {
                return column.appliesTo((EObject) row);
            }

            @Override
            protected CellEditor getCellEditor(Object row) {
                editor.ifPresent(CellEditor::dispose);
                editor = Optional.of(ValueEditor.of(viewer.getTable(), (EObject) row, column.feature()));
                editor.get().getControl().setData(Fields.COMMIT, (Runnable) viewer::applyEditorValue);
                return editor.get();
            }

            @Override
            protected Object getValue(Object row) {
                return firstKey.orElse(column.text((EObject) row));
            }

            @Override
            protected void setValue(Object row, Object value) {
                Ui.attempt("Edit", () -> column.edit(document, (EObject) row, (String) value));
            }
        });
    }
}
