package org.ukihashi.ui.results.plot;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ukihashi.analysis.describe.SavedPlots;
import org.ukihashi.model.PlotSet;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ActiveModel;
import org.ukihashi.ui.document.ModelDocument;

/** The button that saves the plots in sight with the model, and brings saved ones back. */
final class SavedPlotMenu {
    private final Button button;
    private final ActiveModel active;

    /** A button that asks {@code save} to save what is shown under a name. */
    SavedPlotMenu(Composite bar, ActiveModel active, Consumer<String> save, Consumer<PlotSet> open) {
        this.active = active;
        button = new Button(bar, SWT.PUSH);
        button.setText("Saved plots ▾");
        var menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            menu.add(Ui.action("Save These Plots…", "add", () -> askName().ifPresent(save)));
            menu.add(new Separator());
            saved().forEach(set ->
                    menu.add(Ui.action(Schema.name(set).replace("&", "&&"), "chart", () -> open.accept(set))));
        });
        button.setMenu(menu.createContextMenu(button));
        button.addDisposeListener(event -> menu.dispose());
        button.addListener(SWT.Selection, event -> {
            button.getMenu().setLocation(button.toDisplay(0, button.getSize().y));
            button.getMenu().setVisible(true);
        });
    }

    Control control() {
        return button;
    }

    /** Adds the plots to the model as one step that can be undone. They replace any of the same name. */
    static void save(ModelDocument document, SavedPlots plots) {
        document.change("Save Plots", () -> {
            List<PlotSet> sets = document.bridge().getPlotSets();
            sets.removeIf(set -> plots.name().equals(set.getName()));
            sets.add(plots.toElement());
        });
    }

    private List<PlotSet> saved() {
        return active.document()
                .<List<PlotSet>>map(open -> open.bridge().getPlotSets())
                .orElse(List.of());
    }

    private Optional<String> askName() {
        List<String> names = saved().stream().map(Schema::name).toList();
        String free = IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> "Plots " + i)
                .filter(name -> !names.contains(name))
                .findFirst()
                .orElseThrow();
        var dialog = new InputDialog(
                button.getShell(),
                "Save Plots",
                "The plots are kept with the model, and shown in the reports of its cases. They replace any of the same name.\n\nName:",
                free,
                SavedPlotMenu::fault);
        return dialog.open() == org.eclipse.jface.window.Window.OK
                ? Optional.of(dialog.getValue().strip())
                : Optional.empty();
    }

    private static @Nullable String fault(String name) {
        return name.isBlank() ? "Give the plots a name." : null;
    }
}
