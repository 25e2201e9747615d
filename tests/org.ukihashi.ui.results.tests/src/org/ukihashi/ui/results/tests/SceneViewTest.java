package org.ukihashi.ui.results.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
import org.ukihashi.model.Bridge;
import org.ukihashi.model.value.Xyz;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.movie.SceneCanvas;
import org.ukihashi.ui.results.scene.Animation;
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
}
