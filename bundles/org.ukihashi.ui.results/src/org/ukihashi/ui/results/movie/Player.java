package org.ukihashi.ui.results.movie;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.ukihashi.engine.Text;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.results.scene.Animation;

/** Play and pause, the time slider and the speed. It rests while it is out of sight. */
final class Player extends Composite {
    private static final int STEPS = 100_000;
    private static final int TICK_MILLIS = 33;
    private static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 5.0, 10.0);

    private final ToolItem toggle = new ToolItem(new ToolBar(this, SWT.FLAT), SWT.PUSH);
    private final Scale slider = new Scale(this, SWT.HORIZONTAL);
    private final Label clock = new Label(this, SWT.RIGHT);
    private final Combo speeds = new Combo(this, SWT.READ_ONLY);
    private final Runnable changed;
    private final Runnable tick = this::tick;
    private double start;
    private double end;
    private double pace;
    private double time;
    private boolean playing;
    private long lastTick;

    Player(Composite parent, Runnable changed) {
        super(parent, SWT.NONE);
        this.changed = changed;
        GridLayoutFactory.fillDefaults().numColumns(4).margins(4, 1).applyTo(this);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(slider);
        GridDataFactory.swtDefaults().hint(64, SWT.DEFAULT).applyTo(clock);
        slider.setMaximum(STEPS);
        speeds.setItems(
                SPEEDS.stream().map(speed -> "Speed × " + Text.number(speed)).toArray(String[]::new));
        speeds.select(SPEEDS.indexOf(1.0));
        toggle.addListener(SWT.Selection, event -> play(!playing));
        slider.addListener(SWT.Selection, event -> {
            time = start + (end - start) * slider.getSelection() / STEPS;
            play(false);
        });
    }

    /** The time that is shown, s. */
    double time() {
        return time;
    }

    boolean isPlaying() {
        return playing;
    }

    /** Goes to the start of an animation, and plays it if it moves. */
    void load(Animation animation) {
        start = animation.start();
        end = animation.end();
        pace = animation.pace();
        time = start;
        slider.setIncrement((int) Math.max(1, STEPS * pace / 10 / Math.max(pace, end - start)));
        slider.setPageIncrement(STEPS / 20);
        ((GridData) getLayoutData()).exclude = !animation.moves();
        setVisible(animation.moves());
        getParent().layout();
        play(animation.moves());
    }

    private void play(boolean on) {
        playing = on;
        toggle.setImage(Icons.image(
                on
                        ? ResourceLocator.imageDescriptorFromBundle(Player.class, "icons/pause.svg")
                                .orElseThrow()
                        : Icons.descriptor("run")));
        toggle.setToolTipText(on ? "Pause" : "Play");
        layout();
        lastTick = System.nanoTime();
        getDisplay().timerExec(on ? TICK_MILLIS : -1, tick);
        tell();
    }

    private void tick() {
        if (isDisposed()) {
            return;
        }
        long now = System.nanoTime();
        if (isVisible()) {
            time = start
                    + (time - start + (now - lastTick) * 1e-9 * pace * SPEEDS.get(speeds.getSelectionIndex()))
                            % (end - start);
            tell();
        }
        lastTick = now;
        getDisplay().timerExec(isVisible() ? TICK_MILLIS : 8 * TICK_MILLIS, tick);
    }

    private void tell() {
        slider.setSelection(end > start ? (int) Math.round(STEPS * (time - start) / (end - start)) : 0);
        clock.setText(Text.format("%.1f s", time));
        changed.run();
    }
}
