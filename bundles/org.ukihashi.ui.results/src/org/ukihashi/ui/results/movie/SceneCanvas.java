package org.ukihashi.ui.results.movie;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.ukihashi.ui.SwtSurface;
import org.ukihashi.ui.results.Exports;
import org.ukihashi.ui.results.Part;
import org.ukihashi.ui.results.Worker;
import org.ukihashi.ui.results.scene.Camera;
import org.ukihashi.ui.results.scene.Colouring;
import org.ukihashi.ui.results.scene.Picking;
import org.ukihashi.ui.results.scene.Raster;
import org.ukihashi.ui.results.scene.Scene;
import org.ukihashi.ui.results.scene.SceneRenderer;
import org.ukihashi.ui.results.scene.Shot;

/**
 * Shows the scene, which is drawn off the UI thread. A drag turns it, a drag with another button or Ctrl pans, the wheel
 * zooms towards the cursor, and a double click resets.
 */
public final class SceneCanvas extends Canvas {
    private static final double AZIMUTH = Math.toRadians(-28);
    private static final double ELEVATION = Math.toRadians(21);
    private static final double TURN_PER_PIXEL = 0.007;
    private static final double WHEEL_ZOOM = 1.2;

    /** A press and a release within so many pixels are a click. */
    private static final int CLICK = 3;

    /** A moving picture with more pixels than this is not smoothed, so that it keeps its pace. */
    private static final int MOST_SMOOTH_PIXELS = 700_000;

    private final Raster raster = new Raster();
    private final Worker worker = new Worker(this, message -> {});
    private Optional<Shot> wanted = Optional.empty();
    private Optional<Shot> shown = Optional.empty();
    private Optional<Image> picture = Optional.empty();
    private Optional<Point> grip = Optional.empty();
    private Optional<Camera> camera = Optional.empty();
    private Captions captions = new Captions("", List.of(), Set.of());
    private boolean playing;
    private boolean busy;
    private boolean outdated;
    private Colouring colouring = Colouring.NONE;
    private Point pressed = new Point(0, 0);

    /** A canvas that tells the listener of a part that is clicked. */
    SceneCanvas(Composite parent, Consumer<Part> picked) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> draw());
        addListener(SWT.Dispose, event -> picture.ifPresent(Image::dispose));
        addListener(SWT.MouseDown, event -> {
            pressed = new Point(event.x, event.y);
            grip = Optional.of(pressed);
        });
        addListener(SWT.MouseMove, event -> grip.ifPresent(from -> dragged(from, event)));
        addListener(SWT.MouseUp, event -> {
            grip = Optional.empty();
            if (event.button == 1 && Math.hypot(event.x - pressed.x, event.y - pressed.y) <= CLICK) {
                shown.flatMap(shot -> Picking.at(shot, event.x, event.y)).ifPresent(picked);
            }
            draw();
        });
        addListener(SWT.MouseDoubleClick, event -> lookFromStart());
        addListener(SWT.MouseWheel, this::wheel);
    }

    /** What the picture on the screen shows. */
    public Optional<Shot> shot() {
        return shown;
    }

    /** The picture with its captions. */
    public Exports.Content png() {
        return Exports.png(Exports.picture(getDisplay(), getSize().x, getSize().y, this::paint));
    }

    /** Shows the scene at a time in s, with its motions magnified and some pontoons and moorings picked out. */
    void show(Scene scene, double time, double scale, Set<String> marked, Captions newCaptions, boolean moving) {
        camera = camera.or(() -> Optional.of(scene.fit(AZIMUTH, ELEVATION)));
        wanted = Optional.of(new Shot(scene, camera.orElseThrow(), time, scale, marked, 0, 0));
        captions = newCaptions;
        playing = moving;
        draw();
    }

    /** Shows nothing. The camera stays where it is unless it is told to go. */
    void clear(boolean forgetCamera) {
        worker.cancel();
        busy = false;
        wanted = Optional.empty();
        shown = Optional.empty();
        camera = camera.filter(kept -> !forgetCamera);
        redraw();
    }

    void colour(Colouring chosen) {
        colouring = chosen;
        draw();
    }

    void lookFromStart() {
        lookFrom(AZIMUTH, ELEVATION);
    }

    /** Shows the whole bridge from the given angles in rad: see {@link Camera}. */
    void lookFrom(double azimuth, double elevation) {
        wanted.ifPresent(shot -> aim(now -> shot.scene().fit(azimuth, elevation)));
    }

    private void dragged(Point from, Event event) {
        grip = Optional.of(new Point(event.x, event.y));
        int dx = event.x - from.x;
        int dy = event.y - from.y;
        boolean pans = (event.stateMask & (SWT.BUTTON2 | SWT.BUTTON3 | SWT.MODIFIER_MASK)) != 0;
        aim(now -> pans ? panned(now, dx, dy) : now.turned(-TURN_PER_PIXEL * dx, TURN_PER_PIXEL * dy));
    }

    private void wheel(Event event) {
        double x = event.x - getSize().x / 2.0;
        double y = event.y - getSize().y / 2.0;
        aim(now -> panned(panned(now, -x, -y).zoomed(Math.pow(WHEEL_ZOOM, Math.signum(event.count))), x, y));
    }

    private Camera panned(Camera from, double dx, double dy) {
        double metres = from.metresPerPixel(getSize().x, getSize().y);
        return from.dragged(dx * metres, dy * metres);
    }

    private void aim(UnaryOperator<Camera> change) {
        wanted.ifPresent(shot -> camera = camera.map(change).map(shot.scene()::kept));
        draw();
    }

    /** Draws the newest wish as soon as the picture under way is done. */
    private void draw() {
        Point size = getSize();
        outdated = busy;
        if (busy || wanted.isEmpty() || size.x < 2 || size.y < 2) {
            return;
        }
        Shot wish = wanted.orElseThrow();
        var shot = new Shot(
                wish.scene(),
                camera.orElseThrow(),
                wish.time(),
                wish.scale(),
                wish.marked(),
                size.x,
                size.y,
                colouring);
        boolean smooth = !playing && grip.isEmpty() || size.x * size.y <= MOST_SMOOTH_PIXELS;
        busy = true;
        worker.run(
                () -> new ImageData(
                        size.x,
                        size.y,
                        24,
                        new PaletteData(0xFF0000, 0xFF00, 0xFF),
                        1,
                        SceneRenderer.render(shot, raster, smooth)),
                data -> {
                    picture.ifPresent(Image::dispose);
                    picture = Optional.of(new Image(getDisplay(), data));
                    shown = Optional.of(shot);
                    busy = false;
                    redraw();
                    if (outdated) {
                        draw();
                    }
                });
    }

    private void paint(GC gc) {
        shown.ifPresent(shot -> {
            gc.drawImage(picture.orElseThrow(), 0, 0);
            captions.paint(shot, new SwtSurface(gc));
        });
    }
}
