package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.Environment;
import org.ukihashi.model.FenderType;
import org.ukihashi.model.Pontoon;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Series;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.edit.ElementClipboard;
import org.ukihashi.ui.edit.ElementMenu;
import org.ukihashi.ui.edit.TablePaste;
import org.ukihashi.ui.editor.ModelEditor;

/** Tables and previews, on the seven-span example. */
class FormsTest extends Bench {
    private ModelEditor editor;
    private Bridge bridge;

    @BeforeEach
    void openExample() throws Exception {
        editor = open(sevenSpan());
        bridge = editor.document().bridge();
    }

    @Test
    void aSpreadsheetsTableReplacesTheFenderCurveAndItsPreview() {
        FenderType rubber = bridge.getFenderTypes().get(0);
        answering(
                "Replace All",
                () -> paste(rubber, "points", "Force (N)\tDisplacement (m)\r\n0\t0\r\n2,5E+06\t0,5\r\n4e6\t1\r\n"));
        Series curve = preview(rubber, chart -> chart.series().get(0).x().length == 3)
                .series()
                .get(0);
        assertArrayEquals(new double[] {0, 0.5, 1}, curve.x());
        assertArrayEquals(new double[] {0, 2.5e6, 4e6}, curve.y());
        edit(editor, ActionFactory.UNDO);
        assertEquals(11, rubber.getPoints().size());
    }

    @Test
    void cellsWithoutHeadingsAddRowsAndABadCellChangesNothing() {
        var pontoons = new Group(bridge, BridgePackage.Literals.BRIDGE__PONTOONS);
        Map.of(
                        "P7\tbox\t120\nP8\tbarge\t130\n",
                        "Row 2: There is no pontoon type 'barge'",
                        "Name\tRotation (rad)\nP1\t1\n",
                        "Rotation (°)",
                        "P7\tbox\t120\t1,500\n",
                        "ambiguous")
                .forEach((cells, reason) -> {
                    String message = assertThrows(InputException.class, () -> paste(pontoons, "pontoons", cells))
                            .getMessage();
                    assertTrue(message.contains(reason), message);
                });
        assertEquals(6, bridge.getPontoons().size());
        assertFalse(editor.isDirty());
        paste(pontoons, "pontoons", "P7\tbox\t120\t12.5\nP8\tbox\t130\n");
        assertEquals(12.5, bridge.getPontoons().get(6).getRotation());
        assertEquals(130, bridge.getPontoons().get(7).getNode());
    }

    @Test
    void aTableWithHeadingsDeletesNoRowUnlessTheUserSaysSo() {
        var pontoons = new Group(bridge, BridgePackage.Literals.BRIDGE__PONTOONS);
        Runnable paste = () -> paste(pontoons, "pontoons", "Name\tRotation\nP2\t15\n");
        String question = answering("Cancel", paste);
        assertTrue(question.contains("'P1'") && question.contains("'P6'") && !question.contains("'P2'"), question);
        assertFalse(editor.isDirty());
        answering("Keep Them", paste);
        assertEquals(
                List.of(0.0, 15.0, 0.0, 0.0, 0.0, 0.0),
                bridge.getPontoons().stream().map(Pontoon::getRotation).toList());
        answering("Delete Them", paste);
        assertEquals(
                List.of("P2"),
                bridge.getPontoons().stream().map(Pontoon::getName).toList());
    }

    @Test
    void rowsWithoutNamesCanBeAddedAfterThoseThatAreThere() {
        FenderType rubber = bridge.getFenderTypes().get(0);
        String before = TablePaste.text(rubber.getPoints());
        answering("Add the Rows", () -> paste(rubber, "points", "Displacement\tForce\n9\t9e7\n"));
        assertEquals(12, rubber.getPoints().size());
        assertTrue(TablePaste.text(rubber.getPoints()).startsWith(before));
    }

    @Test
    void aPastedPartThatWouldReplaceAnotherAsksFirst() {
        ElementClipboard.copy(List.of(bridge.getSite()));
        editor.document().change("Deepen", () -> bridge.getSite().setDepth(55));
        answering("Keep It", () -> ElementClipboard.paste(editor.document(), bridge));
        assertEquals(55, bridge.getSite().getDepth());
        answering("Replace It", () -> ElementClipboard.paste(editor.document(), bridge));
        assertEquals(40, bridge.getSite().getDepth());
    }

    /** The area under a spectrum is Hs²/16; Bretschneider-Mitsuyasu's constants give 0.2 % less. */
    /** Whatever stays on an element after an edit slows all later ones. */
    @Test
    void anEditLeavesNoListenerOnTheModel() {
        Bridge bridge = editor.document().bridge();
        enter(form(editor, bridge), "name", "first");
        int listeners = bridge.eAdapters().size();
        enter(form(editor, bridge), "name", "second");
        assertEquals("second", bridge.getName());
        assertEquals(listeners, bridge.eAdapters().size());
    }

    @Test
    void aHiddenPagesTreeCatchesUpWhenItIsShown() {
        Case first = editor.document().bridge().getCases().get(0);
        form(editor, first);
        diagram(editor);
        editor.document().change("Rename", () -> first.setName("renamed"));
        Tree tree = all(form(editor, first), Tree.class).get(0);
        assertEquals("renamed", tree.getSelection()[0].getText());
    }

    @Test
    void theSpectrumFollowsTheWaveHeight() {
        Environment storm = bridge.getEnvironments().get(3);
        enter(form(editor, storm), "height", "4");
        Series spectrum = preview(storm, chart -> chart.series().get(0).name().contains("Hs 4"))
                .series()
                .get(0);
        assertEquals(1, DoubleStream.of(spectrum.y()).sum() * spectrum.x()[1], 0.02);
    }

    /** A chain on a smooth seabed has T - H = w h, here 2500 N/m times 34.5 m, but for its stretch. */
    @Test
    void theChainsCurveObeysTheCatenarysBalance() {
        List<Series> series = preview(
                        bridge.getMooringSets().get(1).getChains().get(0),
                        chart -> chart.title().equals("Force against offset of C1a"))
                .series();
        assertEquals(2500 * 34.5, series.get(1).y()[0] - series.get(0).y()[0], 100);
    }

    private void paste(Object subject, String feature, String cells) {
        copy(cells);
        ((Runnable) field(form(editor, subject), feature).orElseThrow().getData(ElementMenu.PASTE)).run();
    }

    private Chart preview(EObject element, Predicate<Chart> wanted) {
        return preview(form(editor, element), wanted);
    }
}
