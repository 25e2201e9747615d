package org.ukihashi.ui.results.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.value.Xyz;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.results.Focus;
import org.ukihashi.ui.results.Part;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.movie.SceneCanvas;
import org.ukihashi.ui.results.scene.Animation;
import org.ukihashi.ui.results.scene.Camera;
import org.ukihashi.ui.results.scene.Colouring;
import org.ukihashi.ui.results.scene.Picking;
import org.ukihashi.ui.results.scene.Raster;
import org.ukihashi.ui.results.scene.SceneRenderer;
import org.ukihashi.ui.results.scene.SeaSurface;
import org.ukihashi.ui.results.scene.Shot;

class SceneViewTest extends Bench {
    /** Node 136 and pontoon P2's node in bridge.bdf, m. */
    private static final Vector3D MIDSPAN = new Vector3D(525, 0, 23);

    private static final Vector3D P2 = new Vector3D(300, 0, 0);

    private static Shot shot(ResultPane pane, Predicate<Shot> wanted) {
        SceneCanvas canvas = first(pane, SceneCanvas.class);
        await("the picture", () -> canvas.shot().filter(wanted).isPresent());
        return canvas.shot().orElseThrow();
    }

    /** Waits for the animation with the caption, sets the scale to 10, and drags the slider to a share of its way. */
    private static Shot pauseAt(ResultPane pane, String caption, double share) {
        Animation animation = shot(
                        pane, shot -> shot.scene().animation().caption().contains(caption))
                .scene()
                .animation();
        choose(pane, "× 10");
        Scale slider = first(pane, Scale.class);
        slider.setSelection((int) (share * slider.getMaximum()));
        slider.notifyListeners(SWT.Selection, new Event());
        return shot(
                pane,
                shot -> shot.scale() == 10
                        && Math.abs(shot.time() - animation.start() - share * (animation.end() - animation.start()))
                                < 1e-9);
    }

    private static Vector3D vector(ToDoubleFunction<String> component, String prefix) {
        return new Vector3D(
                component.applyAsDouble(prefix + "x"),
                component.applyAsDouble(prefix + "y"),
                component.applyAsDouble(prefix + "z"));
    }

    private static Vector3D drawn(Shot shot, int node) {
        return shot.scene().mesh().node(node, shot.coordinates()).orElseThrow();
    }

    @Test
    void aPanelMeshShowsBeforeItIsSolvedAndFollowsAnEdit(@TempDir Path folder) throws Exception {
        ModelEditor editor = ModelEditor.open(page, Files.writeString(folder.resolve("barge.ukihashi"), """
                <ukihashi:Bridge xmlns:ukihashi="urn:ukihashi:model:1">
                  <site depth="30"/><rigidBody node="1" mass="820000" inertia="1e7 3e7 3e7"/>
                  <pontoonType name="box" size="20 10 4"><panels panelSize="1" cornerRadius="3"/></pontoonType>
                  <pontoon name="P1" type="box" node="1"/><case name="periods" analysis="modes"/>
                </ukihashi:Bridge>
                """));
        try {
            SceneCanvas canvas = first(pane(ResultView.SCENE), SceneCanvas.class);
            DoubleFunction<Long> cornersAt = z -> canvas.shot().stream()
                    .flatMap(shot -> shot.scene().mesh().positions(shot.coordinates()).stream())
                    .filter(corner -> Math.abs(corner.getZ() - z) < 1e-9)
                    .count();
            // A bottom of nearly 200 m² in panels of at most 1 m, where a plain box has four corners.
            await("the bottom's panels", () -> canvas.isVisible() && cornersAt.apply(-4) > 200);
            Bridge bridge = editor.document().bridge();
            editor.document()
                    .change("Deepen", () -> bridge.getPontoonTypes().get(0).setSize(new Xyz(20, 10, 5)));
            await("the deeper bottom", () -> cornersAt.apply(-5) > 200);
        } finally {
            page.closeEditor(editor, false);
        }
    }

