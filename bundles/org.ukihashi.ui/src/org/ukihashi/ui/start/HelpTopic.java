package org.ukihashi.ui.start;

import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPart;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.forms.FormPage;

/**
 * A place in the manual.
 *
 * @param page such as {@code workbench.md}
 * @param anchor that of one of its headings; empty for its start
 */
public record HelpTopic(String page, String anchor) {
    /** By the end of a view's id. */
    private static final Map<String, String> VIEWS = Map.ofEntries(
            Map.entry("cases", "workbench.md#running"),
            Map.entry("ProgressView", "workbench.md#running"),
            Map.entry("variants", "variables.md#in-the-workbench"),
            Map.entry("errorLog", "workbench.md#preferences-help-and-the-error-log"),
            Map.entry("plots", "result-views.md#plots"),
            Map.entry("scene", "result-views.md#3d"),
            Map.entry("statistics", "result-views.md#tables"),
            Map.entry("studies", "studies.md#"),
            Map.entry("compare", "compare.md#"),
            Map.entry("drift", "drift.md#in-the-workbench"),
            Map.entry("welcome", "tutorial.md#"));

    /** The place that explains a part. That of a form is the reference for its element. */
    public static HelpTopic of(@Nullable IWorkbenchPart part) {
        if (part instanceof ModelEditor editor && !editor.pages().isEmpty()) {
            return editor.pages().get(editor.getActivePage()) instanceof FormPage form
                    ? ofSubject(form.subject())
                    : new HelpTopic("workbench.md", "diagram");
        }
        String id = part == null ? "" : part.getSite().getId();
        String[] place = VIEWS.getOrDefault(
                        id.substring(id.lastIndexOf('.') + 1),
                        id.contains(".results.") ? "result-views.md#" : "workbench.md#the-editor")
                .split("#", -1);
        return new HelpTopic(place[0], place[1]);
    }

    /** The place that explains an element or a {@link Group}. */
    public static HelpTopic ofSubject(Object subject) {
        EClass type =
                subject instanceof Group group ? group.feature().getEReferenceType() : ((EObject) subject).eClass();
        if (type == BridgePackage.Literals.VARIABLE) {
            return new HelpTopic("variables.md", "");
        }
        return type == BridgePackage.Literals.DESIGN_BASIS
                ? new HelpTopic("design.md", "")
                : new HelpTopic("model.md", Manual.anchor(Meta.label(type)));
    }
}
