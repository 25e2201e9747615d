package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.PlateSection;
import org.ukihashi.model.value.Xyz;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Series;
import org.ukihashi.ui.Perspective;
import org.ukihashi.ui.editor.ModelEditor;

/** Groups, defaults, help and previews. Expected figures are worked by hand from the model's text. */
class FormLayoutTest extends Bench {
    private ModelEditor editor;
    private Bridge bridge;

    @BeforeEach
    void openLayout() throws Exception {
        editor = open(Files.writeString(folder.resolve("bridge.ukihashi"), """
                <ukihashi:Bridge xmlns:ukihashi="urn:ukihashi:model:1">
                  <variable name="span" value="100"/><site depth="40"/>
                  <layout>
                    <level height="12"/>
                    <plateSection name="box" width="10" depth="4" plate="0.02"/>
                    <hull name="barge" type="barge" height="8" mass="1e6"/>
                    <spans count="3" length="span" girder="box" pier="box" hull="barge"/>
                    <cluster set="chains" pontoons="2"><mooringLine type="chain" fairlead="0 25 -5" azimuth="90" radius="200" pretension="5e5"/></cluster>
                  </layout>
                  <pontoonType name="barge" size="20 50 5"><panels/></pontoonType>
                  <chainType name="chain" diameter="0.1" grade="R4"/><mooringSet name="chains"/>
                  <case name="periods" analysis="modes" moorings="chains"/>
                </ukihashi:Bridge>"""));
        bridge = editor.document().bridge();
    }

    @Test
    void rareFieldsAreFoldedAndADefaultIsGreyedAndExplained() {
        Composite page = form(editor, bridge.getSite());
        assertTrue(shownField(page, "depth").isPresent());
        assertTrue(shownField(page, "density").isEmpty());
        var density = (Text) field(page, "density").orElseThrow();
        assertEquals(List.of("", "1025"), List.of(density.getText(), density.getMessage()));
        density.notifyListeners(SWT.MouseEnter, new Event());
        assertTrue(labels(page).contains("Water density: Density of the water."), labels(page));
        assertTrue(
                field(form(editor, bridge.getPontoonTypes().get(0)), "lengthScale")
                        .isEmpty(),
                "It belongs to a file of coefficients");
    }

    @Test
    void aHullIsResizedByItsLengthAcrossTheBridge() {
        Composite page = form(editor, bridge.getPontoonTypes().get(0));
        List<Control> row =
                List.of(field(page, "size").orElseThrow().getParent().getChildren());
        assertEquals("Length across the bridge", ((Label) row.get(3)).getText());
        ((Text) row.get(4)).setText("60");
        row.get(4).notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals(new Xyz(20, 60, 5), bridge.getPontoonTypes().get(0).getSize());
        Series outline = preview(
                        page,
                        chart -> chart.title().equals("Seen along the bridge")
                                && chart.series().get(0).x()[1] == 30)
                .series()
                .get(0);
        assertArrayEquals(new double[] {-5, -5, 3, 3, -5}, outline.y());
        assertTrue(labels(page).contains("Least freeboard: 3 m") && labels(page).contains("6000 m³"), labels(page));
    }

    /** A = 2 (10 + 4) 0.02, and Iy = 2 × 10 × 0.02 × 2² + 2 × 0.02 × 4³ / 12. */
    @Test
    void aSectionShowsItsOutlineAndProperties() {
        Composite page = form(editor, bridge.getLayout().getSections().get(0));
        assertArrayEquals(
                new double[] {-5, 5, 5, -5, -5},
                preview(page, chart -> chart.title().equals("Section box"))
                        .series()
                        .get(0)
                        .x());
        assertTrue(labels(page).contains("Area: 0.56 m²\nIy: 1.813 m⁴"), labels(page));
    }

    @Test
    void aLineRunsFromItsFairleadToItsAnchorWithItsPretension() {
        Composite page =
                form(editor, bridge.getLayout().getClusters().get(0).getLines().get(0));
        Series line = preview(page, chart -> chart.title().startsWith("Shape of"))
                .series()
                .get(2);
        int end = line.x().length - 1;
        assertArrayEquals(
                new double[] {0, -5, 200, -40},
                new double[] {line.x()[0], line.y()[0], line.x()[end], line.y()[end]},
                1e-3);
        assertTrue(labels(page).contains("Pretension: 500 kN"), labels(page));
    }

    @Test
    void theDrawingFollowsAVariable() {
        Composite page = form(editor, bridge.getVariables().get(0));
        preview(page, chart -> reach(chart) == 300);
        enter(all(page, Table.class).get(0), 0, 1, "110");
        assertEquals("Plan", preview(page, chart -> reach(chart) == 330).title());
    }

    @Test
    void aProblemAndItsElementAreSelectedTogether() throws Exception {
        IViewPart problems = page().showView(IPageLayout.ID_PROBLEM_VIEW);
        page().activate(editor);
        PlateSection box = bridge.getLayout().getSections().get(0);
        editor.document().change("Spoil", () -> box.setElasticModulus(-1));
        var rows = (TreeViewer) problems.getSite().getSelectionProvider();
        await("the problem's row", () -> {
            rows.expandAll();
            return Stream.of(rows.getTree().getItems())
                    .flatMap(group -> Stream.of(group.getItems()))
                    .anyMatch(row -> row.getText().startsWith("plate section 'box': “Young's modulus” is -1 Pa"));
        });
        editor.document().select(List.of(box));
        ISelection marked = rows.getSelection();
        assertFalse(marked.isEmpty());
        editor.document().select(List.of(bridge.getSite()));
        page().activate(problems);
        rows.setSelection(StructuredSelection.EMPTY);
        rows.setSelection(marked);
        pump();
        assertEquals(List.of(box), editor.document().selection());
        page().showView(Perspective.CASES);
    }

    private static double reach(Chart plan) {
        return DoubleStream.of(plan.series().get(2).x())
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
    }
}
