package org.ukihashi.ui.diagram;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.Environment;
import org.ukihashi.model.MooringSet;
import org.ukihashi.model.Named;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.value.Ids;
import org.ukihashi.ui.Ui;

/** The bar above the drawing: which projections, mooring set and environment are shown, and the diagram's commands. */
final class DiagramBar {
    private static final List<List<Projection>> VIEWS = List.of(
            List.of(Projection.PLAN, Projection.ELEVATION),
            List.of(Projection.PLAN),
            List.of(Projection.ELEVATION),
            List.of(Projection.SECTION));

    private final DiagramPage page;
    private final Combo view;
    private final Choice<MooringSet> moorings;
    private final Choice<Environment> environment;
    private final List<IAction> commands;
    private final Set<Layer> layers = EnumSet.complementOf(EnumSet.of(Layer.NODE_NUMBERS));

    DiagramBar(Composite parent, DiagramPage page) {
        this.page = page;
        var bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(8).margins(4, 1).applyTo(bar);
        view = new Combo(bar, SWT.READ_ONLY);
        view.setItems("Plan and elevation", "Plan", "Elevation", "Cross-section");
        view.select(0);
        shrinkable(view);
        ((GridData) view.getLayoutData()).widthHint = 110;
        view.addListener(SWT.Selection, event -> page.fit());
        Bridge bridge = page.document().bridge();
        Optional<Case> last = bridge.getCases().stream().reduce((first, second) -> second);
        moorings = new Choice<>(bar, "Moorings", bridge.getMooringSets(), last.map(Case::getMoorings), page::refresh);
        environment = new Choice<>(
                bar, "Environment", bridge.getEnvironments(), last.map(Case::getEnvironment), page::refresh);
        var find = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH);
        find.setMessage("Find P7");
        find.setToolTipText("Type a name, a node's number, or “beam” and a number, and press Enter");
        shrinkable(find);
        find.addListener(SWT.DefaultSelection, event -> page.focus(find.getText()));
        commands = List.of(
                Ui.action("Repeat Along the Bridge…", "repeat", this::repeat),
                Ui.action("Zoom In", "zoom-in", () -> page.zoom(1.5)),
                Ui.action("Zoom Out", "zoom-out", () -> page.zoom(1 / 1.5)),
                Ui.action("Fit to Window", "fit", page::fit),
                Ui.action("Reveal Selection", "select", page::reveal),
                Ui.action("Export as Image…", "image", this::export));
        var layerMenu = new Button(bar, SWT.PUSH);
        layerMenu.setText("Layers ▾");
        layerMenu.addListener(SWT.Selection, event -> offerLayers(layerMenu));
        var tools = new ToolBarManager(SWT.FLAT);

        commands.forEach(tools::add);
        tools.createControl(bar);
        bar.addDisposeListener(event -> tools.dispose());
    }

    List<Projection> projections() {
        return VIEWS.get(view.getSelectionIndex());
    }

    /** The layers that are shown. Changes to the set show when the page is next drawn. */
    Set<Layer> layers() {
        return layers;
    }

    private void offerLayers(Control button) {
        var menu = new Menu(button);
        for (Layer layer : Layer.values()) {
            var item = new MenuItem(menu, SWT.CHECK);
            item.setText(layer.title);
            item.setSelection(layers.contains(layer));
            item.addListener(SWT.Selection, event -> page.showLayer(layer, item.getSelection()));
        }
        Optional.ofNullable(button.getMenu()).ifPresent(Menu::dispose);
        button.setMenu(menu);
        menu.setLocation(button.toDisplay(0, button.getSize().y));
        menu.setVisible(true);
    }

    /** The model as it is now, with what the bar has chosen. */
    Scene scene() {
        return new Scene(page.document(), moorings.current(), environment.current());
    }

    /** Turns to the mooring set and environment of what is selected, and returns whether either changed. */
    boolean follow(List<Object> selection) {
        return moorings.follow(selection) | environment.follow(selection);
    }

    void fillMenu(IMenuManager menu) {
        commands.forEach(menu::add);
    }

    /** Leaves room for the commands in a narrow window. */
    private static void shrinkable(Control control) {
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(70, SWT.DEFAULT)
                .applyTo(control);
    }

    private void repeat() {
        Repetition repetition = page.repetition();
        var dialog = new InputDialog(
                view.getShell(),
                "Repeat Along the Bridge",
                "Nodes at which to repeat the selection, as numbers and ranges such as 2-6:",
                repetition.suggestedNodes().toString(),
                DiagramBar::fault);
        if (dialog.open() == org.eclipse.jface.window.Window.OK) {
            repetition.at(Ids.parse(dialog.getValue()));
        }
    }

    private static @Nullable String fault(String nodes) {
        try {
            return Ids.parse(nodes).values().isEmpty() ? "Name at least one node." : null;
        } catch (IllegalArgumentException e) {
            return e.getMessage() + ".";
        }
    }

    private void export() {
        var dialog = new FileDialog(view.getShell(), SWT.SAVE);
        dialog.setFilterPath(page.document().path().getParent().toString());
        dialog.setFileName("diagram.png");
        dialog.setOverwrite(true);
        Optional.ofNullable(dialog.open()).ifPresent(name -> page.exportImage(Path.of(name)));
    }

    /** A combo box over one of the model's live lists. */
    private static final class Choice<T extends Named> {
        private final Combo combo;
        private final List<T> all;
        private Optional<T> chosen;

        Choice(Composite bar, String label, List<T> all, Optional<T> first, Runnable changed) {
            this.all = all;
            chosen = first;
            new org.eclipse.swt.widgets.Label(bar, SWT.NONE).setText("  " + label);
            combo = new Combo(bar, SWT.READ_ONLY);
            shrinkable(combo);
            combo.addListener(SWT.Selection, event -> {
                chosen = Optional.of(all.get(combo.getSelectionIndex()));
                changed.run();
            });
        }

        Optional<T> current() {
            chosen = chosen.filter(all::contains).or(() -> all.stream().findFirst());
            String[] names = all.stream().map(Schema::name).toArray(String[]::new);
            if (!Arrays.equals(names, combo.getItems())) {
                combo.setItems(names);
            }
            chosen.ifPresent(shown -> combo.select(all.indexOf(shown)));
            combo.setEnabled(!all.isEmpty());
            return chosen;
        }

        boolean follow(List<Object> selection) {
            Optional<T> before = chosen;
            for (Object item : selection) {
                if (item instanceof EObject element) {
                    chosen = all.stream()
                            .filter(each -> EcoreUtil.isAncestor(each, element)
                                    || element instanceof Case
                                            && element.eCrossReferences().contains(each))
                            .findFirst()
                            .or(() -> before);
                }
            }
            return !chosen.equals(before);
        }
    }
}
