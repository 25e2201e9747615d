package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.ui.Perspective;
import org.ukihashi.ui.edit.Edits;
import org.ukihashi.ui.edit.Values;
import org.ukihashi.ui.editor.ModelEditor;

/** Expressions and variants as a user edits them. */
class VariablesInWorkbenchTest extends Bench {
    private ModelEditor editor;
    private Bridge bridge;

    /** A load F on a spring of 1e6 N/m moves the body by F / 1e6. */
    @BeforeEach
    void openModel() throws Exception {
        editor = open(Files.writeString(sevenSpan().resolveSibling("body.ukihashi"), """
            <ukihashi:Bridge xmlns:ukihashi="urn:ukihashi:model:1">
            <variable name="load" value="2e5" unit="N"/><variable name="keel" value="30" unit="m"/>
            <variant name="heavy"><set variable="load" value="2 * load"/></variant>
            <site depth="keel + 10"/><rigidBody node="1" mass="1e6" inertia="1e8 1e8 1e8" locked="ux uz rx ry rz"/>
            <mooringSet name="m"><spring name="y" node="1" direction="0 1 0" stiffness="1e6"/></mooringSet>
            <environment name="e"><load node="1" force="0 load 0"/></environment>
            <case name="c" analysis="static" moorings="m" environment="e"/></ukihashi:Bridge>"""));
        bridge = editor.document().bridge();
    }

    @Test
    void aFieldShowsExpressionAndValueThroughEditsUndoAndSaving() throws Exception {
        Composite site = form(editor, bridge.getSite());
        assertEquals("keel + 10", ((Text) field(site, "depth").orElseThrow()).getText());
        assertTrue(labels(site).contains("= 40 m"), labels(site));
        enter(site, "depth", "4 * keel / 3");
        assertTrue(editor.isDirty());
        enter(variables(), 1, 1, "60");
        assertEquals(80, bridge.getSite().getDepth());
        edit(editor, ActionFactory.UNDO);
        edit(editor, ActionFactory.UNDO);
        assertEquals("keel + 10 = 40", Values.shown(bridge.getSite(), BridgePackage.Literals.SITE__DEPTH));
        edit(editor, ActionFactory.REDO);
        enter(variables(), 1, 0, "draft");
        page().saveEditor(editor, false);
        assertTrue(Files.readString(editor.document().path()).contains("depth=\"4 * draft / 3\""));

        String refusal = assertThrows(
                        InputException.class,
                        () -> Edits.delete(
                                editor.document(), List.of(bridge.getVariables().get(1))))
                .getMessage();
        assertTrue(refusal.contains("depth is '4 * draft / 3'"), refusal);
        assertEquals(2, bridge.getVariables().size());
        assertFalse(editor.isDirty());
    }

    @Test
    void variantsAreRunAndListedBesideEachOther() throws Exception {
        var view = (ViewPart) page().showView(Perspective.VARIANTS);
        Table table = all(page().getWorkbenchWindow().getShell(), Table.class).stream()
                .filter(found -> found.getColumnCount() > 0
                        && found.getColumn(0).getText().equals("Variable or case"))
                .findFirst()
                .orElseThrow();
        await("the variant's column", () -> table.getColumnCount() == 3);
        assertEquals("2 * load = 400000", table.getItem(0).getText(2));
        assertEquals("Not run", table.getItem(2).getText(2));
        ((ActionContributionItem)
                        view.getViewSite().getActionBars().getToolBarManager().getItems()[1])
                .getAction()
                .run();
        await(
                "both results",
                () -> table.getItem(2).getText(1).equals("0.2 m, 200 kN")
                        && table.getItem(2).getText(2).equals("0.4 m, 400 kN"));
        enter(form(editor, bridge.getVariants().get(0).getSettings().get(0)), "value", "3 * load");
        await("a stale variant", () -> table.getItem(2).getText(2).equals("Stale"));
        assertEquals("0.2 m, 200 kN", table.getItem(2).getText(1));
        page().showView(Perspective.CASES);
    }

    private Table variables() {
        return (Table)
                field(form(editor, bridge.getVariables().get(1)), "variables").orElseThrow();
    }
}
