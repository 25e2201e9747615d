package org.ukihashi.engine.effect;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Signals;
import org.ukihashi.engine.numerics.Synthesis;
import org.ukihashi.engine.sea.Realisation;
import org.ukihashi.engine.sea.Sea;
import org.ukihashi.engine.sea.WaveComponent;

/** What the effects of one simulation share: the clock, the sea's components and the code path. */
public final class Simulation {
    private final TimeGrid grid;
    private final Realisation realisation;
    private final CodePath path;
    private final List<List<WaveComponent>> systems = new ArrayList<>();
    private final List<WaveComponent> waves;
    private final Synthesis synthesis;
    private final Map<Object, Object> shared = new IdentityHashMap<>();
    private final List<Event> events = new ArrayList<>();
    private Runnable cancelCheck = () -> {};

    public Simulation(TimeGrid grid, Sea sea, Realisation realisation, CodePath path) {
        this.grid = grid;
        this.realisation = realisation;
        this.path = path;
        for (int i = 0; i < sea.systems().size(); i++) {
            systems.add(realisation.components(sea, i));
        }
        waves = systems.stream().flatMap(List::stream).toList();
        synthesis =
                Synthesis.of(waves.stream().mapToDouble(WaveComponent::omega).toArray(), grid.end(), path);
    }

    /** Complex amplitudes that follow linearly from one wave component. */
    @FunctionalInterface
    public interface WaveResponse {
        /** Adds the amplitudes, with exp(+iωt), for a component of the wave system with the given index. */
        void add(int system, WaveComponent wave, double[] real, double[] imaginary);
    }

    public TimeGrid grid() {
        return grid;
    }

    public Realisation realisation() {
        return realisation;
    }

    public CodePath path() {
        return path;
    }

    /** The components of all wave systems. */
    public List<WaveComponent> waves() {
        return waves;
    }

    /** The components of the wave system with the given index. */
    public List<WaveComponent> waves(int system) {
        return systems.get(system);
    }

    /** The histories of the given number of quantities that are linear in the waves, at full height. */
    public Signals waveSignals(int count, WaveResponse response) {
        double[][] real = new double[count][waves.size()];
        double[][] imaginary = new double[count][waves.size()];
        int k = 0;
        for (int system = 0; system < systems.size(); system++) {
            for (WaveComponent wave : systems.get(system)) {
                double[] re = new double[count];
                double[] im = new double[count];
                response.add(system, wave, re, im);
                for (int s = 0; s < count; s++) {
                    real[s][k] = re[s];
                    imaginary[s][k] = im[s];
                }
                k++;
            }
        }
        return synthesis.signals(real, imaginary);
    }

    /** Work that several effects need, done once for each key. A key always goes with the same type. */
    @SuppressWarnings("unchecked")
    public <T> T shared(Object key, Supplier<T> work) {
        return (T) shared.computeIfAbsent(key, k -> Objects.requireNonNull(work.get()));
    }

    /** Notes something that happened, such as a failure. It is unplanned if the engineer did not ask for it at that time. */
    public void report(String text, boolean unplanned) {
        events.add(new Event(text, unplanned));
    }

    /** Something that happened during the simulation, in words. */
    public record Event(String text, boolean unplanned) {}

    /** What was reported, in order. */
    public List<Event> events() {
        return List.copyOf(events);
    }

    /** Gives long preparations, such as a wind field's, a way to be cancelled. */
    public void onWait(Runnable check) {
        cancelCheck = check;
    }

    /** Throws {@link java.util.concurrent.CancellationException} if the run has been cancelled. */
    public void checkCancelled() {
        cancelCheck.run();
    }
}
