package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Chain;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.value.Ids;
import org.ukihashi.model.value.Xyz;
import org.ukihashi.ui.diagram.Repetition;
import org.ukihashi.ui.editor.ModelEditor;

/** The mouse on the seven-span example. Expected places come from its model file. */
class DiagramTest extends Bench {
    private ModelEditor editor;
    private Bridge bridge;
    private Mouse mouse;

    @BeforeEach
    void openExample() throws Exception {
        editor = open(sevenSpan());
        bridge = editor.document().bridge();
        mouse = new Mouse(diagram(editor));
    }

    @Test
    void aDraggedAnchorFollowsThePointerAndTheChainKeepsItsSlack() {
        Chain chain = bridge.getMooringSets().get(1).getChains().get(1);
        mouse.drag(mouse.at(50, 254), mouse.at(-50, 200));
        Xyz anchor = chain.getAnchor();
        assertEquals(-50, anchor.x(), 2 * mouse.pixel());
        assertEquals(200, anchor.y(), 2 * mouse.pixel());
        // The fairlead is at (135, 26, -5.5), and 250 m of chain spanned 245.76 m.
        assertEquals(
                250 - 245.76,
                chain.getLength() - Math.hypot(Math.hypot(anchor.x() - 135, anchor.y() - 26), 34.5),
                0.06);
        edit(editor, ActionFactory.UNDO);
        assertEquals(new Xyz(50, 254, -40), chain.getAnchor());
        assertFalse(editor.isDirty());
    }

    @Test
    void mooringsRepeatedAtATurnedPontoonTurnWithIt() {
        Pontoon second = bridge.getPontoons().get(1);
        mouse.click(mouse.at(300, 15));
        assertEquals(List.of(second), editor.document().selection());
        Point centre = mouse.at(300, 0);
        mouse.drag(mouse.at(315, 0).getTranslated(16, 0), centre.getTranslated(0, -40));
        assertEquals(90, second.getRotation());

        List<Chain> chains = bridge.getMooringSets().get(1).getChains();
        editor.document().select(List.of(chains.get(0)));
        Repetition repetition = mouse.diagram().repetition();
        assertEquals("2-6", repetition.suggestedNodes().toString());
        repetition.at(Ids.parse("2"));
        // C1a's anchor lies at (100, 254) from its node; a quarter turn makes that (-254, 100).
        assertEquals(new Xyz(300 - 254, 100, -40), chains.get(24).getAnchor());
        assertEquals(new Xyz(-26, 15, -5.5), chains.get(24).getOffset());
    }

    @Test
    void copyPasteAndDeleteWorkOnTheSelection() {
        mouse.click(mouse.at(900, 15));
        edit(editor, ActionFactory.COPY);
        edit(editor, ActionFactory.PASTE);
        Pontoon copy = bridge.getPontoons().get(6);
        assertEquals("P7", copy.getName());
        assertSame(bridge.getPontoonTypes().get(0), copy.getType());
        edit(editor, ActionFactory.DELETE);
        assertEquals(6, bridge.getPontoons().size());
    }

    @Test
    void theExportedImageShowsTheZoomedDrawing() {
        double before = mouse.pixel();
        mouse.diagram().zoom(3);
        assertEquals(before / 3, mouse.pixel(), 1e-9);
        Path file = folder.resolve("diagram.png");
        mouse.diagram().exportImage(file);
        ImageData image = new ImageLoader().load(file.toString())[0];
        Point hull = mouse.at(750, 15);
        Point water = mouse.at(675, 15);
        RGB onHull = image.palette.getRGB(image.getPixel(2 * hull.x, 2 * hull.y));
        RGB onWater = image.palette.getRGB(image.getPixel(2 * water.x, 2 * water.y));
        assertTrue(onHull.red > onHull.blue + 50 && onWater.blue > onWater.red, onHull + " and " + onWater);
        mouse.diagram().fit();
        assertEquals(before, mouse.pixel(), 1e-9);
    }
}
