package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Section;
import org.junit.jupiter.api.Test;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Variable;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.value.Xyz;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.edit.Edits;
import org.ukihashi.ui.edit.ElementMenu;
import org.ukihashi.ui.edit.FormHints;
import org.ukihashi.ui.edit.Values;
import org.ukihashi.ui.editor.ElementProperties;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.forms.Chapter;
import org.ukihashi.ui.forms.Fields;

/** Walks the schema, and reaches each of its features through the widgets.  */
class SchemaReachTest extends Bench {
    private final Set<EStructuralFeature> reached = new HashSet<>();
    private final Map<EClass, EObject> visited = new LinkedHashMap<>();
    private ModelEditor editor;
    private ModelDocument document;

    @Test
    void everyFeatureCanBeEditedInAFormAndInProperties() throws Exception {
        editor = open(sevenSpan());
        document = editor.document();
        // A sweep comes before the variables, and needs one to vary.
        new Edits.Addition(
                        new Group(document.bridge(), BridgePackage.Literals.BRIDGE__VARIABLES),
                        BridgePackage.Literals.VARIABLE)
                .make(document);
        // Painting after each of some two thousand edits would take most of the time, so each form is painted once,
        // afterwards.
        Shell window = editor.getSite().getShell();
        window.setVisible(false);
        try {
            visit(document.bridge());
        } finally {
            window.setVisible(true);
            window.forceActive();
        }
        for (EObject element : visited.values()) {
            Composite page = form(editor, element);
            assertTrue(page.isVisible(), element.eClass().getName());
            page.update();
        }
        List<String> missed = BridgePackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .flatMap(type -> type.getEStructuralFeatures().stream())
                .filter(feature -> !reached.contains(feature))
                .map(feature -> feature.getEContainingClass().getName() + "." + feature.getName())
                .toList();
        assertEquals(List.of(), missed);
    }

    private void visit(EObject element) {
        if (visited.putIfAbsent(element.eClass(), element) != null) {
            return;
        }
        assertNotNull(Icons.image(Icons.descriptor(element.eClass())));
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            makeApply(element, feature);
            if (feature instanceof EReference list && list.isContainment()) {
                addTo(new Group(element, list));
            } else {
                editValue(element, feature);
            }
            reached.add(feature);
        }
    }

    private void makeApply(EObject element, EStructuralFeature feature) {
        if (Meta.applies(element, feature) && !FormHints.isShown(element, feature)) {
            String[] condition = FormHints.condition(feature).split("=");
            enter(form(editor, element), condition[0], condition.length > 1 ? condition[1] : "8");
        }
        if (!Meta.applies(element, feature)) {
            assertTrue(
                    field(form(editor, element), feature.getName())
                            .filter(field -> field.getData(Fields.FEATURE) == feature)
                            .isEmpty(),
                    feature.getName() + " does not apply");
            String[] condition = Meta.when(feature).split("[=,]");
            makeApply(element, element.eClass().getEStructuralFeature(condition[0]));
            enter(form(editor, element), condition[0], condition[1]);
        }
    }

    private void addTo(Group group) {
        if (!group.feature().isMany() && !group.elements().isEmpty()) {
            visit(group.elements().get(0));
            return;
        }
        document.select(List.of(group));
        List<IAction> additions = new ElementMenu(document).additions();
        assertFalse(additions.isEmpty(), group.feature().getName());
        for (IAction addition : additions) {
            addition.run();
            EObject added = (EObject) document.selection().get(0);
            assertTrue(group.elements().contains(added));
            assertInSight(group, added);
            visit(added);
        }
    }

    /** The owner's form has a table with a row for the element, or else a section with its fields. */
    private void assertInSight(Group group, EObject added) {
        if (group.owner() instanceof Bridge) {
            assertTrue(Stream.of(Chapter.values())
                    .anyMatch(chapter -> chapter.branches(document.bridge())
                            .contains(group.feature().isMany() ? group : added)));
            return;
        }
        Composite page = form(editor, group.owner());
        all(page, Section.class).stream()
                .filter(section -> !section.isExpanded())
                .forEach(Bench::toggle);
        List<Control> controls = all(page, Control.class);
        boolean inTable = controls.stream()
                .anyMatch(control -> control instanceof Table table
                        && Stream.of(table.getItems())
                                .anyMatch(row -> !row.getText().isEmpty() && row.getData() == added));
        assertTrue(
                inTable
                        || controls.stream()
                                .anyMatch(control -> control.getData(Fields.FEATURE)
                                        == FormHints.groups(added)
                                                .get(0)
                                                .features()
                                                .get(0)),
                group.feature().getName());
    }

    private void editValue(EObject element, EStructuralFeature feature) {
        String name = element.eClass().getName() + "." + feature.getName();
        Composite page = form(editor, element);
        if (element instanceof Variable variable) {
            // The variables have one table, and no form each.
            String value = feature == BridgePackage.Literals.NAMED__NAME ? "n7" : "7";
            enter(
                    all(page, Table.class).get(0),
                    document.bridge().getVariables().indexOf(variable),
                    Values.features(element.eClass()).indexOf(feature),
                    value);
            assertEquals(value, Values.text(element, feature), name);
            return;
        }
        Control field = field(page, feature.getName()).orElseThrow(() -> new AssertionError(name + " has no field"));
        List<Control> row = List.of(field.getParent().getChildren());
        assertTrue(
                Meta.unit(feature).isEmpty()
                        || ((Label) row.get(row.indexOf(field) + 1))
                                .getText()
                                .strip()
                                .equals(Meta.unit(feature)),
                name);
        if (field instanceof Text text && feature.isUnsettable() && !element.eIsSet(feature)) {
            assertEquals("", text.getText(), name);
            assertFalse(text.getMessage().isEmpty(), name);
        }

        var properties = new ElementProperties(document, element);
        assertTrue(
                Stream.of(properties.getPropertyDescriptors())
                        .anyMatch(property -> property.getId() == feature
                                && property.getDisplayName().contains(Meta.unit(feature))),
                name);
        String before = Values.text(element, feature);
        String value = Values.isChoice(feature)
                ? Values.choices(element, feature).stream()
                        .filter(choice -> !choice.isEmpty())
                        .max(Comparator.comparing(choice -> !choice.equals(before)))
                        .orElseThrow()
                : feature.getEType().getInstanceClass() == Xyz.class
                        ? "7 8 9"
                        : feature == BridgePackage.Literals.NAMED__NAME ? "n7" : "7";
        if (!feature.isMany() || field instanceof Text) {
            enter(page, feature.getName(), value);
            assertEquals(value, Values.text(element, feature), name);
            properties.setPropertyValue(feature, before);
        }
        properties.setPropertyValue(feature, value);
        assertEquals(value, Values.text(element, feature), name);
    }
}
