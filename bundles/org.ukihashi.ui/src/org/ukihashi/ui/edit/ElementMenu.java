package org.ukihashi.ui.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.BridgeLayout;
import org.ukihashi.model.Case;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.document.ModelDocument;

/** The commands for whatever is selected, in a context menu and behind the Edit menu's keys. */
public final class ElementMenu {
    /** The key of a control's data under which a {@link Runnable} takes over Paste. */
    public static final String PASTE = "org.ukihashi.ui.paste";

    /** The key of a control's data under which a {@link Runnable} makes what the control has marked the model's selection. */
    public static final String SELECT = "org.ukihashi.ui.select";

    private final ModelDocument document;

    public ElementMenu(ModelDocument document) {
        this.document = document;
    }

    /** Gives the control a context menu, which the caller may start with entries of its own. */
    public void attach(Control control, Consumer<IMenuManager> own) {
        var menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            own.accept(shown);
            fill(shown, control);
        });
        control.setMenu(menu.createContextMenu(control));
        control.addDisposeListener(event -> menu.dispose());
    }

    /** Makes Cut, Copy, Paste and Delete work on the model while the part that has these bars is active. */
    public void install(IActionBars bars) {
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), keyed("Copy", Text::copy, this::copy));
        bars.setGlobalActionHandler(
                ActionFactory.PASTE.getId(),
                keyed("Paste", Text::paste, () -> paste(Display.getCurrent().getFocusControl())));
        bars.setGlobalActionHandler(
                ActionFactory.DELETE.getId(), keyed("Delete", text -> text.insert(""), this::delete));
        bars.setGlobalActionHandler(ActionFactory.CUT.getId(), keyed("Cut", Text::cut, () -> {
            copy();
            delete();
        }));
        bars.updateActionBars();
    }

    /** What can be added to the selected element or list. */
    public List<IAction> additions() {
        Object chosen = document.selection().size() == 1 ? document.selection().get(0) : this;
        List<Edits.Addition> additions = chosen instanceof Group group
                ? Edits.additions(document, group)
                : chosen instanceof EObject owner ? Edits.additions(document, owner) : List.of();
        return additions.stream()
                .map(addition -> Ui.action(
                        "Add " + addition.label(),
                        Icons.descriptor(addition.type()),
                        () -> document.select(List.of(addition.make(document)))))
                .toList();
    }

    private static IAction keyed(String label, Consumer<Text> inText, Runnable otherwise) {
        return Ui.action(label, "copy", () -> {
            Control focus = Display.getCurrent().getFocusControl();
            if (focus instanceof Text text) {
                inText.accept(text);
            } else if (!(focus instanceof Combo || focus instanceof CCombo || focus instanceof Button)) {
                if (focus != null && focus.getData(SELECT) instanceof Runnable select) {
                    select.run();
                }
                otherwise.run();
            }
        });
    }

    private void fill(IMenuManager menu, Control control) {
        List<EObject> elements = document.selected(EObject.class);
        List<Case> cases = document.selected(Case.class);
        if (!cases.isEmpty()) {
            menu.add(Ui.action("Run", "run", () -> document.runs().start(cases)));
            document.inspector()
                    .result(Schema.name(cases.get(0)))
                    .ifPresent(result -> menu.add(Ui.action("Open Report", "report", result::openReport)));
        }
        menu.add(new Separator());
        additions().forEach(menu::add);
        if (!document.selected(BridgeLayout.class).isEmpty()) {
            menu.add(Ui.action(ExpandLayoutHandler.TITLE, "repeat", () -> ExpandLayoutHandler.expand(document)));
        }
        menu.add(new Separator());
        boolean listed = !elements.isEmpty()
                && elements.stream()
                        .allMatch(element -> element.eContainer() != null
                                && element.eContainmentFeature().isMany());
        add(
                menu,
                Ui.action("Copy", "copy", this::copy),
                elements.stream().anyMatch(element -> element.eContainer() != null));
        menu.add(Ui.action("Paste", "paste", () -> paste(control)));
        add(menu, Ui.action("Duplicate", "repeat", this::duplicate), listed);
        add(menu, Ui.action("Delete", "remove", this::delete), elements.stream().anyMatch(Edits::isRemovable));
        if (listed && elements.size() == 1 && !(control instanceof Canvas)) {
            menu.add(new Separator());
            menu.add(Ui.action("Move Up", "up", () -> Edits.move(document, elements.get(0), -1)));
            menu.add(Ui.action("Move Down", "down", () -> Edits.move(document, elements.get(0), 1)));
        }
    }

    private static void add(IMenuManager menu, IAction action, boolean enabled) {
        action.setEnabled(enabled);
        menu.add(action);
    }

    private void copy() {
        ElementClipboard.copy(document.selected(EObject.class));
    }

    private void delete() {
        Edits.delete(document, document.selected(EObject.class));
    }

    private void duplicate() {
        List<EObject> copies = new ArrayList<>();
        document.change(
                "Duplicate",
                () -> document.selected(EObject.class).forEach(element -> copies.add(Edits.duplicate(element))));
        document.select(copies);
    }

    private void paste(@Nullable Control control) {
        List<Group> groups = document.selected(Group.class);
        if (control != null && control.getData(PASTE) instanceof Runnable own) {
            own.run();
        } else if (ElementClipboard.holdsElements()) {
            EObject target = Stream.concat(
                            document.selected(EObject.class).stream(),
                            groups.stream().map(Group::owner))
                    .findFirst()
                    .orElse(document.bridge());
            document.select(ElementClipboard.paste(document, target));
        } else {
            Edits.Addition addition = groups.stream()
                    .filter(group -> group.feature().isMany())
                    .flatMap(group -> Edits.additions(document, group).stream())
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "Copy an element first. To paste cells from a spreadsheet, click in a table."));
            new TablePaste(
                            addition,
                            Column.of(addition.type()),
                            addition.group().elements())
                    .into(
                            document,
                            ElementClipboard.text(),
                            addition.group().elements().size(),
                            0);
        }
    }
}
