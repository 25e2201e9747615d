package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.RigidBody;
import org.ukihashi.model.WaveKind;
import org.ukihashi.model.Waves;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.model.validation.ModelValidator;
import org.ukihashi.model.validation.Severity;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.edit.Edits;
import org.ukihashi.ui.edit.Values;
import org.ukihashi.ui.editor.ModelEditor;

/** What the user meets on adding an element to the seven-span example, whose first case, an RAO, suits no study. */
class NewElementsTest extends Bench {
    private ModelEditor editor;
    private Bridge bridge;

    @BeforeEach
    void openExample() throws Exception {
        editor = open(sevenSpan());
        bridge = editor.document().bridge();
    }

    @Test
    void aStudyThatNeedsNoDataOfItsOwnOpensInItsFormAndIsValid() {
        for (String list : List.of("sweeps", "drivabilities", "crossings", "extremes", "convergences")) {
            Composite page = add(list);
            assertEquals("spectral", ((Combo) field(page, "loadCase").orElseThrow()).getText(), list);
        }
        assertEquals(1, bridge.getSweeps().get(0).getVariations().size());
        assertEquals(
                List.of(),
                ModelValidator.validate(bridge).stream()
                        .filter(finding -> finding.severity() == Severity.ERROR)
                        .map(Finding::describe)
                        .toList());
    }

    @Test
    void withNoSpectralCaseAStudyTakesATimeCaseOnlyIfItCan() {
        Edits.delete(editor.document(), List.of(bridge.getCases().get(1)));
        add("extremes");
        add("drivabilities");
        assertEquals("linear-time", bridge.getExtremes().get(0).getLoadCase().getName());
        assertNull(bridge.getDrivabilities().get(0).getLoadCase());
    }

    @Test
    void aNewCaseTakesItsDampingFromNoOther() {
        add("cases");
        assertNull(bridge.getCases().get(bridge.getCases().size() - 1).getDampingFrom());
    }

    @Test
    void aClickInTheTreeOpensTheFormOfTheRowThatIsSelectedAlready() {
        Composite page = add("rigidBodies");
        add("rigidBodies");
        assertEquals(
                List.of(1, 2),
                bridge.getRigidBodies().stream().map(RigidBody::getNode).toList());
        assertTrue(field(page, "mass").isEmpty());
        all(page, Tree.class).get(0).notifyListeners(SWT.MouseUp, new Event());
        pump();
        assertEquals("2", ((Text) field(page, "node").orElseThrow()).getText());
    }

    @Test
    void aFieldStaysInPlaceWhenTheErrorAboveItIsMended() {
        Composite page = add("fenderTypes");
        enter(page, "capacity", "-1");
        await("the error", () -> labels(page).contains("greater than 0"));
        Point before = field(page, "capacity").orElseThrow().toDisplay(0, 0);
        enter(page, "capacity", "1e6");
        await("its end", () -> !labels(page).contains("greater than 0"));
        assertEquals(before, field(page, "capacity").orElseThrow().toDisplay(0, 0));
    }

    @Test
    void choicesAreShownInWordsWhichCanBePastedToo() {
        Waves waves = bridge.getEnvironments().get(0).getWaves().get(0);
        assertEquals(
                "Bretschneider-Mitsuyasu",
                ((Combo) field(form(editor, waves), "kind").orElseThrow()).getText());
        Values.edit(editor.document(), waves, BridgePackage.Literals.WAVES__KIND, "Pierson-Moskowitz");
        assertEquals(WaveKind.PIERSON_MOSKOWITZ, waves.getKind());
    }

    /** Presses Add above the table of one of the bridge's lists, and returns the page. */
    private Composite add(String list) {
        Composite page =
                form(editor, new Group(bridge, (EReference) bridge.eClass().getEStructuralFeature(list)));
        all(page, ToolBar.class).get(0).getItem(0).notifyListeners(SWT.Selection, new Event());
        pump();
        return page;
    }
}
