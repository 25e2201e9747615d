package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ukihashi.model.Pontoon;
import org.ukihashi.ui.diagram.DiagramPage;
import org.ukihashi.ui.diagram.Item;
import org.ukihashi.ui.diagram.Labels;
import org.ukihashi.ui.diagram.Layer;
import org.ukihashi.ui.diagram.Projection;
import org.ukihashi.ui.document.FeNode;
import org.ukihashi.ui.editor.ModelEditor;

/** A straight bridge of 4 km with a pontoon every 100 m, so that P20 lies at X = 2000 m. Its +X points east. */
class LongBridgeDiagramTest extends Bench {
    private static final String MODEL = """
        <ukihashi:Bridge xmlns:ukihashi="urn:ukihashi:model:1">
          <variable name="plate" value="0.02"/>
          <variable name="span" value="100"/>
          <variable name="beam" value="50"/>
          <site depth="40" bearing="90"/>
          <layout beamsPerSpan="2">
            <level height="12"/>
            <plateSection name="box" width="10" depth="4" plate="plate"/>
            <hull name="barge" type="barge" height="8" mass="1e6"/>
            <spans count="40" length="span" girder="box" pier="box" hull="barge"/>
          </layout>
          <frame modes="4" staticCorrection="false"/>
          <pontoonType name="barge" size="20 beam 5"><panels/></pontoonType>
          <case name="periods" analysis="modes"/>
        </ukihashi:Bridge>
        """;

    private ModelEditor editor;
    private DiagramPage diagram;

    @BeforeEach
    void openModel() throws Exception {
        editor = open(Files.writeString(folder.resolve("bridge.ukihashi"), MODEL));
        diagram = diagram(editor);
        diagram.viewer().flush();
    }

    private long labelled(String pattern) {
        List<Labels.Placed> labels = diagram.labels();
        for (int i = 0; i < labels.size(); i++) {
            for (int j = 0; j < i; j++) {
                assertFalse(
                        labels.get(i).box().intersects(labels.get(j).box()),
                        labels.get(i) + " covers " + labels.get(j));
            }
        }
        return labels.stream().filter(label -> label.text().matches(pattern)).count();
    }

    private Point middleOfP20() {
        return diagram.sheet(Projection.PLAN).pixel(new double[] {2000, 0, 0});
    }

    @Test
    void labelsThinOutAndNeverOverlapAndLayersComeAndGo() {
        long fromAfar = labelled("P\\d+");
        assertTrue(fromAfar > 3 && fromAfar < 39, "names: " + fromAfar);
        assertEquals(0, labelled("\\d+"));
        diagram.showLayer(Layer.NODE_NUMBERS, true);
        assertTrue(labelled("\\d+") > 3);
        diagram.zoom(20);
        assertEquals(39, labelled("P\\d+"));
        diagram.showLayer(Layer.PONTOONS, false);
        assertEquals(0, labelled("P\\d+"));
        List<?> parts = diagram.viewer().getContents().getChildren();
        assertTrue(parts.stream()
                .noneMatch(part -> ((Item) ((EditPart) part).getModel()).element() instanceof Pontoon));
    }

    @Test
    void aPartIsFoundAndRevealedAndLeadsToItsVariables() {
        diagram.focus("p20");
        assertEquals(middleOfP20().x, diagram.sight().getCenter().x, 3);
        assertTrue(diagram.sight().contains(middleOfP20()));
        assertTrue(diagram.sight().width / diagram.sheet(Projection.PLAN).scale() < 1000);
        Link origin = all(diagram.viewer().getControl().getParent().getParent(), Link.class)
                .get(0);
        assertEquals(
                "Pontoon P20 is made by the layout, and set by beam, span.",
                origin.getText().replaceAll("<.*?>", ""));
        var click = new Event();
        click.text = "0";
        origin.notifyListeners(SWT.Selection, click);
        assertEquals(
                List.of(editor.document().bridge().getVariables().get(2)),
                editor.document().selection());
        diagram.focus("beam 1003");
        assertTrue(origin.getText().replaceAll("<.*?>", "").endsWith("set by plate, span."), origin.getText());
        diagram.focus("P99");
        assertTrue(origin.getText().contains("no part called “P99”"));
    }

    @Test
    void theOverviewAndASelectionElsewhereMoveTheWindow() {
        Control overview = diagram.viewer().getControl().getParent().getChildren()[0];
        assertFalse(overview.getVisible());
        diagram.focus("node 2");
        assertEquals(List.of(new FeNode(2)), editor.document().selection());
        assertTrue(overview.getVisible());
        var click = new Event();
        click.x = overview.getSize().x - 1;
        overview.notifyListeners(SWT.MouseDown, click);
        assertTrue(diagram.sight().x > middleOfP20().x);
        editor.getSite().getShell().forceFocus();
        editor.document().select(List.of(new FeNode(20)));
        assertEquals(middleOfP20().x, diagram.sight().getCenter().x, 2);
    }

    @Test
    void northIsUpAndTheScaleBarIsARoundLength() {
        Point north = diagram.signs().north().orElseThrow();
        assertTrue(north.x == 0 && north.y < 0, north.toString());
        assertTrue(
                Set.of(200.0, 500.0, 1000.0).contains(diagram.signs().step()),
                "m: " + diagram.signs().step());
        editor.document()
                .change(
                        "Forget the bearing",
                        () -> editor.document().bridge().getSite().unsetBearing());
        assertEquals(Optional.empty(), diagram.signs().north());
    }
}
