package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.ukihashi.model.Beam;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Frame;
import org.ukihashi.model.FrameNode;
import org.ukihashi.model.MorisonMember;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.diagram.Projection;
import org.ukihashi.ui.document.Inspector;
import org.ukihashi.ui.editor.ModelEditor;

/** The mouse on frames and members. Expected places and numbers come from the examples' model files. */
class FrameDiagramTest extends Bench {
    private ModelEditor editor;
    private Mouse mouse;

    @Test
    void aFrameIsSelectedExtendedAndUndone() throws Exception {
        Bridge bridge = openExample("pile-platform", "platform.ukihashi");
        Frame frame = bridge.getFrame();
        mouse.click(side(0, -15));
        assertTrue(Set.of(1, 3)
                .contains(editor.document().selected(Beam.class).get(0).getId()));
        mouse.click(side(0, -15).getTranslated(7, 0));
        assertEquals(1, editor.document().selected(MorisonMember.class).size());

        mouse.with("Frame node").click(side(20, -12));
        FrameNode node = frame.getNodes().get(9);
        assertEquals(101, node.getId());
        assertEquals(20, node.getPosition().x());
        assertEquals(-10, node.getPosition().y());
        assertEquals(-12, node.getPosition().z(), mouse.pixel());
        await("the check of a loose node", editor.document().inspector()::isSettled);

        mouse.with("Beam").drag(side(0, 5), side(20, -12));
        Beam brace = frame.getBeams().get(4);
        assertEquals(List.of(5, 11, 101), List.of(brace.getId(), brace.getFrom(), brace.getTo()));
        assertEquals("pile", brace.getSection().getName());
        mouse.with("Morison member").drag(side(0, 5), side(20, -12));
        assertEquals(List.of(11, 101), bridge.getMembers().get(4).getNodes().values());

        mouse.drag(side(20, -12), side(10, -20));
        assertEquals(10, node.getPosition().x());
        assertEquals(-20, node.getPosition().z(), 2 * mouse.pixel());
        await("the check", editor.document().inspector()::isSettled);
        assertTrue(editor.document()
                .inspector()
                .structure()
                .orElseThrow()
                .basis()
                .shapes()
                .containsKey(101));

        for (int step = 0; step < 4; step++) {
            edit(editor, ActionFactory.UNDO);
        }
        assertEquals(9, frame.getNodes().size());
        assertFalse(editor.isDirty());
    }

    @Test
    void importedModesTakeMembersButNoFrame() throws Exception {
        Bridge bridge = openExample("jack-up", "legs.ukihashi");
        mouse.click(side(0, -30));
        assertEquals(bridge.getMembers(), editor.document().selection());
        mouse.with("Frame node").click(side(0, -30));
        assertTrue(dialogs().get(0).contains("imported modes"));
        mouse.with("Morison member").click(side(0, -60));
        assertTrue(dialogs().get(0).contains("two nodes"));
        assertFalse(editor.isDirty());
    }

    @Test
    void aContinuousPontoonIsDrawnWithItsBeams() throws Exception {
        Bridge bridge = openExample("continuous-pontoon", "bridge.ukihashi");
        mouse.click(mouse.at(-110, 0));
        assertEquals(
                List.of(bridge.getFrame().getBeams().get(4)), editor.document().selection());
        await("the check", editor.document().inspector()::isSettled);
    }

    @Test
    void aFrameIsDrawnFromNothingUntilItCanBeSolved() throws Exception {
        editor = ModelEditor.open(
                page(),
                Files.writeString(
                        folder.resolve("pile.ukihashi"),
                        "<ukihashi:Bridge xmlns:ukihashi='urn:ukihashi:model:1'><site depth='20'/></ukihashi:Bridge>"));
        mouse = new Mouse(diagram(editor));
        Inspector inspector = editor.document().inspector();
        mouse.with("Frame node").click(side(0, -20));
        await("the check of a lone node", inspector::isSettled);
        assertTrue(inspector.structure().isEmpty());
        mouse.with("Frame node").click(side(0, 0));
        mouse.with("Beam").drag(side(0, -20), side(0, 0));
        mouse.with("Support").click(side(0, -20));
        mouse.with("Point mass").click(side(0, 0));
        await("the check", inspector::isSettled);
        Frame frame = editor.document().bridge().getFrame();
        assertEquals(List.of(1), frame.getSupports().get(0).getNodes().values());
        assertEquals(List.of(2), frame.getMasses().get(0).getNodes().values());
        assertTrue(inspector.structure().isPresent(), inspector.structureNote());
    }

    private Point side(double x, double z) {
        return mouse.diagram().sheet(Projection.ELEVATION).pixel(new double[] {x, 0, z});
    }

    private Bridge openExample(String example, String model) throws Exception {
        try (Stream<Path> files = Files.list(TestData.checkout("examples/" + example))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        editor = open(folder.resolve(model));
        mouse = new Mouse(diagram(editor));
        return editor.document().bridge();
    }
}
