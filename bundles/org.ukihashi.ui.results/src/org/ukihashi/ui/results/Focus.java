package org.ukihashi.ui.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.ukihashi.analysis.describe.SavedPlots;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.model.Beam;
import org.ukihashi.model.FrameNode;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.Named;
import org.ukihashi.model.Output;
import org.ukihashi.model.PlotSet;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.Stay;
import org.ukihashi.report.plot.ChannelNames;
import org.ukihashi.ui.document.ActiveModel;
import org.ukihashi.ui.document.FeNode;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Topic;

/** The case, channels and wet mode that the result views of one page show. It follows the model's selection. UI thread only. */
public final class Focus {
    /** What has changed. */
    public enum Change {
        CASE,
        CHANNELS,
        MODE,
        /** The 3D view is asked to show the utilisations of a design. */
        DESIGN
    }

    private record Listener(Widget owner, Consumer<Change> call) {}

    private static final Map<IWorkbenchPage, Focus> BY_PAGE = new HashMap<>();
    private static final List<String> MAIN_MOTIONS = List.of("uy", "uz", "rx");

    private final ActiveModel active;
    private final List<Listener> listeners = new ArrayList<>();
    private Optional<Path> model = Optional.empty();
    /** The case that the listeners last heard of. */
    private String caseName = "";

    private List<String> channels = List.of();
    private OptionalInt mode = OptionalInt.empty();
    private String design = "";

    private Focus(IWorkbenchPage page) {
        active = ActiveModel.of(page);
        Shell shell = page.getWorkbenchWindow().getShell();
        shell.addDisposeListener(event -> BY_PAGE.remove(page));
        active.on(Topic.SELECTION, shell, this::follow);
        Stream.of(Topic.MODEL, Topic.RESULTS).forEach(topic -> active.on(topic, shell, this::announceCase));
        follow();
    }

    public static Focus of(IWorkbenchPage page) {
        return BY_PAGE.computeIfAbsent(page, Focus::new);
    }

    /** The case that was chosen, which may have no result yet; else the first with a result; else the first; else empty. */
    public String caseName() {
        return active.document().map(open -> open.shownCase().name()).orElse("");
    }

    /** The names of the model's cases. */
    public List<String> caseNames() {
        return active.document().stream()
                .flatMap(open -> open.bridge().getCases().stream())
                .map(Focus::name)
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
    }

    /** The channels that were chosen; none at first. */
    public List<String> channels() {
        return channels;
    }

    /** The index of the wet mode that was last chosen. */
    public OptionalInt mode() {
        return mode;
    }

    public void showCase(String name) {
        active.document().ifPresent(open -> open.shownCase().choose(name));
        announceCase();
    }

    private void announceCase() {
        if (!caseName.equals(caseName())) {
            caseName = caseName();
            fire(Change.CASE);
        }
    }

    public void showChannels(List<String> names) {
        if (!channels.equals(names)) {
            channels = List.copyOf(names);
            fire(Change.CHANNELS);
        }
    }

    /** Shows the main channels of a pontoon, node, mooring, beam or stay. */
    public void showChannelsOf(Object part) {
        showChannels(channelsOf(part).toList());
    }

    /** The design whose utilisations were last asked for in 3D; empty at first. */
    public String design() {
        return design;
    }

    public void showDesign(String name) {
        design = name;
        fire(Change.DESIGN);
    }

    public void showMode(int index) {
        mode = OptionalInt.of(index);
        fire(Change.MODE);
    }

    /** Calls the listener on each change until the owner is disposed. */
    public void on(Widget owner, Consumer<Change> listener) {
        var entry = new Listener(owner, listener);
        listeners.add(entry);
        owner.addDisposeListener(event -> listeners.remove(entry));
    }

    /** An element's name, or an empty text. */
    static String name(Named element) {
        return Objects.toString(element.getName(), "");
    }

    private void follow() {
        Optional<Path> now = active.document().map(ModelDocument::path);
        if (!now.equals(model)) {
            model = now;
            mode = OptionalInt.empty();
            design = "";
            showChannels(List.of());
        }
        announceCase();
        List<String> selected =
                active.selection().stream().flatMap(this::channelsOf).distinct().toList();
        if (!selected.isEmpty()) {
            showChannels(selected);
        }
    }

    private Stream<String> channelsOf(Object selected) {
        if (selected instanceof Pontoon pontoon) {
            return motionsOf(pontoon.getNode());
        } else if (selected instanceof FeNode node) {
            return motionsOf(node.id());
        } else if (selected instanceof FrameNode node) {
            return motionsOf(node.getId());
        } else if (selected instanceof Mooring mooring) {
            return Stream.of("mooring." + name(mooring) + ".force");
        } else if (selected instanceof Beam beam) {
            return Stream.of("My", "Mz", "N").map(force -> Channels.name(beam.getId(), 0, force));
        } else if (selected instanceof Stay stay) {
            return Stream.of(Channels.name(stay));
        } else if (selected instanceof PlotSet saved) {
            return SavedPlots.of(saved).channels().stream();
        }
        return selected instanceof Named channel && channel.eContainer() instanceof Output
                ? Stream.of(name(channel))
                : Stream.empty();
    }

    /** The motions that are shown of another node, so that nodes can be stepped through, or else the main ones. */
    private Stream<String> motionsOf(int node) {
        List<String> shown = channels.stream()
                .filter(channel -> ChannelNames.node(channel).isPresent())
                .map(channel -> channel.substring(channel.lastIndexOf('.') + 1))
                .toList();
        return (shown.isEmpty() ? MAIN_MOTIONS : shown).stream().map(motion -> "node." + node + "." + motion);
    }

    private void fire(Change change) {
        List.copyOf(listeners).forEach(listener -> listener.call().accept(change));
    }
}
