package org.ukihashi.ui.wizard;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A wizard page's rows of a label, a control and a unit. */
public final class Rows {
    public final Composite grid;

    private final Runnable changed;

    public Rows(Composite parent, Runnable changed) {
        this.changed = changed;
        grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(10, 10)
                .spacing(8, 6)
                .applyTo(grid);
    }

    /** A text field, with a hint that shows while it is empty. */
    public Text text(String label, String hint, String unit) {
        Text text = field(label, hint);
        finish(text, new Label(grid, SWT.NONE), SWT.Modify).setText(unit);
        return text;
    }

    /** A text field with a button that fills it from a dialog. */
    public Text path(String label, String hint, Supplier<Optional<String>> dialog) {
        Text text = field(label, hint);
        Button browse = finish(text, new Button(grid, SWT.PUSH), SWT.Modify);
        browse.setText("Browse…");
        browse.addListener(SWT.Selection, event -> dialog.get().ifPresent(text::setText));
        return text;
    }

    public Combo combo(String label, List<String> choices) {
        new Label(grid, SWT.NONE).setText(label);
        var combo = new Combo(grid, SWT.READ_ONLY);
        combo.setItems(choices.toArray(String[]::new));
        combo.select(0);
        finish(combo, new Label(grid, SWT.NONE), SWT.Selection);
        return combo;
    }

    /** Shows or hides the row of a control. */
    void show(Control control, boolean shown) {
        List<Control> cells = List.of(grid.getChildren());
        int middle = cells.indexOf(control);
        for (Control cell : cells.subList(middle - 1, middle + 2)) {
            if (cell.getLayoutData() == null) {
                cell.setLayoutData(new GridData());
            }
            ((GridData) cell.getLayoutData()).exclude = !shown;
            cell.setVisible(shown);
        }
        grid.requestLayout();
    }

    private Text field(String label, String hint) {
        new Label(grid, SWT.NONE).setText(label);
        var text = new Text(grid, SWT.BORDER);
        text.setMessage(hint);
        return text;
    }

    private <T extends Control> T finish(Control control, T last, int event) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(340, SWT.DEFAULT)
                .applyTo(control);
        control.addListener(event, happened -> changed.run());
        return last;
    }

    /** A large field below the rows, for what was found in a file. */
    Text summary() {
        var summary = new Text(grid, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(720, 240)
                .applyTo(summary);
        return summary;
    }
}