    @Test
    void aHistoryMovesGirderHullAndSeaAsInSeriesCsv() throws PartInitException {
        Shot shot = pauseAt(show(ResultView.SCENE, "regular"), "Time history", 0.5);
        var row = rows("regular", "series.csv").stream()
                .filter(each -> Math.abs(TestData.number(each, "time_s") - 170) < 1e-6)
                .findFirst()
                .orElseThrow();
        ToDoubleFunction<String> value = name -> TestData.number(row, name);
        assertEquals(0, drawn(shot, 136).distance(MIDSPAN.add(10, vector(value, "node.136.u"))), 1e-6);

        // A bottom corner of the 30 by 52 by 5.5 m hull, where chain C2a starts too.
        var arm = new Vector3D(15, 26, -5.5);
        Vector3D corner = P2.add(arm)
                .add(10, vector(value, "node.2.u"))
                .add(10, vector(value, "node.2.r").crossProduct(arm));
        assertEquals(
                2,
                shot.scene().mesh().positions(shot.coordinates()).stream()
                        .filter(point -> point.distance(corner) < 1e-6)
                        .count());

        // The model's wave is 2 m high, lasts 8 s and travels along Y. In 40 m of water ω² = g k tanh 40k gives k =
        // 0.06368 /m.
        SeaSurface sea = shot.scene().sea();
        float[][] elevations = sea.elevations(170);
        for (int j = 0; j < elevations.length; j++) {
            assertEquals(Math.cos(2 * Math.PI * 170 / 8 - 0.06368 * sea.y(j)), elevations[j][7], 0.005);
        }
    }

    @Test
    void anRaoCaseMovesWithTheAmplitudeAndPhaseOfRaoCsv() throws PartInitException {
        ResultPane pane = show(ResultView.SCENE, "rao");
        choose(pane, "0.1 Hz");
        Shot shot = pauseAt(pane, "0.1 Hz", 0.125);
        var rao = rows("rao", "rao.csv").stream()
                .filter(row -> Math.abs(TestData.number(row, "frequency_hz") - 0.1) < 1e-9)
                .collect(Collectors.toMap(row -> row.get("channel"), row -> row));
        Vector3D motion = vector(
                name -> TestData.number(rao.get(name), "amplitude")
                        * Math.cos(Math.toRadians(45 + TestData.number(rao.get(name), "phase_deg"))),
                "node.136.u");
        assertEquals(0, drawn(shot, 136).distance(MIDSPAN.add(10, motion)), 1e-6);
    }

    @Test
    void theFirstWetModePlaysAsASwayOfOneMetreAtMidspan() throws PartInitException {
        ResultPane pane = show(ResultView.SCENE, "spectral");
        double began = shot(pane, shot -> shot.scene().animation().caption().contains("Wet mode 1"))
                .time();
        shot(pane, shot -> shot.time() != began);
        double sway = drawn(pauseAt(pane, "Wet mode 1", 0), 136).getY();
        // A bridge that is held at its ends sways most in the middle; the hulls' roll adds a little at their corners.
        assertEquals(10, Math.abs(sway), 1);
        assertEquals(-sway, drawn(pauseAt(pane, "Wet mode 1", 0.5), 136).getY(), 1e-9);
    }

    @Test
    void aStaticCaseShowsItsEquilibriumWithTheSelectedPontoonLitWhereverTheMouseTurnsIt() throws PartInitException {
        ResultPane pane = show(ResultView.SCENE, "current");
        document.select(List.of(document.bridge().getPontoons().get(1)));
        Shot before = shot(
                pane,
                shot -> shot.marked().contains("P2")
                        && !shot.scene().animation().moves());
        assertEquals(
                0,
                drawn(before, 136)
                        .distance(MIDSPAN.add(
                                before.scale(), vector(name -> summary("current", name, "mean"), "node.136.u"))),
                1e-6);

        SceneCanvas canvas = first(pane, SceneCanvas.class);
        drag(canvas, 1, 200, 100, 160, 130);
        mouse(canvas, SWT.MouseWheel, before.width() / 2.0, before.height() / 2.0, 3);
        Shot after = shot(pane, shot -> shot.camera().width() < before.camera().width());
        assertTrue(after.camera().azimuth() > before.camera().azimuth()
                && after.camera().elevation() > before.camera().elevation());
        byte[] picture = SceneRenderer.render(after, new Raster(), true);
        int[] orange = IntStream.range(0, picture.length / 3)
                .filter(i -> (picture[3 * i] & 0xFF) - (picture[3 * i + 2] & 0xFF) > 120
                        && (picture[3 * i + 1] & 0xFF) > 100)
                .toArray();
        double[] centre =
                after.camera().projection(after.width(), after.height()).of(drawn(after, 2));
        assertEquals(
                centre[0],
                IntStream.of(orange).map(i -> i % after.width()).average().orElseThrow(),
                8);
        assertEquals(
                centre[1],
                IntStream.of(orange).map(i -> i / after.width()).average().orElseThrow(),
                8);
    }

