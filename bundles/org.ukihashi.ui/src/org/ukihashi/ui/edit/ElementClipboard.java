package org.ukihashi.ui.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.internal.Formulas;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.Wording;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.document.ModelDocument;

/** Copies elements within and between models. Other programs get them as a table. */
public final class ElementClipboard {
    /** A copy, the feature that held the original, and the original's owner. */
    private record Held(EObject copy, Group origin) {}

    private static List<Held> held = List.of();
    private static String heldText = "";

    private ElementClipboard() {}

    public static void copy(List<EObject> elements) {
        Set<EObject> chosen = new HashSet<>(elements);
        List<EObject> parts = elements.stream()
                .filter(element -> element.eContainer() != null)
                .filter(element -> Stream.iterate(element.eContainer(), Objects::nonNull, EObject::eContainer)
                        .noneMatch(chosen::contains))
                .toList();
        if (parts.isEmpty()) {
            return;
        }
        held = parts.stream()
                .map(part -> new Held(Formulas.copy(part), Group.of(part)))
                .toList();
        heldText = TablePaste.text(parts);
        var clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {heldText}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** The text on the system's clipboard. */
    public static String text() {
        var clipboard = new Clipboard(Display.getCurrent());
        Object text = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return text instanceof String string ? string : "";
    }

    /** Whether the clipboard still holds what {@link #copy} put there. */
    public static boolean holdsElements() {
        return !held.isEmpty() && text().replace("\r", "").equals(heldText);
    }

    /** Adds copies to the nearest element, from the target upwards, that can hold them; or else beside their originals. */
    public static List<EObject> paste(ModelDocument document, EObject target) {
        List<EObject> pasted = new ArrayList<>();
        if (!mayReplaceParts(document, target)) {
            return pasted;
        }
        document.change("Paste", () -> {
            for (Held each : held) {
                EObject copy = Formulas.copy(each.copy());
                Edits.attach(home(document, target, each.origin()), copy);
                pasted.add(copy);
            }
            pasted.stream().flatMap(copy -> Schema.all(copy).stream()).forEach(element -> repoint(document, element));
        });
        return pasted;
    }

    /** A part of which there can be only one, such as the frame, takes the old one's place with all that this holds. */
    private static boolean mayReplaceParts(ModelDocument document, EObject target) {
        List<String> replaced = held.stream()
                .map(each -> home(document, target, each.origin()))
                .filter(home -> !home.feature().isMany())
                .flatMap(home -> home.elements().stream())
                .map(Wording::describe)
                .toList();
        return replaced.isEmpty()
                || Ui.ask(
                                        "Paste",
                                        "There is room for only one " + String.join(" and one ", replaced)
                                                + ".\n\nKeep the one that is here, or replace it and all that it holds?",
                                        "Keep It",
                                        "Replace It")
                                .orElse(0)
                        == 1;
    }

    private static Group home(ModelDocument document, EObject target, Group origin) {
        for (EObject owner = target; owner != null; owner = owner.eContainer()) {
            if (origin.feature().getEContainingClass().isInstance(owner)) {
                return new Group(owner, origin.feature());
            }
        }
        if (!document.holds(origin.owner())) {
            throw new InputException(
                    "Select the " + Meta.label(origin.owner().eClass()).toLowerCase(Locale.ROOT) + " to paste into.");
        }
        return origin;
    }

    /** A reference into another model goes to the element of the same name in this one. */
    private static void repoint(ModelDocument document, EObject element) {
        for (EStructuralFeature feature : Values.features(element.eClass())) {
            if (feature instanceof EReference
                    && !Schema.values(element, feature).stream().allMatch(target -> document.holds((EObject) target))) {
                Values.set(element, feature, Values.text(element, feature));
            }
        }
    }
}
