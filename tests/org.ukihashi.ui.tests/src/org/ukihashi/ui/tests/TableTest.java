package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.FrameNode;
import org.ukihashi.model.value.Xyz;
import org.ukihashi.ui.edit.ElementMenu;
import org.ukihashi.ui.edit.TablePaste;
import org.ukihashi.ui.edit.Values;
import org.ukihashi.ui.editor.ModelEditor;

/** A table as a spreadsheet's user works it. Expected values are those that are pasted or typed here. */
class TableTest extends Bench {
    private static final int ROWS = 5000;

    private ModelEditor editor;
    private List<FrameNode> nodes;
    private Table table;

    @BeforeEach
    void openFrame() throws Exception {
        editor = ModelEditor.open(page(), Files.writeString(folder.resolve("frame.ukihashi"), """
                <ukihashi:Bridge xmlns:ukihashi="urn:ukihashi:model:1"><variable name="span" value="10"/><site/>
                  <frame><node id="1" position="0 0 5"/><node id="2" position="(2 * span) 1 6"/><node id="10" position="3 2 7"/></frame>
                </ukihashi:Bridge>"""));
        nodes = editor.document().bridge().getFrame().getNodes();
        table = (Table) field(form(editor, editor.document().bridge().getFrame()), "nodes")
                .orElseThrow();
    }

    @Test
    void aVectorIsThreeColumnsThatASpreadsheetGetsAndGivesBack() {
        String cells =
                "Node\tPosition X (m)\tPosition Y (m)\tPosition Z (m)\n1\t0\t0\t5\n2\t2 * span\t1\t6\n10\t3\t2\t7\n";
        assertEquals(cells, TablePaste.text(nodes));
        assertEquals("2 * span = 20", table.getItem(1).getText(1));
        paste(cells.replace("2 * span", "span - 1"));
        assertEquals(new Xyz(9, 1, 6), nodes.get(1).getPosition());
        paste("Node\tZ\tx (m)\n1\t1,5\t-4\n2\t2\t0\n10\t3\t0\n");
        assertEquals(new Xyz(-4, 0, 1.5), nodes.get(0).getPosition());
        goTo(table, 2, 1);
        paste("20\t21\n30\t31\n");
        assertEquals(new Xyz(0, 30, 31), nodes.get(2).getPosition());
        String refusal = assertThrows(InputException.class, () -> paste("1\t2\n1,500\t2\n"))
                .getMessage();
        assertTrue(refusal.startsWith("Row 2: Position Y cannot be '1,500'"), refusal);
        assertEquals(new Xyz(0, 20, 21), nodes.get(1).getPosition());
    }

    @Test
    void editsFollowTheSortedAndFilteredRowsAndTheModelKeepsItsOrder() {
        table.getColumn(1).notifyListeners(SWT.Selection, new Event());
        table.getColumn(1).notifyListeners(SWT.Selection, new Event());
        assertEquals(List.of("2", "10", "1"), firstColumn());
        goTo(table, 3, 0, 1);
        press(table, SWT.MOD1, 'd');
        assertEquals(
                List.of(5.0, 6.0, 6.0),
                nodes.stream().map(node -> node.getPosition().z()).toList());
        filter().setText("span");
        pump();
        assertEquals(List.of("2"), firstColumn());
        assertEquals(List.of(nodes.get(1)), editor.document().selection());
        enter(table, 0, 2, "8");
        assertEquals("(2 * span) 8 6", Values.text(nodes.get(1), BridgePackage.Literals.FRAME_NODE__POSITION));
        edit(editor, ActionFactory.UNDO);
        edit(editor, ActionFactory.UNDO);
        assertFalse(editor.isDirty());
    }

    /** A row has data only once it has been made. */
    @Test
    void ofFiveThousandRowsOnlyThoseInSightAreMade() {
        paste("Node\tX\tY\tZ\n"
                + IntStream.rangeClosed(1, ROWS)
                        .mapToObj(n -> n + "\t" + 2 * n + "\t0\t5\n")
                        .collect(Collectors.joining()));
        assertEquals(ROWS, table.getItemCount());
        table.setTopIndex(ROWS - 1);
        pump();
        assertEquals("10000", table.getItem(ROWS - 1).getText(1));
        assertTrue(
                Stream.of(table.getItems()).filter(row -> row.getData() != null).count() < 200);
        filter().setText("9998");
        assertEquals(List.of("4999"), firstColumn());
    }

    private Text filter() {
        return all(table.getParent(), Text.class).get(0);
    }

    private List<String> firstColumn() {
        return Stream.of(table.getItems()).map(row -> row.getText(0)).toList();
    }

    private void paste(String cells) {
        copy(cells);
        ((Runnable) table.getData(ElementMenu.PASTE)).run();
        pump();
    }
}