    @Test
    void aClickPicksThePartUnderIt() throws PartInitException {
        ResultPane pane = show(ResultView.SCENE, "current");
        SceneCanvas canvas = first(pane, SceneCanvas.class);
        choose(pane, "At rest");
        Shot shot = shot(pane, each -> each.scene().animation().caption().contains("at rest"));
        // The near end of P2's deck, clear of the girder and the chains.
        double[] at = shot.camera().projection(shot.width(), shot.height()).of(P2.add(new Vector3D(0, -18, 3)));
        drag(canvas, 1, (int) at[0], (int) at[1], (int) at[0], (int) at[1]);
        assertEquals(List.of(document.bridge().getPontoons().get(1)), document.selection());
        assertEquals(
                List.of("node.2.uy", "node.2.uz", "node.2.rx"), Focus.of(page).channels());
    }

    /** A cantilever of 100 m under its own weight has M = w (100 − x)² / 2, so its four beams reach 100, 56, 25 and 6 % of the largest. */
    @Test
    void theGirderIsColouredByItsMoment(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("arm.ukihashi"), """
        <ukihashi:Bridge xmlns:ukihashi="urn:ukihashi:model:1">
          <site depth="30"/>
          <frame modes="4">
            <section name="box" shape="box" width="6" depth="8" plate="0.03"/>
            <node id="1" position="0 0 9"/><node id="2" position="25 0 9"/><node id="3" position="50 0 9"/>
            <node id="4" position="75 0 9"/><node id="5" position="100 0 9"/>
            <beam id="1" from="1" to="2" section="box"/><beam id="2" from="2" to="3" section="box"/>
            <beam id="3" from="3" to="4" section="box"/><beam id="4" from="4" to="5" section="box"/>
            <support nodes="1"/>
          </frame>
          <permanent/><case name="weight" analysis="static"/><output girder="1-5"/>
        </ukihashi:Bridge>
        """);
        CaseResult result = Analyser.of(ModelFile.load(file)).run("weight", Overrides.NONE, Progress.NONE);
        Colouring colouring = Colouring.byForce(
                result,
                result.envelopes().stream()
                        .filter(envelope -> envelope.quantity().equals("Moment My"))
                        .findFirst()
                        .orElseThrow());
        assertEquals(
                IntStream.of(4, 2, 1, 0)
                        .mapToObj(band -> colouring.legend().get(band).colour())
                        .toList(),
                IntStream.of(1, 2, 3, 4)
                        .mapToObj(beam -> colouring.colours().get("beam " + beam))
                        .toList());
    }

    @Test
    void mooringsAndStaysAreShownBeforeAnyCaseIsSolved(@TempDir Path folder) throws Exception {
        ModelEditor editor = ModelEditor.open(page, Files.writeString(folder.resolve("mast.ukihashi"), """
            <ukihashi:Bridge xmlns:ukihashi="urn:ukihashi:model:1">
              <site depth="30"/>
              <frame modes="3">
                <section name="tube" shape="tube" diameter="2" wall="0.03"/>
                <node id="1" position="0 0 0"/><node id="2" position="0 0 40"/><node id="3" position="60 0 5"/>
                <beam id="1" from="1" to="2" section="tube"/><support nodes="1 3"/>
                <stay id="7" from="2" to="3" area="0.001" pretension="1e5"/>
              </frame><permanent/>
              <chainType name="chain" weight="1000" axialStiffness="1e9"/>
              <mooringSet name="lines"><chain name="C" node="1" type="chain" anchor="-200 0 -30" length="210"/></mooringSet>
              <case name="periods" analysis="modes" moorings="lines"/>
            </ukihashi:Bridge>
            """));
        try {
            Shot shot = shot(
                    pane(ResultView.SCENE),
                    each -> each.scene().mesh().layout().moorings().size() == 1);
            Camera.Projection projection = shot.camera().projection(shot.width(), shot.height());
            double[] stay = projection.of(new Vector3D(30, 0, 22.5));
            double[] onSeabed = projection.of(new Vector3D(-170, 0, -30));
            assertEquals(Optional.of(Part.beam(7)), Picking.at(shot, stay[0], stay[1]));
            assertEquals(Optional.of(new Part("C")), Picking.at(shot, onSeabed[0], onSeabed[1]));
        } finally {
            page.closeEditor(editor, false);
        }
    }
}
