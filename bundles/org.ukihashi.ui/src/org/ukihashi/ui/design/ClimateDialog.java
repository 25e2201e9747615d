package org.ukihashi.ui.design;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.ukihashi.engine.InputException;

/** Shows what was understood of a pasted table of seas, and asks where the model is to use it. */
@NonNullByDefault({})
final class ClimateDialog extends MessageDialog {
    static final String TITLE = "Paste Wave Climate";

    private final List<PastedClimate.Use> uses;
    private final List<PastedClimate.Use> chosen = new ArrayList<>();

    ClimateDialog(Shell shell, PastedClimate climate) {
        super(
                shell,
                TITLE,
                null,
                climate.summary().replace("&", "&&")
                        + "\n\nThe table is saved as a new file beside the model. Use it for:",
                QUESTION,
                0,
                "Paste",
                "Cancel");
        uses = climate.uses();
        if (uses.isEmpty()) {
            throw new InputException(
                    "Nothing in the model takes a wave climate yet. Choose Bridge > Add a Design Basis, or add a study of drivability, fatigue or extremes.");
        }
    }

    /** The places that were ticked, in the order of the list. */
    List<PastedClimate.Use> chosen() {
        return uses.stream().filter(chosen::contains).toList();
    }

    @Override
    protected Control createCustomArea(Composite parent) {
        var list = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(12, 0).applyTo(list);
        for (PastedClimate.Use use : uses) {
            var box = new Button(list, SWT.CHECK);
            box.setText(use.label().replace("&", "&&"));
            box.setSelection(use.suggested());
            if (use.suggested()) {
                chosen.add(use);
            }
            box.addListener(SWT.Selection, event -> {
                if (!chosen.remove(use)) {
                    chosen.add(use);
                }
                getButton(OK).setEnabled(!chosen.isEmpty());
            });
        }
        return list;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setEnabled(!chosen.isEmpty());
    }
}
